// What the place of the visited node says about it.
import type { Frame } from '../../flow/result.ts';
import type { ClassInfo } from '../../index/project.ts';
import type { Call, ClassDeclaration, Expr, FunctionLike, Node, PropertyHook } from '../../syntax/tree.ts';
import type { RuleContext } from '../rule.ts';

/** `probe` is `isset`, `empty` or the left of `??`, where nothing need exist; `modify` writes into the value. */
export type Access = 'read' | 'probe' | 'assign' | 'update' | 'modify' | 'unset';

export function parentOf({ ancestors }: RuleContext): Node | undefined {
  return ancestors[ancestors.length - 1];
}

export function isFunctionLike(node: Node): node is FunctionLike | PropertyHook {
  const { kind } = node;
  return (
    kind === 'method' ||
    kind === 'function' ||
    kind === 'closure' ||
    kind === 'arrowFunction' ||
    kind === 'propertyHook'
  );
}

export function enclosingFunction({ ancestors }: RuleContext): FunctionLike | PropertyHook | undefined {
  return ancestors.findLast(isFunctionLike);
}

/** The class in whose text the node stands. A named function inside a method is outside the class. */
export function enclosingClass({ ancestors }: RuleContext): ClassDeclaration | undefined {
  const outer = ancestors.findLast(({ kind }) => kind === 'class' || kind === 'function');
  return outer?.kind === 'class' ? outer : undefined;
}

export function classOf({ project, file }: RuleContext, node: ClassDeclaration | undefined): ClassInfo | undefined {
  return node && project.classAt(file, node);
}

/** The class whose private members the visited node may use. */
export function scopeClass(context: RuleContext, node: Node): ClassInfo | undefined {
  const frame = context.flow.frameAt(node.start);
  const owner = enclosingClass(context);
  // Constant expressions and parameter defaults have no frame of their own.
  const isInMemberHead = owner !== undefined && frame.node.start <= owner.start;
  return isInMemberHead ? classOf(context, owner) : frame.selfClass;
}

/** Any closure can be bound to another object and class, though one that is called on the spot never is. */
export function isInClosure(context: RuleContext): boolean {
  const kind = context.ancestors.findLast((node) => isFunctionLike(node) || node.kind === 'class')?.kind;
  return kind === 'closure' || kind === 'arrowFunction';
}

export function isSilenced({ ancestors }: RuleContext): boolean {
  for (let index = ancestors.length - 1; index >= 0; index--) {
    const node = ancestors[index] as Node;
    if (node.kind === 'unary' && node.operator === '@') return true;
    if (node.kind === 'block' || node.kind === 'binary') return false;
  }
  return false;
}

/** The lower-case name of the global function that a call may mean. */
export function calledName({ callee }: Call): string | undefined {
  return callee.kind === 'name' ? (callee.fallback ?? callee.resolved).toLowerCase() : undefined;
}

/** How the visited variable, element or property is used. */
export function accessOf(node: Expr, context: RuleContext): Access {
  const { ancestors } = context;
  let child: Node = node;
  let index = ancestors.length - 1;
  let isThroughProperty = false;
  for (let outer = ancestors[index]; outer; outer = ancestors[--index]) {
    if (outer.kind === 'propertyFetch' && outer.object === child) isThroughProperty = true;
    else if (outer.kind !== 'offset' || outer.base !== child) break;
    child = outer;
  }
  const access = directAccess(child, index, context);
  if (child === node || access === 'read' || access === 'probe') return access;
  if (isThroughProperty) return access === 'unset' ? 'probe' : 'read';
  return 'modify';
}

function directAccess(node: Node, parentIndex: number, context: RuleContext): Access {
  const parent = context.ancestors[parentIndex];
  switch (parent?.kind) {
    case 'isset':
    case 'empty':
      return 'probe';
    case 'unset':
      return 'unset';
    case 'binary':
      return parent.operator === '??' && parent.left === node ? 'probe' : 'read';
    case 'assign':
      if (parent.target === node) return 'assign';
      return parent.byRef ? 'modify' : 'read';
    case 'compoundAssign':
      if (parent.target !== node) return 'read';
      return parent.operator === '??' ? 'assign' : 'update';
    case 'incDec':
      return 'update';
    case 'foreach':
      return parent.source === node ? 'read' : 'assign';
    case 'arrayItem': {
      const list = context.ancestors[parentIndex - 1];
      if (parent.value !== node || !list) return 'read';
      if (directAccess(list, parentIndex - 2, context) === 'assign') return 'assign';
      return parent.byRef ? 'modify' : 'read';
    }
    case 'argument': {
      const call = context.ancestors[parentIndex - 1];
      const targets = call && 'argsStart' in call ? context.flow.callOf(call)?.targets : undefined;
      const byRef = targets?.some(({ args }) => args.some((arg) => arg.argument === parent && arg.parameter?.byRef));
      return byRef ? 'modify' : 'read';
    }
    default:
      return 'read';
  }
}

export function frameOf({ flow }: RuleContext, owner: FunctionLike): Frame | undefined {
  let frame: Frame | undefined = owner.body && flow.frameAt(owner.body.start);
  while (frame && frame.node !== owner) frame = frame.parent;
  return frame;
}
