// What is written as a call, but is an operator or a keyword to the compiler.
import type { Call } from '../../syntax/tree.ts';
import { ANY, BOOL, FLOAT, INT, type KphpType, STRING } from '../lattice/type.ts';
import { libraryPath } from '../program/outline.ts';
import { abandon, bound, type PendingArgument, packOf, spreadInto } from './arguments.ts';
import type { Binder } from './binder.ts';
import { bindNamedCall } from './calls.ts';
import { bindExpr, bindRequire } from './expressions.ts';
import { classOfGenericParameter } from './generics.ts';
import {
  constantKey,
  constantString,
  convert,
  forEffect,
  literal,
  makeOp,
  opaque,
  operator,
  scalarOf,
} from './make.ts';
import { bindDefinition } from './members.ts';
import type { Conversion, Op } from './ops.ts';
import { GENERIC_ARGUMENT, INVALID_CALL, INVALID_CALLABLE, UNKNOWN_CONSTANT } from './rules.ts';

const CONVERSIONS: ReadonlyMap<string, Conversion> = new Map([
  ['strval', 'string'],
  ['intval', 'int'],
  ['boolval', 'bool'],
  ['floatval', 'float'],
  ['arrayval', 'array'],
  ['not_false', 'notFalse'],
  ['not_null', 'notNull'],
]);

/** Undefined for an ordinary call. */
export function bindIntrinsic(
  binder: Binder,
  node: Call,
  name: string,
  args: PendingArgument[],
  expected: KphpType | undefined,
): Op | undefined {
  const [first, second] = args;
  const only = args.length === 1 && !first?.isSpread ? first : undefined;
  const conversion = only && CONVERSIONS.get(name);
  if (conversion) return convert(conversion, bound(binder, only), node);
  switch (name) {
    case 'tuple':
      return makeOp(
        'tuple',
        node,
        args.map((each, index) => bound(binder, each, expected?.kind === 'tuple' ? expected.items[index] : undefined)),
      );
    case 'shape':
      return bindShape(binder, node, args, expected);
    case 'pow':
      return args.length === 2
        ? operator(
            'arithmetic',
            node,
            '**',
            args.map((each) => bound(binder, each)),
          )
        : undefined;
    case 'fork':
      return bindFork(binder, node, args);
    case 'define':
    case 'DEFINE':
      if (first?.node.kind === 'string' && second) return bindDefinition(binder, first.node.value, second.node);
      return refuse(binder, node, args, 'define() takes a string literal and a value in KPHP');
    case 'defined':
      return only?.node.kind === 'string'
        ? literal(node, undefined, BOOL)
        : refuse(binder, node, args, 'defined() takes a string literal in KPHP');
    case 'var_dump':
      return args.length > 1
        ? makeOp(
            'block',
            node,
            args.map((each) => forEffect(bindNamedCall(binder, node, name, [each]))),
          )
        : undefined;
    case 'min':
    case 'max':
      return only && bindNamedCall(binder, node, name, [{ ...only, isSpread: true }]);
    case 'count': {
      const pack = only && packOf(binder, only.node);
      return pack && literal(node, pack.length);
    }
    case 'sprintf':
      return bindPlainFormat(binder, node, args);
    case 'microtime':
    case 'hrtime':
      return bindClock(binder, node, name, args);
    case 'call_user_func_array':
      return bindCallByLiteral(binder, node, args);
    case 'classof':
      return bindClassOf(binder, node, args);
    case 'require_lib':
      return only?.node.kind === 'string' ? bindRequire(binder, node, libraryPath(only.node.value)) : undefined;
    case 'err':
      // The compiler gives any function of this name the file and line of the call first.
      return bindNamedCall(binder, node, name, [
        ...[STRING, INT].map((type) => ({ node, op: literal(node, undefined, type) })),
        ...args,
      ]);
    case 'PHPStan\\dumpType':
      return makeOp(
        'block',
        node,
        args.map((each) => forEffect(bound(binder, each))),
      );
    default:
      return undefined;
  }
}

function refuse(
  binder: Binder,
  node: Call,
  args: readonly PendingArgument[],
  message: string,
  rule = UNKNOWN_CONSTANT,
): Op {
  binder.report(rule, node, message);
  return abandon(binder, node, args);
}

function bindShape(binder: Binder, node: Call, args: readonly PendingArgument[], expected: KphpType | undefined): Op {
  const array = args.length === 1 ? args[0]?.node : undefined;
  if (array?.kind !== 'array') return abandon(binder, node, args);
  const keys: string[] = [];
  const operands: Op[] = [];
  for (const item of array.items) {
    const key = item?.key && constantKey(bindExpr(binder, item.key));
    if (!item || key === undefined) return binder.giveUp(node, operands);
    keys.push(String(key));
    operands.push(bindExpr(binder, item.value, expected?.field(String(key))));
  }
  return { kind: 'shape', node, operands, use: 'value', term: ANY, keys };
}

function bindFork(binder: Binder, node: Call, args: readonly PendingArgument[]): Op {
  const [first] = args;
  const outer = binder.isForked;
  binder.isForked = true;
  const call = first && args.length === 1 ? bound(binder, first) : undefined;
  binder.isForked = outer;
  if (call?.kind === 'opaque') return call;
  if (call?.kind !== 'call' && call?.kind !== 'lambda')
    return refuse(binder, node, args, 'fork() takes exactly one call, as in fork(load($id))', INVALID_CALL);
  return makeOp('fork', node, [forEffect(call)]);
}

/** A constant format of just `%s` and `%d` becomes a concatenation, so its arguments need not fit into one array. */
function bindPlainFormat(binder: Binder, node: Call, [first, ...values]: readonly PendingArgument[]): Op | undefined {
  const format = first && !first.isSpread ? constantString(bound(binder, first)) : undefined;
  const slots = format?.match(/%.?/gs)?.filter((slot) => slot !== '%%');
  const isPlain = slots?.every((slot) => slot === '%s' || slot === '%d') && !values.some(({ isSpread }) => isSpread);
  if (!first || !isPlain || slots?.length !== values.length) return undefined;
  const parts = values.map((each, index) =>
    slots[index] === '%d' ? convert('int', bound(binder, each)) : bound(binder, each),
  );
  return makeOp('concat', node, [bound(binder, first), ...parts]);
}

/** Their results are typed exactly when the flag is a literal. */
function bindClock(
  binder: Binder,
  node: Call,
  name: 'microtime' | 'hrtime',
  args: readonly PendingArgument[],
): Op | undefined {
  const [first] = args;
  const flag = first ? scalarOf(bound(binder, first)) : false;
  if (args.length > 1 || typeof flag !== 'boolean') return undefined;
  const [asNumber, otherwise] = name === 'microtime' ? [FLOAT, STRING] : [INT, INT.inArray()];
  return opaque(node, [bindNamedCall(binder, node, name, args)], flag ? asNumber : otherwise);
}

function bindCallByLiteral(binder: Binder, node: Call, args: readonly PendingArgument[]): Op {
  const [name, array] = args;
  if (name?.node.kind !== 'string' || !array || args.length > 2) {
    return refuse(
      binder,
      node,
      args,
      'call_user_func_array() takes only a literal name in KPHP; call the closure directly',
      INVALID_CALLABLE,
    );
  }
  const spread: PendingArgument[] = [];
  spreadInto(binder, array.node, spread);
  return bindNamedCall(binder, node, name.node.value, spread);
}

function bindClassOf(binder: Binder, node: Call, args: readonly PendingArgument[]): Op {
  const argument = args[0]?.node;
  const type = argument?.kind === 'variable' ? classOfGenericParameter(binder, argument.name) : undefined;
  if (type?.hasUnknown) return binder.giveUp(node);
  if (type?.class) return literal(node, type.class.name);
  return refuse(binder, node, args, 'classof() takes only a parameter whose type is a generic T', GENERIC_ARGUMENT);
}
