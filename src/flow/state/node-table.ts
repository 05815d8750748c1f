import type { Span } from '../../base/span.ts';
import { MIXED, type Type } from '../../types/type.ts';
import type { RecordedCall } from '../calls/recorded-call.ts';
import type { PropertyTarget, Resolution } from '../result.ts';
import { Doubt } from '../symbols/declared-type.ts';

/** What is recorded for one expression. */
interface Row {
  readonly node: Span;
  type: Type;
  doubt: Doubt;
  call: RecordedCall | undefined;
  property: Resolution<PropertyTarget> | undefined;
  /** The next row in the same bucket. */
  next: Row | undefined;
}

const MIN_BUCKETS = 32;
const CHARACTERS_PER_BUCKET = 8;

/** Rows by node. A `Map` must first give each node an identity hash, which costs more than most nodes' inference. */
export class NodeTable {
  private buckets: (Row | undefined)[];
  private size = 0;
  /** Most questions are about the node of the one before. */
  private latest: Row | undefined;

  /** `length` is that of the text whose nodes are expected. */
  constructor(length: number) {
    const count = 2 ** Math.ceil(Math.log2(Math.max(length / CHARACTERS_PER_BUCKET, MIN_BUCKETS)));
    this.buckets = new Array<Row | undefined>(count).fill(undefined);
  }

  get(node: Span): Row | undefined {
    if (this.latest?.node === node) return this.latest;
    let row = this.buckets[bucketOf(node, this.buckets.length)];
    while (row && row.node !== node) row = row.next;
    if (row) this.latest = row;
    return row;
  }

  /** Makes the row if there is none. */
  at(node: Span): Row {
    if (this.latest?.node === node) return this.latest;
    if (this.size > this.buckets.length) this.grow();
    const bucket = bucketOf(node, this.buckets.length);
    const first = this.buckets[bucket];
    let row = first;
    while (row && row.node !== node) row = row.next;
    if (!row) {
      row = { node, type: MIXED, doubt: Doubt.none, call: undefined, property: undefined, next: first };
      this.buckets[bucket] = row;
      this.size++;
    }
    this.latest = row;
    return row;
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
  return ((start + end) >> 4) & (count - 1);
}
