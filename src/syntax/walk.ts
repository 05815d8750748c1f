import { lastIndexFrom, type Span } from '../base/span.ts';
import { forEachChild } from './children.ts';
import type { Node, SourceFile } from './tree.ts';

export { forEachChild };

type Enter = (node: Node, parent: Node | undefined) => unknown;

/** Recursion is the faster way, and a list of pending nodes the safe one past this depth. */
const MAX_RECURSION = 100;

/** Enters `root` and its descendants in source order, at any depth. Returning false skips a node's children. */
export function walk(root: Node, enter: Enter): void {
  let parent: Node | undefined;
  let depth = 0;
  const visit = (node: Node): void => {
    const outer = parent;
    if (depth === MAX_RECURSION) walkWithoutRecursion(node, outer, enter);
    else if (enter(node, outer) !== false) {
      parent = node;
      depth++;
      forEachChild(node, visit);
      depth--;
      parent = outer;
    }
  };
  visit(root);
}

function walkWithoutRecursion(root: Node, rootParent: Node | undefined, enter: Enter): void {
  const pending: (readonly [Node, Node | undefined])[] = [[root, rootParent]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, parent] = next;
    if (enter(node, parent) === false) continue;
    const children: Node[] = [];
    forEachChild(node, (child) => children.push(child));
    for (const child of children.reverse()) pending.push([child, node]);
  }
}

/** Besides the node that starts at a cursor, one may end there, and an empty one may lie between them. */
const NEIGHBOURS = 2;
const NAME_CHARACTER = /[\w$\\\x80-\uffff]/;

/**
 * The nodes around a cursor, outermost first. A cursor at a node's end is still in it; between two nodes it belongs to
 * the one whose name it touches.
 */
export function pathAt(file: SourceFile, offset: number): Node[] {
  const nameFollows = NAME_CHARACTER.test(file.text.charAt(offset));
  const prefersEnding = !nameFollows && NAME_CHARACTER.test(file.text.charAt(offset - 1));
  const path: Node[] = [];
  for (let node: Node | undefined = file; node; node = childAt(node, offset, prefersEnding)) path.push(node);
  return path;
}

/** The node without the statements or members that lie far from the offset, of which there can be many thousands. */
function trimmedTo(node: Node, offset: number): Node {
  const near = <T extends Span>(items: readonly T[]): T[] => {
    const last = lastIndexFrom(items, offset, (item) => item);
    return items.slice(Math.max(last - NEIGHBOURS, 0), last + 1);
  };
  if (node.kind === 'class') return { ...node, members: near(node.members) };
  const hasStatements = node.kind === 'file' || node.kind === 'namespace' || node.kind === 'block';
  return hasStatements ? { ...node, body: near(node.body) } : node;
}

function childAt(parent: Node, offset: number, prefersEnding: boolean): Node | undefined {
  let ending: Node | undefined;
  let around: Node | undefined;
  forEachChild(trimmedTo(parent, offset), (child) => {
    if (child.end === offset) ending = child;
    else if (child.start <= offset && offset < child.end) around ??= child;
  });
  if (!ending || !around) return ending ?? around;
  return prefersEnding || ending.start === offset || around.start < offset ? ending : around;
}
