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
  if ((details.level ?? 0) > context.settings.level) return;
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
  const lower = name.toLowerCase();
  let best: string | undefined;
  let slips = name.length >= LONG_NAME ? 2 : name.length > 2 ? 1 : 0;
  for (const candidate of known) {
    while (slips >= 0 && candidate !== name && isWithin(slips, lower, 0, candidate.toLowerCase(), 0)) {
      best = candidate;
      slips--;
    }
  }
  return best;
}

/** Whether so many insertions, deletions, changes and swaps of neighbours make the rests of two words alike. */
function isWithin(slips: number, a: string, fromA: number, b: string, fromB: number): boolean {
  if (Math.abs(a.length - fromA - (b.length - fromB)) > slips) return false;
  let i = fromA;
  let j = fromB;
  for (; i < a.length && a[i] === b[j]; i++) j++;
  if (i === a.length || j === b.length) return true;
  if (slips === 0) return false;
  const isSwap = a[i] === b[j + 1] && a[i + 1] === b[j];
  return (
    isWithin(slips - 1, a, i + 1, b, j + 1) ||
    isWithin(slips - 1, a, i + 1, b, j) ||
    isWithin(slips - 1, a, i, b, j + 1) ||
    (isSwap && isWithin(slips - 1, a, i + 2, b, j + 2))
  );
}
