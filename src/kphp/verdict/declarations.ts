import type { RuleInfo } from '../../base/finding.ts';
import type { Location } from '../../base/span.ts';
import { walk } from '../../syntax/walk.ts';
import { type Op, walkOps } from '../binding/ops.ts';
import { INVALID_TYPE, REDECLARATION, UNKNOWN_CONSTANT } from '../binding/rules.ts';
import type { CheckContext, FunctionContext, KphpCheck } from '../check.ts';
import { printType } from '../lattice/print.ts';
import { constantNamedBy, type KphpConstant } from '../program/constants.ts';
import type { Program } from '../program/program.ts';

const NON_CONSTANT_DEFAULT: RuleInfo = {
  code: 'kphp/non-constant-default',
  severity: 'error',
  explanation:
    'The default of a parameter, field or static variable cannot be worked out while compiling. It may use literals, constants with such values, operators and pure built-in functions.',
  bad: "define('STARTED', time());\nfunction since(int $start = STARTED): int { return time() - $start; }\necho since();",
  good: "define('STARTED', time());\nfunction since(?int $start = null): int { return time() - ($start ?? STARTED); }\necho since();",
};

/** Constants that name each other are followed no further than this. */
const MAX_CONSTANTS = 256;

/** The constants that a constant's value names, at any depth. */
function constantsBehind(program: Program, start: KphpConstant): Set<KphpConstant> {
  const found = new Set<KphpConstant>();
  const visit = ({ written, owner }: KphpConstant): void => {
    if (!written) return;
    walk(written.node.value, (node) => {
      const isName = node.kind === 'constant' || node.kind === 'classConstantFetch';
      const named = isName ? constantNamedBy(program, node, { file: written.file, owner }) : undefined;
      if (named && found.size < MAX_CONSTANTS) found.add(named);
    });
  };
  visit(start);
  for (const each of found) visit(each);
  return found;
}

function isKnownEarly(program: Program, constant: KphpConstant): boolean {
  if (constant.value !== undefined) return true;
  let isEarly = true;
  for (const { written } of [constant, ...constantsBehind(program, constant)]) {
    if (!written) continue;
    walk(written.node.value, (node) => {
      const isCast =
        node.kind === 'call' && node.callee.kind === 'name' && /^(?:int|float|str|bool)val$/.test(node.callee.text);
      if (
        !isCast &&
        ['variable', 'call', 'methodCall', 'staticCall', 'staticPropertyFetch', 'ternary'].includes(node.kind)
      )
        isEarly = false;
    });
  }
  return isEarly;
}

function checkDefault(op: Op, value: Op | undefined, context: FunctionContext): void {
  if (!value || context.fn.kind === 'dispatcher') return;
  walkOps(value, (part) => {
    const isPure = part.kind === 'call' && part.callee?.builtin?.flags?.includes('pure');
    const isLate =
      part.kind === 'constant'
        ? !isKnownEarly(context.program, part.constant)
        : !isPure && ['variable', 'this', 'field', 'call', 'lambda'].includes(part.kind);
    if (isLate && context.isFirst(op))
      context.report(
        NON_CONSTANT_DEFAULT,
        context.at(part),
        'KPHP must know a default while compiling; assign this value in the code instead',
      );
    return !isLate;
  });
}

interface Declared {
  readonly location: Location | undefined;
}

function checkUnique(
  own: Declared,
  all: readonly Declared[],
  name: string,
  isBuiltin: boolean,
  context: CheckContext,
): void {
  const { location } = own;
  const [first] = context.program.isSingleProgram ? all : all.filter((each) => each.location?.file === location?.file);
  if (!location) return;
  if (isBuiltin)
    context.report(
      REDECLARATION,
      location,
      `${name} is built into KPHP; rename this one, or put it under #ifndef KPHP`,
    );
  else if (first?.location && first !== own) {
    context.report(REDECLARATION, location, `${name} is declared twice`, {
      related: [{ ...first.location, message: 'The other declaration' }],
    });
  }
}

export const declarations: KphpCheck = {
  rules: [NON_CONSTANT_DEFAULT],
  file({ path }, context) {
    const { program } = context;
    const declared = program.declaredIn(path);
    const { functions, classes, constants } = program.declarations;
    for (const fn of declared?.functions ?? []) {
      checkUnique(
        fn,
        functions.all(fn.name),
        fn.displayName,
        program.findBuiltinFunction(fn.name) !== undefined,
        context,
      );
    }
    for (const { class: each } of declared?.classes ?? []) {
      const all = classes.all(each?.name ?? '').flatMap((slot) => slot.class ?? []);
      if (each) checkUnique(each, all, each.name, program.findBuiltinClass(each.name) !== undefined, context);
    }
    for (const constant of declared?.constants ?? []) {
      const { name } = constant;
      checkUnique(constant, constants.all(name), name, program.builtins.findConstant(name) !== undefined, context);
      checkCycle(constant, context);
    }
  },
  class(declared, context) {
    for (const constant of declared.own().constants.values()) checkCycle(constant, context);
  },
  reachable(fn, context) {
    for (const { op, type, earlier } of fn.constraints?.redocumented ?? []) {
      if (type.hasInstance && earlier.hasInstance) continue;
      const message = `@var makes $${op.local.name} ${printType(type)}, but the same variable is declared as ${printType(earlier)}`;
      if (!type.hasUnknown && !earlier.hasUnknown) context.report(INVALID_TYPE, context.at(op), message);
    }
  },
  ops: {
    default: (op, context) => checkDefault(op, op.operands[1], context),
    static: (op, context) => checkDefault(op, op.operands[1], context),
    initialize: (op, context) => op.cell.role === 'field' && checkDefault(op, op.operands[0], context),
  },
};

function checkCycle(constant: KphpConstant, context: CheckContext): void {
  const { location, displayName, written } = constant;
  const kind = written?.node.value.kind;
  if (!location || kind === 'int' || kind === 'string' || !constantsBehind(context.program, constant).has(constant))
    return;
  context.report(UNKNOWN_CONSTANT, location, `${displayName} is defined in terms of itself`);
}
