// What one variable says of others: after `if ($found) { $row = …; }`, a second `if ($found)` has `$row` again.

import { NO_CLASSES } from '../../types/hierarchy.ts';
import { mayBeNull } from '../../types/inspect.ts';
import { intersect } from '../../types/narrow.ts';
import { contains, overlaps } from '../../types/relations.ts';
import { FALSY, truthOf } from '../../types/truthiness.ts';
import { NULL, type Type } from '../../types/type.ts';
import { isSingleValue } from '../../types/values.ts';
import type { Analyser } from '../analyser.ts';
import { greaterDoubt } from '../symbols/declared-type.ts';
import { merge, rootOf } from './merge.ts';
import { type Entry, type Implication, Reach, type Scope } from './scope.ts';
import type { Slot } from './slots.ts';

/** A branch that changes more than this is a whole mode of the function, and pairing its variables is quadratic. */
const MAX_CHANGED_SLOTS = 12;
/** A flag that is tested again and again keeps only its latest. */
export const MAX_IMPLICATIONS = 24;

/** As `merge`; a variable that tells the two ways apart also remembers what held on each. */
export function mergeRemembering(analyser: Analyser, a: Scope, b: Scope): Scope {
  if (a.entries === b.entries || a.reach !== b.reach) return merge(analyser, a, b);
  const changed: Slot[] = [];
  const merged = merge(analyser, a, b, changed);
  if (changed.length < 2 || changed.length > MAX_CHANGED_SLOTS || merged.reach !== Reach.live) return merged;
  for (const flag of changed) {
    const entry = merged.get(flag);
    const first = a.get(flag);
    const second = b.get(flag);
    if (!entry || !first || !second || flag.variable === undefined || entry.mayBeUndefined) continue;
    const added = impliedBy(flag, onlyIn(first.type, second.type), a, changed, merged).concat(
      impliedBy(flag, onlyIn(second.type, first.type), b, changed, merged),
    );
    if (added.length === 0) continue;
    const implications = (entry.implications ?? []).concat(added).slice(-MAX_IMPLICATIONS);
    merged.set(flag, { ...entry, whole: entry.whole ?? entry, implications });
  }
  return merged;
}

/** Values that the flag has on one way and not on the other, of the kinds that code tests a flag for. */
function onlyIn(own: Type, other: Type): Type | undefined {
  const truth = truthOf(other);
  if (truth !== undefined && truthOf(own) === !truth) return own;
  if ((isSingleValue(own) || isSingleValue(other)) && !overlaps(NO_CLASSES, own, other)) return own;
  if (own.kind !== 'union' && own.kind !== 'mixed' && own.kind !== 'bool') return undefined;
  if (truth === true && truthOf(own) === undefined) return FALSY;
  return mayBeNull(own) && !mayBeNull(other) ? NULL : undefined;
}

function impliedBy(
  flag: Slot,
  when: Type | undefined,
  side: Scope,
  changed: readonly Slot[],
  merged: Scope,
): Implication[] {
  if (!when) return [];
  const implications: Implication[] = [];
  for (const slot of changed) {
    const entry = side.get(slot);
    const joined = merged.get(slot);
    if (slot === flag || !entry || (entry.type === joined?.type && entry.mayBeUndefined === joined.mayBeUndefined))
      continue;
    // An expression has no entry to show that it was left alone, so its variable's stands in.
    const witness = joined ?? merged.get(variableOf(slot));
    if (witness) implications.push({ when, slot, merged: rootOf(witness), entry });
  }
  return implications;
}

function variableOf(slot: Slot): Slot {
  return slot.parent ? variableOf(slot.parent) : slot;
}

/** Call it when a variable has just been narrowed to `flag`. */
export function applyImplications(analyser: Analyser, flag: Entry): void {
  const { scope, codebase } = analyser;
  for (const { when, slot, merged, entry } of flag.implications ?? []) {
    const current = scope.get(slot);
    const witness = current ?? scope.get(variableOf(slot));
    if (!witness || rootOf(witness) !== merged || flag.type.kind === 'never' || !contains(codebase, when, flag.type))
      continue;
    const isUntouched = !current || current.type === merged.type;
    const type = isUntouched ? entry.type : intersect(codebase, current.type, entry.type);
    analyser.refine(
      slot,
      type,
      greaterDoubt(entry.doubt, flag.doubt),
      entry.mayBeUndefined && current?.mayBeUndefined === true,
    );
  }
}
