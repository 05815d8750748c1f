// What the KPHP compiler declares by itself. Names are case-sensitive, as they are in KPHP.
import type { Location } from '../../base/span.ts';
import type { Visibility } from '../../syntax/tree.ts';

export interface KphpBuiltins {
  findFunction(name: string): BuiltinFunction | undefined;
  /** Takes a qualified name without the leading backslash. */
  findClass(name: string): BuiltinClass | undefined;
  findConstant(name: string): BuiltinConstant | undefined;
  names(kind: BuiltinKind): readonly string[];
  /** What went wrong with `kphp.functionsFile`. */
  readonly problems: readonly FileProblem[];
}

export interface FileProblem extends Location {
  readonly message: string;
}

export type BuiltinKind = 'function' | 'class' | 'constant';

export type BuiltinPrimitive =
  | 'any'
  | 'array'
  | 'bool'
  | 'callable'
  | 'false'
  | 'float'
  | 'int'
  | 'mixed'
  | 'null'
  | 'object'
  | 'regexp'
  | 'string'
  | 'void';

/** Arguments count from 0 here, though the notation counts from 1, and never include `$this`. */
export type BuiltinType =
  | { readonly kind: 'primitive'; readonly name: BuiltinPrimitive }
  | { readonly kind: 'class'; readonly name: string }
  | { readonly kind: 'arrayOf' | 'future' | 'futureQueue'; readonly element: BuiltinType }
  | { readonly kind: 'union' | 'tuple'; readonly types: readonly BuiltinType[] }
  | { readonly kind: 'signature'; readonly params: readonly BuiltinType[]; readonly returns: BuiltinType }
  /** `^1`: the type of an argument. For a variadic parameter, that of the array of all its arguments. */
  | { readonly kind: 'argument'; readonly index: number }
  /** `^1()`: what a callback argument returns. */
  | { readonly kind: 'callbackResult'; readonly index: number }
  /** `instance<^1>`: an instance of the class that an argument names. */
  | { readonly kind: 'instanceNamedBy'; readonly index: number }
  /** `ffi_scope<^1>`: the FFI scope that an argument names. */
  | { readonly kind: 'scopeNamedBy'; readonly index: number }
  /** `^1[*]`: an element of an array, or what a future gives. */
  | { readonly kind: 'elementOf'; readonly container: BuiltinType }
  | { readonly kind: 'cdata'; readonly scope: string; readonly cType: string };

export interface BuiltinParameter<Type = BuiltinType> {
  readonly name: string;
  /** Of one argument, even if variadic. Missing when the parameter takes anything. */
  readonly type?: Type;
  /** Declared with `:::`: without `strict_types`, the argument is converted to the type and not checked against it. */
  readonly isCast?: true;
  readonly byRef?: true;
  readonly isVariadic?: true;
  /** PHP text. Empty when the argument may be left out but no value stands in for it. */
  readonly default?: string;
}

export type BuiltinFlag = 'resumable' | 'canThrow' | 'pure' | 'noReturn' | 'variadicCall' | 'templateCall';

export interface BuiltinFunction<Type = BuiltinType> {
  readonly name: string;
  readonly params: readonly BuiltinParameter<Type>[];
  /** Missing when none is declared. */
  readonly returns?: Type;
  readonly flags?: readonly BuiltinFlag[];
}

export interface BuiltinMethod<Type = BuiltinType> extends BuiltinFunction<Type> {
  readonly visibility: Visibility;
  readonly isStatic?: true;
  readonly isFinal?: true;
}

export interface BuiltinProperty<Type = BuiltinType> {
  readonly name: string;
  readonly visibility: Visibility;
  readonly type: Type;
  readonly isConst?: true;
}

export interface BuiltinConstant {
  readonly name: string;
  readonly type: 'int' | 'float' | 'string' | 'bool';
  /** PHP text; missing when only the compiler or the running program knows it. */
  readonly value?: string;
}

export interface BuiltinClass<Type = BuiltinType> {
  readonly name: string;
  readonly kind: 'class' | 'interface';
  readonly isFinal?: true;
  readonly isImmutable?: true;
  readonly parent?: string;
  readonly interfaces: readonly string[];
  readonly methods: readonly BuiltinMethod<Type>[];
  readonly properties: readonly BuiltinProperty<Type>[];
  readonly constants: readonly BuiltinConstant[];
}

/** The stored form, in which types are text. */
export interface BuiltinRecords {
  readonly function: BuiltinFunction<string>[];
  readonly class: BuiltinClass<string>[];
  readonly constant: BuiltinConstant[];
}
