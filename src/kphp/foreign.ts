// What the engine asks of ffi/. C values are typed while binding, from assumed types, as the compiler does it.

import type { Files } from '../base/files.ts';
import type { RawType } from '../phpdoc/type-node.ts';
import type { Call, Expr, MethodCall, StaticCall } from '../syntax/tree.ts';
import type { Op } from './binding/ops.ts';
import type { Scope } from './ffi/scopes.ts';
import type { KphpType } from './lattice/type.ts';

/** A C value or an FFI scope. Its methods must depend on `text` alone, since it can outlive the scopes. */
export interface ForeignType {
  /** As PHPDoc has it, such as `ffi_cdata<lua, struct lua_State*>`. Equal for equal types. */
  readonly text: string;
  join(other: ForeignType): ForeignType | undefined;
  fits(expected: ForeignType): boolean;
  /** Whether it is an instance of a built-in class, such as `FFI\CData`. */
  isA(className: string): boolean;
  /** The type of its `clone`, if that can differ. */
  cloned?(): ForeignType;
}

export interface ForeignParameter {
  /** For a pointer to a function: the argument is then bound as a callback of this signature. */
  readonly callback?: { readonly params: readonly KphpType[]; readonly returns: KphpType };
  /** Gets the solved type, never an unknown one, and says why the argument is refused, if it is. */
  refusal?(given: KphpType, argument: Op): string | undefined;
}

export interface ForeignOperation {
  readonly returns: KphpType;
  /** For each argument; for a field that is written, the one value. */
  readonly params: readonly (ForeignParameter | undefined)[];
}

export interface ForeignCall {
  readonly file: string;
  readonly node: Call | MethodCall | StaticCall;
  /** `FFI::new`, `ffi_array_get`, or the name of the method called on `receiver`. */
  readonly name: string;
  readonly receiver: KphpType | undefined;
  /** The type that an argument has by declarations alone, before inference. Do not ask it of a callback. */
  assumedType(index: number): KphpType | undefined;
  /** The argument as bound. Do not ask it of a callback. */
  argument(index: number): Op | undefined;
  constantString(expr: Expr): string | undefined;
}

/** A string in place of a result is an error message; the engine reports it, and goes on with an unknown type. */
export interface ForeignInterface {
  /** For the editor features. */
  scope(name: string): Scope | undefined;
  typeNamed(type: Pick<RawType, 'name' | 'args'>): KphpType | string;
  /**
   * Asked for methods of foreign values, static methods of `FFI` and functions named `ffi_…`. Undefined leaves the call
   * to its built-in signature.
   */
  call(call: ForeignCall): ForeignOperation | string | undefined;
  field(receiver: KphpType, name: string, isWrite: boolean): ForeignOperation | string;
}

/** A call of `FFI::cdef` or `FFI::load` in a compiled file. */
export interface ForeignDeclaration {
  readonly file: string;
  readonly node: StaticCall;
  /** The first argument, if it is a constant string. */
  readonly argument: string | undefined;
}

export interface ForeignSources {
  readonly declarations: readonly ForeignDeclaration[];
  readonly isSingleProgram: boolean;
  /** Reads through it are tracked, so that an edit to a header is noticed. */
  readonly files: Files;
  /** Finds a file as `require` would from that file. */
  locate(path: string, from: string): string | undefined;
}
