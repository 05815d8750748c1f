// The compiler makes separate variables of the uses of one name that no value passes between.
import type { Block, Usage } from './blocks.ts';
import { CONTRADICTION, EVERYTHING } from './smart-casts.ts';

const NO_USAGE = -1;

/** Splits the locals of one function, one after another. Work on a local touches only the blocks where it is live. */
export class Splitter {
  private stamp = 0;
  private usages: readonly Usage[] = [];
  /** The blocks that this local has come to. */
  private readonly region: Block[] = [];
  private regionSize = 0;
  private readonly pending: Block[] = [];

  constructor(private readonly entry: Block) {}

  /**
   * Also notes on each read what the type tests before it leave possible. Gives the first usage that makes the local
   * live at the function's start.
   */
  split(usages: readonly Usage[]): Usage | undefined {
    this.stamp++;
    this.usages = usages;
    this.regionSize = 0;
    let hasTests = false;
    let hasDocuments = false;
    for (let index = 0; index < usages.length; index++) {
      const { kind, block } = usages[index] as Usage;
      if (this.enter(block)) block.first = index;
      block.last = index;
      hasTests ||= kind === 'test';
      hasDocuments ||= kind === 'document';
    }
    let initial: number | undefined;
    for (let index = 0; index < usages.length; index++) {
      const { kind, block } = usages[index] as Usage;
      if (kind === 'replace' || kind === 'document' || !this.traceBack(index, block)) continue;
      initial ??= index;
      this.unite(initial, index);
    }
    if (hasTests) this.applyTests();
    if (hasDocuments) this.spreadDocuments();
    return initial === undefined ? undefined : usages[initial];
  }

  /** The first usage of the variable to which one of the local that was split last belongs. */
  firstOf({ part }: Usage): Usage {
    return this.usages[this.find(part)] as Usage;
  }

  /** True the first time that this local comes to a block. */
  private enter(block: Block): boolean {
    if (block.stamp === this.stamp) return false;
    block.stamp = this.stamp;
    block.first = NO_USAGE;
    block.last = NO_USAGE;
    block.part = NO_USAGE;
    block.possible = 0;
    this.region[this.regionSize++] = block;
    return true;
  }

  /** Unites a usage with those that come last before it on each path. True if some path has none. */
  private traceBack(index: number, home: Block): boolean {
    if (this.isCaughtIn(home, index - 1, index)) return false;
    const { pending } = this;
    let reachesEntry = false;
    for (let block: Block | undefined = home; block; block = pending.pop()) {
      if (block.part !== NO_USAGE) {
        this.unite(index, block.part);
        continue;
      }
      block.part = index;
      reachesEntry ||= block === this.entry;
      for (let edge = block.firstIn; edge; edge = edge.nextIn) {
        const { from } = edge;
        this.enter(from);
        if (!this.isCaughtIn(from, from.last, index)) pending.push(from);
      }
    }
    return reachesEntry;
  }

  /** Unites a usage with those of a block, backwards from one of them. False if it gets through the block. */
  private isCaughtIn(block: Block, from: number, index: number): boolean {
    for (let at = from; at >= block.first && at !== NO_USAGE; at--) {
      this.unite(index, at);
      if (this.usages[at]?.kind !== 'document') return true;
    }
    return false;
  }

  private applyTests(): void {
    const { usages, pending } = this;
    for (let index = 0; index < this.regionSize; index++) {
      const block = this.region[index] as Block;
      // Where the local is not live, what it held before does not matter.
      if (block.part !== NO_USAGE && block !== this.entry) continue;
      block.possible = EVERYTHING;
      pending.push(block);
    }
    for (const { kind, op } of usages) if (kind === 'read') op.possible = CONTRADICTION;
    for (let block = pending.pop(); block; block = pending.pop()) {
      let { possible } = block;
      for (let at = block.first; at !== NO_USAGE && at <= block.last && possible !== 0; at++) {
        const usage = usages[at] as Usage;
        if (usage.kind === 'read') usage.op.possible = possible === EVERYTHING ? 0 : possible;
        else if (usage.kind === 'test') possible &= usage.possible;
        else if (usage.kind !== 'document') possible = EVERYTHING;
      }
      for (let edge = block.firstOut; edge; edge = edge.nextOut) {
        const next = edge.to;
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
  private spreadDocuments(): void {
    const { usages, pending } = this;
    const reached = new Set<Block>();
    const stopped = new Set<number>();
    const pass = (document: number, block: Block, from: number): void => {
      for (let at = from; block.stamp === this.stamp && at !== NO_USAGE && at <= block.last; at++) {
        if (usages[at]?.kind === 'document') {
          stopped.add(at);
          return;
        }
        this.unite(document, at);
      }
      for (let edge = block.firstOut; edge; edge = edge.nextOut) {
        if (reached.size < reached.add(edge.to).size) pending.push(edge.to);
      }
    };
    usages.forEach(({ kind, block: home }, index) => {
      if (kind !== 'document' || stopped.has(index)) return;
      pass(index, home, index + 1);
      for (let block = pending.pop(); block; block = pending.pop()) pass(index, block, block.first);
    });
  }

  private find(index: number): number {
    const { usages } = this;
    let at = index;
    for (let usage = usages[at] as Usage; usage.part !== at; usage = usages[at] as Usage) {
      usage.part = (usages[usage.part] as Usage).part;
      at = usage.part;
    }
    return at;
  }

  private unite(a: number, b: number): void {
    const first = this.find(a);
    const second = this.find(b);
    (this.usages[Math.max(first, second)] as Usage).part = Math.min(first, second);
  }
}
