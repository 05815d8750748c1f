import type { RuleInfo } from '../../base/finding.ts';
import { type Location, locate } from '../../base/span.ts';
import type { Name } from '../../syntax/tree.ts';
import type { CallOp, Op } from '../binding/ops.ts';
import type { CheckContext, FunctionContext, KphpCheck } from '../check.ts';
import { nodesAround } from '../checks/code/enclosing.ts';
import { type Declaration, noteOn } from '../checks/pointing.ts';
import { classesIn } from '../lattice/type.ts';
import type { KphpClass } from '../program/class.ts';
import { cellOfField } from '../program/fields.ts';
import { refuseAccess, type UsedSymbol, type User } from './access.ts';
import { exampleWithExports } from './manifest-check.ts';
import { homeOf, memberSymbol, userOf } from './symbols.ts';

const MODULITE: RuleInfo = {
  code: 'kphp/modulite',
  severity: 'error',
  explanation:
    'Code uses a symbol across the border of a modulite or Composer package without leave. The owner must list it in `export`, and a modulite that uses it must list the owner, or a symbol that has none, in `require`.',
  bad: exampleWithExports(''),
  good: exampleWithExports('"Ledger"'),
};

type Listed = Omit<UsedSymbol, 'owner'>;

export const accessCheck: KphpCheck = {
  rules: [MODULITE],
  class(declared, context) {
    const { declaration, location, parent, interfaces, name } = declared;
    if (!declaration || !location || declared.kind === 'trait') return;
    const { file, node } = declaration;
    const user = { modulite: context.program.modulites.of(file), names: [] };
    const use = (used: KphpClass, place: Location, by: User): void => {
      if (used.written && used.written.file !== file)
        judge({ names: [used.name] }, used.written.file, by, place, context, declared);
    };
    const isNamed = (base: KphpClass) => (each: Name | undefined) => each?.resolved === base.name;
    for (const base of parent ? [parent, ...interfaces] : interfaces) {
      use(base, locate(file, [node.parent, ...node.interfaces].find(isNamed(base)) ?? location), {
        ...user,
        names: [name],
      });
    }
    for (const field of declared.own().fields.values()) {
      const type = cellOfField(context.program, field).declared;
      for (const held of type ? classesIn(type) : [])
        if (isSpelled(held, declaration.tree.text)) use(held, field.location ?? location, { ...user, names: [name] });
    }
  },
  required(fn, context) {
    for (const { op } of context.body.links) if (op.kind === 'call') checkCall(op, context);
    const { signature, location, written } = fn;
    if (!location || !written || fn.typeArguments || fn.kind === 'dispatcher') return;
    for (const { declared } of [signature.result, ...signature.params.map(({ cell }) => cell)]) {
      for (const used of declared?.hasInstance ? classesIn(declared) : []) {
        if (isForeignTo(used.written?.file, context) && isSpelled(used, written.tree.text))
          useClass(used, location, context);
      }
    }
  },
  ops: {
    call(op, context) {
      if (op.isNew && !op.callee) checkCall(op, context);
    },
    document(op, context) {
      for (const used of classesIn(op.type))
        if (!context.fn.typeArguments) useClass(used, locate(context.at(op).file, op.span), context);
    },
    instanceof: (op, context) => op.class && useClass(op.class, context.at(op), context),
    literal(op, context) {
      const isClassName =
        op.node.kind === 'classConstantFetch' && op.node.class.kind === 'name' && typeof op.value === 'string';
      const named = isClassName ? context.program.findClass(op.value, context.at(op).file) : undefined;
      if (named && !isInDefinition(op, context)) useClass(named, context.at(op), context);
    },
    constant(op, context) {
      const { constant, class: through } = op;
      const file = constant.written && (through?.written ?? constant.written).file;
      if (!isForeignTo(file, context) || !isForeignTo(constant.written?.file, context) || isInDefinition(op, context))
        return;
      const symbol: Listed =
        through && constant.owner ? memberSymbol(through, constant.owner, constant.name) : { names: [constant.name] };
      useSymbol(symbol, file, context.at(op), context);
    },
    field(op, context) {
      const { field, class: through } = op;
      if (
        !field.isStatic ||
        !isForeignTo(through.written?.file, context) ||
        !isForeignTo(field.owner.written?.file, context)
      )
        return;
      useSymbol(memberSymbol(through, field.owner, `$${field.name}`), through.written?.file, context.at(op), context);
    },
    global(op, context) {
      useSymbol({ names: [`$${op.operands[0].local.name}`] }, undefined, context.at(op), context);
    },
  },
};

/** A union of classes is stored as their common base, which the code may never name; nor need an inherited doc type. */
function isSpelled({ name }: KphpClass, text: string): boolean {
  return text.includes(name.slice(name.lastIndexOf('\\') + 1));
}

/** The values of constants are inlined before the compiler looks at modulites. */
function isInDefinition(op: Op, { fn }: FunctionContext): boolean {
  if (fn.kind !== 'script' && fn.kind !== 'initializer') return false;
  return nodesAround(fn, op.node).some(
    (node) =>
      node.kind === 'constantItem' ||
      (node.kind === 'call' && node.callee.kind === 'name' && node.callee.resolved.endsWith('define')),
  );
}

/** Whether a file lies in another modulite than the function. The copy of a static method for a child is not judged. */
function isForeignTo(file: string | undefined, { fn, program }: FunctionContext): boolean {
  const home = homeOf(fn);
  if (file === undefined || home === undefined || file === home || fn.context !== fn.owner) return false;
  return program.modulites.of(file) !== program.modulites.of(home);
}

function checkCall(op: CallOp, context: FunctionContext): void {
  const { callee, class: through, node } = op;
  if (op.isNew) {
    if (through && isForeignTo(through.written?.file, context)) useClass(through, context.at(op), context);
    return;
  }
  if (
    !callee?.written ||
    (callee.kind !== 'function' && !callee.isStatic) ||
    callee.outer ||
    (context.fn.kind === 'lambda' && !context.fn.node)
  )
    return;
  const isRelative =
    node.kind === 'staticCall' &&
    node.class.kind === 'name' &&
    ['self', 'static', 'parent'].includes(node.class.resolved);
  const holder = isRelative ? callee.owner : through;
  const file = (holder?.written ?? callee.written).file;
  if (!isForeignTo(file, context)) return;
  const symbol: Listed =
    holder && callee.owner ? memberSymbol(holder, callee.owner, `${callee.name}()`) : { names: [`${callee.name}()`] };
  useSymbol(symbol, file, context.at(op), context);
}

function useClass(used: KphpClass, place: Location, context: FunctionContext): void {
  if (isForeignTo(used.written?.file, context)) useSymbol({ names: [used.name] }, used.written?.file, place, context);
}

function useSymbol(symbol: Listed, file: string | undefined, place: Location, context: FunctionContext): void {
  const home = homeOf(context.fn);
  if (home !== undefined && context.fn.context === context.fn.owner)
    judge(symbol, file, userOf(context.fn, home), place, context);
}

function judge(
  symbol: Listed,
  file: string | undefined,
  user: User,
  place: Location,
  { program, report }: CheckContext,
  within?: Declaration,
): void {
  const refusal = refuseAccess({ ...symbol, owner: file === undefined ? undefined : program.modulites.of(file) }, user);
  if (!refusal) return;
  const { manifest, manifestFile, name } = refusal.mendIn;
  const related = [
    ...(manifest.name ? [{ ...locate(manifestFile, manifest.name), message: `The manifest of ${name}` }] : []),
    ...(within ? noteOn(within, 'In this class') : []),
  ];
  report(MODULITE, place, refusal.message, { related });
}
