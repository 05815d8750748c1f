import type { Signature } from '../../flow/result.ts';
import { resolveType } from '../../flow/symbols/resolve-type.ts';
import type { Expr } from '../../syntax/tree.ts';
import type { Type } from '../../types/type.ts';
import { docScopeOf } from './doc-scope.ts';
import type { Subject } from './find-occurrences.ts';
import { isFunctionLike } from './site.ts';

/** The variable, fetch or call that the subject names. */
export function expressionOf({ occurrence: { site, medium, kind, name } }: Subject): Expr | undefined {
  const { node } = site;
  if (medium === 'doc' && kind === 'variable' && isFunctionLike(node))
    return node.params.find(({ variable }) => variable.name === name)?.variable;
  if (medium !== 'code') return undefined;
  if (node.kind === 'variable') return node;
  const outer = site.parent?.node;
  switch (outer?.kind) {
    case 'call':
    case 'constant':
    case 'new':
    case 'methodCall':
    case 'propertyFetch':
      return outer;
    case 'staticCall':
    case 'staticPropertyFetch':
    case 'classConstantFetch':
      return outer.name === node ? outer : undefined;
    default:
      return undefined;
  }
}

/** The type of the subject's value where it stands. */
export function typeAtUse(subject: Subject): Type | undefined {
  const { document, occurrence } = subject;
  const { site, kind, medium, name, start } = occurrence;
  const expr = expressionOf(subject);
  if (expr) return document.flowAt(site).typeOf(expr);
  const comment = kind === 'variable' && medium === 'doc' && document.tree.comments.find(({ end }) => end > start);
  const tags = comment ? docScopeOf(document, comment, site).doc.tags : [];
  const [written] = tags.flatMap((tag) => (tag.kind === 'typed' && tag.variable?.name === name && tag.type) || []);
  return written && resolveType(document.codebase, written, { selfClass: document.classAround(site) });
}

/** Those of the call that the subject names, with the receiver's template arguments filled in. */
export function signaturesAtUse(subject: Subject): Signature[] {
  const expr = expressionOf(subject);
  if (expr?.kind !== 'methodCall' && expr?.kind !== 'staticCall') return [];
  const targets = subject.document.flowAt(subject.occurrence.site).callOf(expr)?.targets ?? [];
  return targets.map(({ signature }) => signature);
}
