// The contract between inference and the built-ins whose result depends on their arguments in a way that PHPDoc
// cannot say.
import type { Expr } from '../../syntax/tree.ts';
import type { Type } from '../../types/type.ts';
import type { Codebase } from '../symbols/codebase.ts';

export interface BuiltinCall {
  readonly codebase: Codebase;
  /** By parameter position, whether passed by name or not; undefined where left out. Variadic ones follow. */
  readonly args: readonly (Type | undefined)[];
  /** In the same places; undefined for what came from unpacking, and when the function is called as a callback. */
  readonly nodes: readonly (Expr | undefined)[];
  /** One element of a `...$rest` of unknown size. Only a handler with `takesUnpacked` is called then. */
  readonly unpacked: Type | undefined;
  /** The object, or an instance of the class, for a method or constructor. */
  readonly receiver: Type | undefined;
  /** What the stub gives for this call, with its templates and conditions worked out. */
  readonly declared: Type;
  readonly strictTypes: boolean;
  /** The value of one of PHP's integer constants. */
  constant(name: string): number | undefined;
  /** What calling a value with these arguments gives. */
  resultOf(callable: Type, args: readonly Type[]): Type;
  /** The arguments for which the callback at this position is true, if that can be told. Needs `isFilter`. */
  keptBy(position: number, args: readonly Type[]): readonly Type[] | undefined;
  /** What a by-reference argument is afterwards, and, if narrower, once the result is known to be truthy or falsy. */
  setArgument(position: number, type: Type, whenTruthy?: Type, whenFalsy?: Type): void;
}

export interface BuiltinHandler {
  /** Undefined leaves the declared type. */
  result?(call: BuiltinCall): Type | undefined;
  /** What the closure written at this position will be called with. The closures are still undefined in `args`. */
  callbackArguments?(call: BuiltinCall, position: number): readonly Type[] | undefined;
  readonly isFilter?: true;
  readonly takesUnpacked?: true;
}

/** By lower-case `function` or `class::method`, where the class is the one that declares the method. */
export type BuiltinHandlers = Readonly<Record<string, BuiltinHandler>>;
