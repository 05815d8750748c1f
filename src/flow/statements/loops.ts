import type { DoWhile, Expr, For, Foreach, Statement, While } from '../../syntax/tree.ts';
import { isArray, isNonEmpty } from '../../types/arrays.ts';
import { sameType } from '../../types/equal.ts';
import { boundOf } from '../../types/inspect.ts';
import { truthOf, truthyPart } from '../../types/truthiness.ts';
import { EMPTY_ARRAY, everyAtom, NEVER, NONE, type ShapeType, someAtom, type Type } from '../../types/type.ts';
import { mapAtoms, union } from '../../types/union.ts';
import { keyLiteral } from '../../types/values.ts';
import type { Analyser, JumpTarget } from '../analyser.ts';
import { assignTo, store } from '../expressions/assign.ts';
import { evaluate } from '../expressions/evaluate.ts';
import { iterationOf } from '../expressions/iteration.ts';
import { slotOf } from '../expressions/slot-of.ts';
import { condition } from '../narrowing/condition.ts';
import { addCarried, iterate } from '../state/fixpoint.ts';
import { MAX_IMPLICATIONS } from '../state/implications.ts';
import { merge } from '../state/merge.ts';
import { type Entry, entryOf, Reach, type Scope } from '../state/scope.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { analyseStatement, discard } from './statement.ts';

/** Leaves the state that goes round, and gives the one that breaks out. */
function analyseBody(analyser: Analyser, body: Statement): Scope | undefined {
  const target: JumpTarget = { breaks: undefined, continues: undefined };
  analyser.jumpTargets.push(target);
  analyseStatement(analyser, body);
  analyser.jumpTargets.pop();
  if (target.continues) analyser.scope = merge(analyser, target.continues, analyser.scope);
  return target.breaks;
}

/** Leaves the state in which the loop goes on, and gives the one in which it stops. */
function test(analyser: Analyser, expr: Expr | undefined): Scope {
  const { whenTrue, whenFalse } = expr
    ? condition(analyser, expr)
    : { whenTrue: analyser.scope, whenFalse: analyser.scope.fork() };
  if (!expr || (expr.kind === 'bool' && expr.value) || (expr.kind === 'int' && expr.value !== 0))
    whenFalse.limit(Reach.ended);
  analyser.scope = whenTrue;
  return whenFalse;
}

function analyseTestedLoop(
  analyser: Analyser,
  node: While | For,
  conditions: readonly Expr[],
  steps: readonly Expr[],
): void {
  const { annotations } = analyser;
  let head = analyser.scope;
  let stopped = analyser.scope;
  let breaks: Scope | undefined;
  let isEntered: boolean | undefined;
  const carried = iterate(analyser, node, () => {
    head = analyser.scope.fork();
    analyser.annotations = annotations;
    for (const expr of conditions.slice(0, -1)) discard(analyser, expr);
    stopped = test(analyser, conditions.at(-1));
    isEntered ??= stopped.reach > head.reach;
    breaks = analyseBody(analyser, node.body);
    for (const expr of steps) discard(analyser, expr);
  });
  const afterTurn = analyser.scope;
  if (isEntered && afterTurn.reach === Reach.live) {
    // The first test passes, so the loop stops only after a turn.
    for (const slot of analyser.slots.all)
      if (stopped.get(slot) === head.get(slot)) stopped.set(slot, afterTurn.get(slot));
  }
  analyser.scope = merge(analyser, breaks, stopped);
  addCarried(analyser, carried, afterTurn);
}

export function analyseWhile(analyser: Analyser, node: While): void {
  analyseTestedLoop(analyser, node, [node.condition], NONE);
}

export function analyseFor(analyser: Analyser, node: For): void {
  for (const expr of node.init) discard(analyser, expr);
  analyseTestedLoop(analyser, node, node.conditions, node.steps);
}

export function analyseDoWhile(analyser: Analyser, node: DoWhile): void {
  let stopped = analyser.scope;
  let breaks: Scope | undefined;
  const carried = iterate(analyser, node, () => {
    breaks = analyseBody(analyser, node.body);
    stopped = test(analyser, node.condition);
  });
  const afterTurn = analyser.scope;
  analyser.scope = merge(analyser, breaks, stopped);
  addCarried(analyser, carried, afterTurn);
}

export function analyseForeach(analyser: Analyser, node: Foreach): void {
  const { annotations } = analyser;
  const source = evaluate(analyser, node.source);
  const sourceDoubt = analyser.record.doubtOf(node.source);
  const [key, value] = iterationOf(analyser, source);
  const isAllArrays = everyAtom(boundOf(source), isArray);
  const doubt = sourceDoubt === Doubt.none && isAllArrays ? Doubt.none : Doubt.all;
  const skipped = analyser.scope.fork();
  if (everyAtom(source, (atom) => isArray(atom) && isNonEmpty(atom))) skipped.limit(Reach.impossible);
  if (source === EMPTY_ARRAY && sourceDoubt === Doubt.none) analyser.scope.limit(Reach.impossible);
  const sourceSlot = slotOf(analyser, node.source, false);
  const sourceEntry = sourceSlot && analyser.scope.get(sourceSlot);
  if (sourceSlot && sourceEntry && isAllArrays && truthOf(source) === undefined) {
    analyser.refine(sourceSlot, truthyPart(source), sourceEntry.doubt, sourceEntry.mayBeUndefined);
  }
  let breaks: Scope | undefined;
  iterate(analyser, node, () => {
    analyser.annotations = annotations;
    if (node.key) assignTo(analyser, node.key, key, doubt);
    assignTo(analyser, node.value, value, doubt);
    notePresence(analyser, node, value, doubt);
    if (source.kind === 'shape') linkKeyToValue(analyser, node, source, doubt);
    breaks = analyseBody(analyser, node.body);
  });
  const ran = merge(analyser, breaks, analyser.scope);
  analyser.scope = merge(analyser, skipped, ran);
  if (skipped.reach > ran.reach && sourceDoubt !== Doubt.none) doubtChanges(analyser, skipped);
  if (node.byRef) writeBack(analyser, node, source, ran);
}

/** Only a doubtful type says that the loop ran, so what it assigned is no more certain. */
function doubtChanges({ scope, slots }: Analyser, before: Scope): void {
  for (const slot of slots.all) {
    const entry = scope.get(slot);
    if (entry && entry !== before.get(slot)) scope.set(slot, entryOf(entry.type, Doubt.all, entry.mayBeUndefined));
  }
}

/** `$source[$key]` exists, so a write to it keeps a list a list. */
function notePresence(analyser: Analyser, node: Foreach, value: Type, doubt: Doubt): void {
  if (node.key?.kind !== 'variable' || node.byRef || !someAtom(analyser.typeOf(node.source), isArray)) return;
  const source = slotOf(analyser, node.source, true);
  const element = source && analyser.slots.derive(source, analyser.slots.variable(node.key.name));
  if (element) analyser.assign(element, value, doubt);
}

/** Testing the key of a shape's element tells the type of its value. */
function linkKeyToValue(
  { scope, slots }: Analyser,
  { key, value }: Foreach,
  { fields }: ShapeType,
  doubt: Doubt,
): void {
  if (key?.kind !== 'variable' || value.kind !== 'variable' || fields.length > MAX_IMPLICATIONS) return;
  const flag = slots.variable(key.name);
  const slot = slots.variable(value.name);
  const implications = fields.map((own) => ({
    when: keyLiteral(own.key),
    slot,
    merged: scope.get(slot),
    entry: entryOf(own.type, doubt),
  }));
  scope.set(flag, { ...(scope.get(flag) as Entry), implications });
}

/** The elements become what the loop variable was at the end of each turn. */
function writeBack(analyser: Analyser, node: Foreach, source: Type, ran: Scope): void {
  const slot = node.value.kind === 'variable' ? analyser.slots.variable(node.value.name) : undefined;
  const written = (slot && ran.get(slot)?.type) ?? NEVER;
  if (sameType(written, analyser.typeOf(node.value)) || written.kind === 'never') return;
  const changed = mapAtoms(source, (atom) => {
    if (atom.kind === 'array') return { ...atom, value: union(written, atom.value), known: NONE };
    return atom.kind === 'shape' && atom !== EMPTY_ARRAY
      ? { ...atom, fields: atom.fields.map((own) => ({ ...own, type: union(written, own.type) })) }
      : atom;
  });
  if (changed !== source) store(analyser, node.source, changed, analyser.record.doubtOf(node.source) || Doubt.details);
}
