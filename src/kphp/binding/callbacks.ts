// Built-ins and C functions take a callback as the function itself, with no closure object around it.

import { ANY, type KphpType } from '../lattice/type.ts';
import { builtinType, dependsOnArguments } from '../program/builtin-types.ts';
import type { KphpFunction } from '../program/function.ts';
import { takesExactly } from '../program/signature.ts';
import type { PendingArgument } from './arguments.ts';
import { assumeFromArguments } from './assumptions.ts';
import type { Binder } from './binder.ts';
import { inContext, invokedBy, requireNamed } from './calls.ts';
import { dispatched } from './dispatch.ts';
import { bindLambda, type ExpectedSignature } from './lambdas.ts';
import { constantString } from './make.ts';
import type { Op } from './ops.ts';
import { INVALID_CALLABLE } from './rules.ts';

interface NamedCallable {
  /** Undefined if it was not found, which has been reported. */
  readonly target: KphpFunction | undefined;
  readonly object?: Op;
}

/** Reads `'f'`, `'A::f'`, `['A', 'f']` and `[$object, 'f']`; undefined for any other value. */
export function namedCallable(binder: Binder, op: Op): NamedCallable | undefined {
  const text = constantString(op);
  if (text !== undefined) {
    const [first = '', method] = text.split('::');
    return { target: findByName(binder, op, method === undefined ? undefined : first, method ?? first) };
  }
  const [object, second] = op.kind === 'array' && op.operands.length === 2 ? op.operands : [];
  const name = constantString(second);
  if (!object || name === undefined) return undefined;
  const className = constantString(object);
  if (className !== undefined) return { target: findByName(binder, op, className, name) };
  const type = binder.assume(object);
  const method = type?.class?.findMethod(name);
  if (method && !method.isStatic) return { target: method.signature.generics ? undefined : dispatched(method), object };
  if (!type?.hasUnknown && type?.class?.isComplete !== false) {
    const problem = type?.class
      ? `${type.class.name} has no instance method ${name}()`
      : 'KPHP cannot tell the class of this object; declare its type';
    binder.report(INVALID_CALLABLE, op.node, problem);
  }
  return { target: undefined };
}

function findByName(
  binder: Binder,
  { node }: Op,
  className: string | undefined,
  name: string,
): KphpFunction | undefined {
  const { program, file } = binder;
  const owner = className === undefined ? undefined : program.findClass(className.replace(/^\\/, ''), file);
  const found = className === undefined ? program.findFunction(name.replace(/^\\/, ''), file) : owner?.findMethod(name);
  if (!found || (owner && !found.isStatic)) {
    const what = className === undefined ? `function ${name}()` : `static method ${className}::${name}()`;
    binder.report(INVALID_CALLABLE, node, `KPHP knows no ${what} to use as a callback`);
    return undefined;
  }
  requireNamed(binder, node, found);
  return found.signature.generics ? undefined : inContext(found, owner);
}

/** The argument at `index` of a call of a built-in, given the others. */
export function bindCallback(
  binder: Binder,
  argument: PendingArgument,
  callee: KphpFunction,
  index: number,
  others: readonly (Op | undefined)[],
): Op {
  const signature = callee.builtin?.params[index]?.type;
  if (signature?.kind !== 'signature') throw new Error(`${callee.displayName} takes no callback here`);
  const { node } = argument;
  const written = node.kind === 'closure' || node.kind === 'arrowFunction' ? node.params : undefined;
  const declared = (type: (typeof signature.params)[number], place?: number): KphpType | undefined => {
    const needsType = written && (place === undefined || !written[place]?.type);
    if (!dependsOnArguments(type)) return builtinType(binder.program, type);
    return needsType ? assumeFromArguments(type, others, binder) : undefined;
  };
  return bindCallbackTo(
    binder,
    argument,
    { params: signature.params.map(declared), returns: declared(signature.returns) },
    callee.displayName,
  );
}

export function bindCallbackTo(
  binder: Binder,
  argument: PendingArgument,
  expected: ExpectedSignature,
  taker: string,
): Op {
  const { node } = argument;
  argument.op ??= bindLambda(binder, node, expected);
  const { op } = argument;
  const named = namedCallable(binder, op);
  const type = named ? undefined : binder.assume(op);
  const target = named ? named.target : invokedBy(type);
  if (!target) {
    if (!named && !type?.hasUnknown) {
      binder.report(
        INVALID_CALLABLE,
        node,
        `KPHP cannot tell which function ${taker} gets here; pass a closure, or declare this as callable(…):…`,
      );
    }
    return binder.giveUp(node, [op]);
  }
  checkParameters(binder, op, target, expected.params.length, taker);
  const operands = named ? (named.object ? [named.object] : []) : [op];
  return binder.link({ kind: 'callback', node, operands, use: 'value', term: ANY, function: target }, target);
}

function checkParameters(binder: Binder, op: Op, target: KphpFunction, count: number, taker: string): void {
  const { params } = target.signature;
  const span = op.kind === 'lambda' ? (target.location ?? op.node) : op.node;
  if (!takesExactly(target.signature, count)) {
    const passes = `${taker} passes its callback ${count} argument${count === 1 ? '' : 's'}`;
    binder.report(
      INVALID_CALLABLE,
      span,
      `${passes}, but ${target.displayName} has ${params.length} parameter${params.length === 1 ? '' : 's'}`,
    );
  } else if (params.some(({ byRef }) => byRef)) {
    binder.report(INVALID_CALLABLE, span, `A callback of ${taker} cannot take arguments by reference`);
  }
}
