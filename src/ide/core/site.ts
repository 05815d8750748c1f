import type { Span } from '../../base/span.ts';
import type { ClassDeclaration, FunctionLike, Node, SourceFile } from '../../syntax/tree.ts';
import { pathAt, walk } from '../../syntax/walk.ts';

/** A node with its way up, which the tree does not keep. */
export interface Site<T extends Node = Node> {
  readonly node: T;
  readonly parent: Site | undefined;
  /** The nearest function, hook or class above, so that finding it does not climb a 10,000-term chain. */
  readonly owner: Site | undefined;
}

export function isFunctionLike(node: Node | undefined): node is FunctionLike {
  const kind = node?.kind;
  return kind === 'function' || kind === 'method' || kind === 'closure' || kind === 'arrowFunction';
}

export function siteOf(node: Node, parent: Site | undefined): Site {
  return { node, parent, owner: parent && innermostOwner(parent) };
}

/** The innermost site around a cursor. */
export function siteAt(tree: SourceFile, offset: number): Site {
  return pathAt(tree, offset)
    .slice(1)
    .reduce((parent, node) => siteOf(node, parent), siteOf(tree, undefined));
}

/** All that touch a span, in source order. */
export function sitesIn(tree: SourceFile, { start, end }: Span): Site[] {
  const sites = new Map<Node | undefined, Site>();
  walk(tree, (node, parent) => {
    const isInside = node.start <= end && start <= node.end;
    if (isInside) sites.set(node, siteOf(node, sites.get(parent)));
    return isInside;
  });
  return [...sites.values()];
}

/** The functions, hooks and classes that the site is or lies in, innermost first. */
export function* ownersOf(site: Site): Iterable<Site> {
  for (let owner = innermostOwner(site); owner; owner = owner.owner) yield owner;
}

export function enclosingClass(site: Site): ClassDeclaration | undefined {
  for (const { node } of ownersOf(site)) {
    if (node.kind === 'class') return node;
    if (node.kind === 'function') return undefined;
  }
  return undefined;
}

function innermostOwner(site: Site): Site | undefined {
  const { node } = site;
  return isFunctionLike(node) || node.kind === 'class' || node.kind === 'propertyHook' ? site : site.owner;
}
