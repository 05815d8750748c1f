import type { Span } from '../../base/span.ts';
import type { Node } from '../../syntax/tree.ts';

const COMMENT = /\/\*.*?\*\/|(?:\/\/|#)[^\r\n]*/gs;

/** A place in an array that has no item, as in `[, $b]`, is undefined. */
export type Items = readonly (Node | undefined)[];

/** One node, or the items of a list from `from` up to `to`. */
export type Capture =
  | { readonly kind: 'node'; readonly node: Node }
  | { readonly kind: 'sequence'; readonly items: Items; readonly from: number; readonly to: number };

export interface Match extends Span {
  /** The matched expression, or the first of the matched statements. */
  readonly node: Node;
  /** The last of the matched statements; else the same as `node`. */
  readonly last: Node;
  readonly parent: Node | undefined;
  readonly captures: ReadonlyMap<string, Capture>;
}

export function capturedNodes(capture: Capture): Node[] {
  if (capture.kind === 'node') return [capture.node];
  return capture.items.slice(capture.from, capture.to).filter((item) => item !== undefined);
}

/** Undefined for an empty sequence. One node is taken without its parentheses, and a sequence with them. */
export function capturedSpan(capture: Capture, source: string): Span | undefined {
  if (capture.kind === 'node') return capture.node;
  const nodes = capturedNodes(capture);
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (!first || !last) return undefined;
  // Only on the side of the other items is it sure which parentheses are an item's own, and not the list's.
  const pairs = (node: Node, inward: string, parenthesis: string): number =>
    'parenthesized' in node ? Math.max(inward.replace(COMMENT, '').split(parenthesis).length - 1, 1) : 0;
  const afterFirst = source.slice(first.end, (nodes[1] ?? first).start);
  const beforeLast = source.slice((nodes.at(-2) ?? last).end, last.start);
  let { start } = first;
  let { end } = last;
  for (let left = pairs(first, afterFirst, ')'); left > 0; left--) start = source.lastIndexOf('(', start - 1);
  for (let left = pairs(last, beforeLast, '('); left > 0; left--) end = source.indexOf(')', end) + 1;
  return { start, end };
}

export function capturedText(capture: Capture, source: string): string {
  const span = capturedSpan(capture, source);
  return span ? source.slice(span.start, span.end) : '';
}
