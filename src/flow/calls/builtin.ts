// What a built-in's handler is told of a call.
import type { PhpVersion } from '../../base/settings.ts';
import type { Expr } from '../../syntax/tree.ts';
import { intersect } from '../../types/narrow.ts';
import { truthOf } from '../../types/truthiness.ts';
import { MIXED, NEVER, NONE, type Type } from '../../types/type.ts';
import { unionOf } from '../../types/union.ts';
import { stringValueOf } from '../../types/values.ts';
import type { Analyser } from '../analyser.ts';
import type { Builtin, BuiltinCall } from '../builtins/call.ts';
import { findBuiltin } from '../builtins/table.ts';
import { variableEntry } from '../expressions/variables.ts';
import { TYPE_CHECKS } from '../narrowing/type-checks.ts';
import type { Signature } from '../result.ts';
import type { Callee } from '../symbols/callables.ts';
import type { Codebase } from '../symbols/codebase.ts';
import { byPosition, type Passed } from './arguments.ts';
import { CORE_HANDLERS } from './core-handlers.ts';
import { resultOfCallable } from './result.ts';

export function handlerOf({ project }: Codebase, { symbol }: Signature): Builtin | undefined {
  if (!symbol) return undefined;
  if (!symbol.builtin) {
    const isTuple = symbol.name === 'tuple' && symbol.kind === 'function' && project.settings.dialect === 'kphp';
    return isTuple ? CORE_HANDLERS.get('tuple') : undefined;
  }
  const name = symbol.kind === 'method' ? `${symbol.owner}::${symbol.name}`.toLowerCase() : symbol.name;
  return CORE_HANDLERS.get(name) ?? findBuiltin(name);
}

export class HandledCall implements BuiltinCall {
  readonly classes: Codebase;
  readonly version: PhpVersion;
  readonly args: readonly (Type | undefined)[];
  /** In the places of `args`. */
  readonly nodes: readonly (Expr | undefined)[];
  readonly rest: Type | undefined;
  readonly strictTypes: boolean;

  constructor(
    private readonly analyser: Analyser,
    readonly handler: Builtin,
    { signature }: Callee,
    passed: readonly Passed[],
    readonly declared: Type,
  ) {
    const ordered = byPosition(signature, passed);
    const unpacked = ordered === passed ? NONE : passed.filter(({ isRest }) => isRest);
    this.classes = analyser.codebase;
    this.version = analyser.codebase.project.settings.phpVersion;
    this.args = ordered.map((value) => value?.type);
    this.nodes = ordered.map((value) => value?.node);
    this.rest = unpacked.length > 0 ? unionOf(unpacked.map(({ type }) => type ?? MIXED)) : undefined;
    this.strictTypes = analyser.record.tree.strictTypes;
  }

  invoke(position: number, args: readonly Type[]): Type {
    return resultOfCallable(this.analyser, this.args[position] ?? MIXED, args);
  }

  acceptedBy(position: number, args: readonly Type[]): readonly Type[] {
    if (truthOf(this.invoke(position, args)) === false) return args.map(() => NEVER);
    const { record } = this.analyser;
    const node = this.nodes[position];
    const callback = this.args[position] ?? MIXED;
    const name = callback.kind === 'object' ? callback.signature?.functionName : stringValueOf(callback);
    const checked = TYPE_CHECKS.get(name?.replace(/^\\/, '') ?? '');
    const kept = checked ? [checked] : node && record.keptParameters.get(node);
    return kept ? args.map((arg, index) => intersect(this.classes, arg, kept[index] ?? MIXED)) : args;
  }

  variable(name: string): { readonly type: Type; readonly isCertain: boolean } | undefined {
    const entry = variableEntry(this.analyser, this.analyser.slots.variable(name));
    return entry && { type: entry.type, isCertain: !entry.mayBeUndefined };
  }
}
