/** How well a name fits what was typed; each step outweighs the next. */
export const Fit = { none: 0, scattered: 1, inside: 2, wordStarts: 3, laterWord: 4, prefix: 5, whole: 6 } as const;
export type Fit = (typeof Fit)[keyof typeof Fit];

const BACKSLASH = 92;
const WORD_START = /(?<![a-zA-Z\d])|[^a-zA-Z\d]|(?<![A-Z])[A-Z]|[A-Z][a-z]/y;
/** Matching by word starts backtracks, so a pasted paragraph must not get that far. */
const MAX_ABBREVIATION = 24;

/** Case does not count. Only the part of `name` from `from` on is looked at. */
export function fitOf(typed: string, name: string, from = 0): Fit {
  if (!isSubsequence(typed, name, from)) return Fit.none;
  const query = typed.toLowerCase();
  const own = name.slice(from);
  const lower = own.toLowerCase();
  if (lower.startsWith(query)) return lower.length === query.length ? Fit.whole : Fit.prefix;
  for (let at = lower.indexOf(query); at >= 0; at = lower.indexOf(query, at + 1))
    if (startsWord(own, at)) return Fit.laterWord;
  if (query.length <= MAX_ABBREVIATION && abbreviates(query, own, lower)) return Fit.wordStarts;
  return lower.includes(query) ? Fit.inside : Fit.scattered;
}

/** Leaves out the letters that only happen to lie in order, which among thousands of names are noise. */
export function fitsClosely(typed: string, name: string, from: number): boolean {
  if (!isSubsequence(typed, name, from)) return false;
  return (name.charCodeAt(from) | 32) === (typed.charCodeAt(0) | 32) || fitOf(typed, name, from) > Fit.scattered;
}

/** Where the last part of a qualified name starts. `lastIndexOf` is several times slower on such short strings. */
export function shortNameStart(name: string): number {
  let start = name.length;
  while (start > 0 && name.charCodeAt(start - 1) !== BACKSLASH) start--;
  return start;
}

/** Runs on every known name for each keystroke, so it allocates nothing. */
function isSubsequence(typed: string, name: string, from: number): boolean {
  let matched = 0;
  for (let at = from; at < name.length && matched < typed.length; at++)
    if ((name.charCodeAt(at) | 32) === (typed.charCodeAt(matched) | 32)) matched++;
  return matched === typed.length;
}

/** Whether each character starts a word of the name or follows the one before, as `getUsNa` in `getUserName`. */
function abbreviates(query: string, name: string, lower: string): boolean {
  let ends = [-1];
  for (const character of query) {
    const earliest = (ends[0] ?? Infinity) + 1;
    const next: number[] = [];
    for (let at = lower.indexOf(character, earliest); at >= 0; at = lower.indexOf(character, at + 1))
      if (ends.includes(at - 1) || startsWord(name, at)) next.push(at);
    if (next.length === 0) return false;
    ends = next;
  }
  return true;
}

function startsWord(name: string, at: number): boolean {
  WORD_START.lastIndex = at;
  return WORD_START.test(name);
}
