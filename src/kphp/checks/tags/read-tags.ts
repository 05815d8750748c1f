// Doc comments as KPHP reads them, which is stricter than other tools: one tag a line, right after the star.
import type { Span } from '../../../base/span.ts';
import type { Comment } from '../../../syntax/tree.ts';

/** The span runs from the `@` to the last visible character of the line. */
export interface Tag extends Span {
  /** Without the `@`. */
  readonly name: string;
  /** The rest of the line, with any trailing spaces: some tags are refused because of them. */
  readonly value: string;
  readonly valueStart: number;
}

const TAG_LINE = /^([ \t]*\* *)@(\S*) *(.*)/gm;
const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ['type', 'var'],
  ['returns', 'return'],
]);

export function readTags(comment: Comment | undefined): Tag[] {
  if (!comment?.text.includes('@')) return [];
  const base = comment.start + '/*'.length;
  return [...comment.text.slice(2, -2).matchAll(TAG_LINE)].map((match) => {
    const [line, lead = '', name = '', value = ''] = match;
    const lineStart = base + match.index;
    return {
      name: SYNONYMS.get(name) ?? name,
      value,
      valueStart: lineStart + line.length - value.length,
      start: lineStart + lead.length,
      end: lineStart + line.trimEnd().length,
    };
  });
}

export function findTags(comment: Comment | undefined, name: `kphp-${string}`): Tag[] {
  return comment?.text.includes(name) ? readTags(comment).filter((tag) => tag.name === name) : [];
}

export function findTag(comment: Comment | undefined, name: `kphp-${string}`): Tag | undefined {
  return findTags(comment, name)[0];
}

export function wordsOf(tag: Tag): string[] {
  return tag.value.match(/\S+/g) ?? [];
}
