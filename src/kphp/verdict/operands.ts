import type { RuleInfo } from '../../base/finding.ts';
import { argumentsOf, type ConvertOp, type Op, type OperatorOp, type UpdateOp } from '../binding/ops.ts';
import { FFI_TYPE } from '../binding/rules.ts';
import type { FunctionContext, KphpCheck } from '../check.ts';
import { printType } from '../lattice/print.ts';
import type { KphpType, TypeKind } from '../lattice/type.ts';

const INVALID_CONVERSION: RuleInfo = {
  code: 'kphp/invalid-conversion',
  severity: 'error',
  explanation:
    'A value cannot be converted, by a cast, by `echo`, or for a built-in function. Arrays, tuples and shapes do not become numbers or strings; an instance becomes a string only through `__toString()`, and never `mixed`.',
  bad: '$ids = [1, 2];\necho $ids;',
  good: "$ids = [1, 2];\necho implode(', ', $ids);",
};

const INVALID_OPERAND: RuleInfo = {
  code: 'kphp/invalid-operand',
  severity: 'error',
  explanation:
    'An operator or statement gets a type that it does not work on. Instances are compared only with `===`; `instanceof` takes an instance or `mixed`; `throw` takes a `Throwable`; `fork()` takes a call of a function of your own that returns something.',
  bad: 'class User {}\nvar_dump(new User() == new User());',
  good: 'class User {}\nvar_dump(new User() === new User());',
};

const REFUSED_BY_CONVERSION: Readonly<Partial<Record<ConvertOp['to'], readonly TypeKind[]>>> = {
  int: ['instance', 'foreign', 'array', 'tuple', 'shape'],
  float: ['instance', 'foreign', 'array', 'tuple', 'shape'],
  string: ['foreign', 'array', 'tuple', 'shape'],
  bool: ['tuple', 'shape'],
  array: ['instance', 'foreign', 'tuple', 'shape'],
  mixed: ['instance', 'foreign', 'shape'],
  regexp: ['instance', 'foreign', 'tuple', 'shape'],
};

/** Nothing is known of it, or its fault is reported where it arises. */
export function isUndecided(type: KphpType): boolean {
  return type.kind === 'unknown' || type.isEmpty || type.kind === 'void';
}

/** Reports an operand, with the chain that gave it its type. */
export function refuse(rule: RuleInfo, op: Op, operand: Op, context: FunctionContext, message: string): void {
  const type = context.typeOf(operand);
  context.report(rule, context.at(op), message, { related: context.explain(operand, (each) => each.equals(type)) });
}

function checkConversion(op: Op, to: ConvertOp['to'], operand: Op, context: FunctionContext): void {
  const type = context.typeOf(operand);
  let tested = type;
  while (to === 'mixed' && tested.kind === 'array') tested = tested.element;
  if (to === 'string' && type.kind === 'instance') checkStringable(operand, context);
  if (!REFUSED_BY_CONVERSION[to]?.includes(tested.kind) || (to === 'bool' && type.isOptional)) return;
  const advice =
    type.kind === 'array' && to === 'string'
      ? '; use implode() or json_encode()'
      : type.kind === 'instance' && to === 'array'
        ? '; use to_array_debug()'
        : '';
  refuse(
    INVALID_CONVERSION,
    op,
    operand,
    context,
    `Cannot convert ${printType(type)} to ${to === 'regexp' ? 'a pattern' : to}${advice}`,
  );
}

function checkStringable(operand: Op, context: FunctionContext): void {
  const type = context.typeOf(operand);
  const owner = type.class;
  const method = owner?.findMethod('__toString');
  if (type.kind === 'foreign' || (owner?.isComplete && !method)) {
    refuse(
      INVALID_CONVERSION,
      operand,
      operand,
      context,
      `Cannot convert ${printType(type)} to string, since it has no __toString()`,
    );
  } else if (method && method.visibility !== 'public' && method.owner !== context.fn.owner) {
    context.report(
      INVALID_CONVERSION,
      context.at(operand),
      `Cannot convert ${printType(type)} to string, since its __toString() is ${method.visibility}`,
    );
  }
}

function checkArithmetic(op: OperatorOp | UpdateOp, context: FunctionContext): void {
  if (op.operands.length < 2 || op.node.kind === 'incDec') return;
  if (op.operator === '.') {
    if (op.operands[1]) checkStringable(op.operands[1], context);
    return;
  }
  const types = op.operands.map(context.typeOf);
  if (!types.some(({ kind }) => kind === 'any')) return;
  const hasArray = types.some(({ kind }) => kind === 'array');
  const isRefused = (type: KphpType): boolean =>
    type.kind === 'any' && !type.isEmpty && (!type.orFalse || (hasArray && op.operator === '+'));
  const bad = op.operands[types.findIndex(isRefused)];
  if (bad && context.isSettled(bad)) {
    refuse(
      INVALID_OPERAND,
      op,
      bad,
      context,
      `${op.operator} gets a value that is always ${printType(context.typeOf(bad))}`,
    );
  }
}

function isContainer({ kind }: KphpType): boolean {
  return kind === 'array' || kind === 'tuple' || kind === 'shape';
}

function isCompound(type: KphpType): boolean {
  return isContainer(type) || type.hasInstance;
}

function checkComparison(op: OperatorOp, context: FunctionContext): void {
  if (op.operator === '===') return;
  const [left, right] = op.operands.map(context.typeOf);
  if (!left || !right || isUndecided(left) || isUndecided(right)) return;
  const [first, second] = isCompound(left) ? [left, right] : [right, left];
  if (!isCompound(first)) return;
  const isAllowed =
    first.kind === 'array'
      ? ['array', 'bool', 'mixed', 'any'].includes(second.kind)
      : first.kind === 'tuple' &&
        op.operator === '==' &&
        second.kind === 'tuple' &&
        first.items.length === second.items.length;
  const operand = op.operands[first === left ? 0 : 1];
  if (isAllowed || !operand) return;
  const advice = op.operator === '==' && !isContainer(first) ? '; use ===' : '';
  refuse(
    INVALID_OPERAND,
    op,
    operand,
    context,
    `Cannot compare ${printType(left)} with ${printType(right)} by ${op.operator}${advice}`,
  );
}

/** Reports the only operand of an op, unless its type is accepted or has been reported already. */
function expect(
  op: Op,
  context: FunctionContext,
  accepts: (type: KphpType) => boolean,
  describe: (type: string) => string,
): void {
  const [operand] = op.operands;
  const type = operand && context.typeOf(operand);
  if (!operand || !type || isUndecided(type) || accepts(type)) return;
  if (type.kind !== 'any' || context.isSettled(operand))
    refuse(INVALID_OPERAND, op, operand, context, describe(printType(type)));
}

export const operands: KphpCheck = {
  rules: [INVALID_CONVERSION, INVALID_OPERAND],
  reachable(fn, context) {
    const result = fn.name === '__toString' && fn.kind === 'method' ? context.cellType(fn.signature.result) : undefined;
    if (!result || !fn.location || result.hasUnknown || (result.kind === 'string' && !result.isOptional)) return;
    context.report(INVALID_CONVERSION, fn.location, `${fn.displayName} must return string, not ${printType(result)}`);
  },
  ops: {
    convert: (op, context) => checkConversion(op, op.to, op.operands[0], context),
    concat(op, context) {
      for (const part of op.operands) checkStringable(part, context);
    },
    call(op, context) {
      if (op.hasReceiver)
        expect(
          op,
          context,
          ({ kind }) => kind === 'instance' || kind === 'any',
          (type) => `This call needs an instance or a closure, not ${type}`,
        );
      if (op.callee?.kind !== 'builtin') return;
      const { params } = op.callee.signature;
      for (const [index, argument] of argumentsOf(op).entries()) {
        const param = params[index];
        const to = param?.byRef && param.isCast ? param.cell.type.kind : undefined;
        if (to === 'array' || to === 'int' || to === 'string') checkConversion(argument, to, argument, context);
      }
    },
    arithmetic: checkArithmetic,
    update: checkArithmetic,
    comparison: checkComparison,
    instanceof(op, context) {
      const accepts = ({ kind }: KphpType): boolean => kind === 'instance' || kind === 'foreign' || kind === 'mixed';
      expect(op, context, accepts, (type) => `instanceof takes an instance or mixed, not ${type}`);
    },
    throw(op, context) {
      const accepts = ({ classes }: KphpType): boolean =>
        classes.some((each) => !each.isComplete || each.isSubtypeOfName('Throwable'));
      expect(op, context, accepts, (type) => `Cannot throw ${type}, which is not a Throwable`);
    },
    field: (op, context) =>
      expect(
        op,
        context,
        ({ kind }) => kind === 'instance',
        (type) => `-> takes an instance, but this is ${type}`,
      ),
    fork(op, context) {
      const [call] = op.operands;
      if (call.kind !== 'call' || !call.callee) return;
      const name = call.callee.displayName;
      if (call.callee.kind === 'builtin')
        context.report(INVALID_OPERAND, context.at(op), `Cannot fork the built-in ${name}; wrap it in a function`);
      else if (context.typeOf(call).kind === 'void')
        context.report(
          INVALID_OPERAND,
          context.at(op),
          `Cannot fork ${name}, which returns nothing; make it return null`,
        );
    },
    foreign(op, context) {
      for (const [index, argument] of argumentsOf(op).entries()) {
        const type = context.typeOf(argument);
        const isKnown = !type.hasUnknown && !type.isEmpty && argument.kind !== 'callback';
        const refusal = isKnown ? op.operation.params[index]?.refusal?.(type, argument) : undefined;
        if (refusal !== undefined) refuse(FFI_TYPE, argument, argument, context, refusal);
      }
    },
  },
};
