// `implicit-array-cast` and `array-merge-into`.
import type { Fix } from '../../base/finding.ts';
import { bodyOf } from '../binding/bind.ts';
import { isForwarder } from '../binding/dispatch.ts';
import { argumentsOf, type Op, type OpOfKind, unconverted, walkOps } from '../binding/ops.ts';
import type { FunctionContext } from '../check.ts';
import { printType } from '../lattice/print.ts';
import { type KphpType, MIXED, ONLY_INDEXED, OR_NULL } from '../lattice/type.ts';
import type { KphpFunction } from '../program/function.ts';
import { isBuiltinCall, isPrecomputed, isSamePlace, quote } from './expressions.ts';
import type { ReportIssue } from './inspect.ts';

/** Whether two types are stored alike. */
function sameLayout(a: KphpType, b: KphpType): boolean {
  if (b.isEmpty || a.hasUnknown || b.hasUnknown) return true;
  const ignored = ONLY_INDEXED | (a.kind === 'instance' || a.kind === 'foreign' ? OR_NULL : 0);
  if (a.items.length === 0) return a.without(ignored).equals(b.without(ignored));
  const isAlike =
    a.kind === b.kind && a.orNull === b.orNull && a.orFalse === b.orFalse && a.keys.join() === b.keys.join();
  return isAlike && a.items.every((item, index) => sameLayout(item, b.items[index] ?? item));
}

function isCopied(from: KphpType, to: KphpType | undefined): boolean {
  if (!to || from.hasUnknown || to.hasUnknown) return false;
  if (from.kind !== 'array') {
    return from.items.some((item, index) =>
      isCopied(item, from.kind === 'shape' ? to.field(from.keys[index] ?? '') : to.items[index]),
    );
  }
  if (from.element.isEmpty) return false;
  return to.kind === 'mixed'
    ? from.element.kind !== 'mixed'
    : to.kind === 'array' && !sameLayout(from.element, to.element);
}

/** A parameter that its function changes is copied anyway. */
function isReadOnly(callee: KphpFunction, index: number): boolean {
  if (callee.kind === 'lambda') return true;
  const { root, params } = bodyOf(callee);
  let isChanged = false;
  walkOps(root, (op) => {
    isChanged ||= op.kind === 'variable' && op.use === 'target' && op.local === params[index];
    return op.kind !== 'default' && !isChanged;
  });
  return !isChanged;
}

export function inspectArrays(context: FunctionContext, report: ReportIssue): void {
  const { fn, body } = context;
  /** A literal is built with the type of its place, so only its elements can be copied. */
  const builtAs = new Map<Op, KphpType>();
  const store = (at: Op, value: Op, to: KphpType, applies = (): boolean => true): void => {
    const plain =
      value.kind === 'convert' && value.to === 'array' && context.typeOf(value.operands[0]).kind === 'array'
        ? value.operands[0]
        : value;
    const from = context.typeOf(value);
    if (!isCopied(from, to)) return;
    if (plain.kind === 'array') builtAs.set(plain, to.kind === 'mixed' ? MIXED.inArray() : to);
    else if (!(from.kind === 'array' && plain.kind === 'constant') && applies()) {
      const subject = isForwarder(fn) ? 'An array' : quote(context, value, 'An array');
      report(
        'implicit-array-cast',
        at,
        `${subject} is copied element by element, from ${printType(from)} to ${printType(to)}; make the types agree`,
      );
    }
  };
  walkOps(body.root, (op) => {
    if (fn.constraints?.dead?.has(op) || op.kind === 'default' || op.kind === 'static') return false;
    const [first, second] = op.operands;
    if (op.kind === 'assign' && first && second && second.kind !== 'element') {
      inspectMerge(op, context, report);
      store(op, second, context.typeOf(first));
    } else if (op.kind === 'return' && first) store(op, first, context.cellType(fn.signature.result));
    else if (op.kind === 'array') {
      if (isPrecomputed(op)) return false;
      const { element } = builtAs.get(op) ?? context.typeOf(op);
      for (const item of op.operands) {
        const isPlain =
          item.kind === 'variable' || item.kind === 'array' || (item.kind === 'field' && item.field.isStatic);
        if (item.kind === 'pair' || isPlain) store(op, item.kind === 'pair' ? item.operands[1] : item, element);
      }
    } else if (op.kind === 'call' && op.callee && op.callee.kind !== 'builtin') {
      const { callee } = op;
      for (const [index, argument] of argumentsOf(op).entries()) {
        const param = callee.signature.params[index];
        if (param) store(op, argument, context.cellType(param.cell), () => isReadOnly(callee, index));
      }
    }
    return true;
  });
}

function inspectMerge(op: OpOfKind<'assign'>, context: FunctionContext, report: ReportIssue): void {
  const [target, call] = op.operands;
  const [first] = call.operands;
  if (!first || !isBuiltinCall(call, 'array_merge') || !isSamePlace(target, first)) return;
  const message = `${quote(context, unconverted(first), 'The array')} is copied only to be assigned back; use array_merge_into()`;
  report('array-merge-into', op, message, mergeFix(op, call, context));
}

/** `array_merge()` also renumbers the integer keys of its first array, so this may change them. */
function mergeFix(op: Op, { node }: Op, context: FunctionContext): Fix | undefined {
  if (op.use !== 'effect' || node.kind !== 'call' || node.args.length !== 2 || node.parenthesized) return undefined;
  const edit = { file: context.at(op).file, start: op.node.start, end: node.callee.end, text: 'array_merge_into' };
  return { title: 'Use array_merge_into()', edits: [edit], keepsBehaviour: false };
}
