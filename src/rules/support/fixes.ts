import type { Fix } from '../../base/finding.ts';
import type { Span } from '../../base/span.ts';
import type { Details, RuleContext } from '../rule.ts';

/** A longer name may have two slips; a short one with two is another word. */
const LONG_NAME = 6;

export function replacement(
  { file }: RuleContext,
  title: string,
  { start, end }: Span,
  text: string,
  keepsBehaviour: boolean,
): Fix[] {
  return [{ title, edits: [{ file, start, end, text }], keepsBehaviour }];
}

/** Reports an unknown name, with the known one that it most likely misspells, or else with the advice. */
export function reportMisspelt(
  context: RuleContext,
  span: Span,
  message: string,
  { name, known, advice = '' }: { name: string; known: Iterable<string>; advice?: string },
  details: Details = {},
): void {
  const meant = nearestName(name, known);
  if (meant === undefined) {
    context.report(span, advice ? `${message}; ${advice}` : message, details);
    return;
  }
  const text = context.tree.text[span.start] === '$' ? `$${meant}` : meant;
  const fixes = replacement(context, `Change to ${text}`, span, text, false);
  context.report(span, `${message}; did you mean ${text}?`, { ...details, fixes });
}

export function nearestName(name: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = name.length >= LONG_NAME ? 3 : name.length > 2 ? 2 : 1;
  for (const candidate of known) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= least) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** Insertions, deletions, changes and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (previous[j] ?? Infinity) + 1,
        (row[j - 1] ?? Infinity) + 1,
        (previous[j - 1] ?? Infinity) + Number(a[i - 1] !== b[j - 1]),
        isSwap ? (older[j - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length] ?? Infinity;
}
