// After a type test, the compiler converts the reads of a local. It tracks which of a few kinds the value can still be.
import { scalarOf } from '../binding/make.ts';
import { builtinNameOf, type Op, type VariableOp } from '../binding/ops.ts';
import { BOOL, FALSE, FLOAT, INT, NULL, STRING } from '../lattice/type.ts';
import { apply, type Term } from './graph.ts';

const IS_INT = 1;
const IS_FLOAT = 2;
const IS_STRING = 4;
const IS_ARRAY = 8;
const IS_TRUE = 16;
const IS_FALSE = 32;
const IS_NULL = 64;
const IS_OBJECT = 128;
export const EVERYTHING = 255;
/** In place of an empty set, since 0 says that no test applies. */
export const CONTRADICTION = 256;

const IS_BOOL = IS_TRUE | IS_FALSE;
const TRUTHY = EVERYTHING & ~(IS_FALSE | IS_NULL);

const TEST_FUNCTIONS: ReadonlyMap<string, number> = new Map([
  ['is_int', IS_INT],
  ['is_integer', IS_INT],
  ['is_long', IS_INT],
  ['is_float', IS_FLOAT],
  ['is_double', IS_FLOAT],
  ['is_real', IS_FLOAT],
  ['is_string', IS_STRING],
  ['is_array', IS_ARRAY],
  ['is_bool', IS_BOOL],
  ['is_null', IS_NULL],
  ['is_object', IS_OBJECT],
  ['is_numeric', IS_INT | IS_FLOAT | IS_STRING],
  ['is_scalar', IS_INT | IS_FLOAT | IS_STRING | IS_BOOL],
]);

const EXACT_TYPES: ReadonlyMap<number, Term> = new Map([
  [IS_INT, INT],
  [IS_FLOAT, FLOAT],
  [IS_STRING, STRING],
  [IS_BOOL, BOOL],
  [IS_TRUE, BOOL],
  [IS_FALSE, FALSE],
  [IS_NULL, NULL],
]);

interface TypeTest {
  readonly variable: VariableOp;
  readonly whenTrue: number;
  readonly whenFalse: number;
}

export function typeTestIn(condition: Op): TypeTest | undefined {
  const test = (subject: Op | undefined, whenTrue: number, whenFalse = EVERYTHING & ~whenTrue): TypeTest | undefined =>
    subject?.kind === 'variable' ? { variable: subject, whenTrue, whenFalse } : undefined;
  const [first, second] = condition.operands;
  switch (condition.kind) {
    case 'variable':
      return test(condition, TRUTHY, EVERYTHING);
    case 'assign':
      return test(first, TRUTHY, EVERYTHING);
    case 'isset':
      return test(first, EVERYTHING & ~IS_NULL);
    case 'comparison': {
      const other = scalarOf(second);
      if (condition.operator === '===') return other === false ? test(first, IS_FALSE) : undefined;
      return condition.operator === '==' && (other === false || other === null)
        ? test(first, EVERYTHING, TRUTHY)
        : undefined;
    }
    case 'call': {
      const name = builtinNameOf(condition) ?? '';
      const kinds = TEST_FUNCTIONS.get(name);
      if (kinds === undefined || !first) return undefined;
      const subject = first.kind === 'convert' && first.to === 'mixed' ? first.operands[0] : first;
      // A string may or may not be numeric.
      return test(subject, kinds, EVERYTHING & ~(name === 'is_numeric' ? kinds & ~IS_STRING : kinds));
    }
    default:
      return undefined;
  }
}

/** Whether the compiler puts a conversion around this read. */
export function isSmartCast({ possible, use }: VariableOp): boolean {
  const isTested = possible !== 0 && possible !== CONTRADICTION;
  return use === 'value' && isTested && (EXACT_TYPES.has(possible) || (~possible & (IS_FALSE | IS_NULL)) !== 0);
}

export function smartCast(op: VariableOp, term: Term): Term {
  if (!isSmartCast(op)) return term;
  const { possible } = op;
  if (possible === IS_ARRAY) return apply('toArray', term);
  const notFalse = possible & IS_FALSE ? term : apply('notFalse', term);
  return EXACT_TYPES.get(possible) ?? (possible & IS_NULL ? notFalse : apply('notNull', notFalse));
}
