import { NONE } from '../../base/lists.ts';
import type { Span } from '../../base/span.ts';
import type { Argument, Expr, Node } from '../../syntax/tree.ts';
import { declaredHere } from '../checks/pointing.ts';
import type { KphpType } from '../lattice/type.ts';
import type { KphpFunction } from '../program/function.ts';
import { type Parameter, packMember } from '../program/signature.ts';
import type { Binder } from './binder.ts';
import { bindCallback } from './callbacks.ts';
import { bindExpr } from './expressions.ts';
import { convert, makeOp, variable } from './make.ts';
import type { Conversion, Op } from './ops.ts';
import { ARGUMENT_COUNT } from './rules.ts';
import { bindTarget, mayBeSet } from './targets.ts';

/** An argument. It is bound when its parameter is known, or earlier if its type decides which function is called. */
export interface PendingArgument {
  readonly node: Expr;
  readonly isSpread?: boolean;
  /** It is an element of a literal array after `...`. */
  readonly wasUnpacked?: boolean;
  op?: Op;
}

const CASTS: ReadonlySet<string> = new Set(['int', 'float', 'string', 'bool', 'array', 'mixed', 'regexp']);

export function pendingArguments(binder: Binder, args: readonly Argument[]): PendingArgument[] {
  const pending: PendingArgument[] = [];
  for (const { value, unpack } of args) {
    if (unpack) spreadInto(binder, value, pending);
    else pending.push({ node: value });
  }
  return pending;
}

/** The compiler unpacks literal arrays, and the arguments of a variadic generic, while compiling. */
export function spreadInto(binder: Binder, node: Expr, pending: PendingArgument[]): void {
  const pack = packOf(binder, node);
  if (pack) for (const op of pack) pending.push({ node, op });
  else if (node.kind === 'array' && node.items.every((item) => item && !item.key)) {
    for (const item of node.items) {
      if (item?.unpack) spreadInto(binder, item.value, pending);
      else if (item) pending.push({ node: item.value, wasUnpacked: true });
    }
  } else pending.push({ node, isSpread: true });
}

/** The parameters that `$args` stands for in a copy of a variadic generic function. */
export function packOf(binder: Binder, node: Expr): Op[] | undefined {
  const { fn, locals } = binder;
  const last = fn.typeArguments && fn.kind !== 'lambda' ? fn.node?.params.at(-1) : undefined;
  if (node.kind !== 'variable' || !last?.isVariadic || last.variable.name !== node.name) return undefined;
  if (fn.signature.params.at(-1)?.isVariadic) return undefined;
  const ops: Op[] = [];
  for (let local = locals.get(packMember(node.name, 0)); local; local = locals.get(packMember(node.name, ops.length))) {
    ops.push(variable(node, local));
  }
  return ops;
}

export function bound(binder: Binder, argument: PendingArgument, expected?: KphpType): Op {
  argument.op ??= bindExpr(binder, argument.node, expected);
  return argument.op;
}

/** Binds the arguments of a call that could not be bound itself. */
export function abandon(binder: Binder, node: Node, args: readonly PendingArgument[], receiver?: Op): Op {
  const operands = args.map((argument) => mayBeSet(bound(binder, argument)));
  return binder.giveUp(node, receiver ? [receiver, ...operands] : operands);
}

/** One op for each parameter that is given, with the variadic arguments as one array. */
export function bindArguments(
  binder: Binder,
  node: Node,
  callee: KphpFunction,
  args: readonly PendingArgument[],
): readonly Op[] | undefined {
  const { params } = callee.signature;
  const rest = params.at(-1)?.isVariadic ? params.at(-1) : undefined;
  const fixedCount = rest ? params.length - 1 : params.length;
  if (!checkCount(binder, node, callee, args, fixedCount)) return undefined;
  if (args.length === 0 && !rest) return NONE;
  const ops = args.map((argument, index) => {
    const param = params[index] ?? rest;
    if (!param) return bound(binder, argument);
    const isCallback = callee.kind === 'builtin' && param.builtin?.type?.kind === 'signature';
    return isCallback ? undefined : bindArgument(binder, argument, param);
  });
  // Callbacks come last, since the types of their parameters follow from the other arguments.
  const operands = ops.every((op) => op !== undefined)
    ? ops
    : ops.map((op, index) => op ?? bindCallback(binder, args[index] as PendingArgument, callee, index, ops));
  if (!rest || operands.length < fixedCount) return operands;
  const variadic = operands.splice(fixedCount);
  return [...operands, makeOp('array', args[fixedCount]?.node ?? node, variadic)];
}

function bindArgument(binder: Binder, argument: PendingArgument, param: Parameter): Op {
  const { declared } = param.cell;
  if (argument.isSpread) return makeOp('spread', argument.node, [convert('array', bound(binder, argument))]);
  if (argument.wasUnpacked && param.isCast) {
    binder.report(
      ARGUMENT_COUNT,
      argument.node,
      `KPHP cannot unpack into $${param.name}, which converts its argument; pass it directly`,
    );
  }
  const expected = param.isVariadic ? declared?.element : declared;
  if (param.byRef) return bindTarget(binder, argument.node, 'modify');
  const op = bound(binder, argument, expected);
  if (!expected || !isCastHere(binder, param) || expected.isOptional || !CASTS.has(expected.kind)) return op;
  return op.kind === 'literal' && op.term === expected ? op : convert(expected.kind as Conversion, op);
}

function isCastHere(binder: Binder, param: Parameter): boolean {
  return param.isCast && (param.cell.declared?.kind === 'regexp' || !isStrict(binder));
}

/** `declare(strict_types=1)` counts only under a `@kphp-strict-types-enable` comment. */
export function isStrict({ tree }: Pick<Binder, 'tree'>): boolean {
  const start = tree.strictTypes ? (tree.body.find(({ kind }) => kind === 'declare')?.start ?? 0) : 0;
  return start > 0 && tree.text.slice(0, start).includes('@kphp-strict-types-enable');
}

function checkCount(
  binder: Binder,
  node: Node,
  callee: KphpFunction,
  args: readonly PendingArgument[],
  fixedCount: number,
): boolean {
  const { params } = callee.signature;
  const spread = args.findIndex(({ isSpread }) => isSpread);
  const isTooMany = args.length > fixedCount && fixedCount === params.length;
  const missing = params[args.length];
  if (spread >= 0 && (spread < fixedCount || isTooMany)) {
    const argument = args[spread] as PendingArgument;
    const { kind } = bound(binder, argument);
    if (kind === 'constant' || kind === 'opaque') return false;
    binder.report(
      ARGUMENT_COUNT,
      argument.node,
      `KPHP can unpack this array only into a variadic parameter; pass its elements one by one`,
    );
    return false;
  }
  if (!isTooMany && (!missing || missing.isOptional || missing.isVariadic)) return true;
  if (callee.written) binder.program.declaredIn(callee.written.file);
  const given = `${args.length} ${args.length === 1 ? 'is' : 'are'} given`;
  const message = missing
    ? `${callee.displayName} needs an argument for $${missing.name}`
    : `${callee.displayName} takes at most ${params.length} argument${params.length === 1 ? '' : 's'}, but ${given}`;
  binder.report(ARGUMENT_COUNT, spanOfCall(node), message, { related: declaredHere(callee, callee.displayName) });
  return true;
}

/** From the name of the method on, so that a link of a long chain is reported on its own line. */
export function spanOfCall(node: Node): Span {
  return node.kind === 'methodCall' ? { start: node.name.start, end: node.end } : node;
}
