// The compiler makes separate variables of the uses of one name that no value passes between.
import type { Block, Usage } from './control-flow.ts';
import { CONTRADICTION, EVERYTHING } from './smart-casts.ts';

const NO_USAGE = -1;

export interface Split {
  /** For each usage, a number that those of the same variable share. */
  readonly parts: readonly number[];
  /** The part that is live at the function's start, and the first usage that makes it so. */
  readonly atEntry: { readonly part: number; readonly usage: Usage } | undefined;
}

/** Splits the locals of one function, one after another. Work on a local touches only the blocks where it is live. */
export class Splitter {
  private stamp = 0;
  private parents: number[] = [];
  private region: Block[] = [];

  constructor(private readonly entry: Block) {}

  /** Also notes on each read what the type tests before it leave possible. */
  split(usages: readonly Usage[]): Split {
    this.stamp++;
    this.parents = usages.map((_, index) => index);
    this.region = [];
    for (const [index, { block }] of usages.entries()) {
      if (this.enter(block)) block.first = index;
      block.last = index;
    }
    let initial: number | undefined;
    for (const [index, { kind, block }] of usages.entries()) {
      if (kind === 'replace' || kind === 'document') continue;
      if (!this.traceBack(usages, index, block)) continue;
      initial ??= index;
      this.unite(initial, index);
    }
    if (usages.some(({ kind }) => kind === 'test')) this.applyTests(usages);
    if (usages.some(({ kind }) => kind === 'document')) this.spreadDocuments(usages);
    const atEntry = initial === undefined ? undefined : { part: this.find(initial), usage: usages[initial] as Usage };
    return { parts: usages.map((_, index) => this.find(index)), atEntry };
  }

  /** True the first time that this local comes to a block. */
  private enter(block: Block): boolean {
    if (block.stamp === this.stamp) return false;
    block.stamp = this.stamp;
    block.first = NO_USAGE;
    block.last = NO_USAGE;
    block.part = NO_USAGE;
    block.possible = 0;
    this.region.push(block);
    return true;
  }

  /** Unites a usage with those that come last before it on each path. True if some path has none. */
  private traceBack(usages: readonly Usage[], index: number, home: Block): boolean {
    const isCaughtIn = (block: Block, from: number): boolean => {
      for (let at = from; at >= block.first && at !== NO_USAGE; at--) {
        this.unite(index, at);
        if (usages[at]?.kind !== 'document') return true;
      }
      return false;
    };
    let reachesEntry = false;
    const pending = isCaughtIn(home, index - 1) ? [] : [home];
    for (let block = pending.pop(); block; block = pending.pop()) {
      if (block.part !== NO_USAGE) {
        this.unite(index, block.part);
        continue;
      }
      block.part = index;
      reachesEntry ||= block === this.entry;
      for (const earlier of block.before) {
        this.enter(earlier);
        if (!isCaughtIn(earlier, earlier.last)) pending.push(earlier);
      }
    }
    return reachesEntry;
  }

  private applyTests(usages: readonly Usage[]): void {
    // Where the local is not live, what it held before does not matter.
    const pending = this.region.filter((block) => block.part === NO_USAGE || block === this.entry);
    for (const block of pending) block.possible = EVERYTHING;
    for (const { kind, op } of usages) if (kind === 'read') op.possible = CONTRADICTION;
    for (let block = pending.pop(); block; block = pending.pop()) {
      let { possible } = block;
      for (let at = block.first; at !== NO_USAGE && at <= block.last && possible !== 0; at++) {
        const usage = usages[at] as Usage;
        if (usage.kind === 'read') usage.op.possible = possible === EVERYTHING ? 0 : possible;
        else if (usage.kind === 'test') possible &= usage.possible;
        else if (usage.kind !== 'document') possible = EVERYTHING;
      }
      for (const next of block.after) {
        if (next.stamp !== this.stamp || (next.possible | possible) === next.possible) continue;
        next.possible |= possible;
        pending.push(next);
      }
    }
  }

  /**
   * A `@var` makes one variable of all the usages after it, up to the next `@var`. That one then holds only for the
   * values that are live at its place, as in the compiler.
   */
  private spreadDocuments(usages: readonly Usage[]): void {
    const reached = new Set<Block>();
    const stopped = new Set<number>();
    for (const [index, { kind, block: home }] of usages.entries()) {
      if (kind !== 'document' || stopped.has(index)) continue;
      const pending: Block[] = [];
      const pass = (block: Block, from: number): void => {
        for (let at = from; block.stamp === this.stamp && at !== NO_USAGE && at <= block.last; at++) {
          if (usages[at]?.kind === 'document') {
            stopped.add(at);
            return;
          }
          this.unite(index, at);
        }
        for (const next of block.after) if (reached.size < reached.add(next).size) pending.push(next);
      };
      pass(home, index + 1);
      for (const block of pending) pass(block, block.first);
    }
  }

  private find(index: number): number {
    const { parents } = this;
    let at = index;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at] as number] as number;
      at = parents[at] as number;
    }
    return at;
  }

  private unite(a: number, b: number): void {
    const [first, second] = [this.find(a), this.find(b)];
    this.parents[Math.max(first, second)] = Math.min(first, second);
  }
}
