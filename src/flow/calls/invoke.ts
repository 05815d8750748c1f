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
import type { CallTarget, Resolution, Signature } from '../result.ts';
import { Reach } from '../state/scope.ts';
import { type Callee, instanceOf } from '../symbols/callables.ts';
import { Doubt, doubtOf, greaterDoubt, lesserDoubt } from '../symbols/declared-type.ts';
import { returnTypeOf } from '../symbols/inferred.ts';
import { byPosition, type Passed, parameterFor, parameterOfArgument } from './arguments.ts';
import { handlerOf } from './builtin.ts';
import { applyEffects, applyUnknownEffects } from './effects.ts';
import { asValue, inferTemplates, type Outcome, outcomeOf, withTemplates } from './result.ts';

/** `analyser.doubt` must be that of the receiver. `evaluated` is for arguments that were needed to find the callee. */
export function invoke(analyser: Analyser, node: CallLike, resolution: Resolution<Callee>, evaluated?: Passed[]): Type {
  const { targets: callees, isOpen } = resolution;
  const [primary] = callees;
  if (node.isFirstClassCallable) return firstClassCallable(analyser, node, resolution);
  const receiverDoubt = analyser.doubt;
  const isUsed = analyser.discarded !== node;
  analyser.doubt = Doubt.none;
  const passed = evaluated ?? evaluateArguments(analyser, node, primary);
  const argumentDoubt = analyser.doubt;
  const outcomes = callees.map((callee) => outcomeOf(analyser, callee, passed, isUsed));
  record(analyser, node, resolution, outcomes);
  analyser.mayThrow();
  let type: Type = isOpen ? MIXED : callees.length === 0 && resolution.receiver.kind !== 'never' ? ERROR : NEVER;
  let doubt: Doubt = receiverDoubt === Doubt.all || primary?.method?.via === 'mixin' ? Doubt.all : Doubt.none;
  for (const [index, outcome] of outcomes.entries()) {
    type = join(analyser.codebase, type, outcome.type);
    doubt = greaterDoubt(
      doubt,
      doubtOfResult((callees[index] as Callee).signature, outcome, greaterDoubt(receiverDoubt, argumentDoubt)),
    );
  }
  const remembered = node.kind === 'new' ? undefined : rememberedEntry(analyser, node);
  if (primary && outcomes[0]) applyEffects(analyser, node, primary, passed, outcomes[0]);
  else applyUnknownEffects(analyser, node);
  if (primary && type.kind === 'never' && type.isDeclared) {
    const isEnforced =
      callees.every(({ signature }) => signature.nativeReturn?.kind === 'never') && receiverDoubt !== Doubt.all;
    analyser.scope.limit(isEnforced ? Reach.ended : Reach.impossible);
  }
  analyser.doubt = remembered ? Doubt.all : doubt;
  return remembered?.type ?? (isUsed ? asValue(type) : type);
}

function doubtOfResult({ symbol, nativeReturn }: Signature, { type, isDerived }: Outcome, inputDoubt: Doubt): Doubt {
  const byDeclaration = doubtOf(type, nativeReturn);
  if (!symbol?.builtin) return byDeclaration;
  // The stubs are trusted as PHP itself is, but what they derive from the arguments is no better than those.
  if (isDerived && inputDoubt !== Doubt.none)
    return type.kind === 'bool' ? lesserDoubt(byDeclaration, Doubt.details) : byDeclaration;
  return symbol.kind === 'method' ? byDeclaration : Doubt.none;
}

function record(
  analyser: Analyser,
  node: CallLike,
  resolution: Resolution<Callee>,
  outcomes: readonly Outcome[],
): void {
  const targets = resolution.targets.map(({ signature, method }, index): CallTarget => {
    const args = node.args.map((argument, position) => {
      const parameter = parameterOfArgument(signature, argument, position);
      return {
        argument,
        parameter,
        expected: parameter ? withTemplates(parameter.type, outcomes[index]?.lookup) : MIXED,
      };
    });
    return { signature, method, args };
  });
  const { receiver, lacking, invalid, isOpen } = resolution;
  analyser.record.calls.set(node, { targets, receiver, lacking, invalid, isOpen });
}

function firstClassCallable(analyser: Analyser, node: CallLike, resolution: Resolution<Callee>): Type {
  record(analyser, node, resolution, NONE);
  analyser.doubt = Doubt.details;
  const signature = resolution.targets.length === 1 ? resolution.targets[0]?.signature : undefined;
  if (!signature) return objectOf('Closure');
  const params = signature.params.map(({ name, type, isOptional, isVariadic, byRef }) => ({
    name,
    type,
    isOptional,
    isVariadic,
    byRef,
  }));
  return closureOf({
    templates: signature.templates,
    params,
    returns: returnTypeOf(analyser.codebase, signature),
    functionName: signature.symbol?.kind === 'function' ? signature.symbol.name : undefined,
  });
}

/** Closures come last, so that the other arguments can say what they will be called with. */
export function evaluateArguments(analyser: Analyser, node: CallLike, callee: Callee | undefined): Passed[] {
  const passed: Passed[] = [];
  let hasClosures = false;
  for (const argument of node.args) {
    const { value, name } = argument;
    if (argument.unpack) passed.push(...unpack(analyser, argument));
    else {
      hasClosures ||= isClosure(value);
      const mayBeReference = callee
        ? parameterFor(callee.signature, passed.length, name?.name)?.byRef
        : value.kind === 'variable';
      const type = isClosure(value)
        ? undefined
        : mayBeReference
          ? evaluateQuietly(analyser, value)
          : evaluate(analyser, value);
      passed.push({ type, node: value, name: name?.name, isRest: false });
    }
  }
  for (const [position, value] of hasClosures ? passed.entries() : NONE) {
    if (value.type || !value.node || !isClosure(value.node)) continue;
    const usage = callee ? closureUsage(analyser, callee, passed, position) : {};
    value.type = recorded(analyser, value.node, (outer, closure) => evaluateClosure(outer, closure, usage));
  }
  return passed;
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
