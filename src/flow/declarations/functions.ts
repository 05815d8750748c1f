// Entering and leaving a body of code.
import type { ClassInfo } from '../../index/project.ts';
import type { FunctionDeclaration, MethodDeclaration, Parameter } from '../../syntax/tree.ts';
import { arrayOf, INT, listOf, MIXED, NEVER, NONE, objectOf, STRING, type Type, VOID } from '../../types/type.ts';
import { nullable, union } from '../../types/union.ts';
import { Analyser, type OpenFrame } from '../analyser.ts';
import { evaluate } from '../expressions/evaluate.ts';
import type { Recording } from '../recording.ts';
import type { Frame, Signature, SignatureParameter } from '../result.ts';
import { GuardSet } from '../state/guards.ts';
import { merge } from '../state/merge.ts';
import { Reach, Scope } from '../state/scope.ts';
import { Slots } from '../state/slots.ts';
import { analyseStatement, analyseStatements } from '../statements/statement.ts';
import { Doubt, doubtOf, lesserDoubt } from '../symbols/declared-type.ts';
import { ownInstance } from '../symbols/generics.ts';
import { functionSignature, methodSignature } from '../symbols/signatures.ts';

/** What a named function takes from the place where it is declared. */
export interface Surroundings {
  readonly parent?: Frame;
  readonly selfClass?: ClassInfo | undefined;
  readonly guards?: GuardSet;
  /** Runs before the body, on its analyser. */
  readonly prepare?: (analyser: Analyser) => void;
}

export function openFrame(facts: Pick<Frame, 'node' | 'parent' | 'selfClass' | 'thisType' | 'signature'>): OpenFrame {
  const { node, parent, selfClass, thisType, signature } = facts;
  return {
    node,
    parent,
    selfClass,
    thisType,
    signature,
    reachesEnd: 'yes',
    inferredReturn: MIXED,
    hasDynamicVariables: false,
  };
}

export function analyseFileCode(record: Recording): void {
  const frame = openFrame({
    node: record.tree,
    parent: undefined,
    selfClass: undefined,
    thisType: undefined,
    signature: undefined,
  });
  const analyser = new Analyser(record, frame, {}, new Slots(), new Scope([], GuardSet.NONE, true));
  analyseStatements(analyser, record.tree.body);
  closeFrame(analyser, false);
}

/** An analyser with no variables but `$this`. */
export function enterFrame(record: Recording, frame: OpenFrame, guards = GuardSet.NONE): Analyser {
  const context = { selfClass: frame.selfClass, templates: frame.signature?.templates ?? NONE };
  const analyser = new Analyser(record, frame, context, new Slots(), new Scope([], guards, false));
  if (frame.thisType) analyser.assign(analyser.slots.variable('this'), frame.thisType, Doubt.none);
  return analyser;
}

export function analyseFunction(
  record: Recording,
  node: FunctionDeclaration | MethodDeclaration,
  around: Surroundings,
): Analyser {
  const selfClass = node.kind === 'method' ? around.selfClass : undefined;
  const hasThis = selfClass && node.kind === 'method' && !node.modifiers.isStatic;
  const thisType = hasThis ? ownInstance(record.codebase, selfClass, 'this') : undefined;
  const signature = signatureOfNode(record, node, selfClass);
  const analyser = enterFrame(
    record,
    openFrame({ node, parent: around.parent, selfClass, thisType, signature }),
    around.guards,
  );
  around.prepare?.(analyser);
  declareParameters(analyser, node.params, signature?.params ?? NONE);
  if (node.body) analyseStatement(analyser, node.body);
  closeFrame(analyser, node.isGenerator);
  return analyser;
}

function signatureOfNode(
  record: Recording,
  node: FunctionDeclaration | MethodDeclaration,
  selfClass: ClassInfo | undefined,
): Signature | undefined {
  if (node.kind === 'function') {
    const symbol = record.functionAt(node);
    return symbol && functionSignature(record.codebase, symbol);
  }
  if (!selfClass) return undefined;
  const member = selfClass.findMethod(node.name.name);
  if (member?.symbol.start === node.start) return methodSignature(record.codebase, member);
  const symbol = selfClass.symbol.methods.find(({ start }) => start === node.start);
  return symbol && methodSignature(record.codebase, { symbol, declaringClass: selfClass, owner: selfClass });
}

export function declareParameters(
  analyser: Analyser,
  nodes: readonly Parameter[],
  params: readonly SignatureParameter[],
): void {
  for (const [index, node] of nodes.entries()) {
    if (node.default) evaluate(analyser, node.default);
    const declared = params[index]?.type ?? MIXED;
    const doubt = doubtOf(declared, params[index]?.nativeType);
    const type = node.isVariadic ? variadicType(analyser, declared) : declared;
    const own = node.isVariadic ? lesserDoubt(doubt, Doubt.details) : doubt;
    analyser.assign(analyser.slots.variable(node.variable.name), type, own);
    analyser.note(node.variable, type, own);
  }
}

/** Named arguments give it string keys. */
function variadicType({ codebase }: Analyser, element: Type): Type {
  return codebase.project.settings.phpVersion >= 80000 ? arrayOf(union(INT, STRING), element) : listOf(element);
}

export function closeFrame(analyser: Analyser, isGenerator: boolean): void {
  const { frame, scope, record } = analyser;
  frame.reachesEnd = scope.reach === Reach.live ? 'yes' : scope.reach === Reach.ended ? 'no' : 'maybe';
  if (analyser.keepsExit) analyser.exit = merge(analyser, analyser.exit, scope);
  let returned = analyser.returned;
  if (analyser.hasBareReturn || scope.reach === Reach.live) returned = returned === NEVER ? VOID : nullable(returned);
  frame.inferredReturn = isGenerator
    ? objectOf('Generator', [analyser.yieldedKeys, analyser.yieldedValues, MIXED, returned])
    : returned;
  record.framesByNode.set(frame.node, frame);
}
