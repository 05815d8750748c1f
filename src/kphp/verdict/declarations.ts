import type { RuleInfo } from '../../base/finding.ts';
import { locate, type Span } from '../../base/span.ts';
import { traitsOf } from '../../syntax/declared-names.ts';
import type { ClassDeclaration, Identifier } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import { type ConstantOp, type Op, walkOps } from '../binding/ops.ts';
import { INVALID_TYPE, REDECLARATION, RULE_OF_FAULT, UNKNOWN_CLASS, UNKNOWN_CONSTANT } from '../binding/rules.ts';
import type { CheckContext, FunctionContext, KphpCheck } from '../check.ts';
import type { Declaration } from '../checks/pointing.ts';
import { printType } from '../lattice/print.ts';
import type { KphpClass, Written } from '../program/class.ts';
import { constantNamedBy, type KphpConstant } from '../program/constants.ts';
import { whyNoClass } from '../program/doc-types.ts';
import type { Program } from '../program/program.ts';

const NON_CONSTANT_DEFAULT: RuleInfo = {
  code: 'kphp/non-constant-default',
  severity: 'error',
  explanation:
    'A class constant, or the default of a parameter, field or static variable, cannot be worked out while compiling. It may use literals, constants with such values, operators and pure built-in functions.',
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
      const created =
        node.kind === 'new' && node.class.kind === 'name'
          ? program.findClass(node.class.resolved, written.file)
          : undefined;
      // An exception records the line on which it is made.
      if (created?.isSubtypeOfName('Throwable')) isEarly = false;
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

function checkUnique(
  own: Declaration,
  all: readonly Declaration[],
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

function checkBases(declared: KphpClass, { file, node }: Written<ClassDeclaration>, context: CheckContext): void {
  const { program } = context;
  const linked = [declared.parent, ...declared.interfaces, ...declared.traits];
  for (const name of [...(node.parent ? [node.parent] : []), ...node.interfaces, ...traitsOf(node)]) {
    if (program.findClass(name.resolved, file)) {
      if (!linked.some((each) => each?.name === name.resolved))
        context.report(
          UNKNOWN_CLASS,
          locate(file, name),
          `${declared.name} inherits from itself through ${name.resolved}`,
        );
      continue;
    }
    const [fault, message] = whyNoClass(program, name.resolved, file);
    context.report(RULE_OF_FAULT[fault], locate(file, name), message);
  }
}

function checkMemberNames(declared: KphpClass, { file, node }: Written<ClassDeclaration>, context: CheckContext): void {
  const seen = new Map<string, Span>();
  const note = (name: Identifier, shown: string): void => {
    const first = seen.get(shown);
    if (!first) seen.set(shown, name);
    if (!first || name.name === '') return;
    const related = [{ ...locate(file, first), message: 'The other declaration' }];
    context.report(REDECLARATION, locate(file, name), `${declared.name}::${shown} is declared twice`, { related });
  };
  for (const member of node.members) {
    if (member.kind === 'method') note(member.name, `${member.name.name}()`);
    else if (member.kind === 'properties') for (const { name } of member.items) note(name, `$${name.name}`);
    else if (member.kind === 'classConstants') for (const { name } of member.items) note(name, name.name);
  }
}

/** A global constant may get its value when the program runs; a class constant may not. */
function checkClassConstant(op: ConstantOp, context: FunctionContext): void {
  const { constant } = op;
  if (
    !constant.owner ||
    context.fn.kind === 'initializer' ||
    isKnownEarly(context.program, constant) ||
    !constant.location
  )
    return;
  const related = [{ ...context.at(op), message: 'It is used here' }];
  context.report(
    NON_CONSTANT_DEFAULT,
    constant.location,
    `KPHP must know the value of ${constant.displayName} while compiling; use a static method`,
    { related },
  );
}

export const declarations: KphpCheck = {
  rules: [NON_CONSTANT_DEFAULT],
  file(declared, context) {
    const { program } = context;
    const { functions, classes, constants } = program.declarations;
    for (const fn of declared.functions) {
      checkUnique(
        fn,
        functions.all(fn.name),
        fn.displayName,
        program.findBuiltinFunction(fn.name) !== undefined,
        context,
      );
    }
    for (const { class: each } of declared.classes) {
      const all = classes.all(each?.name ?? '').flatMap((slot) => slot.class ?? []);
      if (each) checkUnique(each, all, each.name, program.findBuiltinClass(each.name) !== undefined, context);
    }
    for (const constant of declared.constants) {
      const { name } = constant;
      checkUnique(constant, constants.all(name), name, program.builtins.findConstant(name) !== undefined, context);
      checkCycle(constant, context);
    }
  },
  class(declared, context) {
    for (const constant of declared.own().constants.values()) checkCycle(constant, context);
    const { declaration } = declared;
    if (!declaration) return;
    checkBases(declared, declaration, context);
    checkMemberNames(declared, declaration, context);
  },
  reachable(fn, context) {
    for (const { op, type, earlier } of fn.constraints?.redocumented ?? []) {
      if (type.hasInstance && earlier.hasInstance) continue;
      const message = `@var makes $${op.local.name} ${printType(type)}, but the same variable is declared as ${printType(earlier)}`;
      if (!type.hasUnknown && !earlier.hasUnknown) context.report(INVALID_TYPE, context.at(op), message);
    }
  },
  ops: {
    constant: checkClassConstant,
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
