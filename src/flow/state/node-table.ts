import type { Span } from '../../base/span.ts';
import type { Type } from '../../types/type.ts';
import type { Doubt } from '../symbols/declared-type.ts';

/** What is recorded for one expression. */
interface Row {
  readonly node: Span;
  type: Type;
  doubt: Doubt;
  /** The next row in the same bucket. */
  next: Row | undefined;
}

const INITIAL_BUCKETS = 64;

/** Rows by node. A `Map` must first give each node an identity hash, which costs more than most nodes' inference. */
export class NodeTable {
  private buckets = new Array<Row | undefined>(INITIAL_BUCKETS).fill(undefined);
  private size = 0;

  get(node: Span): Row | undefined {
    let row = this.buckets[bucketOf(node, this.buckets.length)];
    while (row && row.node !== node) row = row.next;
    return row;
  }

  set(node: Span, type: Type, doubt: Doubt): void {
    const row = this.get(node);
    if (row) {
      row.type = type;
      row.doubt = doubt;
      return;
    }
    if (++this.size > this.buckets.length) this.grow();
    const bucket = bucketOf(node, this.buckets.length);
    this.buckets[bucket] = { node, type, doubt, next: this.buckets[bucket] };
  }

  private grow(): void {
    const old = this.buckets;
    this.buckets = new Array<Row | undefined>(old.length * 4).fill(undefined);
    for (let row of old) {
      while (row) {
        const { next } = row;
        const bucket = bucketOf(row.node, this.buckets.length);
        row.next = this.buckets[bucket];
        this.buckets[bucket] = row;
        row = next;
      }
    }
  }
}

/** Neighbours in the text are neighbours here, which keeps a walk in the processor's cache. */
function bucketOf({ start, end }: Span, count: number): number {
  return ((start + end) >> 3) & (count - 1);
}
