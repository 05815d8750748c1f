// The type of a call, from its callee and the types of its arguments.

import { substitute, substituteResult, TemplateInference, type TemplateLookup } from '../../types/templates.ts';
import { atomsOf, MIXED, NEVER, NULL, someAtom, type Type, tupleOf } from '../../types/type.ts';
import { foldSubclasses, mapAtoms, union } from '../../types/union.ts';
import { limitSize } from '../../types/widen.ts';
import type { Analyser } from '../analyser.ts';
import type { CallFacts, Signature } from '../result.ts';
import { type Callee, findCallable, methodCallee } from '../symbols/callables.ts';
import { initializerType } from '../symbols/constants.ts';
import { returnTypeOf } from '../symbols/inferred.ts';
import { findMethod } from '../symbols/members.ts';
import { bindStatic } from '../symbols/specialise.ts';
import { byPosition, type Passed, parameterFor, passedValues } from './arguments.ts';
import { HandledCall, handlerOf } from './builtin.ts';
import { enumResult } from './enums.ts';
import { overriddenResult } from './meta.ts';

export interface Outcome {
  readonly type: Type;
  /** Undefined if the callee has no templates. */
  readonly lookup: TemplateLookup | undefined;
  readonly handled: HandledCall | undefined;
  /** The type follows from those of the arguments. */
  readonly isDerived: boolean;
}

export function inferTemplates(
  { codebase }: Analyser,
  signature: Signature,
  passed: readonly Passed[],
): TemplateLookup | undefined {
  if (signature.templates.length === 0) return undefined;
  const inference = new TemplateInference(codebase, signature.templates);
  for (const [position, { type, name, isRest }] of passed.entries()) {
    const params = isRest
      ? signature.params.slice(Math.min(position, signature.params.length - 1))
      : [parameterFor(signature, position, name)];
    for (const param of params) if (param && type) inference.match(param.type, type);
  }
  const ordered = byPosition(signature, passed);
  for (const [position, { type, symbol }] of signature.params.entries()) {
    const isLeftOut = !ordered[position] && symbol?.default && !passed.at(-1)?.isRest;
    if (!isLeftOut || !someAtom(type, ({ kind }) => kind === 'template')) continue;
    inference.match(type, initializerType(codebase, symbol.default, undefined), true);
  }
  return inference.lookup;
}

/** Without `isUsed`, no body is analysed for the type. */
export function outcomeOf(analyser: Analyser, callee: Callee, passed: readonly Passed[], isUsed = true): Outcome {
  const { codebase } = analyser;
  const { signature, method } = callee;
  const lookup = inferTemplates(analyser, signature, passed);
  const compute = signature.effects?.computeReturn;
  let type = signature.returns;
  if (compute) {
    type = compute(codebase, factsOf(analyser, callee, passed, lookup));
  } else if (lookup) type = limitSize(foldSubclasses(codebase, substituteResult(codebase, type, lookup)));
  else if (!signature.hasDeclaredReturn && isUsed) {
    type = returnTypeOf(codebase, signature);
    if (method) type = bindStatic(type, method.receiver);
  }
  const handler = handlerOf(codebase, signature);
  const handled = handler && new HandledCall(analyser, handler, callee, passed, type);
  const derived =
    (handled && isUsed ? handler.result?.(handled) : undefined) ??
    enumResult(codebase, callee, passed) ??
    (isUsed && codebase.hasMetaOverrides && isVague(type) ? overriddenResult(analyser, callee, passed) : undefined);
  return { type: derived ?? type, lookup, handled, isDerived: Boolean(derived || lookup || compute) };
}

/** What a container or a factory is declared to return. */
function isVague(type: Type): boolean {
  return someAtom(type, ({ kind }) => kind === 'mixed' || kind === 'object');
}

function factsOf(
  analyser: Analyser,
  callee: Callee,
  passed: readonly Passed[],
  lookup: TemplateLookup | undefined,
): CallFacts {
  return { template: lookup ?? (() => undefined), argument: (name) => argumentType(analyser, callee, passed, name) };
}

function argumentType(
  { codebase }: Analyser,
  { signature, method }: Callee,
  passed: readonly Passed[],
  name: string,
): Type | undefined {
  const position = signature.params.findIndex((param) => param.name === name);
  const param = signature.params[position];
  if (!param || passed.some(({ isRest }) => isRest)) return undefined;
  const ordered = byPosition(signature, passed);
  if (param.isVariadic) return tupleOf(ordered.slice(position).map((value) => value?.type ?? MIXED));
  return ordered[position]?.type ?? initializerType(codebase, param.symbol?.default, method?.member?.declaringClass);
}

export function asValue(type: Type): Type {
  return someAtom(type, ({ kind }) => kind === 'void')
    ? mapAtoms(type, (atom) => (atom.kind === 'void' ? NULL : atom))
    : type;
}

/** For a call that PHP makes itself, such as that of `offsetGet`. Undefined if there is no such method. */
export function resultOfMethod(
  analyser: Analyser,
  receiver: Type,
  name: string,
  args: readonly Type[],
): Type | undefined {
  const [target] = findMethod(analyser.codebase, receiver, name).targets;
  return target?.member && asValue(outcomeOf(analyser, methodCallee(target), passedValues(args)).type);
}

export function resultOfCallable(analyser: Analyser, callable: Type, args: readonly Type[]): Type {
  let type: Type = NEVER;
  for (const atom of atomsOf(callable)) {
    const callee = findCallable(analyser.codebase, atom);
    type = union(type, callee ? asValue(outcomeOf(analyser, callee, passedValues(args)).type) : MIXED);
  }
  return type;
}

export function withTemplates(type: Type, lookup: TemplateLookup | undefined): Type {
  return lookup ? substitute(type, lookup) : type;
}
