// What a call changes or proves besides giving its result.
import type { CallLike, Expr } from '../../syntax/tree.ts';
import { isObject } from '../../types/inspect.ts';
import { intersect, subtract } from '../../types/narrow.ts';
import { ERROR, MIXED, NONE, someAtom, type Type } from '../../types/type.ts';
import type { Analyser } from '../analyser.ts';
import { isPlaceholder, store } from '../expressions/assign.ts';
import { evaluate } from '../expressions/evaluate.ts';
import { slotOf } from '../expressions/slot-of.ts';
import { type Change, narrow } from '../narrowing/narrow.ts';
import type { Consequence } from '../recording.ts';
import type { CallAssertion, Signature, SignatureParameter } from '../result.ts';
import { entryOf } from '../state/scope.ts';
import type { Slot } from '../state/slots.ts';
import type { Callee } from '../symbols/callables.ts';
import { Doubt, greaterDoubt } from '../symbols/declared-type.ts';
import { byPosition, type Passed, parameterFor } from './arguments.ts';
import { type Outcome, withTemplates } from './result.ts';

export function applyEffects(
  analyser: Analyser,
  node: CallLike,
  { signature }: Callee,
  passed: readonly Passed[],
  outcome: Outcome,
): void {
  const isOwnCode = !signature.symbol?.builtin;
  if (isOwnCode || node.kind !== 'call') forgetState(analyser, node, hasSideEffects(analyser, node, signature));
  if (isOwnCode) fillPlaceholders(analyser);
  if (outcome.handled?.handler.narrows) analyser.record.handledCalls.set(node, outcome.handled);
  writeArguments(analyser, signature, passed, outcome);
  if (signature.effects) applyDocumentedEffects(analyser, node, signature, passed, outcome);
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

function applyDocumentedEffects(
  analyser: Analyser,
  node: CallLike,
  signature: Signature,
  passed: readonly Passed[],
  outcome: Outcome,
): void {
  const consequences: Consequence[] = [];
  const { assertions = NONE, selfOut } = signature.effects ?? {};
  for (const assertion of assertions)
    consequences.push(...applyAssertion(analyser, node, assertion, signature, passed, outcome));
  if (selfOut && node.kind === 'methodCall' && node.object.kind === 'variable') {
    analyser.assign(analyser.slots.variable(node.object.name), withTemplates(selfOut, outcome.lookup), Doubt.all);
  }
  if (consequences.length > 0) analyser.record.consequences.set(node, consequences);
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
  const forget = (slot: Slot | undefined): void => {
    // Even a getter may fill in what was empty.
    const isKept = (dependent: Slot): boolean => !hasEffects && !isEmptyProperty(dependent, scope.get(dependent)?.type);
    if (slot?.dependents) scope.forgetDependents(slot, isKept);
  };
  if (node.kind === 'methodCall') forget(slotOf(analyser, node.object, false));
  const isOwnClass =
    node.kind === 'staticCall' && node.class.kind === 'name' && /^(?:self|static|parent)$/.test(node.class.resolved);
  if (isOwnClass && analyser.record.calls.get(node)?.targets[0]?.method?.member?.symbol.isStatic !== true)
    forget(slots.variable('this'));
  if (isOwnClass || (node.kind === 'methodCall' && isThis(node.object))) forget(slots.statics);
  if (!hasEffects) return;
  for (const { value } of node.args) {
    if (someAtom(analyser.typeOf(value), (atom) => isObject(atom) || atom.kind === 'resource'))
      forget(slotOf(analyser, value, false));
  }
}

function isEmptyProperty({ step }: Slot, type: Type | undefined): boolean {
  return (
    type !== undefined && typeof step === 'string' && !step.endsWith(')') && isPlaceholder(type) && type.kind !== 'bool'
  );
}

function isThis(expr: Expr): boolean {
  return expr.kind === 'variable' && expr.name === 'this';
}

/** Applies an unconditional assertion, and gives the consequences of a conditional one. */
function applyAssertion(
  analyser: Analyser,
  node: CallLike,
  assertion: CallAssertion,
  signature: Signature,
  passed: readonly Passed[],
  { lookup }: Outcome,
): Consequence[] {
  const { codebase } = analyser;
  const subject = subjectOf(analyser, node, assertion.subject, signature, passed);
  if (!subject) return [];
  const asserted = withTemplates(assertion.type, lookup);
  const keep: Change = (type) => intersect(codebase, type, asserted);
  const drop: Change = (type) =>
    asserted.kind === 'mixed' && !asserted.without ? type : subtract(codebase, type, asserted);
  const [stated, opposite] = assertion.isNegated ? [drop, keep] : [keep, drop];
  if (assertion.when === 'always') {
    narrow(analyser, subject, stated, Doubt.all);
    return [];
  }
  const when = assertion.when === 'true';
  const isAlsoStated = signature.effects?.assertions.some(
    (other) => other.subject === assertion.subject && other.when === String(!when),
  );
  const consequence = { when, subject, change: stated };
  return assertion.isOneWay || isAlsoStated ? [consequence] : [consequence, { when: !when, subject, change: opposite }];
}

/** The caller's expression for `value`, `this->name` or `value->name()`. */
function subjectOf(
  analyser: Analyser,
  node: CallLike,
  path: string,
  signature: Signature,
  passed: readonly Passed[],
): Expr | undefined {
  const [root, member] = path.split('->');
  const position = signature.params.findIndex(({ name }) => name === root);
  const object =
    root === 'this' && node.kind === 'methodCall' ? node.object : byPosition(signature, passed)[position]?.node;
  if (!object || member === undefined) return object;
  if (object.kind !== 'variable' && object.kind !== 'propertyFetch') return undefined;
  const span = { start: object.start, end: object.end };
  const link = {
    ...span,
    object,
    nullsafe: false,
    name: { kind: 'identifier', name: member.replace('()', ''), ...span },
  } as const;
  const isCall = member.endsWith('()');
  // A method may assert its own result, and evaluating that would ask for its assertions again.
  if (isCall && analyser.isAsserting) return undefined;
  const subject: Expr = isCall
    ? { kind: 'methodCall', ...link, args: [], argsStart: span.end, isFirstClassCallable: false }
    : { kind: 'propertyFetch', ...link };
  const { isAsserting, doubt } = analyser;
  analyser.isAsserting = true;
  evaluate(analyser, subject);
  Object.assign(analyser, { isAsserting, doubt });
  return subject;
}
