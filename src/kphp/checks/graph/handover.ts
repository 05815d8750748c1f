import { bodyOf } from '../../binding/bind.ts';
import { type Op, walkOps } from '../../binding/ops.ts';
import type { KphpFunction } from '../../program/function.ts';

/** The call of a built-in or a C function to which a callback is passed. */
export function takerOf(fn: KphpFunction, callback: Op): Op | undefined {
  let taker: Op | undefined;
  walkOps(bodyOf(fn).root, (op) => {
    if (op.operands.some((operand) => operand === callback)) taker = op;
    return !taker;
  });
  return taker;
}
