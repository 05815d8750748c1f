// When two nodes of one kind agree, their children aside.
import { shortName } from '../../syntax/names.ts';
import type { Name, Node } from '../../syntax/tree.ts';
import { forEachChild } from '../../syntax/walk.ts';
import { spellingsOf } from './aliases.ts';

export interface MatchOptions {
  /** Only the spelling that the pattern has matches. */
  readonly strictSyntax?: boolean;
  /** Case counts in the names of functions, classes and methods too. */
  readonly caseSensitive?: boolean;
}

/** Positions, comments, and what `spelling` compares. */
const UNCOMPARED: ReadonlySet<string> = new Set(
  'kind start end argsStart paramsEnd bodyStart doc docs docType parenthesized syntax quote isGenerator qualifiedName'.split(
    ' ',
  ),
);

/** The fields that carry a node's meaning. */
export function comparedFields(node: object): string[] {
  return Object.keys(node).filter((field) => !UNCOMPARED.has(field));
}

export function fieldOf(node: object, field: string): unknown {
  return (node as Readonly<Record<string, unknown>>)[field];
}

/** What tells equivalent spellings apart, or '' for a kind that has one spelling. */
function spelling(node: Node, source: string): string {
  switch (node.kind) {
    case 'int':
    case 'float':
    case 'string':
      return source.slice(node.start, node.end);
    case 'interpolated':
      return node.quote;
    case 'array':
      return node.syntax;
    case 'new':
      return node.argsStart < 0 ? '' : '()';
    case 'exit':
      return source.charAt(node.start).toLowerCase();
    case 'cast':
      return source.slice(node.start, source.indexOf(')', node.start)).replace(/\s/g, '').toLowerCase();
    case 'binary':
      return node.operator === '!=' && source.slice(node.left.end, node.right.start).includes('<>') ? '<>' : '';
    default:
      return '';
  }
}

/** Compares what the fields of two nodes of one kind do not hold. */
export function sameSpelling(
  a: Node,
  aSource: string,
  b: Node,
  bSource: string,
  { strictSyntax }: MatchOptions,
): boolean {
  const textCounts = a.kind === 'inlineHtml' || (a.kind === 'int' && !Number.isSafeInteger(a.value));
  if (textCounts) return aSource.slice(a.start, a.end) === bSource.slice(b.start, b.end);
  if (strictSyntax) return spelling(a, aSource) === spelling(b, bSource);
  if (a.kind === 'string' && b.kind === 'string') return (a.quote === 'part') === (b.quote === 'part');
  return (
    a.kind !== 'interpolated' || b.kind !== 'interpolated' || (a.quote === 'backtick') === (b.quote === 'backtick')
  );
}

/** As in PHP, case counts in constants and properties, and not in functions, classes and methods. */
export function caseCounts(parent: Node | undefined, name: Node, { caseSensitive }: MatchOptions): boolean {
  if (caseSensitive) return true;
  switch (parent?.kind) {
    case 'constant':
      return true;
    case 'classConstantFetch':
      return name.kind === 'identifier' && name.name.toLowerCase() !== 'class';
    case 'methodCall':
    case 'staticCall':
    case 'function':
    case 'method':
    case 'class':
      return false;
    default:
      return name.kind === 'identifier';
  }
}

export function sameWord(a: string, b: string, isExact: boolean): boolean {
  return a === b || (!isExact && a.length === b.length && a.toLowerCase() === b.toLowerCase());
}

/** Whether a namespace has its own function or constant of this name, which then hides the global one. */
export type Shadowing = (name: Name, kind: 'function' | 'constant') => boolean;

/** A name in a pattern matches one that is written so, and one that resolves to it. */
export function namesMatch(
  wanted: Name,
  found: Name,
  parent: Node | undefined,
  options: MatchOptions,
  isShadowed: Shadowing,
): boolean {
  const isExact = caseCounts(parent, wanted, options);
  if (sameWord(wanted.text, found.text, isExact)) return true;
  if (options.strictSyntax) return false;
  const isFunction = parent?.kind === 'call';
  const spellings = isFunction ? spellingsOf(wanted.resolved) : [wanted.resolved];
  const isWanted = (name: string): boolean =>
    sameWord(wanted.resolved, name, isExact) ||
    spellings.some((alias) => !sameWord(alias, wanted.resolved, false) && sameWord(alias, name, isExact));
  if (isWanted(found.resolved)) return true;
  return (
    found.fallback !== undefined && isWanted(found.fallback) && !isShadowed(found, isFunction ? 'function' : 'constant')
  );
}

const FINGERPRINT_DEPTH = 3;

/** The same for nodes that agree under any options, and seldom for others. */
export function fingerprint(node: Node, depth = FINGERPRINT_DEPTH): string {
  if (node.kind === 'name') return spellingsOf(shortName(node.resolved))[0]?.toLowerCase() ?? '';
  if (node.kind === 'variable' || node.kind === 'identifier') return node.name.toLowerCase();
  if (node.kind === 'string' || node.kind === 'int' || node.kind === 'float') return String(node.value);
  let print: string = node.kind;
  if (depth > 0)
    forEachChild(node, (child) => {
      print += ` ${fingerprint(child, depth - 1)}`;
    });
  return print;
}
