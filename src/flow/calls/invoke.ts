// One call, once its callees are known: its arguments, its result and its effects.

import type { Argument, CallLike } from '../../syntax/tree.ts';
import { signatureOf } from '../../types/templates.ts';
import { atomsOf, closureOf, ERROR, MIXED, NEVER, NONE, objectOf, type Type } from '../../types/type.ts';
import { join } from '../../types/union.ts';
import type { Analyser } from '../analyser.ts';
import { type ClosureUsage, evaluateClosure, isClosure } from '../expressions/closures.ts';
import { evaluate, recorded } from '../expressions/evaluate.ts';
import { evaluateQuietly } from '../expressions/isset.ts';
import { iterationOf } from '../expressions/iteration.ts';
import { rememberedEntry } from '../expressions/slot-of.ts';
import type { Resolution, Signature } from '../result.ts';
import { Reach } from '../state/scope.ts';
import { type Callee, instanceOf } from '../symbols/callables.ts';
import { Doubt, doubtOf, greaterDoubt, lesserDoubt } from '../symbols/declared-type.ts';
import { returnTypeOf } from '../symbols/inferred.ts';
import { plainParameters } from '../symbols/signatures.ts';
import { byPosition, type Passed, parameterFor } from './arguments.ts';
import { handlerOf } from './builtin.ts';
import { applyEffects, applyUnknownEffects } from './effects.ts';
import type { RecordedCall } from './recorded-call.ts';
import { asValue, inferTemplates, type Outcome, outcomeOf, withTemplates } from './result.ts';

/** `analyser.doubt` must be that of the receiver. `evaluated` is for arguments that were needed to find the callee. */
export function invoke(analyser: Analyser, node: CallLike, resolution: Resolution<Callee>, evaluated?: Passed[]): Type {
  if (node.isFirstClassCallable) return firstClassCallable(analyser, node, resolution);
  const callees = resolution.targets;
  const primary = callees[0];
  const receiverDoubt = analyser.doubt;
  const isUsed = analyser.discarded !== node;
  analyser.doubt = Doubt.none;
  const passed = evaluated ?? evaluateArguments(analyser, node, primary);
  const inputDoubt = greaterDoubt(receiverDoubt, analyser.doubt);
  const outcomes = new Array<Outcome>(callees.length);
  let type: Type = resolution.isOpen ? MIXED : primary || resolution.receiver.kind === 'never' ? NEVER : ERROR;
  let doubt: Doubt = receiverDoubt === Doubt.all || primary?.method?.via === 'mixin' ? Doubt.all : Doubt.none;
  for (let index = 0; index < callees.length; index++) {
    const callee = callees[index] as Callee;
    const outcome = outcomeOf(analyser, callee, passed, isUsed);
    outcomes[index] = outcome;
    type = join(analyser.codebase, type, outcome.type);
    doubt = greaterDoubt(doubt, doubtOfResult(callee.signature, outcome, inputDoubt));
  }
  const call: RecordedCall = { resolution, outcomes, consequences: NONE, bound: undefined };
  analyser.record.expressions.at(node).call = call;
  analyser.mayThrow();
  const remembered = isUsed && node.kind !== 'new' ? rememberedEntry(analyser, node) : undefined;
  if (primary) call.consequences = applyEffects(analyser, node, primary, passed, outcomes[0] as Outcome);
  else applyUnknownEffects(analyser, node);
  if (primary && type.kind === 'never' && type.isDeclared) {
    const isEnforced = receiverDoubt !== Doubt.all && callees.every(neverReturns);
    analyser.scope.limit(isEnforced ? Reach.ended : Reach.impossible);
  }
  analyser.doubt = remembered ? Doubt.all : doubt;
  return remembered?.type ?? (isUsed ? asValue(type) : type);
}

function neverReturns({ signature }: Callee): boolean {
  return signature.nativeReturn?.kind === 'never';
}

function doubtOfResult({ symbol, nativeReturn }: Signature, { type, isDerived }: Outcome, inputDoubt: Doubt): Doubt {
  const byDeclaration = doubtOf(type, nativeReturn);
  if (!symbol?.builtin) return byDeclaration;
  // The stubs are trusted as PHP itself is, but what they derive from the arguments is no better than those.
  if (isDerived && inputDoubt !== Doubt.none)
    return type.kind === 'bool' ? lesserDoubt(byDeclaration, Doubt.details) : byDeclaration;
  return symbol.kind === 'method' ? byDeclaration : Doubt.none;
}

function firstClassCallable(analyser: Analyser, node: CallLike, resolution: Resolution<Callee>): Type {
  analyser.record.expressions.at(node).call = { resolution, outcomes: NONE, consequences: NONE, bound: undefined };
  analyser.doubt = Doubt.details;
  const signature = resolution.targets.length === 1 ? resolution.targets[0]?.signature : undefined;
  if (!signature) return objectOf('Closure');
  const { symbol, templates, params } = signature;
  const functionName = symbol?.kind === 'function' ? symbol.name : undefined;
  return closureOf({
    templates,
    params: plainParameters(params),
    returns: returnTypeOf(analyser.codebase, signature),
    functionName,
  });
}

/** Closures come last, so that the other arguments can say what they will be called with. */
export function evaluateArguments(analyser: Analyser, node: CallLike, callee: Callee | undefined): Passed[] {
  const passed: Passed[] = [];
  let hasClosures = false;
  for (const argument of node.args) {
    const { value } = argument;
    if (argument.unpack) {
      passed.push(...unpack(analyser, argument));
      continue;
    }
    const name = argument.name?.name;
    const mayBeReference = callee
      ? parameterFor(callee.signature, passed.length, name)?.byRef
      : value.kind === 'variable';
    let type: Type | undefined;
    if (isClosure(value)) hasClosures = true;
    else type = mayBeReference ? evaluateQuietly(analyser, value) : evaluate(analyser, value);
    passed.push({ type, node: value, name, isRest: false });
  }
  if (hasClosures) evaluateClosures(analyser, passed, callee);
  return passed;
}

function evaluateClosures(analyser: Analyser, passed: readonly Passed[], callee: Callee | undefined): void {
  for (const [position, value] of passed.entries()) {
    if (!value.node || !isClosure(value.node)) continue;
    const usage = callee ? closureUsage(analyser, callee, passed, position) : {};
    value.type = recorded(analyser, value.node, (outer, closure) => evaluateClosure(outer, closure, usage));
  }
}

function unpack(analyser: Analyser, { value }: Argument): Passed[] {
  const type = evaluate(analyser, value);
  if (type.kind !== 'shape' || type.fields.some(({ isOptional }) => isOptional)) {
    return [{ type: iterationOf(analyser, type)[1], node: undefined, name: undefined, isRest: true }];
  }
  return type.fields.map((own) => ({
    type: own.type,
    node: undefined,
    name: typeof own.key === 'string' ? own.key : undefined,
    isRest: false,
  }));
}

function closureUsage(analyser: Analyser, callee: Callee, passed: readonly Passed[], position: number): ClosureUsage {
  const { signature } = callee;
  const value = passed[position] as Passed;
  const param = parameterFor(signature, position, value.name);
  const lookup = inferTemplates(analyser, signature, passed);
  const handler = handlerOf(analyser.codebase, signature);
  const ordered = byPosition(signature, passed).map((each) => each?.type);
  const expected = atomsOf(param?.type ?? MIXED).flatMap(
    (atom) => (atom.kind !== 'string' && signatureOf(analyser.codebase, atom)) || NONE,
  );
  const declared = expected[0]?.params.map((_, index) =>
    expected.reduce<Type>(
      (all, { params }) => join(analyser.codebase, all, withTemplates(params[index]?.type ?? NEVER, lookup)),
      NEVER,
    ),
  );
  const isBind =
    signature.symbol?.kind === 'method' && signature.symbol.owner === 'Closure' && signature.symbol.name === 'bind';
  return {
    args: handler?.callbackArguments?.(ordered, passed.find(({ isRest }) => isRest)?.type) ?? declared,
    boundTo: isBind
      ? boundObject(passed[1]?.type, passed[2]?.type)
      : param?.closureThis && withTemplates(param.closureThis, lookup),
    isFilter: handler?.callbackArguments !== undefined,
  };
}

/** What a closure bound to this object and class scope works on. */
export function boundObject(object: Type | undefined, scope: Type | undefined): Type {
  if (object && object.kind !== 'null' && object.kind !== 'mixed') return object;
  return scope ? instanceOf(scope) : MIXED;
}
