import type { Span } from '../../base/span.ts';
import type { Argument, ArrowFunction, Closure, Expr, Variable } from './expressions.ts';
import type { Comment, Identifier, Name, TypeHint } from './leaves.ts';
import type { Block } from './statements.ts';

export type Visibility = 'public' | 'protected' | 'private';

export interface Modifiers {
  /** Undefined when not written. */
  readonly visibility: Visibility | undefined;
  /** From `private(set)` and its kin. */
  readonly setVisibility: Visibility | undefined;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isFinal: boolean;
  readonly isReadonly: boolean;
}

export interface Attribute extends Span {
  readonly kind: 'attribute';
  readonly name: Name;
  readonly args: readonly Argument[];
}

/** The span starts at the first attribute or modifier. */
interface Declared extends Span {
  readonly doc: Comment | undefined;
  readonly attributes: readonly Attribute[];
}

export interface Signature extends Declared {
  readonly params: readonly Parameter[];
  /** The offset just after the parameters' `)`, or after that of a closure's `use`: where a return type goes. */
  readonly paramsEnd: number;
  readonly returnType: TypeHint | undefined;
  readonly returnsByRef: boolean;
  /** Its own body has a `yield`. */
  readonly isGenerator: boolean;
}

export type FunctionLike = FunctionDeclaration | MethodDeclaration | Closure | ArrowFunction;

export interface Parameter extends Declared {
  readonly kind: 'parameter';
  readonly variable: Variable;
  readonly type: TypeHint | undefined;
  readonly default: Expr | undefined;
  readonly byRef: boolean;
  readonly isVariadic: boolean;
  /** Set when the parameter is also a property. */
  readonly promoted: Modifiers | undefined;
  readonly hooks: readonly PropertyHook[];
}

export interface FunctionDeclaration extends Signature {
  readonly kind: 'function';
  readonly name: Identifier;
  readonly qualifiedName: string;
  readonly body: Block;
}

export interface ConstantDeclaration extends Declared {
  readonly kind: 'constants';
  readonly items: readonly ConstantItem[];
}

export interface ConstantItem extends Span {
  readonly kind: 'constantItem';
  readonly name: Identifier;
  readonly value: Expr;
}

export type ClassKind = 'class' | 'interface' | 'trait' | 'enum';

export interface ClassDeclaration extends Declared {
  readonly kind: 'class';
  readonly classKind: ClassKind;
  /** Undefined for an anonymous class, and so is `qualifiedName`. */
  readonly name: Identifier | undefined;
  readonly qualifiedName: string | undefined;
  readonly modifiers: Modifiers;
  readonly parent: Name | undefined;
  /** What a class or enum implements, or an interface extends. */
  readonly interfaces: readonly Name[];
  readonly backingType: TypeHint | undefined;
  /** The offset of `{`. */
  readonly bodyStart: number;
  readonly members: readonly Member[];
}

export type Member = MethodDeclaration | PropertyDeclaration | ClassConstantDeclaration | EnumCase | TraitUse;

export interface MethodDeclaration extends Signature {
  readonly kind: 'method';
  readonly name: Identifier;
  readonly modifiers: Modifiers;
  readonly body: Block | undefined;
}

export interface PropertyDeclaration extends Declared {
  readonly kind: 'properties';
  readonly modifiers: Modifiers;
  readonly type: TypeHint | undefined;
  readonly items: readonly PropertyItem[];
}

export interface PropertyItem extends Span {
  readonly kind: 'propertyItem';
  /** The span covers the dollar sign; the name does not. */
  readonly name: Identifier;
  readonly default: Expr | undefined;
  readonly hooks: readonly PropertyHook[];
}

export interface PropertyHook extends Declared {
  readonly kind: 'propertyHook';
  readonly name: Identifier;
  readonly params: readonly Parameter[];
  readonly returnsByRef: boolean;
  readonly body: Block | Expr | undefined;
}

export interface ClassConstantDeclaration extends Declared {
  readonly kind: 'classConstants';
  readonly modifiers: Modifiers;
  readonly type: TypeHint | undefined;
  readonly items: readonly ConstantItem[];
}

export interface EnumCase extends Declared {
  readonly kind: 'enumCase';
  readonly name: Identifier;
  readonly value: Expr | undefined;
}

export interface TraitUse extends Span {
  readonly kind: 'traitUse';
  readonly doc: Comment | undefined;
  readonly traits: readonly Name[];
  readonly adaptations: readonly TraitAdaptation[];
}

/** `A::f insteadof B`, or `A::f as protected g`. */
export interface TraitAdaptation extends Span {
  readonly kind: 'traitAdaptation';
  readonly trait: Name | undefined;
  readonly method: Identifier;
  readonly insteadOf: readonly Name[];
  readonly alias: Identifier | undefined;
  readonly visibility: Visibility | undefined;
}
