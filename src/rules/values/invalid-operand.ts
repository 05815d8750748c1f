import type { Severity } from '../../base/finding.ts';
import type { ClassInfo } from '../../index/project.ts';
import type { Expr } from '../../syntax/tree.ts';
import { isArray } from '../../types/arrays.ts';
import { type Atom, everyAtom } from '../../types/type.ts';
import { generalise } from '../../types/widen.ts';
import type { Rule, RuleContext } from '../rule.ts';
import { typeName } from '../support/describe.ts';
import { accessOf } from '../support/position.ts';
import { extendsBuiltin, isSurelyWithout } from './objects.ts';

type Test = (atom: Atom, context: RuleContext) => boolean;

const ARITHMETIC: ReadonlySet<string> = new Set(['+', '-', '*', '/', '%', '**', '&', '|', '^', '<<', '>>']);

const isScalar = ({ kind }: Atom): boolean =>
  kind === 'int' || kind === 'float' || kind === 'string' || kind === 'bool';
const isScalarOrNull = (atom: Atom): boolean => isScalar(atom) || atom.kind === 'null';
const isNoObject = (atom: Atom): boolean => isScalarOrNull(atom) || isArray(atom);

function objectWithout(test: (info: ClassInfo) => boolean): Test {
  return (atom, context) => atom.kind === 'object' && isSurelyWithout(context, atom, test);
}

const isPlainObject = objectWithout(extendsBuiltin);
const isUnprintable = objectWithout((info) => info.findMethod('__toString') !== undefined || extendsBuiltin(info));
const hasNoOffsets = objectWithout((info) => info.isSubtypeOf('ArrayAccess') || extendsBuiltin(info));
const isNoThrowable = objectWithout((info) => info.isSubtypeOf('Throwable'));

export const invalidOperand: Rule = {
  code: 'php/invalid-operand',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation:
    'An operator or statement gets a value that it cannot work on. Examples are arithmetic on an array, printing an object without `__toString`, `[]` on an object without `ArrayAccess`, and throwing what is no `Throwable`. Printing an array and `foreach` over a scalar are warnings, as in PHP.',
  bad: 'function double(array $prices): array {\n  return $prices * 2;\n}',
  good: 'function double(array $prices): array {\n  return array_map(fn ($price) => $price * 2, $prices);\n}',
  visit: {
    binary: ({ operator, left, right }, context) => checkOperator(operator, left, right, context),
    compoundAssign({ operator, value }, context) {
      if (operator === '.') checkPrinted(value, context);
      else if (operator !== '+' && ARITHMETIC.has(operator)) checkNumber(operator, value, context);
    },
    echo({ operands }, context) {
      for (const operand of operands) checkPrinted(operand, context);
    },
    print: ({ operand }, context) => checkPrinted(operand, context),
    interpolated({ parts }, context) {
      for (const part of parts) checkPrinted(part, context);
    },
    cast({ to, operand }, context) {
      if (to === 'string') checkPrinted(operand, context);
    },
    foreach({ source }, context) {
      check(source, isScalarOrNull, context, (type) => `Cannot iterate over ${type}`, 'warning');
    },
    offset(node, context) {
      if (context.flow.typeOf(node.base).kind !== 'object' || accessOf(node, context) === 'probe') return;
      check(
        node.base,
        hasNoOffsets,
        context,
        (type) => `Cannot use [] on ${type}, which does not implement ArrayAccess`,
      );
    },
    throw({ operand }, context) {
      const isUnfit: Test = (atom) => isNoObject(atom) || isNoThrowable(atom, context);
      check(operand, isUnfit, context, (type) => `Cannot throw ${type}, which is no Throwable`);
    },
    clone({ operand }, context) {
      check(operand, isNoObject, context, (type) => `Cannot clone ${type}, which is no object`);
    },
  },
};

function checkOperator(operator: string, left: Expr, right: Expr, context: RuleContext): void {
  if (operator === '.') {
    checkPrinted(left, context);
    checkPrinted(right, context);
  } else if (operator === '+') {
    checkAddend(left, right, context);
    checkAddend(right, left, context);
  } else if (ARITHMETIC.has(operator)) {
    checkNumber(operator, left, context);
    checkNumber(operator, right, context);
  }
}

function checkNumber(operator: string, operand: Expr, context: RuleContext): void {
  const isUnfit: Test = (atom) => isArray(atom) || isPlainObject(atom, context);
  check(operand, isUnfit, context, (type) => `Cannot use ${operator} on ${type}`);
}

/** An array can be added to another, but to nothing else. */
function checkAddend(operand: Expr, other: Expr, context: RuleContext): void {
  const { flow, settings } = context;
  const isOtherScalar = everyAtom(flow.typeOf(other), isScalarOrNull) && (settings.level > 0 || flow.isCertain(other));
  const isUnfit: Test = (atom) => (isOtherScalar && isArray(atom)) || isPlainObject(atom, context);
  check(operand, isUnfit, context, (type) => `Cannot add ${type} and ${typeName(generalise(flow.typeOf(other)))}`);
}

function checkPrinted(operand: Expr, context: RuleContext): void {
  if (operand.kind === 'string' || operand.kind === 'binary') return;
  check(
    operand,
    isArray,
    context,
    (type) => `Converting ${type} to a string gives just "Array"; use implode()`,
    'warning',
  );
  check(operand, isUnprintable, context, (type) => `Cannot convert ${type} to a string, since it has no __toString()`);
}

function check(
  operand: Expr,
  isUnfit: Test,
  context: RuleContext,
  describe: (type: string) => string,
  severity?: Severity,
): void {
  const type = context.flow.typeOf(operand);
  if (type.kind === 'mixed' || !everyAtom(type, (atom) => isUnfit(atom, context))) return;
  const level = context.flow.isCertain(operand) ? 0 : 1;
  if (level <= context.settings.level)
    context.report(operand, describe(typeName(generalise(type))), { level, severity });
}
