// Finding what a call calls.
import { isRelativeClassName } from '../../syntax/names.ts';
import type { Call, MethodCall, Name, StaticCall } from '../../syntax/tree.ts';
import { boundOf } from '../../types/inspect.ts';
import { withoutNull } from '../../types/narrow.ts';
import { overlaps } from '../../types/relations.ts';
import { type Atom, atomsOf, CALLABLE, MIXED, NONE, NULL, type Type } from '../../types/type.ts';
import type { Analyser } from '../analyser.ts';
import { evaluateClosure, isClosure } from '../expressions/closures.ts';
import { evaluate, recorded } from '../expressions/evaluate.ts';
import { evaluateClassReference, finishLink, linkOf, memberName, openResolution } from '../expressions/properties.ts';
import { rememberedEntry } from '../expressions/slot-of.ts';
import { narrow } from '../narrowing/narrow.ts';
import type { MethodTarget, Resolution } from '../result.ts';
import { merge } from '../state/merge.ts';
import { type Callee, findCallable, methodCallee } from '../symbols/callables.ts';
import { Doubt } from '../symbols/declared-type.ts';
import { ownInstance } from '../symbols/generics.ts';
import { findInheritedMethod, findMethod } from '../symbols/members.ts';
import { soleTarget } from '../symbols/receivers.ts';
import { functionSignature } from '../symbols/signatures.ts';
import { boundObject, evaluateArguments, invoke } from './invoke.ts';
import { SCOPE_FUNCTIONS } from './scope-functions.ts';

function calleesOf({ targets, receiver, lacking, invalid, isOpen }: Resolution<MethodTarget>): Resolution<Callee> {
  return { targets: targets.map(methodCallee), receiver, lacking, invalid, isOpen };
}

export function evaluateCall(analyser: Analyser, node: Call): Type {
  const { callee } = node;
  if (callee.kind === 'name') return evaluateNamedCall(analyser, node, callee);
  if (!isClosure(callee) || node.isFirstClassCallable)
    return invoke(analyser, node, resolveCallable(analyser, evaluate(analyser, callee)));
  const passed = evaluateArguments(analyser, node, undefined);
  const args = passed.map(({ type }) => type ?? MIXED);
  const closure = recorded(analyser, callee, (outer, expr) =>
    evaluateClosure(outer, expr, { args, isImmediate: true }),
  );
  return invoke(analyser, node, resolveCallable(analyser, closure), passed);
}

function evaluateNamedCall(analyser: Analyser, node: Call, name: Name): Type {
  const { codebase } = analyser;
  const symbol = codebase.findFunction(name);
  if (!symbol) {
    if (!name.resolved.startsWith('PHPStan\\')) return invoke(analyser, node, openResolution(MIXED));
    // PHPStan's debugging functions only look.
    for (const { value } of node.args) evaluate(analyser, value);
    return NULL;
  }
  const resolution = soleTarget<Callee>({ signature: functionSignature(codebase, symbol), method: undefined });
  const special = symbol.builtin && !node.isFirstClassCallable ? SCOPE_FUNCTIONS.get(symbol.name) : undefined;
  return special ? special(analyser, node, resolution) : invoke(analyser, node, resolution);
}

function resolveCallable({ codebase }: Analyser, receiver: Type): Resolution<Callee> {
  const targets: Callee[] = [];
  const invalid: Atom[] = [];
  let isOpen = false;
  for (const atom of atomsOf(boundOf(receiver))) {
    const callee = findCallable(codebase, atom);
    if (callee) targets.push(callee);
    else if (overlaps(codebase, atom, CALLABLE)) isOpen = true;
    else invalid.push(atom);
  }
  return { targets, receiver, lacking: NONE, invalid, isOpen };
}

export function evaluateMethodCall(analyser: Analyser, node: MethodCall): Type {
  const { object } = node;
  const isRebinding = isClosure(object) && node.name.kind === 'identifier' && /^(?:call|bindTo)$/i.test(node.name.name);
  const passed = isRebinding ? evaluateArguments(analyser, node, undefined) : undefined;
  const usage = passed && { boundTo: boundObject(passed[0]?.type, passed[1]?.type) };
  const type =
    usage && isClosure(object)
      ? recorded(analyser, object, (outer, closure) => evaluateClosure(outer, closure, usage))
      : evaluate(analyser, object);
  const link = linkOf(analyser, node, type);
  const { doubt } = analyser;
  const name = memberName(analyser, node.name);
  const isKnown = name !== undefined && link.receiver.kind !== 'mixed';
  const resolution = isKnown
    ? calleesOf(findMethod(analyser.codebase, link.receiver, name))
    : openResolution(link.receiver);
  analyser.doubt = doubt;
  if (!link.maySkip) return invoke(analyser, node, resolution, passed);
  // The arguments are evaluated only if there is an object.
  const skipped = analyser.scope.fork();
  narrow(analyser, object, withoutNull);
  const remembered = rememberedEntry(analyser, node);
  const result = invoke(analyser, node, resolution, passed);
  analyser.scope = merge(analyser, skipped, analyser.scope);
  return remembered ? result : finishLink(analyser, node, link, result);
}

export function evaluateStaticCall(analyser: Analyser, node: StaticCall): Type {
  const { codebase, frame } = analyser;
  const named = evaluateClassReference(analyser, node.class);
  const { doubt } = analyser;
  const name = memberName(analyser, node.name);
  analyser.doubt = doubt;
  if (name === undefined || named.kind === 'mixed') return invoke(analyser, node, openResolution(named));
  const isForwarding = node.class.kind === 'name' && isRelativeClassName(node.class.resolved);
  if (!isForwarding || !frame.selfClass || named.kind !== 'object') {
    if (node.class.kind !== 'name' && doubt === Doubt.details) analyser.doubt = Doubt.all;
    return invoke(analyser, node, calleesOf(findMethod(codebase, named, name, true)));
  }
  // These keep the class that was called, and the object too.
  const caller = ownInstance(codebase, frame.selfClass, frame.thisType ? 'this' : 'static');
  return invoke(analyser, node, calleesOf(findInheritedMethod(codebase, caller, named, name)));
}
