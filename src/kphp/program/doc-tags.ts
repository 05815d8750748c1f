import { NONE } from '../../base/lists.ts';
import type { Span } from '../../base/span.ts';
import type { Comment, Node } from '../../syntax/tree.ts';

/** A tag as KPHP reads it: first on its line after a star, and no longer than that line. */
export interface KphpTag extends Span {
  /** Without the `@`, and with `type` and `returns` as `var` and `return`. */
  readonly name: string;
  readonly value: string;
  readonly valueStart: number;
}

const TAG = /(?:^\/\*|[\r\n])[ \t]*\* *@([^\s*]+)[ \t]*([^\r\n]*)/g;
const SYNONYMS = new Map([
  ['type', 'var'],
  ['returns', 'return'],
]);

export function tagsOf(doc: Comment | undefined): readonly KphpTag[] {
  if (!doc?.text.includes('@')) return NONE;
  const tags: KphpTag[] = [];
  const text = doc.text.slice(0, -'*/'.length);
  for (let match = TAG.exec(text); match; match = TAG.exec(text)) {
    const name = match[1] ?? '';
    const rest = match[2] ?? '';
    const start = doc.start + text.indexOf('@', match.index);
    const valueStart = doc.start + TAG.lastIndex - rest.length;
    const value = rest.trimEnd();
    const end = value === '' ? start + 1 + name.length : valueStart + value.length;
    tags.push({ name: SYNONYMS.get(name) ?? name, value, valueStart, start, end });
  }
  return tags;
}

/** The doc comments above a statement. */
export function docsOf(node: Node): readonly Comment[] {
  // Much faster than `'docs' in node`, over so many shapes of node.
  return (node as { readonly docs?: readonly Comment[] }).docs ?? NONE;
}

export function findTag(doc: Comment | undefined, name: string): KphpTag | undefined {
  const mayHaveIt = name === 'var' || name === 'return' || doc?.text.includes(name);
  if (mayHaveIt) for (const tag of tagsOf(doc)) if (tag.name === name) return tag;
  return undefined;
}
