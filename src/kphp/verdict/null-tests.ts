import type { RelatedLocation, RuleInfo } from '../../base/finding.ts';
import { scalarOf } from '../binding/make.ts';
import { builtinNameOf, type Op } from '../binding/ops.ts';
import type { FunctionContext, KphpCheck } from '../check.ts';
import { describeFlow, inflowsOf, isWide, solved } from '../inference/explain.ts';
import { Cell } from '../inference/graph.ts';
import { isSmartCast } from '../inference/smart-casts.ts';
import { printType } from '../lattice/print.ts';
import { FLOAT, type KphpType, type TypeKind } from '../lattice/type.ts';
import { isUndecided, refuse } from './operands.ts';

const NEVER_NULL: RuleInfo = {
  code: 'kphp/never-null',
  severity: 'error',
  explanation:
    'A variable whose type has no `null` is tested with `isset()` or `=== null`. KPHP refuses the test, since its answer is fixed. Drop it, or make the type nullable.',
  bad: 'function show(int $n) { if ($n !== null) echo $n; }\nshow(1);',
  good: 'function show(?int $n) { if ($n !== null) echo $n; }\nshow(1);',
};

const TEST_DIFFERS: RuleInfo = {
  code: 'kphp/test-differs-from-php',
  severity: 'error',
  explanation:
    'A test could give another answer than in PHP. A missing element of a typed array, or an unassigned variable, is `null` in PHP but `0`, `""`, `false` or `[]` in KPHP, so `??`, `is_null()` and `===` with such a value tell them apart differently. Test the key with `isset()` or `??` where the element is read.',
  bad: 'function isFree(int $seat): bool { $prices = [1 => 0, 2 => 50]; return $prices[$seat] === 0; }\nvar_dump(isFree(3));',
  good: 'function isFree(int $seat): bool { $prices = [1 => 0, 2 => 50]; return ($prices[$seat] ?? null) === 0; }\nvar_dump(isFree(3));',
};

/** The search for a value's origin stops here; a helper with many callers would make it quadratic. */
const MAX_CELLS = 48;

const ZEROED: readonly TypeKind[] = ['array', 'bool', 'int', 'float', 'string'];

/** The kind whose zero a test would mistake; `null` for all of them. */
type Tested = TypeKind | 'null';

const TESTED_BY_FUNCTION: ReadonlyMap<string, Tested> = new Map([
  ['is_null', 'null'],
  ['is_array', 'array'],
  ['is_bool', 'bool'],
  ['is_int', 'int'],
  ['is_float', 'float'],
  ['is_string', 'string'],
]);

function isRisky(type: KphpType, tested: Tested): boolean {
  return !type.isOptional && ZEROED.includes(type.kind) && (tested === 'null' || tested === type.kind);
}

/** The steps from a tested value back to an element or variable that may be missing. */
function findMissing(start: Op, tested: Tested, { program, fn }: FunctionContext): RelatedLocation[] | undefined {
  const pending = [{ op: start, owner: fn, steps: [] as RelatedLocation[] }];
  const seen = new Set<Cell>();
  for (const { op, owner, steps } of pending) {
    if (op.kind === 'variable' && isSmartCast(op)) continue;
    const base = op.kind === 'index' ? op.operands[0] : op.kind === 'element' && op.operands[0] ? op.source : undefined;
    const isUnassigned =
      op.kind === 'variable' &&
      owner.constraints?.unassigned.some(({ cell }) => cell !== undefined && cell === op.cell);
    const isElement = base && !['tuple', 'shape', 'unknown'].includes(solved(program, base.term).kind);
    if ((isElement || isUnassigned) && isRisky(solved(program, op.term), tested)) return steps;
    const cell = (op.kind === 'variable' || op.kind === 'call') && op.term instanceof Cell ? op.term : undefined;
    if (!cell || seen.has(cell) || seen.size >= MAX_CELLS) continue;
    seen.add(cell);
    if (isWide(program, cell)) continue;
    for (const flow of inflowsOf(program, cell)) {
      const isPlain = flow.depth === 0 && ['assignment', 'argument', 'return'].includes(flow.role);
      if (isPlain && flow.op.use === 'value')
        pending.push({ op: flow.op, owner: flow.owner, steps: [...steps, describeFlow(flow)] });
    }
  }
  return undefined;
}

function checkTest(op: Op, subject: Op | undefined, tested: Tested, context: FunctionContext): boolean {
  if (subject?.kind !== 'variable' && subject?.kind !== 'index') return false;
  const related = context.isSettled(subject) ? findMissing(subject, tested, context) : undefined;
  const message =
    'This test may differ from PHP: a missing element or variable is null there, but a zero value in KPHP; read it with ?? first';
  if (related) context.report(TEST_DIFFERS, context.at(op), message, { related });
  return related !== undefined;
}

function checkNullable(op: Op, subject: Op, context: FunctionContext): void {
  const type = context.typeOf(subject);
  if (type.holdsNull || isUndecided(type) || !context.isSettled(subject)) return;
  const name = subject.kind === 'variable' ? `$${subject.local.name}` : 'This';
  refuse(
    NEVER_NULL,
    op,
    subject,
    context,
    `${name} is ${printType(type)}, which is never null; drop the test, or make the type nullable`,
  );
}

function zeroKind(op: Op): Tested | undefined {
  if (op.kind === 'array') return op.operands.length === 0 ? 'array' : undefined;
  if (op.kind === 'literal' && op.term === FLOAT) return 'float';
  const value = scalarOf(op);
  return value === false ? 'bool' : value === '' ? 'string' : value === 0 ? 'int' : undefined;
}

export const nullTests: KphpCheck = {
  rules: [NEVER_NULL, TEST_DIFFERS],
  ops: {
    isset(op, context) {
      const [subject] = op.operands;
      if (subject.kind === 'field' && subject.field.isStatic) checkNullable(op, subject, context);
      if (subject.kind !== 'variable' || isSmartCast(subject)) return;
      if (!checkTest(op, subject, 'null', context)) checkNullable(op, subject, context);
    },
    coalesce: (op, context) =>
      op.operands.some((each) => each.kind === 'variable' && checkTest(op, each, 'null', context)),
    comparison(op, context) {
      const [left, right] = op.operands;
      if (op.operator !== '===' || !left || !right) return;
      const isReversed = right.kind === 'variable' || right.kind === 'index';
      const tested = zeroKind(isReversed ? left : right);
      if (tested) checkTest(op, isReversed ? right : left, tested, context);
    },
    call(op, context) {
      const name = builtinNameOf(op);
      const tested = name && TESTED_BY_FUNCTION.get(name);
      if (tested) checkTest(op, op.operands[0], tested, context);
    },
  },
};
