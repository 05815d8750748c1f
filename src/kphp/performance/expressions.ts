import { builtinNameOf, type Op, unconverted } from '../binding/ops.ts';
import type { FunctionContext } from '../check.ts';

const MAX_QUOTE_LENGTH = 48;
const PURE_OPERATORS: ReadonlySet<string> = new Set([
  'arithmetic',
  'comparison',
  'logical',
  'coalesce',
  'ternary',
  'isset',
  'concat',
]);

export function isPureOperator({ kind }: Op): boolean {
  return PURE_OPERATORS.has(kind);
}

export function isPureCall(op: Op): boolean {
  return op.kind === 'call' && op.callee?.builtin?.flags?.includes('pure') === true;
}

export function isBuiltinCall(op: Op, name: string | RegExp): boolean {
  const callee = builtinNameOf(op);
  return callee !== undefined && (typeof name === 'string' ? callee === name : name.test(callee));
}

/** The compiler works it out once, when the program starts. */
export function isPrecomputed(op: Op): boolean {
  if (op.kind === 'literal') return true;
  if (op.kind === 'constant')
    return op.constant.builtin !== undefined || op.constant.value !== undefined || op.constant.owner !== undefined;
  const isFoldable =
    isPureOperator(op) || isPureCall(op) || ['array', 'pair', 'convert', 'index', 'not'].includes(op.kind);
  return isFoldable && op.operands.every(isPrecomputed);
}

/** Whether two ops name the same variable, field or element. */
export function isSamePlace(first: Op, second: Op): boolean {
  const [a, b] = [unconverted(first), unconverted(second)];
  if (a.kind !== b.kind || a.operands.length !== b.operands.length) return false;
  const isSameHead =
    a.kind === 'this' ||
    a.kind === 'index' ||
    (a.kind === 'variable' && b.kind === 'variable' && a.local === b.local) ||
    (a.kind === 'field' && b.kind === 'field' && a.field === b.field) ||
    (a.kind === 'constant' && b.kind === 'constant' && a.constant === b.constant) ||
    (a.kind === 'literal' && b.kind === 'literal' && a.value === b.value) ||
    (isPureOperator(a) && ('operator' in a && a.operator) === ('operator' in b && b.operator));
  return isSameHead && a.operands.every((operand, index) => isSamePlace(operand, b.operands[index] as Op));
}

export function sourceOf({ fn }: FunctionContext, { start, end }: { start: number; end: number }): string {
  return fn.written?.tree.text.slice(start, end) ?? '';
}

/** The code of an op for a message, or `otherwise` if that would be too long. */
export function quote(context: FunctionContext, op: Op, otherwise: string): string {
  const text = sourceOf(context, op.node);
  return text.length <= MAX_QUOTE_LENGTH && !/[\r\n]/.test(text) && op.node !== context.fn.node ? text : otherwise;
}
