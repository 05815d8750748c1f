// A type as written, in a doc comment or as a native hint. Plain data: each engine gives it its own meaning.
// Spans are offsets into the file.
import type { Span } from '../base/span.ts';

export type TypeNode =
  | KeywordType
  | ClassType
  | TemplateType
  | LiteralType
  | ConstantType
  | NullableType
  | CompoundType
  | ArrayOfType
  | ShapeType
  | TupleType
  | CallableType
  | OffsetType
  | ConditionalType
  | RawType;

/** `int`, `non-empty-list<T>`, `int<0, max>`, `$this`, `future<T>`, and `*` as a wildcard argument. */
export interface KeywordType extends Span {
  readonly kind: 'keyword';
  /** Lower case; synonyms such as `integer` and `double` are left as written. */
  readonly name: string;
  readonly args: readonly TypeNode[];
}

/** Also `self`, `static`, `parent` and the name of a type alias. The name starts at `start`. */
export interface ClassType extends Span {
  readonly kind: 'class';
  readonly text: string;
  /** As `Name.resolved`. */
  readonly name: string;
  readonly args: readonly TypeNode[];
}

/** The name of a template parameter in scope. */
export interface TemplateType extends Span {
  readonly kind: 'template';
  readonly name: string;
}

export interface LiteralType extends Span {
  readonly kind: 'literal';
  readonly of: 'int' | 'float' | 'string';
  readonly value: number | string;
}

/** `A::B`, `A::B_*`, `A::class`, and KPHP's `T::field` and `T::method()`. */
export interface ConstantType extends Span {
  readonly kind: 'constant';
  readonly class: ClassType | TemplateType;
  readonly name: string;
  readonly isCall: boolean;
}

export interface NullableType extends Span {
  readonly kind: 'nullable';
  readonly type: TypeNode;
}

export interface CompoundType extends Span {
  readonly kind: 'union' | 'intersection';
  readonly types: readonly TypeNode[];
}

/** `T[]`. */
export interface ArrayOfType extends Span {
  readonly kind: 'arrayOf';
  readonly element: TypeNode;
}

/** `array{a: int, b?: T, ...}`, `list{…}`, `object{…}`, and KPHP's `shape(a: int, ...)`. */
export interface ShapeType extends Span {
  readonly kind: 'shape';
  readonly of: 'array' | 'list' | 'non-empty-array' | 'non-empty-list' | 'object' | 'shape';
  readonly fields: readonly ShapeField[];
  /** Undefined when sealed; else the arguments of `...<K, V>`, if any. */
  readonly rest: readonly TypeNode[] | undefined;
}

export interface ShapeField extends Span {
  readonly key: string | number | ConstantType | undefined;
  readonly isOptional: boolean;
  readonly type: TypeNode;
}

/** KPHP's `tuple(A, B)`. */
export interface TupleType extends Span {
  readonly kind: 'tuple';
  readonly elements: readonly TypeNode[];
}

/** A callable with a signature; a bare `callable` is a keyword and a bare `Closure` a class. */
export interface CallableType extends Span {
  readonly kind: 'callable';
  readonly of: 'callable' | 'closure';
  readonly templates: readonly TemplateParameter[];
  readonly params: readonly CallableParameter[];
  readonly returns: TypeNode | undefined;
}

export interface CallableParameter {
  readonly type: TypeNode;
  readonly name: string | undefined;
  readonly byRef: boolean;
  readonly isVariadic: boolean;
  readonly isOptional: boolean;
}

/** `T[K]`. */
export interface OffsetType extends Span {
  readonly kind: 'offset';
  readonly base: TypeNode;
  readonly offset: TypeNode;
}

/** `($x is not T ? A : B)`. A parameter as the subject is its name, without the dollar sign. */
export interface ConditionalType extends Span {
  readonly kind: 'conditional';
  readonly subject: TypeNode | string;
  readonly isNegated: boolean;
  readonly target: TypeNode;
  readonly whenTrue: TypeNode;
  readonly whenFalse: TypeNode;
}

/** KPHP's FFI types, whose arguments are C text: `ffi_cdata<scope, struct Point*>` and `ffi_scope<scope>`. */
export interface RawType extends Span {
  readonly kind: 'raw';
  readonly name: 'ffi_cdata' | 'ffi_scope';
  readonly args: readonly string[];
}

/** The span is that of the name. */
export interface TemplateParameter extends Span {
  readonly name: string;
  readonly variance: 'invariant' | 'covariant' | 'contravariant';
  readonly bound: TypeNode | undefined;
  readonly default: TypeNode | undefined;
}
