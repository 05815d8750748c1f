import type { Span } from '../../base/span.ts';
import type { NameScope } from '../names.ts';
import type { ExprBase } from './expressions.ts';

export interface Comment extends Span {
  readonly kind: 'comment';
  readonly style: 'line' | 'block' | 'doc';
  readonly text: string;
}

// Names

/** A class, function or constant name, resolved by PHP's rules for the place where it stands. */
export interface Name extends ExprBase {
  readonly kind: 'name';
  /** As written. */
  readonly text: string;
  /** Fully qualified, with no leading backslash. `self`, `static` and `parent` stay so, in lower case. */
  readonly resolved: string;
  /** The global name that PHP tries next, for an unqualified function or constant in a namespace. */
  readonly fallback: string | undefined;
}

/** A declared name, member name or label. Half-typed code (`$a->`) has an empty one, with an empty span. */
export interface Identifier extends Span {
  readonly kind: 'identifier';
  readonly name: string;
}

// Native types

export type TypeHint = BuiltinHint | Name | NullableHint | CompoundHint;

export interface BuiltinHint extends Span {
  readonly kind: 'builtinHint';
  /** Lower case. `self`, `static` and `parent` are Names instead. */
  readonly name: string;
  /** KPHP also takes a doc type as a hint, such as `int[]` or `tuple(int, A)`; `name` is then PHP's nearest type. */
  readonly docType?: { readonly text: string; readonly scope: NameScope };
}

export interface NullableHint extends Span {
  readonly kind: 'nullableHint';
  readonly type: TypeHint;
}

export interface CompoundHint extends Span {
  readonly kind: 'unionHint' | 'intersectionHint';
  readonly types: readonly TypeHint[];
}
