import type { Span } from '../../base/span.ts';
import type { Node } from '../../syntax/tree.ts';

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
  const before = 'parenthesized' in first ? source.lastIndexOf('(', first.start - 1) : first.start;
  return { start: before, end: 'parenthesized' in last ? source.indexOf(')', last.end) + 1 : last.end };
}

export function capturedText(capture: Capture, source: string): string {
  const span = capturedSpan(capture, source);
  return span ? source.slice(span.start, span.end) : '';
}
