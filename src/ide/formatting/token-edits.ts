import { diffArrays } from 'diff';
import type { Span, TextEdit } from '../../base/span.ts';
import { tokenize } from '../../syntax/tokenize.ts';

/** The diff costs the square of the tokens added and removed; past this, one edit replaces all between the first and last change. */
const MAX_CHANGED_TOKENS = 3000;

/** The edits from a text to its formatted twin. Tokens are matched, since most lines change and few tokens do. */
export function tokenEdits(before: string, after: string): TextEdit[] {
  const [oldTokens, newTokens] = [tokenize(before), tokenize(after)];
  const keys = (text: string, tokens: readonly Span[]): string[] =>
    tokens.map(({ start, end }) =>
      text
        .slice(start, end)
        .replace(/[\s'"]+/g, '')
        .toLowerCase(),
    );
  const changes = diffArrays(keys(before, oldTokens), keys(after, newTokens), { maxEditLength: MAX_CHANGED_TOKENS });

  const edits: TextEdit[] = [];
  let [oldDone, newDone] = [0, 0];
  const advanceTo = (oldOffset: number, newOffset: number): void => {
    const [oldText, newText] = [before.slice(oldDone, oldOffset), after.slice(newDone, newOffset)];
    if (oldText !== newText) edits.push(smallestEdit(oldDone, oldText, newText));
    [oldDone, newDone] = [oldOffset, newOffset];
  };
  let [oldIndex, newIndex] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    for (let step = 0; step < count && !added && !removed; step++) {
      const [oldToken, newToken] = [oldTokens[oldIndex + step] as Span, newTokens[newIndex + step] as Span];
      advanceTo(oldToken.start, newToken.start);
      advanceTo(oldToken.end, newToken.end);
    }
    if (!added) oldIndex += count;
    if (!removed) newIndex += count;
  }
  advanceTo(before.length, after.length);
  return edits;
}

function smallestEdit(start: number, oldText: string, newText: string): TextEdit {
  const shorter = Math.min(oldText.length, newText.length);
  let head = 0;
  while (head < shorter && oldText[head] === newText[head]) head++;
  if (isInsidePair(oldText, head)) head--;
  let tail = 0;
  while (tail < shorter - head && oldText.at(-tail - 1) === newText.at(-tail - 1)) tail++;
  if (isInsidePair(oldText, oldText.length - tail)) tail--;
  return { start: start + head, end: start + oldText.length - tail, text: newText.slice(head, newText.length - tail) };
}

/** No position lies inside a CRLF or a surrogate pair. */
function isInsidePair(text: string, offset: number): boolean {
  return offset > 0 && /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])/.test(text.slice(offset - 1, offset + 1));
}
