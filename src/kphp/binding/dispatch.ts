import type { Node } from '../../syntax/tree.ts';
import { ANY } from '../lattice/type.ts';
import type { KphpFunction } from '../program/function.ts';
import { Cached } from '../tracking.ts';
import type { Binder } from './binder.ts';
import { instantiate } from './generics.ts';
import { block, forEffect, makeOp, variable } from './make.ts';
import type { CallOp, Local, Op } from './ops.ts';

/** The methods that a call of this one can run, on its class or any that derives from it. */
export function implementationsOf(fn: KphpFunction): readonly KphpFunction[] {
  const { origin, typeArguments } = fn;
  origin.implementations ??= Cached.of(fn.program.tracker, origin, findImplementations);
  const found = origin.implementations.get();
  return typeArguments ? found.map((each) => instantiate(each, typeArguments)) : found;
}

function findImplementations(method: KphpFunction): KphpFunction[] {
  const overrides = (method.owner?.descendants() ?? []).flatMap((each) => each.findMethod(method.name) ?? []);
  return [...new Set([method, ...overrides])].filter(({ isAbstract, isStatic }) => !isAbstract && !isStatic);
}

/** What `$object->method()` calls: the method itself, or the dispatcher that stands for it and its overrides. */
export function dispatched(method: KphpFunction): KphpFunction {
  if (method.kind === 'dispatcher' || method.visibility === 'private' || method.name === '__construct') return method;
  const implementations = implementationsOf(method.origin);
  const isDirect = method.isAbstract
    ? method.kind === 'builtin' && implementations.every(({ kind }) => kind === 'builtin')
    : implementations.every((each) => each === method.origin || each.visibility === 'private');
  return isDirect ? method : method.variant('dispatcher', { kind: 'dispatcher' });
}

/** Passes the parameters on to each target, and returns what it does. */
export function bindForwarding(
  binder: Binder,
  node: Node,
  params: readonly Local[],
  targets: readonly KphpFunction[],
): Op {
  const returns = targets.map((callee): Op => {
    const operands = params.slice(0, callee.signature.params.length).map((local) => variable(node, local));
    const call: CallOp = {
      kind: 'call',
      node,
      operands,
      use: 'value',
      term: ANY,
      callee,
      hasReceiver: false,
      class: undefined,
      isNew: false,
    };
    return forEffect(makeOp('return', node, [binder.link(call, callee)]));
  });
  const isVoid = targets.length === 0 && !binder.fn.signature.result.declared;
  return block(node, isVoid ? [forEffect(makeOp('return', node, []))] : returns);
}

/** Its body only hands its arguments to another function. */
export function isForwarder(fn: KphpFunction): boolean {
  return fn.kind === 'dispatcher' || (fn.kind === 'lambda' && !fn.node);
}
