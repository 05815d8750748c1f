import type { Span } from '../../base/span.ts';
import type { Comment } from '../../syntax/tree.ts';

/** A tag as KPHP reads it: first on its line after a star, and no longer than that line. */
export interface KphpTag extends Span {
  /** Without the `@`, and with `type` and `returns` as `var` and `return`. */
  readonly name: string;
  readonly value: string;
  readonly valueStart: number;
}

const TAG = /(?<=^\/\*|[\r\n])([ \t]*\* *)@([^\s*]+)([ \t]*)([^\r\n]*)/g;
const SYNONYMS = new Map([
  ['type', 'var'],
  ['returns', 'return'],
]);
const NO_TAGS: readonly KphpTag[] = [];

export function tagsOf(doc: Comment | undefined): readonly KphpTag[] {
  if (!doc?.text.includes('@')) return NO_TAGS;
  const tags: KphpTag[] = [];
  for (const match of doc.text.slice(0, -2).matchAll(TAG)) {
    const [, margin = '', name = '', gap = '', rest = ''] = match;
    const start = doc.start + match.index + margin.length;
    const valueStart = start + 1 + name.length + gap.length;
    const value = rest.trimEnd();
    const end = value === '' ? start + 1 + name.length : valueStart + value.length;
    tags.push({ name: SYNONYMS.get(name) ?? name, value, valueStart, start, end });
  }
  return tags;
}

export function findTag(doc: Comment | undefined, name: string): KphpTag | undefined {
  const mayHaveIt = name === 'var' || name === 'return' || doc?.text.includes(name);
  return mayHaveIt ? tagsOf(doc).find((tag) => tag.name === name) : undefined;
}
