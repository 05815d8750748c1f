// Joining the states of two ways to one point.
import { sameType } from '../../types/equal.ts';
import { join } from '../../types/union.ts';
import type { Analyser } from '../analyser.ts';
import { greaterDoubt } from '../symbols/declared-type.ts';
import { type Entry, entryOf, type Scope } from './scope.ts';
import { isSuperglobal, type Slot } from './slots.ts';

/**
 * Gives a new scope, and leaves both as they are. A way that cannot be taken counts only if the other cannot either.
 * The slots that differed are added to `changed`.
 */
export function merge(analyser: Analyser, a: Scope | undefined, b: Scope, changed?: Slot[]): Scope {
  if (!a || b.reach < a.reach) return b.fork();
  const merged = a.fork();
  if (a.reach < b.reach) return merged;
  merged.guards = a.guards.common(b.guards);
  merged.isOpen ||= b.isOpen;
  const first = a.entries;
  const second = b.entries;
  if (first === second) return merged;
  const slots = analyser.slots.all;
  for (let index = 0, count = Math.max(first.length, second.length); index < count; index++) {
    const x = index < first.length ? first[index] : undefined;
    const y = index < second.length ? second[index] : undefined;
    if (x === y) continue;
    const slot = slots[index] as Slot;
    changed?.push(slot);
    merged.set(slot, mergeEntries(analyser, slot, x, y));
  }
  return merged;
}

/** Last to first, so that the sides of each condition of an `elseif` chain meet. */
export function mergeAll(analyser: Analyser, scopes: readonly Scope[], last: Scope): Scope {
  return scopes.reduceRight((merged, scope) => merge(analyser, scope, merged), last);
}

function mergeEntries(analyser: Analyser, slot: Slot, a: Entry | undefined, b: Entry | undefined): Entry | undefined {
  if (!a || !b) {
    const only = a ?? b;
    if (!only || slot.variable === undefined || isSuperglobal(slot)) return undefined;
    return only.mayBeUndefined ? only : entryOf(only.type, only.doubt, true);
  }
  if (a.whole === b) return b;
  if (b.whole === a) return a;
  if ((a.side ^ b.side) === 1 && a.whole === b.whole) return a.whole;
  const type = join(analyser.codebase, a.type, b.type);
  const doubt = greaterDoubt(a.doubt, b.doubt);
  const mayBeUndefined = a.mayBeUndefined || b.mayBeUndefined;

  const root = rootOf(a);
  if (root !== rootOf(b)) return entryOf(type, doubt, mayBeUndefined);
  if (root.doubt === doubt && root.mayBeUndefined === mayBeUndefined && sameType(root.type, type)) return root;
  return { type, doubt, mayBeUndefined, whole: root, side: 0, implications: a.implications };
}

/** Narrowing leaves the value as it is, so entries with one root describe one value. */
export function rootOf(entry: Entry): Entry {
  let root = entry;
  while (root.whole) root = root.whole;
  return root;
}
