// What one variable says of others: after `if ($found) { $row = …; }`, a second `if ($found)` has `$row` again.
import { NO_CLASSES } from '../../types/hierarchy.ts';
import { intersect } from '../../types/narrow.ts';
import { contains, overlaps } from '../../types/relations.ts';
import { truthOf } from '../../types/truthiness.ts';
import { isSingleValue } from '../../types/values.ts';
import type { Analyser } from '../analyser.ts';
import { greaterDoubt } from '../symbols/declared-type.ts';
import { merge, rootOf } from './merge.ts';
import { type Entry, type Implication, Reach, type Scope } from './scope.ts';
import type { Slot } from './slots.ts';

/** A branch that changes more than this is a whole mode of the function, and pairing its variables is quadratic. */
const MAX_CHANGED_SLOTS = 12;
/** A flag that is tested again and again keeps only its latest. */
const MAX_IMPLICATIONS = 24;

/** As `merge`; a variable that tells the two ways apart also remembers what held on each. */
export function mergeRemembering(analyser: Analyser, a: Scope, b: Scope): Scope {
  const merged = merge(analyser, a, b);
  if (a.reach !== Reach.live || b.reach !== Reach.live || a.entries === b.entries) return merged;
  const changed = analyser.slots.all.filter((slot) => a.get(slot) !== b.get(slot));
  if (changed.length < 2 || changed.length > MAX_CHANGED_SLOTS) return merged;
  for (const flag of changed) {
    const entry = merged.get(flag);
    if (!entry || flag.variable === undefined || entry.mayBeUndefined || !tellsApart(a.get(flag), b.get(flag)))
      continue;
    const added = [...impliedBy(flag, a, changed, merged), ...impliedBy(flag, b, changed, merged)];
    if (added.length === 0) continue;
    const implications = [...(entry.implications ?? []), ...added].slice(-MAX_IMPLICATIONS);
    merged.set(flag, { ...entry, whole: entry.whole ?? entry, implications });
  }
  return merged;
}

function tellsApart(a: Entry | undefined, b: Entry | undefined): boolean {
  if (!a || !b) return false;
  const truth = truthOf(a.type);
  if (truth !== undefined && truthOf(b.type) === !truth) return true;
  return (isSingleValue(a.type) || isSingleValue(b.type)) && !overlaps(NO_CLASSES, a.type, b.type);
}

function impliedBy(flag: Slot, side: Scope, changed: readonly Slot[], merged: Scope): Implication[] {
  const when = (side.get(flag) as Entry).type;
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
