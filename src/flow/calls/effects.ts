// What a call changes or proves besides giving its result.

import { isRelativeClassName } from '../../syntax/names.ts';
import type { CallLike, Expr } from '../../syntax/tree.ts';
import { isObject } from '../../types/inspect.ts';
import { type Atom, ERROR, MIXED, NONE, someAtom, type Type } from '../../types/type.ts';
import type { Analyser } from '../analyser.ts';
import { isPlaceholder, store } from '../expressions/assign.ts';
import { slotOf } from '../expressions/slot-of.ts';
import type { Signature, SignatureParameter } from '../result.ts';
import { entryOf, type Scope } from '../state/scope.ts';
import type { Slot } from '../state/slots.ts';
import type { Callee } from '../symbols/callables.ts';
import { Doubt, greaterDoubt } from '../symbols/declared-type.ts';
import { type Passed, parameterFor } from './arguments.ts';
import { applyAssertions } from './assertions.ts';
import type { Consequence } from './recorded-call.ts';
import { type Outcome, withTemplates } from './result.ts';

/** Gives what holds only once the result is known. */
export function applyEffects(
  analyser: Analyser,
  node: CallLike,
  { signature }: Callee,
  passed: readonly Passed[],
  outcome: Outcome,
): readonly Consequence[] {
  const isOwnCode = !signature.symbol?.builtin;
  if (isOwnCode || node.kind !== 'call') forgetState(analyser, node, hasSideEffects(analyser, node, signature));
  if (isOwnCode) fillPlaceholders(analyser);
  if (outcome.handled?.handler.writes || signature.params.some(isByReference))
    writeArguments(analyser, signature, passed, outcome);
  return signature.effects ? applyAssertions(analyser, node, signature, passed, outcome) : NONE;
}

export function isByReference({ byRef }: SignatureParameter): boolean {
  return byRef;
}

function writeArguments(analyser: Analyser, signature: Signature, passed: readonly Passed[], outcome: Outcome): void {
  const { handled } = outcome;
  const writes = handled?.handler.writes?.(handled);
  for (const [position, { node, name, type: before = MIXED }] of passed.entries()) {
    const param = parameterFor(signature, position, name);
    const written = node && handled && writes?.[handled.nodes.indexOf(node)];
    if (!node || !param || !(param.byRef || written)) continue;
    const type = written ?? typeAfter(param, before, signature.symbol?.builtin === undefined, outcome);
    const doubt = written && before !== ERROR ? greaterDoubt(analyser.record.doubtOf(node), Doubt.details) : Doubt.all;
    // As a partial write, so that the argument keeps the recorded type that it was passed with.
    store(analyser, node, type, doubt, () => false);
  }
}

function typeAfter(param: SignatureParameter, before: Type, isOwnCode: boolean, { lookup }: Outcome): Type {
  if (param.outType) return withTemplates(param.outType, lookup);
  const declared = withTemplates(param.type, lookup);
  return declared.kind === 'mixed' &&
    (before.kind === 'object' || (!isOwnCode && before.kind === 'mixed' && before !== ERROR))
    ? before
    : declared;
}

/** An unknown callee may take any variable by reference. */
export function applyUnknownEffects(analyser: Analyser, node: CallLike): void {
  forgetState(analyser, node, analyser.discarded === node && node.kind !== 'call');
  fillPlaceholders(analyser);
  for (const { value, unpack } of node.args) {
    if (value.kind !== 'variable' || unpack) continue;
    const slot = analyser.slots.variable(value.name);
    const entry = analyser.scope.get(slot);
    const type = analyser.typeOf(value);
    if (type === ERROR || entry?.mayBeUndefined) {
      analyser.record.undefinedReads.set(value, 'maybe');
      analyser.scope.set(slot, entryOf(entry?.type ?? MIXED, Doubt.all, true));
    } else if (entry && isPlaceholder(type)) analyser.assign(slot, MIXED, Doubt.all);
  }
}

function fillPlaceholders(analyser: Analyser): void {
  for (let slot = analyser.placeholders.pop(); slot; slot = analyser.placeholders.pop()) {
    const entry = analyser.scope.get(slot);
    if (entry && isPlaceholder(entry.type))
      analyser.scope.set(slot, entryOf(entry.type, Doubt.all, entry.mayBeUndefined));
  }
}

/** A call whose result is nothing, its own object, or dropped, is made for what it changes. */
function hasSideEffects(analyser: Analyser, node: CallLike, { symbol, returns, effects }: Signature): boolean {
  if (symbol?.purity) return symbol.purity === 'impure';
  if (node.kind === 'new' || effects?.assertions.length) return false;
  return returns.kind === 'void' || analyser.discarded === node;
}

function forgetState(analyser: Analyser, node: CallLike, hasEffects: boolean): void {
  const { slots, scope } = analyser;
  if (node.kind === 'methodCall') {
    forget(scope, slotOf(analyser, node.object, false), hasEffects);
    if (isThis(node.object)) forget(scope, slots.statics, hasEffects);
  } else if (node.kind === 'staticCall' && node.class.kind === 'name' && isRelativeClassName(node.class.resolved)) {
    if (!analyser.record.calleeOf(node)?.method?.member?.symbol.isStatic)
      forget(scope, slots.variable('this'), hasEffects);
    forget(scope, slots.statics, hasEffects);
  }
  if (!hasEffects) return;
  for (const { value } of node.args) {
    const slot = slotOf(analyser, value, false);
    if (slot?.dependents && someAtom(analyser.typeOf(value), hasState)) forget(scope, slot, true);
  }
}

function hasState(atom: Atom): boolean {
  return isObject(atom) || atom.kind === 'resource';
}

/** Even a getter may fill in what was empty. */
function forget(scope: Scope, slot: Slot | undefined, hasEffects: boolean): void {
  if (!slot?.dependents) return;
  scope.forgetDependents(
    slot,
    (each) => each.isReadonly || (!hasEffects && !isEmptyProperty(each, scope.get(each)?.type)),
  );
}

function isEmptyProperty({ step }: Slot, type: Type | undefined): boolean {
  return (
    type !== undefined && typeof step === 'string' && !step.endsWith(')') && isPlaceholder(type) && type.kind !== 'bool'
  );
}

function isThis(expr: Expr): boolean {
  return expr.kind === 'variable' && expr.name === 'this';
}
