// What the flow engine tells a built-in's handler, and what it may ask of it.
import type { PhpVersion } from '../../base/settings.ts';
import type { Type } from '../../types/type.ts';
import type { Codebase } from '../symbols/codebase.ts';

export interface BuiltinCall {
  readonly classes: Codebase;
  readonly version: PhpVersion;
  /** By parameter position, with named arguments in their places and unpacked shapes spelt out. Undefined if omitted. */
  readonly args: readonly (Type | undefined)[];
  /** The elements of an unpacked argument of unknown length, which follows `args`. */
  readonly rest: Type | undefined;
  /** That of the calling file. */
  readonly strictTypes: boolean;
  /** The result by the stub alone, with its templates and conditions resolved. */
  readonly declared: Type;
  /** What the callback at this position returns for such arguments; `null` for `void`. */
  invoke(position: number, args: readonly Type[]): Type;
  /** What is known of those arguments when the callback returns something truthy; `never` if it cannot. */
  acceptedBy(position: number, args: readonly Type[]): readonly Type[];
  /** A local variable, for `compact`; undefined if it is surely not set. */
  variable(name: string): { readonly type: Type; readonly isCertain: boolean } | undefined;
}

/** Types by parameter position. */
export type ArgumentTypes = Readonly<Record<number, Type | undefined>>;

/** Where one of these is missing or gives undefined, the stub's declaration stands. */
export interface Builtin {
  result?(call: BuiltinCall): Type | undefined;
  /** What the variables passed at these positions hold afterwards. `args` are their types before the call. */
  writes?(call: BuiltinCall): ArgumentTypes | undefined;
  /** What the callback is called with. Asked first, when `args` has no types yet for closure literals. */
  callbackArguments?(args: BuiltinCall['args'], rest: Type | undefined): readonly Type[] | undefined;
  /**
   * The arguments' new types, given that the result lies in `result`: the call's type as a condition or a comparison
   * has narrowed it. For a by-reference argument this replaces what `writes` gave.
   */
  narrows?(call: BuiltinCall, result: Type): ArgumentTypes | undefined;
}

/** By lower-case name: `array_map`, or `datetime::format` for the class that declares the method. */
export type BuiltinTable = Readonly<Record<string, Builtin>>;
