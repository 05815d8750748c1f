import type { Name, Node } from '../../syntax/tree.ts';
import { bareContent } from '../pattern/holes.ts';
import { spellingsOf } from './aliases.ts';
import { caseCounts, comparedFields, fieldOf, type MatchOptions, sameSpelling, sameWord } from './leaves.ts';

export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'kind' in value;
}

/** What a repeated name compares: a parameter agrees with its variable, and a statement with its expression. */
export function essence(node: Node): Node {
  return node.kind === 'parameter' ? node.variable : bareContent(node);
}

type Pair = readonly [a: unknown, b: unknown, parent: Node | undefined];

/** Whether two captures of one file agree. It does not recurse, since a capture may be a chain of thousands. */
export function sameCode(first: Node, second: Node, source: string, options: MatchOptions): boolean {
  // A declared name agrees with its uses.
  const [word, otherWord] = [wordOf(first), wordOf(second)];
  if (word && otherWord && first.kind !== second.kind) return sameWord(word, otherWord, options.caseSensitive ?? false);
  // `$a` is a variable in one place, and after `::` the name of a property.
  if (first.kind !== second.kind)
    return source.slice(first.start, first.end) === source.slice(second.start, second.end);
  const pending: Pair[] = [[first, second, undefined]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b, parent] = pair;
    if (a === b) continue;
    if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
    if (Array.isArray(a) && Array.isArray(b) && a.length !== b.length) return false;
    if (isNode(a) && isNode(b)) {
      if (a.kind !== b.kind || !sameSpelling(a, source, b, source, options)) return false;
      if (options.strictSyntax && 'parenthesized' in a !== 'parenthesized' in b) return false;
      if (a.kind === 'name' || a.kind === 'identifier') {
        if (sameName(a, b, parent, options)) continue;
        return false;
      }
    }
    for (const field of comparedFields(a)) pending.push([fieldOf(a, field), fieldOf(b, field), isNode(a) ? a : parent]);
  }
  return true;
}

function wordOf(node: Node): string | undefined {
  if (node.kind === 'name') return node.text;
  return node.kind === 'identifier' ? node.name : undefined;
}

function sameName(a: Node, b: Node, parent: Node | undefined, options: MatchOptions): boolean {
  const isExact = caseCounts(parent, a, options);
  if (a.kind === 'identifier' && b.kind === 'identifier') return sameWord(a.name, b.name, isExact);
  if (a.kind !== 'name' || b.kind !== 'name') return false;
  if (options.strictSyntax) return sameWord(a.text, b.text, isExact);
  const meaning = ({ resolved, fallback }: Name): string => {
    const name = fallback ?? resolved;
    return (parent?.kind === 'call' && !isExact && spellingsOf(name)[0]) || name;
  };
  return sameWord(a.resolved, b.resolved, isExact) || sameWord(meaning(a), meaning(b), isExact);
}
