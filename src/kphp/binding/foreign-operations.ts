import type { Call, MethodCall, Node, PropertyFetch, StaticCall } from '../../syntax/tree.ts';
import { noteOnStart } from '../checks/pointing.ts';
import type { ForeignOperation, ForeignParameter } from '../foreign.ts';
import type { KphpType } from '../lattice/type.ts';
import { constantValueOf } from '../program/constants.ts';
import { abandon, bound, type PendingArgument, spanOfCall } from './arguments.ts';
import type { Binder } from './binder.ts';
import { bindCallbackTo } from './callbacks.ts';
import { memberName } from './members.ts';
import type { Op } from './ops.ts';
import { FFI_TYPE } from './rules.ts';

function foreignOp(node: Node, operation: ForeignOperation, receiver: Op | undefined, args: readonly Op[]): Op {
  const operands = receiver ? [receiver, ...args] : args;
  return {
    kind: 'foreign',
    node,
    operands,
    use: 'value',
    term: operation.returns,
    operation,
    hasReceiver: receiver !== undefined,
  };
}

/** Undefined if the call's built-in signature says all there is to say. */
export function bindForeignCall(
  binder: Binder,
  node: Call | MethodCall | StaticCall,
  name: string,
  args: readonly PendingArgument[],
  receiver?: Op,
): Op | undefined {
  const { program, file, fn } = binder;
  const operation = program.foreign.call({
    file,
    node,
    name,
    receiver: receiver && binder.assume(receiver),
    assumedType: (index) => {
      const argument = args[index];
      return argument && binder.assume(bound(binder, argument));
    },
    argument: (index) => {
      const argument = args[index];
      return argument && bound(binder, argument);
    },
    constantString: (expr) => {
      const value = constantValueOf(program, expr, { file, owner: fn.owner });
      return typeof value === 'string' ? value : undefined;
    },
  });
  if (operation === undefined) return undefined;
  if (typeof operation === 'string') {
    const isDeclaration = name === 'FFI::cdef' || name === 'FFI::load';
    const related = isDeclaration ? noteOnStart(fn, `KPHP reads these C declarations with ${fn.displayName}`) : [];
    binder.report(FFI_TYPE, spanOfCall(node), operation, { related });
    return abandon(binder, node, args, receiver);
  }
  const operands = args.map((argument, index) =>
    bindForeignArgument(binder, argument, operation.params[index], `${name}()`),
  );
  return foreignOp(node, operation, receiver, operands);
}

function bindForeignArgument(
  binder: Binder,
  argument: PendingArgument,
  param: ForeignParameter | undefined,
  taker: string,
): Op {
  const isCallback = param?.callback && argument.node.kind !== 'null';
  return isCallback ? bindCallbackTo(binder, argument, param.callback, taker) : bound(binder, argument);
}

/** A read, or with `bindValue` a write. */
export function bindForeignField(
  binder: Binder,
  node: PropertyFetch,
  object: Op,
  bindValue?: (expected: KphpType | undefined) => Op,
): Op {
  const name = memberName(node.name);
  const receiver = binder.assume(object);
  const operation =
    name !== undefined && receiver ? binder.program.foreign.field(receiver, name, bindValue !== undefined) : undefined;
  const values = bindValue ? [bindValue(undefined)] : [];
  if (typeof operation === 'object') return foreignOp(node, operation, object, values);
  if (operation) binder.report(FFI_TYPE, node.name, operation);
  return binder.giveUp(node, [object, ...values]);
}
