import type { RuleInfo } from '../../base/finding.ts';
import { argumentsOf, type CallOp, type Op, type OpOfKind, type VariableOp } from '../binding/ops.ts';
import type { CheckContext, FunctionContext, KphpCheck } from '../check.ts';
import { declaredHere } from '../checks/pointing.ts';
import { inflowsOf } from '../inference/explain.ts';
import { CONTRADICTION } from '../inference/smart-casts.ts';
import { printType } from '../lattice/print.ts';
import { KphpType } from '../lattice/type.ts';
import type { KphpClass } from '../program/class.ts';

const NO_TYPE: RuleInfo = {
  code: 'kphp/no-type',
  severity: 'error',
  explanation:
    'A value is read, but nothing ever gives it a type. It is a variable or field that is never assigned, an element of an array that is always empty, or a key that a shape lacks. A static variable or field needs a first value, unless it is an instance.',
  bad: '$names = [];\nforeach ($names as $name) echo $name;',
  good: '/** @var string[] $names */\n$names = [];\nforeach ($names as $name) echo $name;',
};

const VOID_VALUE: RuleInfo = {
  code: 'kphp/void-value',
  severity: 'error',
  explanation: 'The result of a function that returns nothing is used. PHP gives `null` there; KPHP has no such value.',
  bad: "function greet() { echo 'hello'; }\n$result = greet();",
  good: "function greet() { echo 'hello'; }\ngreet();",
};

const UNASSIGNED_VARIABLE: RuleInfo = {
  code: 'kphp/unassigned-variable',
  severity: 'warning',
  explanation:
    'A variable may be used before it is assigned. PHP would read `null`, while KPHP reads the zero of the variable’s type. The compiler does not evaluate conditions, so assign the variable before them.',
  bad: 'function show(bool $isOn) { if ($isOn) $n = 1; echo $n; }\nshow(true);',
  good: 'function show(bool $isOn) { $n = 0; if ($isOn) $n = 1; echo $n; }\nshow(true);',
};

const IMPOSSIBLE_TESTS: RuleInfo = {
  code: 'kphp/impossible-tests',
  severity: 'warning',
  explanation: 'The type tests that lead to a use of a variable rule each other out, so the code cannot run.',
  bad: "function show($v) { if (is_int($v) && is_string($v)) echo $v; }\nshow($_GET['v']);",
  good: "function show($v) { if (is_int($v) || is_string($v)) echo $v; }\nshow($_GET['v']);",
};

const DECLARE_ELEMENTS = 'declare its type with @var, @param or @return';
const ALWAYS_EMPTY = `This array is always empty, so its elements have no type; ${DECLARE_ELEMENTS}`;

function checkVariable(op: VariableOp, context: FunctionContext): void {
  const { cell, local } = op;
  if (op.use !== 'value' || !cell) return;
  if (op.possible === CONTRADICTION && context.isFirst(local)) {
    context.report(
      IMPOSSIBLE_TESTS,
      context.at(op),
      `The type tests on $${local.name} rule each other out, so this cannot run`,
    );
  }
  if (!context.typeOf(op).isEmpty || (cell.type.isEmpty && (cell.role === 'parameter' || local.storage === 'capture')))
    return;
  const inflows = inflowsOf(context.program, cell);
  const isNeverSet = inflows.length === 0 && local.storage === 'local' && !context.body.isIncomplete;
  if (!isNeverSet && !context.isSettled(op)) return;
  // What flows in has no type either, and is reported where it is read.
  if (cell.type.isEmpty && inflows.some(({ role, term }) => role !== 'reference' && term !== cell)) return;
  if (!context.isFirst(cell)) return;
  const cause = cell.type.isEmpty
    ? 'is never assigned a value'
    : `is always ${printType(cell.type)}, so after this test it is nothing`;
  context.report(NO_TYPE, context.at(op), `$${local.name} ${cause}; assign it, or declare its type`);
}

function checkElement(op: OpOfKind<'index'>, context: FunctionContext): void {
  if (op.use !== 'value' || !context.typeOf(op).isEmpty || !context.isSettled(op)) return;
  const [base] = op.operands;
  const container = context.typeOf(base);
  if (container.isEmpty || container.kind === 'tuple') return;
  const problem =
    container.kind === 'array'
      ? ALWAYS_EMPTY
      : container.kind === 'shape'
        ? `${printType(container)} has no such key`
        : `${printType(container)} has no elements`;
  context.report(NO_TYPE, context.at(op), problem, {
    related: context.explain(base, (type) => type.equals(container)),
  });
}

function checkResult(op: CallOp, context: FunctionContext): void {
  const { callee } = op;
  if (op.use !== 'value' || !callee) return;
  const type = context.typeOf(op);
  if (type.kind === 'void' && !type.isOptional && context.parent?.kind !== 'return') {
    context.report(VOID_VALUE, context.at(op), `${callee.displayName} returns nothing, so its result cannot be used`);
  }
  const isOwnFault =
    callee.kind === 'builtin' ? op.operands.every((each) => !context.typeOf(each).isEmpty) : callee === context.fn;
  if (type.isEmpty && isOwnFault && context.isSettled(op) && context.fn.kind !== 'dispatcher') {
    context.report(
      NO_TYPE,
      context.at(op),
      `The result of ${callee.displayName} has no type here, since it is made of empty values; ${DECLARE_ELEMENTS}`,
    );
  }
}

/** For an op that drops `null` or `false` from its operand. */
function checkRemainder(op: Op, operand: Op, isNothingLeft: boolean, context: FunctionContext): void {
  const type = context.typeOf(operand);
  if (!isNothingLeft || type.isEmpty || !context.isSettled(operand)) return;
  const related = context.explain(operand, (each) => each.equals(type));
  context.report(
    NO_TYPE,
    context.at(op),
    `The value is always ${printType(type)}, so nothing with a type is left; ${DECLARE_ELEMENTS}`,
    { related },
  );
}

function checkIterated(source: Op, context: FunctionContext): void {
  const type = context.typeOf(source);
  if (type.kind !== 'array' || !type.element.isEmpty || !context.isSettled(source)) return;
  const related = context.explain(source, (each) => each.equals(type));
  context.report(NO_TYPE, context.at(source), ALWAYS_EMPTY, { related });
}

/** The compiler generates only the classes that some value has. */
function isGenerated(declared: KphpClass, { graph }: CheckContext): boolean {
  const isMade = ({ term }: Op): boolean => term instanceof KphpType && term.class?.isSubtypeOf(declared) === true;
  return graph.functions.some(
    (fn) =>
      (fn.kind === 'method' && !fn.isStatic && fn.owner?.isSubtypeOf(declared)) ||
      graph.linksOf(fn).some(({ op }) => op.kind === 'call' && isMade(op)),
  );
}

export const emptyTypes: KphpCheck = {
  rules: [NO_TYPE, VOID_VALUE, UNASSIGNED_VARIABLE, IMPOSSIBLE_TESTS],
  class(declared, context) {
    if (declared.kind === 'trait') return;
    for (const field of declared.own().fields.values()) {
      const { written, location, displayName } = field;
      const type = context.fieldType(field);
      if (!written || !location || written.node.item.default || type.hasUnknown || field.name === '') continue;
      const isFaulty = field.isStatic ? type.kind !== 'instance' && type.kind !== 'foreign' : type.isEmpty;
      const isCertain = (): boolean => context.isComplete || (type.kind !== 'any' && field.isStatic);
      if (!isFaulty || !isCertain() || (!field.isStatic && !isGenerated(declared, context))) continue;
      const related = declaredHere(declared, declared.name);
      const message = field.isStatic
        ? `${displayName} needs a first value, since it is not an instance`
        : `${displayName} is never assigned, so it has no type; give it a default or a type`;
      context.report(NO_TYPE, location, message, { related });
    }
  },
  reachable(fn, context) {
    for (const op of fn.constraints?.unassigned ?? []) {
      const type = op.cell && context.cellType(op.cell);
      if (!type || type.kind === 'mixed' || type.isEmpty || type.hasUnknown) continue;
      context.report(
        UNASSIGNED_VARIABLE,
        context.at(op),
        `$${op.local.name} may be used before it is assigned; give it a first value`,
      );
    }
    if (fn.liveness !== 'reachable' || fn.kind === 'dispatcher') return;
    for (const [index, { name, cell }] of fn.signature.params.entries()) {
      const node = fn.node?.params[index]?.variable;
      if (!node || !fn.written || !context.cellType(cell).isEmpty || !context.isComplete) continue;
      if (inflowsOf(context.program, cell).some(({ op }) => op.use === 'value' && op.kind !== 'callback')) continue;
      const location = { file: fn.written.file, start: node.start, end: node.end };
      context.report(NO_TYPE, location, `No call gives $${name} a value, so it has no type; declare one`);
    }
  },
  ops: {
    variable: checkVariable,
    index: checkElement,
    call: checkResult,
    foreign(op, context) {
      if (op.use !== 'value' || op.operation.returns.kind !== 'void' || context.parent?.kind === 'return') return;
      if (op.node.kind !== 'propertyFetch')
        context.report(VOID_VALUE, context.at(op), 'This C function returns nothing, so its result cannot be used');
    },
    callback(op, context) {
      const { parent } = context;
      const signature =
        parent?.kind === 'call' ? parent.callee?.builtin?.params[argumentsOf(parent).indexOf(op)]?.type : undefined;
      const needsValue =
        signature?.kind === 'signature' && signature.returns.kind === 'primitive' && signature.returns.name === 'any';
      if (needsValue && context.typeOf(op).kind === 'void')
        context.report(VOID_VALUE, context.at(op), 'This callback must return a value');
    },
    convert: (op, context) =>
      (op.to === 'notNull' || op.to === 'notFalse') &&
      checkRemainder(op, op.operands[0], context.typeOf(op).isEmpty, context),
    elvis(op, context) {
      const [left] = op.operands;
      if (left && context.fn.kind !== 'script') checkRemainder(op, left, context.typeOf(left).kind === 'any', context);
    },
    foreach: (op, context) => checkIterated(op.operands[0], context),
    destructure: (op, context) => op.operands[0] && checkIterated(op.operands[0], context),
    static(op, context) {
      const [{ local, cell }, value] = op.operands;
      const type = cell && context.cellType(cell);
      if (value || !type || type.kind === 'mixed' || type.hasUnknown) return;
      context.report(NO_TYPE, context.at(op), `The static variable $${local.name} needs a first value`, {
        related: declaredHere(context.fn, context.fn.displayName),
      });
    },
  },
};
