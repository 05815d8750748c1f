import { constantString } from '../binding/make.ts';
import { argumentsOf, type CallOp, type ForeignOp, type FunctionOp, type Op } from '../binding/ops.ts';
import type { BuiltinFunction } from '../builtins/model.ts';
import { ANY, NULL, UNKNOWN, VOID } from '../lattice/type.ts';
import { type BuiltinArguments, builtinTerm, builtinType, dependsOnArguments } from '../program/builtin-types.ts';
import type { KphpFunction } from '../program/function.ts';
import { isEmptyFunction } from '../program/linker.ts';
import type { Collector } from './constraints.ts';
import { apply, Cell, type Term } from './graph.ts';

/** The compiler replaces a call of a function that has no parameters and no statements with `null`. */
export function doesNothing(fn: KphpFunction | undefined): boolean {
  const node = fn?.kind === 'function' || (fn?.kind === 'method' && fn.isStatic) ? fn.node : undefined;
  return (node?.kind === 'function' || node?.kind === 'method') && isEmptyFunction(node);
}

export function constrainCall(collector: Collector, call: CallOp): Term {
  const { callee } = call;
  const created = call.isNew ? call.class?.type : undefined;
  if (!callee) return created ?? VOID;
  const args = argumentsOf(call);
  const { params, result } = callee.signature;
  for (let index = 0; index < args.length; index++) {
    const argument = args[index] as Op;
    const param = params[index];
    if (!param || argument.kind === 'callback') continue;
    if (!param.isCast || collector.isStrict) passArgument(collector, param.cell, argument, param.isVariadic);
    if (param.byRef)
      collector.write(
        argument,
        param.cell.owner?.kind === 'builtin' ? param.cell.type : param.cell.term,
        'reference',
        argument,
      );
  }
  if (callee.kind === 'builtin' && callee.builtin)
    return created ?? constrainBuiltin(collector, callee, callee.builtin, args);
  return created ?? (doesNothing(callee) && call.use === 'value' ? NULL : result.term);
}

/** Variadic arguments are checked one by one, so that the wrong one is named. */
function passArgument(collector: Collector, param: Cell, argument: Op, isVariadic: boolean): void {
  if (!isVariadic || argument.kind !== 'array' || !param.isFixed)
    collector.flow(param, argument.term, 'argument', argument);
  else for (const each of argument.operands) collector.flow(param, each.term, 'argument', each, 1);
}

function constrainBuiltin(
  collector: Collector,
  callee: KphpFunction,
  builtin: BuiltinFunction,
  args: readonly Op[],
): Term {
  if (!callee.owner) constrainArrayChange(collector, callee.name, args);
  const { returns } = builtin;
  const isGeneric = returns !== undefined && dependsOnArguments(returns);
  if (!isGeneric && !args.some(({ kind }) => kind === 'callback')) return callee.signature.result.type;
  const { program, written } = collector.fn;
  const call: BuiltinArguments = {
    argument: (index) => {
      const term = args[index]?.term ?? ANY;
      const param = callee.signature.params[index];
      return param?.byRef && param.cell.type.kind === 'array' ? apply('toArray', term) : term;
    },
    callbackResult: (index) => args[index]?.term ?? ANY,
    instanceNamedBy: (index) =>
      program.findClass(constantString(args[index]) ?? '', written?.file ?? '')?.type ?? UNKNOWN,
  };
  for (const [index, argument] of args.entries()) {
    const signature = builtin.params[index]?.type;
    if (argument.kind !== 'callback' || signature?.kind !== 'signature') continue;
    const feed = (): Term[] => signature.params.map((type) => builtinTerm(program, type, call));
    const inner = argument.function.kind === 'builtin' ? argument.function.builtin?.returns : undefined;
    if (inner) {
      const given = feed();
      argument.term = builtinTerm(program, inner, {
        ...call,
        argument: (at) => given[at] ?? ANY,
        instanceNamedBy: () => UNKNOWN,
      });
    }
    constrainCallback(collector, argument, feed(), builtinType(program, signature.returns));
  }
  return isGeneric ? builtinTerm(program, returns, call) : callee.signature.result.type;
}

function constrainCallback(
  collector: Collector,
  callback: FunctionOp,
  given: readonly Term[],
  returns: Cell['type'],
): void {
  const { params, result } = callback.function.signature;
  for (const [index, term] of callback.function.kind === 'builtin' ? [] : given.entries()) {
    const param = params[index];
    if (param) collector.flow(param.cell, term, 'callback', callback, param.isVariadic ? 1 : 0);
  }
  // A closure with no declared result has taken the expected one, and its own returns are checked against that.
  if (result.declared?.equals(returns)) return;
  collector.flow(
    new Cell('result', '', callback.function, returns),
    callback.term,
    'callbackResult',
    callback,
    0,
    true,
  );
}

export function constrainForeignCallbacks(collector: Collector, op: ForeignOp): void {
  for (const [index, argument] of argumentsOf(op).entries()) {
    const expected = op.operation.params[index]?.callback;
    if (expected && argument.kind === 'callback')
      constrainCallback(collector, argument, expected.params, expected.returns);
  }
}

/** The built-ins that put their other arguments into the first. */
function constrainArrayChange(collector: Collector, name: string, args: readonly Op[]): void {
  const [array, second, , fourth] = args;
  if (!array || !second) return;
  switch (name) {
    case 'array_push':
    case 'array_unshift':
      for (const value of args.slice(1)) collector.write(array, value.term, 'assignment', value, 1);
      return;
    case 'array_merge_into':
      collector.write(array, second.term, 'assignment', second);
      return;
    case 'array_splice':
      if (fourth) collector.write(array, fourth.term, 'assignment', fourth);
      return;
    case 'wait_queue_push':
      collector.write(array, apply('futureQueue', apply('element', second.term)), 'assignment', second);
      return;
    default:
  }
}
