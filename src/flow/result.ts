// What inference records. Rules and editor features read it; inference itself reports nothing.
import type { PhpVersion } from '../base/settings.ts';
import type { ClassInfo, MemberInfo } from '../index/project.ts';
import type {
  ClassConstantSymbol,
  ConstantSymbol,
  FunctionSymbol,
  MemberSymbol,
  MethodSymbol,
  ParameterSymbol,
  PropertySymbol,
} from '../index/symbols.ts';
import type {
  Argument,
  CallLike,
  ClassConstantFetch,
  ConstantFetch,
  Expr,
  FunctionLike,
  Match,
  PropertyFetch,
  PropertyHook,
  SourceFile,
  Statement,
  StaticPropertyFetch,
  Variable,
} from '../syntax/tree.ts';
import type { Atom, CallableParameter, CallableSignature, TemplateType, Trinary, Type } from '../types/type.ts';
import type { Codebase } from './symbols/codebase.ts';

export interface FileFlow {
  /** The tree whose nodes the questions take. */
  readonly tree: SourceFile;
  /** For the stand-alone functions, and the `Hierarchy` that the algebra takes. */
  readonly codebase: Codebase;
  /** In the order in which they start; the first is the file's own code. */
  readonly frames: readonly Frame[];

  /** For the target of an assignment, a parameter or a loop variable, the type that it gets. `mixed` if not analysed. */
  typeOf(expr: Expr): Type;
  /**
   * True if what a native type could say of the value (its kinds and classes) holds at run time; false if that rests
   * on PHPDoc, on a body that a subclass may override, or on a variable that a reference may change.
   */
  isCertain(expr: Expr): boolean;
  /** `yes` wherever being undefined does no harm: a write, `isset`, `empty`, `??`, `unset`, a by-reference argument. */
  isDefined(variable: Variable): Trinary;
  /** False after `return`, `throw`, `exit`, a jump, an endless loop or a `never` call; types play no part. */
  isReachable(statement: Statement): boolean;

  callOf(call: CallLike): Resolution<CallTarget> | undefined;
  propertyOf(fetch: PropertyFetch | StaticPropertyFetch): Resolution<PropertyTarget> | undefined;
  classConstantOf(fetch: ClassConstantFetch): Resolution<ClassConstantTarget> | undefined;
  constantOf(fetch: ConstantFetch): ConstantSymbol | undefined;
  /** What no arm handles: `never` if the match is exhaustive. */
  unhandledBy(match: Match): Type;

  guardsAt(offset: number): Guards;
  /** The innermost. */
  frameAt(offset: number): Frame;
}

/** The flow of the function around one offset. */
export interface LocalFlow extends FileFlow {
  /** With `this`, without the superglobals. */
  readonly variables: readonly VariableInScope[];
}

export interface VariableInScope {
  readonly name: string;
  readonly type: Type;
  readonly isDefined: 'yes' | 'maybe';
}

/** One body of code with its own variables. */
export interface Frame {
  readonly node: FunctionLike | PropertyHook | SourceFile;
  readonly parent: Frame | undefined;
  /** The class that `self` means and whose private members are visible; for a rebound closure, the new one. */
  readonly selfClass: ClassInfo | undefined;
  /** Undefined in static code and outside classes. */
  readonly thisType: Type | undefined;
  /** Undefined for the file's own code and for a property hook. */
  readonly signature: Signature | undefined;
  /** Control can fall off the end; `maybe` if only types, or a `never` in PHPDoc, say that it cannot. */
  readonly reachesEnd: Trinary;
  /** What the body returns, whatever is declared. */
  readonly inferredReturn: Type;
  /** It has `include`, `extract`, `compact`, `$$x`, `eval` or `get_defined_vars`, which use variables by name. */
  readonly hasDynamicVariables: boolean;
}

export type GuardKind = 'class' | 'function' | 'constant' | 'method' | 'property' | 'extension';

export interface Guards {
  /** From checks alone, so 0 and Infinity without any. `PHP_VERSION_ID < 80100` gives a `maxVersion` of 80099. */
  readonly minVersion: PhpVersion;
  readonly maxVersion: PhpVersion;
  /** An existence check of this name has passed. Names are fully qualified, members bare; case does not count. */
  has(kind: GuardKind, name: string): boolean;
  /** Any check of this kind has passed, perhaps of a computed name. */
  hasAny(kind: GuardKind): boolean;
}

export interface Resolution<Target> {
  /** One for each member of the receiver's type that has it. Empty for a function or class that was not found. */
  readonly targets: readonly Target[];
  /** The type of the object, or an instance of the named class; for a call of an expression, that expression's. */
  readonly receiver: Type;
  /** The receiver's classes that are wholly known and have no such member, by magic either. A subclass may. */
  readonly lacking: readonly Atom[];
  /** The receiver's members that are no objects (or not callable). The null that `?->` skips is not among them. */
  readonly invalid: readonly Atom[];
  /** Part of the receiver could have anything: `mixed`, `object`, an unknown class, a trait, or a computed name. */
  readonly isOpen: boolean;
}

export interface MemberTarget<T extends MemberSymbol> {
  /** Undefined for `magic` and `shape`. A member from a tag has `symbol.origin`. */
  readonly member: MemberInfo<T> | undefined;
  /** `magic` is `__call`, `__get` and their kin, or stdClass; `shape` an object shape or an existence check. */
  readonly via: 'class' | 'mixin' | 'magic' | 'shape';
  readonly receiver: Atom;
}

export interface MethodTarget extends MemberTarget<MethodSymbol> {
  /** With the receiver's template arguments and `static` filled in. */
  readonly signature: Signature;
}

export interface PropertyTarget extends MemberTarget<PropertySymbol> {
  /** Declared, documented or inferred, before narrowing. */
  readonly type: Type;
  readonly nativeType: Type | undefined;
}

export interface ClassConstantTarget extends MemberTarget<ClassConstantSymbol> {
  readonly type: Type;
}

export interface CallTarget {
  /** Its `symbol` is the function or method; it has none for a closure, a magic call or an absent constructor. */
  readonly signature: Signature;
  /** Undefined unless a method or constructor is called. */
  readonly method: MethodTarget | undefined;
  /** In the order of the call's arguments. */
  readonly args: readonly BoundArgument[];
}

export interface BoundArgument {
  readonly argument: Argument;
  /** Undefined for one too many or an unknown name. An unpacked argument has the first parameter that it could fill. */
  readonly parameter: SignatureParameter | undefined;
  /** The parameter's type, with this call's templates filled in. */
  readonly expected: Type;
}

/** Native types merged with PHPDoc, inherited PHPDoc included. */
export interface Signature extends CallableSignature {
  readonly symbol: FunctionSymbol | MethodSymbol | undefined;
  readonly params: readonly SignatureParameter[];
  /** `mixed` if nothing is declared; `returnTypeOf` infers it then. */
  readonly returns: Type;
  readonly nativeReturn: Type | undefined;
  readonly hasDeclaredReturn: boolean;
  /** What a call's result is built from, beyond `returns`. */
  readonly effects: CallEffects | undefined;
}

export interface SignatureParameter extends CallableParameter {
  readonly symbol: ParameterSymbol | undefined;
  /** With null if the default is null. For a variadic parameter, as `type`, that of one argument. */
  readonly nativeType: Type | undefined;
  readonly outType: Type | undefined;
  readonly closureThis: Type | undefined;
}

export interface CallEffects {
  readonly assertions: readonly CallAssertion[];
  readonly selfOut: Type | undefined;
  /** A return type that depends on the arguments: a conditional, `key-of`, `value-of` or `T[K]`. */
  readonly computeReturn: ((codebase: Codebase, call: CallFacts) => Type) | undefined;
}

export interface CallFacts {
  template(template: TemplateType): Type | undefined;
  argument(parameter: string): Type | undefined;
  /** What `static` and `$this` stand for. */
  readonly receiver?: Atom | undefined;
}

export interface CallAssertion {
  readonly when: 'always' | 'true' | 'false';
  /** Such as `value`, `this`, `this->name` or `this->name()`. */
  readonly subject: string;
  readonly isNegated: boolean;
  /** Written with `=`: the other outcome proves nothing. */
  readonly isOneWay: boolean;
  readonly type: Type;
}
