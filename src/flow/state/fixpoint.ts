// Analysing a loop's body until the state at its head stops growing.
import type { Node } from '../../syntax/tree.ts';
import { sameType } from '../../types/equal.ts';
import { MIXED, NONE } from '../../types/type.ts';
import { widen } from '../../types/widen.ts';
import type { Analyser, LoopMemory } from '../analyser.ts';
import { merge } from './merge.ts';
import { type Entry, entryOf, type Scope } from './scope.ts';
import type { Slot } from './slots.ts';

/**
 * How often one loop is analysed again, over all the turns of the loops around it. The first repeat is exact, the
 * next widen what grew, and the last make it `mixed`. Counting for the loop and not for each entry into it keeps the
 * cost of nested loops a sum and not a product.
 */
const EXACT_REPEATS = 1;
const WIDENING_REPEATS = 8;
const MAX_REPEATS = 12;

/**
 * `turn` runs from the state at the head, and leaves the one that goes round. Gives the variables that a turn may leave
 * to the next but that no turn reads: they are not worth a repeat, and `addCarried` puts them in the state at the exit.
 */
export function iterate(analyser: Analyser, loop: Node, turn: () => void): readonly Slot[] {
  analyser.loops ??= new Map();
  const memory: LoopMemory = analyser.loops.get(loop) ?? { repeats: 0, head: undefined, grown: new Set() };
  analyser.loops.set(loop, memory);
  let head = resume(analyser, memory);
  for (;;) {
    const began = ++analyser.record.turns;
    memory.head = head;
    analyser.scope = head.fork();
    turn();
    if (analyser.scope.reach > head.reach || memory.repeats >= MAX_REPEATS) return NONE;
    const changed: Slot[] = [];
    const next = merge(analyser, head, analyser.scope, changed);
    const grown = changed.filter((slot) => differ(head.get(slot), next.get(slot)));
    if (next.isOpen === head.isOpen && grown.every((slot) => isUnread(analyser, slot, head, began))) return grown;
    for (const slot of grown) {
      memory.grown.add(slot);
      widenSlot(slot, head, next, memory.repeats);
    }
    memory.repeats++;
    head = next;
  }
}

export function addCarried(analyser: Analyser, carried: readonly Slot[], afterTurn: Scope): void {
  const later = analyser.scope.fork();
  for (const slot of carried) if (later.get(slot)?.mayBeUndefined !== false) later.set(slot, afterTurn.get(slot));
  analyser.scope = merge(analyser, analyser.scope, later);
}

/** A nested loop starts from what it had reached before. */
function resume(analyser: Analyser, { head, grown }: LoopMemory): Scope {
  if (!head) return analyser.scope;
  const earlier = analyser.scope.fork();
  for (const slot of grown) earlier.set(slot, head.get(slot));
  earlier.isOpen ||= head.isOpen;
  return merge(analyser, earlier, analyser.scope);
}

function differ(a: Entry | undefined, b: Entry | undefined): boolean {
  if (!a || !b) return a !== b;
  return a.doubt !== b.doubt || a.mayBeUndefined !== b.mayBeUndefined || !sameType(a.type, b.type);
}

/** A `catch`, an outer loop or the editor could see the variable in a state from inside the turn. */
function isUnread({ throwStates, hasLongJump, record }: Analyser, slot: Slot, head: Scope, began: number): boolean {
  if (slot.variable === undefined || throwStates.length > 0 || hasLongJump || record.focus !== undefined) return false;
  return slot.readUnsetAt < began && head.get(slot)?.mayBeUndefined !== false;
}

function widenSlot(slot: Slot, head: Scope, next: Scope, repeats: number): void {
  const before = head.get(slot);
  const after = next.get(slot);
  if (!before || !after || (repeats < EXACT_REPEATS && !slot.accumulates)) return;
  const type = repeats >= WIDENING_REPEATS ? MIXED : widen(before.type, after.type);
  next.set(slot, entryOf(type, after.doubt, after.mayBeUndefined));
}
