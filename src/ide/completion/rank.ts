import type { CompletionItem, Completions } from '../results.ts';
import { Fit, fitOf } from '../text/fuzzy.ts';
import { type Offer, Relevance } from './request.ts';

/** The editor asks again as the word grows, so a longer list would only be slower. */
const MAX_ITEMS = 100;
/** Each may cost the parse of a file, and a place that takes only traits refuses nearly all. */
const MAX_EXAMINED = 400;
const SAME_CASE = 10;

/** A name that starts with what was typed beats all others, unless they are what the place calls for. */
const FIT_SCORES: Readonly<Record<Fit, number>> = {
  [Fit.none]: 0,
  [Fit.scattered]: 0,
  [Fit.inside]: 60,
  [Fit.wordStarts]: 110,
  [Fit.laterWord]: 115,
  [Fit.prefix]: 160,
  [Fit.whole]: 175,
};

export function rank({ start, end, candidates, isPartial = false }: Offer, typed: string): Completions {
  const query = typed.replace(/^[$@]/, '');
  const scored = candidates.flatMap((candidate) => {
    const { name, relevance } = candidate;
    const from = Number(name.startsWith('$') || name.startsWith('@'));
    const fit = query === '' ? Fit.prefix : fitOf(query, name, from);
    const score = FIT_SCORES[fit] + relevance + (query !== '' && name.startsWith(query, from) ? SAME_CASE : 0);
    return fit === Fit.none ? [] : { candidate, score, length: query === '' ? 0 : name.length };
  });
  // The sort is stable, so before anything is typed equals keep the order of their declarations.
  scored.sort((a, b) => b.score - a.score || a.length - b.length);
  const built: { item: CompletionItem; score: number }[] = [];
  let examined = 0;
  for (const { candidate, score } of scored) {
    if (built.length === MAX_ITEMS || examined === MAX_EXAMINED) break;
    examined++;
    const item = candidate.build();
    if (item) built.push({ item, score: score + (item.isDeprecated ? Relevance.unlikely : 0) });
  }
  const items = built.sort((a, b) => b.score - a.score).map(({ item }) => item);
  return { start, end, items, isIncomplete: isPartial || examined < scored.length };
}
