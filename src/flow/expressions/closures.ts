import { hintToTypeNode } from '../../phpdoc/hint.ts';
import { typedTags } from '../../phpdoc/select-tags.ts';
import type { ArrowFunction, Closure, Expr, TypeHint } from '../../syntax/tree.ts';
import { classNamesOf } from '../../types/inspect.ts';
import { intersect } from '../../types/narrow.ts';
import { contains } from '../../types/relations.ts';
import { type Atom, closureOf, DECLARED_NEVER, ERROR, MIXED, NONE, someAtom, type Type } from '../../types/type.ts';
import { nullable, union } from '../../types/union.ts';
import { Analyser } from '../analyser.ts';
import { closeFrame, declareParameters, openFrame } from '../declarations/functions.ts';
import { condition } from '../narrowing/condition.ts';
import type { Signature, SignatureParameter } from '../result.ts';
import { iterate } from '../state/fixpoint.ts';
import { merge } from '../state/merge.ts';
import { entryOf, Reach, Scope } from '../state/scope.ts';
import type { Slot } from '../state/slots.ts';
import { readDoc } from '../statements/annotations.ts';
import { analyseStatement } from '../statements/statement.ts';
import { Doubt, mergeDeclared } from '../symbols/declared-type.ts';
import { resolveType } from '../symbols/resolve-type.ts';
import { plainParameters } from '../symbols/signatures.ts';
import { evaluate } from './evaluate.ts';
import { variableEntry } from './variables.ts';

export type ClosureNode = Closure | ArrowFunction;

/** What the code that takes a closure will do with it. */
export interface ClosureUsage {
  readonly args?: readonly Type[] | undefined;
  readonly boundTo?: Type | undefined;
  /** Keep what the parameters are when the result is true. */
  readonly isFilter?: boolean;
  /** It is called once, where it is written. */
  readonly isImmediate?: boolean;
}

export function isClosure(expr: Expr): expr is ClosureNode {
  return expr.kind === 'closure' || expr.kind === 'arrowFunction';
}

export function evaluateClosure(outer: Analyser, node: ClosureNode, usage: ClosureUsage): Type {
  const declared = declaredSignature(outer, node);
  const analyser = enterClosure(outer, node, declared, usage.boundTo);
  const params = declared.params.map((param, index) => passedParameter(outer, param, usage.args, index));
  const references =
    node.kind === 'closure'
      ? node.uses.filter(({ byRef }) => byRef).map(({ variable }) => outer.slots.variable(variable.name))
      : NONE;
  const analyseBody = (): void => {
    declareParameters(analyser, node.params, params);
    analyseClosureBody(analyser, node, usage.isFilter === true);
    closeFrame(analyser, node.isGenerator);
  };
  analyser.keepsExit = references.length > 0;
  if (references.length > 0 && !usage.isImmediate) analyseWithReferences(outer, analyser, references, analyseBody);
  else {
    analyseBody();
    for (const slot of references) outer.assign(slot, analyser.exit?.get(slot)?.type ?? MIXED, Doubt.all);
  }
  const inferred = analyser.frame.inferredReturn;
  const returns = resultOf(outer, declared, inferred);
  outer.doubt = Doubt.details;
  return closureOf({
    templates: NONE,
    params: plainParameters(declared.params),
    returns,
  });
}

function resultOf({ codebase, scope }: Analyser, { returns, hasDeclaredReturn }: Signature, inferred: Type): Type {
  if (inferred.kind === 'never') return scope.reach === Reach.live ? DECLARED_NEVER : returns;
  if (!hasDeclaredReturn) return inferred;
  const common = inferred.kind === 'mixed' ? returns : intersect(codebase, inferred, returns);
  // What the declared type does not take is converted to it, so the body says nothing more.
  return common.kind === 'never' || (common !== inferred && someAtom(inferred, isConvertible)) ? returns : common;
}

function isConvertible({ kind }: Atom): boolean {
  return kind === 'int' || kind === 'float' || kind === 'string' || kind === 'bool';
}

function declaredSignature(outer: Analyser, node: ClosureNode): Signature {
  const { codebase, context } = outer;
  const doc = node.doc && readDoc(outer, node.doc);
  const native = (hint: TypeHint | undefined): Type | undefined =>
    hint && resolveType(codebase, hintToTypeNode(hint), context);
  const documented = (tag: string, name?: string): Type | undefined => {
    const type = typedTags(doc, tag).find(({ variable }) => name === undefined || variable?.name === name)?.type;
    return type && resolveType(codebase, type, context);
  };
  const lastRequired = node.params.findLastIndex((param) => !param.default && !param.isVariadic);
  const params = node.params.map(({ variable: { name }, type, default: fallback, isVariadic, byRef }, index) => {
    const hinted = native(type);
    const nativeType = hinted && fallback?.kind === 'null' ? nullable(hinted) : hinted;
    const merged = mergeDeclared(codebase, nativeType, documented('param', name));
    return {
      name,
      type: merged,
      isOptional: index > lastRequired,
      isVariadic,
      byRef,
      symbol: undefined,
      nativeType,
      outType: undefined,
      closureThis: undefined,
    };
  });
  const nativeReturn = native(node.returnType);
  const returns = mergeDeclared(codebase, nativeReturn, documented('return'));
  return {
    symbol: undefined,
    templates: NONE,
    params,
    returns,
    nativeReturn,
    hasDeclaredReturn: returns !== MIXED,
    effects: undefined,
  };
}

function passedParameter(
  { codebase }: Analyser,
  param: SignatureParameter,
  args: readonly Type[] | undefined,
  index: number,
): SignatureParameter {
  const passed = param.isVariadic
    ? args?.slice(index).reduce<Type | undefined>((all, type) => (all ? union(all, type) : type), undefined)
    : args?.[index];
  if (!passed || passed.kind === 'mixed' || (passed.kind === 'never' && param.type.kind !== 'mixed')) return param;
  if (contains(codebase, param.type, passed)) return { ...param, type: passed };
  const common = intersect(codebase, param.type, passed);
  return common.kind === 'never' || common.kind === 'intersection' ? param : { ...param, type: common };
}

function enterClosure(outer: Analyser, node: ClosureNode, signature: Signature, boundTo: Type | undefined): Analyser {
  const { record, slots, codebase } = outer;
  const thisSlot = slots.variable('this');
  const thisEntry = node.isStatic ? undefined : boundTo ? entryOf(boundTo, Doubt.all) : outer.scope.get(thisSlot);
  const [boundClass] = boundTo ? classNamesOf(boundTo) : NONE;
  const selfClass = boundClass ? codebase.findClass(boundClass) : outer.frame.selfClass;
  const frame = openFrame({ node, parent: outer.frame, selfClass, thisType: thisEntry?.type, signature });
  const scope = node.kind === 'closure' ? capturedScope(outer, node) : outer.scope.fork();
  scope.reach = outer.scope.reach === Reach.live ? Reach.live : Reach.impossible;
  scope.set(thisSlot, thisEntry);
  if (boundTo) scope.forgetDependents(thisSlot);
  const analyser = new Analyser(record, frame, outer.context, slots, scope);
  analyser.established = boundTo ? undefined : outer.established;
  // Sharing these counts the repeats of the closure's loops over all the turns of the loops around it.
  outer.loops ??= new Map();
  analyser.loops = outer.loops;
  return analyser;
}

function capturedScope(outer: Analyser, { uses }: Closure): Scope {
  const scope = new Scope([], outer.scope.guards, false);
  const copyDerived = (slot: Slot): void => {
    for (const [step, child] of slot.children ?? NONE) {
      if (typeof step !== 'string' && !uses.some(({ variable, byRef }) => !byRef && variable.name === step.variable))
        continue;
      scope.set(child, outer.scope.get(child));
      copyDerived(child);
    }
  };
  for (const { variable, byRef } of uses) {
    const slot = outer.slots.variable(variable.name);
    // A reference to a new variable is to something assigned later, such as the closure itself.
    const type = byRef ? (variableEntry(outer, slot)?.type ?? MIXED) : evaluate(outer, variable);
    if (byRef) outer.note(variable, type, Doubt.all);
    scope.set(slot, entryOf(type === ERROR ? MIXED : type, outer.record.doubtOf(variable)));
    if (!byRef) copyDerived(slot);
  }
  copyDerived(outer.slots.constants);
  return scope;
}

function analyseClosureBody(analyser: Analyser, node: ClosureNode, isFilter: boolean): void {
  const [only, second] = node.kind === 'closure' ? node.body.body : NONE;
  const result =
    node.kind === 'arrowFunction' ? node.body : isFilter && only?.kind === 'return' && !second ? only.value : undefined;
  if (!result) {
    if (node.kind === 'closure') analyseStatement(analyser, node.body);
    return;
  }
  analyser.passOffset(node.paramsEnd);
  if (isFilter) {
    const { whenTrue } = condition(analyser, result);
    const kept = node.params.map(({ variable }) => whenTrue.get(analyser.slots.variable(variable.name))?.type ?? MIXED);
    analyser.record.keptParameters.set(node, kept);
  } else evaluate(analyser, result);
  analyser.returned = analyser.typeOf(result);
  analyser.end();
}

/** The closure may run any number of times, at any later point, so its references are like a loop's variables. */
function analyseWithReferences(
  outer: Analyser,
  analyser: Analyser,
  references: readonly Slot[],
  analyseBody: () => void,
): void {
  const { node } = analyser.frame;
  for (const slot of references) slot.isShared = true;
  let last = analyser.scope;
  iterate(analyser, node, () => {
    const head = analyser.scope.fork();
    analyser.exit = undefined;
    analyseBody();
    last = head.fork();
    for (const slot of references) last.set(slot, (analyser.exit ?? head).get(slot) ?? head.get(slot));
    last = merge(analyser, head, last);
    analyser.scope = last;
  });
  for (const slot of references) outer.assign(slot, last.get(slot)?.type ?? MIXED, Doubt.all);
}
