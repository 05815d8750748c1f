import type { RuleInfo } from '../../base/finding.ts';
import { argumentsOf, type Op } from '../binding/ops.ts';
import type { FunctionContext, KphpCheck } from '../check.ts';
import { clashIn, findClash } from '../inference/clashes.ts';
import { cellAsSubject, describeFlow, explain, inflowsOf, locationOf } from '../inference/explain.ts';
import type { Flow } from '../inference/graph.ts';
import { join } from '../lattice/join.ts';
import { asNumber } from '../lattice/operations.ts';
import { printType } from '../lattice/print.ts';
import { type KphpType, ONLY_INDEXED, OR_FALSE, OR_NULL } from '../lattice/type.ts';
import { dependsOnArguments } from '../program/builtin-types.ts';
import { structureFix } from './fixes.ts';

const TYPE_CONFLICT: RuleInfo = {
  code: 'kphp/type-conflict',
  severity: 'error',
  explanation:
    'One variable, parameter, field, result or array gets values that no KPHP type holds together. `mixed` holds only primitives and arrays of them; instances need a common base; tuples and shapes mix only with their like, and are read-only.',
  bad: "class User {}\n$pair = [new User(), 'admin'];",
  good: "class User {}\n$pair = tuple(new User(), 'admin');",
};

function reasonFor(a: KphpType, b: KphpType): string {
  const [first, second] = a.kind > b.kind ? [b, a] : [a, b];
  const structure = [a, b].find(({ kind }) => kind === 'tuple' || kind === 'shape');
  if (structure && (a.flags | b.flags) & ONLY_INDEXED) return `a ${structure.kind} is read-only, so make a new one`;
  if (a.kind === 'array' && b.kind === 'array') return reasonFor(a.element, b.element);
  if (a.class?.lambda || b.class?.lambda) return 'each closure has a type of its own, so declare a callable(…):…';
  if (a.kind === 'instance' && b.kind === 'instance') return 'they have no common base class or interface';
  if (second.kind === 'instance' && first.orFalse && first.kind === 'any')
    return 'use null, not false, for a missing instance';
  if (a.kind === 'void' || b.kind === 'void') return 'return a value on every path, or on none';
  if (a.kind === b.kind && structure) return `the elements of ${structure.kind}s must agree`;
  return structure ? `mixed cannot hold a ${structure.kind}` : 'mixed cannot hold an instance';
}

function show(type: KphpType): string {
  return type.flags & ONLY_INDEXED ? `an array of ${printType(type.element)}` : printType(type);
}

function checkFlow(flow: Flow, context: FunctionContext): void {
  const { program, fn } = context;
  const { target } = flow;
  if (flow.state === 'inert' || flow.role === 'open' || !context.cellType(target).hasUnknown) return;
  const clash = clashIn(program, target);
  if (clash?.later !== flow) return;
  const { earlierType: earlier, laterType: later } = clash;
  if (target.role !== 'result' && (earlier.kind === 'void' || later.kind === 'void')) return;
  const related = [
    describeFlow(clash.earlier),
    ...explain(program, clash.earlier.term, undefined, (type) => type.equals(earlier)),
    ...explain(program, flow.term, undefined, (type) => type.equals(later)),
  ];
  const subject = cellAsSubject(target);
  context.report(
    TYPE_CONFLICT,
    locationOf(fn, flow.op),
    `${subject} cannot be both ${show(earlier)} and ${show(later)}: ${reasonFor(earlier, later)}`,
    { related },
  );
}

function checkJoin(
  op: Op,
  parts: readonly Op[],
  context: FunctionContext,
  subject: string,
  adjust = (type: KphpType, _part: Op): KphpType => type,
): void {
  if (!context.typeOf(op).hasUnknown) return;
  const typeOf = (part: Op): KphpType => adjust(context.typeOf(part), part);
  const clash = findClash(parts, typeOf);
  if (!clash) return;
  const { earlierType: earlier, laterType: later } = clash;
  if (earlier.kind === 'void' || later.kind === 'void') return;
  const related = [clash.earlier, clash.later].flatMap((part) => [
    { ...context.at(part), message: `This is ${printType(typeOf(part))}` },
    ...context.explain(part, (type) => type.equals(typeOf(part))),
  ]);
  const location = context.at(op);
  const fix = op.node.kind === 'array' && op.kind === 'array' ? structureFix(location.file, op.node) : undefined;
  const message = `${subject} both ${printType(earlier)} and ${printType(later)}: ${reasonFor(earlier, later)}`;
  context.report(TYPE_CONFLICT, location, fix ? `${message}; ${fix.title.toLowerCase()}` : message, {
    related,
    ...(fix && { fixes: [fix] }),
  });
}

function checkAmbiguity(op: Op, context: FunctionContext): void {
  const { classes } = context.typeOf(op);
  if (classes.length < 2 || !context.isFirst(classes.map(({ id }) => id).join())) return;
  const names = classes.map(({ name }) => name).join(' or ');
  const related = context.explain(op, (type) => type.classes.length > 1);
  context.report(
    TYPE_CONFLICT,
    context.at(op),
    `This could be typed as ${names}; choose one with @var, @param or @return`,
    { related },
  );
}

function checkAlternatives(op: Op, context: FunctionContext): void {
  const dropped = op.kind === 'elvis' && context.fn.kind !== 'script' ? OR_NULL | OR_FALSE : OR_NULL;
  checkJoin(op, op.operands, context, 'This cannot be', (type, part) =>
    part === op.operands.at(-1) ? type : type.without(dropped),
  );
}

export const conflicts: KphpCheck = {
  rules: [TYPE_CONFLICT],
  reachable(fn, context) {
    for (const flow of fn.constraints?.flows ?? []) checkFlow(flow, context);
    const result = context.cellType(fn.signature.result);
    if (result.kind === 'void' && result.isOptional && fn.location && fn.kind !== 'dispatcher') {
      const message = `${fn.displayName} returns ${result.orNull ? 'null' : 'false'} on some paths and nothing on others; return a value on every path`;
      context.report(TYPE_CONFLICT, fn.location, message, {
        related: inflowsOf(context.program, fn.signature.result).map(describeFlow),
      });
    }
  },
  ops: {
    array: (op, context) =>
      checkJoin(
        op,
        op.operands,
        context,
        op.node.kind === 'array' ? 'An array cannot hold' : 'The variadic arguments cannot be',
      ),
    ternary(op, context) {
      checkJoin(op, op.operands.slice(1), context, 'This cannot be');
      checkAmbiguity(op, context);
    },
    coalesce: checkAlternatives,
    elvis: checkAlternatives,
    arithmetic: (op, context) => checkJoin(op, op.operands, context, `${op.operator} cannot take`, asNumber),
    update(op, context) {
      const target = context.typeOf(op.operands[0]);
      const value = context.typeOf(op.operands[1]);
      if (target.hasUnknown || value.hasUnknown || !['+', '-', '*'].includes(op.operator)) return;
      if (!join(asNumber(target), asNumber(value)).hasUnknown) return;
      context.report(
        TYPE_CONFLICT,
        context.at(op),
        `${op.operator} cannot take both ${printType(target)} and ${printType(value)}`,
      );
    },
    variable: checkAmbiguity,
    call(op, context) {
      checkAmbiguity(op, context);
      const { callee } = op;
      const returns = callee?.kind === 'builtin' ? callee.builtin?.returns : undefined;
      if (returns && returns.kind !== 'instanceNamedBy' && dependsOnArguments(returns)) {
        const args = argumentsOf(op).filter((each) => each.kind !== 'callback' && !context.typeOf(each).isEmpty);
        checkJoin(op, args, context, `${callee?.displayName} cannot combine`);
      }
    },
  },
};
