import type { Span } from '../base/span.ts';
import type { TemplateParameter, TypeNode } from './type-node.ts';

export interface DocComment {
  /** The text before the first tag, without the stars. */
  readonly description: string;
  readonly tags: readonly DocTag[];
}

/** A name inside a tag. A variable's span covers its dollar sign; its name does not. */
export interface DocName extends Span {
  readonly name: string;
}

export type DocTag = TypedTag | TemplateTag | MethodTag | AliasTag | ImportTag | TextTag;

/** The span runs from the `@` to the last character of the tag's text. */
interface TagBase extends Span {
  /** As written, without the `@`. */
  readonly name: string;
  /** Without a `phpstan-`, `psalm-` or `phan-` prefix, and with `template-extends` and its kin as `extends`. */
  readonly plainName: string;
  /** All that follows the name, with the stars of later lines turned to spaces so that offsets hold. */
  readonly value: string;
  readonly valueStart: number;
}

/**
 * `param`, `param-out`, `param-closure-this`, `var`, `return`, `throws`, `property` (`-read`, `-write`), `mixin`,
 * `extends`, `implements`, `use`, `require-extends`, `require-implements`, `self-out`, `this-out`, `global` and
 * `assert` (`-if-true`, `-if-false`). The variable may stand before or after the type.
 */
export interface TypedTag extends TagBase {
  readonly kind: 'typed';
  /** Undefined when missing or unreadable. */
  readonly type: TypeNode | undefined;
  readonly error: (Span & { readonly message: string }) | undefined;
  /** For an assertion or a `@var` this is the whole subject, such as `this->name` or `this->name()`. */
  readonly variable: DocName | undefined;
  readonly isVariadic: boolean;
  /** What stood before an assertion's type. */
  readonly operator: '' | '!' | '=' | '!=';
  readonly description: string;
}

export interface TemplateTag extends TagBase {
  readonly kind: 'template';
  readonly template: TemplateParameter;
}

export interface MethodTag extends TagBase {
  readonly kind: 'method';
  readonly method: DocName;
  readonly isStatic: boolean;
  readonly templates: readonly TemplateParameter[];
  readonly params: readonly MethodTagParameter[];
  readonly returns: TypeNode | undefined;
  readonly description: string;
}

export interface MethodTagParameter extends DocName {
  readonly type: TypeNode | undefined;
  readonly byRef: boolean;
  readonly isVariadic: boolean;
  readonly defaultText: string | undefined;
}

/** `@phpstan-type Name = T`. */
export interface AliasTag extends TagBase {
  readonly kind: 'alias';
  readonly alias: DocName;
  readonly type: TypeNode;
}

/** `@phpstan-import-type Name from A as Other`. */
export interface ImportTag extends TagBase {
  readonly kind: 'import';
  readonly imported: DocName;
  readonly from: TypeNode;
  readonly alias: DocName;
}

/** Any other tag, the `@kphp-` ones among them. */
export interface TextTag extends TagBase {
  readonly kind: 'text';
}
