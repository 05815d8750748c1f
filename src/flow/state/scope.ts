import type { Type } from '../../types/type.ts';
import type { Doubt } from '../symbols/declared-type.ts';
import type { GuardSet } from './guards.ts';
import type { Slot } from './slots.ts';

/** What is known of one slot. Entries are immutable, and shared by all the scopes in which they hold. */
export interface Entry {
  readonly type: Type;
  readonly doubt: Doubt;
  readonly mayBeUndefined: boolean;
  /** What a condition narrowed this from. */
  readonly whole: Entry | undefined;
  /** The two sides of one condition differ in the lowest bit, and merge back into `whole`. Zero if not narrowed. */
  readonly side: number;
  readonly implications: readonly Implication[] | undefined;
}

/** If the variable that holds this proves to be within `when`, and `slot` is still as `merged`, it is as `entry`. */
export interface Implication {
  readonly when: Type;
  readonly slot: Slot;
  readonly merged: Entry | undefined;
  readonly entry: Entry;
}

export function entryOf(type: Type, doubt: Doubt, mayBeUndefined = false): Entry {
  return { type, doubt, mayBeUndefined, whole: undefined, side: 0, implications: undefined };
}

export enum Reach {
  live,
  /** Only types say that control cannot come here. */
  impossible,
  /** After a `return`, a jump or the like. */
  ended,
}

/** The state at one point. Forking is free: the entries are copied at the first write. */
export class Scope {
  private isOwner = false;

  constructor(
    public entries: readonly (Entry | undefined)[],
    public guards: GuardSet,
    /** Variables may exist that no visible code has assigned. */
    public isOpen: boolean,
    public reach: Reach = Reach.live,
  ) {}

  fork(): Scope {
    this.isOwner = false;
    return new Scope(this.entries, this.guards, this.isOpen, this.reach);
  }

  get({ index }: Slot): Entry | undefined {
    return index < this.entries.length ? this.entries[index] : undefined;
  }

  set(slot: Slot, entry: Entry | undefined): void {
    if (this.get(slot) === entry) return;
    const entries = (this.isOwner ? this.entries : this.entries.slice()) as (Entry | undefined)[];
    while (entries.length < slot.index) entries.push(undefined);
    entries[slot.index] = entry;
    this.entries = entries;
    this.isOwner = true;
  }

  /** Drops what was known of the expressions built on a slot, but for those that `spare` picks. */
  forgetDependents(slot: Slot, spare?: (dependent: Slot) => boolean): void {
    if (!slot.dependents) return;
    for (const dependent of slot.dependents) {
      if (spare?.(dependent)) continue;
      this.set(dependent, undefined);
      this.forgetDependents(dependent);
    }
  }

  limit(reach: Reach): void {
    if (reach > this.reach) this.reach = reach;
  }
}
