import type { RuleInfo } from '../../../base/finding.ts';
import { argumentsOf, builtinNameOf, type CallOp } from '../../binding/ops.ts';
import type { FunctionContext, KphpCheck } from '../../check.ts';
import { printType } from '../../lattice/print.ts';
import type { KphpType } from '../../lattice/type.ts';

const BUILTIN_ARGUMENT: RuleInfo = {
  code: 'kphp/builtin-argument',
  severity: 'error',
  explanation:
    'This built-in has a limit in KPHP that its signature does not show: `sort()` cannot compare instances, tuples or shapes, `is_null()` needs a value that can be null, `to_array_debug()` needs an instance, tuple or shape, `rand()` takes no bounds or both, and so on.',
  bad: 'class Row { public int $id = 0; }\n$rows = [new Row()];\nsort($rows);',
  good: 'class Row { public int $id = 0; }\n$rows = [new Row()];\nusort($rows, fn(Row $a, Row $b) => $a->id <=> $b->id);',
};

interface BuiltinCall {
  readonly name: string;
  readonly types: readonly KphpType[];
  readonly op: CallOp;
  readonly context: FunctionContext;
}

type Limit = (call: BuiltinCall) => string | undefined;

const DUMPERS: readonly string[] = ['to_array_debug', 'instance_to_array'];

function each(names: readonly string[], limit: Limit): [string, Limit][] {
  return names.map((name) => [name, limit]);
}

const LIMITS: ReadonlyMap<string, Limit> = new Map([
  ...each(['sort', 'rsort', 'asort', 'arsort'], ({ name, types: [array] }) => {
    if (!array || !['instance', 'foreign', 'tuple', 'shape'].includes(array.element.kind)) return undefined;
    return `${name}() cannot compare ${printType(array.element)}; use ${name.startsWith('a') ? 'uasort' : 'usort'}() with a callback`;
  }),
  ...each(['array_diff'], ({ types }) => {
    const element = types.map((type) => type.element).find(({ kind }) => kind === 'tuple' || kind === 'shape');
    return element && `array_diff() cannot compare ${printType(element)}; use array_filter()`;
  }),
  ...each(['is_null'], ({ types: [type] }) =>
    !type || type.holdsNull || type.isEmpty || type.kind === 'unknown'
      ? undefined
      : `${printType(type)} is never null; remove this is_null(), or make the type nullable`,
  ),
  ...each(['rand', 'mt_rand'], ({ name, types }) =>
    types.length === 1 ? `${name}() takes both bounds or none; add the other` : undefined,
  ),
  ...each(['min', 'max'], ({ name, op: { node } }) =>
    node.kind === 'call' && node.args.length === 1 && node.args[0]?.unpack
      ? `KPHP cannot unpack the only argument of ${name}(); remove the ...`
      : undefined,
  ),
  ...each(DUMPERS, ({ name, types: [type] }) => {
    if (!type || type.kind === 'unknown' || type.isEmpty || ['instance', 'tuple', 'shape'].includes(type.kind))
      return undefined;
    return `${name}() takes an instance, a tuple or a shape, not ${printType(type)}; use var_dump()`;
  }),
  ...each(
    ['array_map'],
    ({
      op: {
        operands: [callback],
      },
      types: [, array],
    }) => {
      const name = callback?.kind === 'callback' ? callback.function.name : '';
      const element = array?.element;
      if (!DUMPERS.includes(name) || !element || array.hasUnknown || element.kind === 'instance') return undefined;
      return `As a callback ${name}() takes only instances, not ${printType(element)}; call it from a closure`;
    },
  ),
  ...each(['kphp_tracing_func_enter_branch'], ({ name, context: { fn } }) =>
    /\baggregate\s*=/.test(fn.tag('kphp-tracing')?.value ?? '')
      ? undefined
      : `${name}() needs @kphp-tracing aggregate=… on this function; add it`,
  ),
]);

export const builtinArgument: KphpCheck = {
  rules: [BUILTIN_ARGUMENT],
  ops: {
    call(op, context) {
      const name = builtinNameOf(op);
      if (name === undefined) return;
      const problem = LIMITS.get(name)?.({
        name,
        types: argumentsOf(op).map((argument) => context.typeOf(argument)),
        op,
        context,
      });
      if (problem) context.report(BUILTIN_ARGUMENT, context.at(op), problem);
    },
  },
};
