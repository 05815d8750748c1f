// What a file declares, without bodies. Plain data that survives JSON, so that stubs and the cache can hold it.
import type { PhpVersion } from '../base/settings.ts';
import type { Span } from '../base/span.ts';
import type { TemplateParameter, TypeNode } from '../phpdoc/type-node.ts';
import type { ClassKind, Expr, Visibility } from '../syntax/tree.ts';

/** Classes and functions are sorted by their start. */
export interface FileSymbols {
  /** Anonymous ones too, under `anonymousClassName`. */
  readonly classes: readonly ClassSymbol[];
  readonly functions: readonly FunctionSymbol[];
  readonly constants: readonly ConstantSymbol[];
  /** From `class_alias` with literal arguments. */
  readonly classAliases: readonly ClassAlias[];
}

export type TopLevelSymbol = ClassSymbol | FunctionSymbol | ConstantSymbol;
export type MemberSymbol = MethodSymbol | PropertySymbol | ClassConstantSymbol;
export type DeclaredSymbol = TopLevelSymbol | MemberSymbol;

/** The span is that of the declaration, equal to its node's. */
interface SymbolBase extends Span {
  /** As declared; fully qualified for a top-level symbol, and without the dollar sign for a property. */
  readonly name: string;
  readonly file: string;
  readonly nameSpan: Span;
  /** Where to read the doc comment's prose; symbols do not keep it. */
  readonly docSpan?: Span;
  /** The reason, which may be empty. */
  readonly deprecated?: string;
  /** Resolved class names. */
  readonly attributes?: readonly string[];
  /** Set for PHP's own symbols only. */
  readonly builtin?: BuiltinFacts;
}

export interface BuiltinFacts {
  readonly extension: string;
  readonly since?: PhpVersion;
  readonly deprecatedIn?: PhpVersion;
  readonly removedIn?: PhpVersion;
}

/** PHP enforces `type`; `docType` is a claim. */
export interface Typed {
  readonly type?: TypeNode;
  readonly docType?: TypeNode;
}

export interface Initializer {
  /** The source text, cut short if it is long. */
  readonly text: string;
  /** Left out for a very long array. */
  readonly expr?: Expr;
}

/** The span is that of the variable. */
export interface ParameterSymbol extends Typed, Span {
  readonly name: string;
  readonly default?: Initializer;
  /** A built-in's parameter can be optional without a default. Variadic parameters are optional. */
  readonly isOptional: boolean;
  readonly byRef: boolean;
  readonly isVariadic: boolean;
  readonly outType?: TypeNode;
  readonly closureThis?: TypeNode;
}

export interface Assertion {
  readonly when: 'always' | 'true' | 'false';
  /** Such as `value`, `this`, `this->name` or `this->name()`. */
  readonly subject: string;
  readonly operator: '' | '!' | '=' | '!=';
  readonly type: TypeNode;
}

/** `type` and `docType` are those of the result. */
export interface SignatureSymbol extends Typed {
  readonly params: readonly ParameterSymbol[];
  readonly templates?: readonly TemplateParameter[];
  readonly throws?: readonly TypeNode[];
  readonly assertions?: readonly Assertion[];
  readonly selfOut?: TypeNode;
  readonly purity?: 'pure' | 'impure';
  readonly returnsByRef?: true;
  readonly isGenerator?: true;
  /** The body calls `func_get_args` or its kin, so extra arguments are meant. */
  readonly readsExtraArgs?: true;
  /** A built-in method's return type that an override may leave out. */
  readonly isReturnTentative?: true;
}

export interface FunctionSymbol extends SymbolBase, SignatureSymbol {
  readonly kind: 'function';
  /** Its body is `{}`, as in a file of no-op stand-ins for functions declared elsewhere. */
  readonly isEmpty?: true;
  /** Declared inside a branch or a function. */
  readonly isConditional?: true;
}

export interface ConstantSymbol extends SymbolBase, Typed {
  readonly kind: 'constant';
  readonly value?: Initializer;
  /** Made by `define`, not `const`. */
  readonly isDefine?: true;
  readonly isConditional?: true;
}

interface MemberBase extends SymbolBase {
  /** The class, interface or trait that holds the declaration. */
  readonly owner: string;
  readonly visibility: Visibility;
  readonly isStatic: boolean;
  readonly isAbstract?: true;
  readonly isFinal?: true;
  /** No declaration in code: `tag` is `@method` or `@property`, `enum` what PHP gives each enum. */
  readonly origin?: 'tag' | 'enum' | 'promoted' | 'assignment';
}

export interface MethodSymbol extends MemberBase, SignatureSymbol {
  readonly kind: 'method';
}

export interface PropertySymbol extends MemberBase, Typed {
  readonly kind: 'property';
  readonly default?: Initializer;
  readonly isReadonly?: true;
  /** By `@readonly`, `@immutable` or `@property-read`, which PHP does not enforce. */
  readonly isDocReadonly?: true;
  readonly setVisibility?: Visibility;
  readonly hooks?: readonly string[];
}

export interface ClassConstantSymbol extends MemberBase, Typed {
  readonly kind: 'classConstant';
  readonly isEnumCase?: true;
  readonly value?: Initializer;
}

/** A parent, interface or trait, with the arguments from `@extends`, `@implements` or `@use`. */
export interface Supertype {
  readonly name: string;
  readonly args?: readonly TypeNode[];
}

export interface TraitRule {
  readonly trait?: string;
  readonly method: string;
  readonly insteadOf: readonly string[];
  readonly alias?: string;
  readonly visibility?: Visibility;
}

export type TypeAlias =
  | { readonly name: string; readonly type: TypeNode }
  | { readonly name: string; readonly from: string; readonly imported: string };

export interface ClassSymbol extends SymbolBase {
  readonly kind: 'class';
  readonly classKind: ClassKind;
  readonly isAbstract?: true;
  readonly isFinal?: true;
  /** By `@final`. */
  readonly isDocFinal?: true;
  readonly isReadonly?: true;
  readonly isAnonymous?: true;
  readonly isConditional?: true;
  readonly parent?: Supertype;
  /** With those that PHP adds: `UnitEnum`, `BackedEnum` and `Stringable`. */
  readonly interfaces: readonly Supertype[];
  readonly traits: readonly Supertype[];
  readonly traitRules?: readonly TraitRule[];
  readonly backingType?: TypeNode;
  readonly templates?: readonly TemplateParameter[];
  readonly mixins?: readonly TypeNode[];
  readonly requiresExtends?: readonly TypeNode[];
  readonly requiresImplements?: readonly TypeNode[];
  readonly aliases?: readonly TypeAlias[];
  readonly methods: readonly MethodSymbol[];
  readonly properties: readonly PropertySymbol[];
  readonly constants: readonly ClassConstantSymbol[];
}

export interface ClassAlias {
  readonly name: string;
  readonly target: string;
}

/** The parent, then the interfaces. */
export function supertypesOf({ parent, interfaces }: ClassSymbol): readonly Supertype[] {
  return parent ? [parent, ...interfaces] : interfaces;
}

export function anonymousClassName(file: string, start: number): string {
  return `class@anonymous ${start} ${file}`;
}
