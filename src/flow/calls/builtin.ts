// What a built-in's handler is told of a call.
import { intersect } from '../../types/narrow.ts';
import { MIXED, type Type } from '../../types/type.ts';
import { intValueOf, stringValueOf } from '../../types/values.ts';
import type { Analyser } from '../analyser.ts';
import type { BuiltinCall, BuiltinHandler } from '../builtins/handler.ts';
import { BUILTIN_HANDLERS } from '../builtins/handlers.ts';
import { TYPE_CHECKS } from '../narrowing/type-checks.ts';
import type { Signature } from '../result.ts';
import type { Callee } from '../symbols/callables.ts';
import { constantType } from '../symbols/constants.ts';
import { byPosition, type Passed } from './arguments.ts';
import { CORE_HANDLERS } from './core-handlers.ts';
import { resultOfCallable } from './result.ts';

export interface ArgumentChange {
  readonly argument: Passed | undefined;
  readonly type: Type;
  readonly whenTruthy: Type | undefined;
  readonly whenFalsy: Type | undefined;
}

export function handlerOf({ symbol }: Signature): BuiltinHandler | undefined {
  if (!symbol) return undefined;
  if (!symbol.builtin) return symbol.name === 'tuple' && symbol.kind === 'function' ? CORE_HANDLERS.get('tuple') : undefined;
  const name = (symbol.kind === 'method' ? `${symbol.owner}::${symbol.name}` : symbol.name).toLowerCase();
  return BUILTIN_HANDLERS.get(name) ?? CORE_HANDLERS.get(name);
}

/** Undefined if the handler cannot deal with this call. */
export function builtinCall(
  analyser: Analyser,
  handler: BuiltinHandler,
  { signature, method }: Callee,
  passed: readonly Passed[],
  declared: Type,
  changes: ArgumentChange[],
): BuiltinCall | undefined {
  const { codebase, record } = analyser;
  const rest = passed.filter(({ isRest }) => isRest);
  if (rest.length > (handler.takesUnpacked ? 1 : 0)) return undefined;
  const ordered = byPosition(signature, passed);
  return {
    codebase,
    args: ordered.map((value) => value?.type),
    nodes: ordered.map((value) => value?.node),
    unpacked: rest[0]?.type,
    receiver: method?.receiver,
    declared,
    strictTypes: record.tree.strictTypes,
    constant(name) {
      const symbol = codebase.findConstant({ resolved: name, fallback: undefined });
      return symbol && intValueOf(constantType(codebase, symbol));
    },
    resultOf: (callable, args) => resultOfCallable(analyser, callable, args),
    keptBy(position, args) {
      const { node, type = MIXED } = ordered[position] ?? {};
      const firstClass = node?.kind === 'call' && node.isFirstClassCallable ? record.calls.get(node)?.targets[0]?.signature.symbol?.name : undefined;
      const checked = TYPE_CHECKS.get(firstClass ?? stringValueOf(type)?.replace(/^\\/, '') ?? '');
      const kept = checked ? [checked] : node && record.keptParameters.get(node);
      return kept && args.map((arg, index) => intersect(codebase, arg, kept[index] ?? MIXED));
    },
    setArgument(position, type, whenTruthy, whenFalsy) {
      changes.push({ argument: ordered[position], type, whenTruthy, whenFalsy });
    },
  };
}
