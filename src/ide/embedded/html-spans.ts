// The light part of this folder: it tells whether the language services need to be loaded at all.
import { type Span, touches } from '../../base/span.ts';
import type { SourceFile } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';

/** The text outside the PHP tags, in order. */
export function htmlSpans(tree: SourceFile): Span[] {
  const spans: Span[] = [];
  if (tree.text.startsWith('<?php') && !tree.text.includes('?>')) return spans;
  walk(tree, (node) => {
    if (node.kind === 'inlineHtml') spans.push({ start: node.start, end: node.end });
  });
  return spans;
}

export function isInHtml(tree: SourceFile, offset: number): boolean {
  return htmlSpans(tree).some((span) => touches(span, offset));
}

/** Blanks all but the spans, so that offsets and lines stay as they are. */
export function keepOnly(text: string, spans: readonly Span[]): string {
  const blank = (start: number, end: number): string => text.slice(start, end).replace(/[^\r\n]/g, ' ');
  const parts = spans.map(({ start, end }, index) => blank(spans[index - 1]?.end ?? 0, start) + text.slice(start, end));
  return parts.join('') + blank(spans.at(-1)?.end ?? 0, text.length);
}
