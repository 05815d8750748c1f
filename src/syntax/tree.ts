// The typed syntax tree. Nodes are plain data without parent links, and nobody changes them after parsing.
// A node's span leaves out its doc comment and the parentheses around it, and covers all its children.
import type { Span } from '../base/span.ts';
import type { NameScope } from './names.ts';

export interface SourceFile extends Span {
  readonly kind: 'file';
  readonly text: string;
  readonly body: readonly Statement[];
  /** Every comment, in order. */
  readonly comments: readonly Comment[];
  readonly errors: readonly ParseError[];
  /** Each `#ifndef KPHP … #endif`, directives included, whether or not this parse hid it. */
  readonly phpOnlyRegions: readonly Span[];
  /** In order; a new one starts at each namespace and after each import. */
  readonly nameScopes: readonly NameScope[];
  readonly strictTypes: boolean;
}

export interface ParseError extends Span {
  readonly code: `syntax/${string}`;
  readonly message: string;
}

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

// Expressions

export type Expr =
  | IntLiteral
  | FloatLiteral
  | StringLiteral
  | BoolLiteral
  | NullLiteral
  | InterpolatedString
  | MagicConstant
  | ArrayLiteral
  | Variable
  | VariableVariable
  | ConstantFetch
  | OffsetAccess
  | PropertyFetch
  | StaticPropertyFetch
  | ClassConstantFetch
  | Call
  | MethodCall
  | StaticCall
  | New
  | Closure
  | ArrowFunction
  | Assign
  | CompoundAssign
  | IncDec
  | Unary
  | Binary
  | InstanceOf
  | Ternary
  | Cast
  | Isset
  | Empty
  | Clone
  | Include
  | Eval
  | Exit
  | Print
  | Throw
  | Yield
  | YieldFrom
  | Match
  | MissingExpr;

export type CallLike = Call | MethodCall | StaticCall | New;

interface ExprBase extends Span {
  readonly parenthesized?: true;
}

export interface IntLiteral extends ExprBase {
  readonly kind: 'int';
  /** Rounded past 2^53; the source text has the exact digits. A literal past 64 bits is a float, as in PHP. */
  readonly value: number;
}

export interface FloatLiteral extends ExprBase {
  readonly kind: 'float';
  readonly value: number;
}

/** Any string without interpolation, or a literal part of one with it. */
export interface StringLiteral extends ExprBase {
  readonly kind: 'string';
  readonly value: string;
  readonly quote: 'single' | 'double' | 'heredoc' | 'nowdoc' | 'part';
}

export interface BoolLiteral extends ExprBase {
  readonly kind: 'bool';
  readonly value: boolean;
}

export interface NullLiteral extends ExprBase {
  readonly kind: 'null';
}

export interface InterpolatedString extends ExprBase {
  readonly kind: 'interpolated';
  readonly quote: 'double' | 'heredoc' | 'backtick';
  readonly parts: readonly Expr[];
}

export interface MagicConstant extends ExprBase {
  readonly kind: 'magicConstant';
  /** Upper case, such as `__DIR__`. */
  readonly name: string;
}

/** Also the target of a destructuring assignment or `foreach`. */
export interface ArrayLiteral extends ExprBase {
  readonly kind: 'array';
  readonly syntax: 'short' | 'array' | 'list';
  /** A skipped place, as in `[, $b]`, is undefined. */
  readonly items: readonly (ArrayItem | undefined)[];
}

export interface ArrayItem extends Span {
  readonly kind: 'arrayItem';
  readonly key: Expr | undefined;
  readonly value: Expr;
  readonly byRef: boolean;
  readonly unpack: boolean;
}

export interface Variable extends ExprBase {
  readonly kind: 'variable';
  /** Without the dollar sign; empty for a half-typed `$`. */
  readonly name: string;
}

export interface VariableVariable extends ExprBase {
  readonly kind: 'variableVariable';
  readonly name: Expr;
}

export interface ConstantFetch extends ExprBase {
  readonly kind: 'constant';
  readonly name: Name;
}

export interface OffsetAccess extends ExprBase {
  readonly kind: 'offset';
  readonly base: Expr;
  /** Undefined in `$a[]`. */
  readonly offset: Expr | undefined;
}

export interface PropertyFetch extends ExprBase {
  readonly kind: 'propertyFetch';
  readonly object: Expr;
  readonly name: Identifier | Expr;
  readonly nullsafe: boolean;
}

export interface StaticPropertyFetch extends ExprBase {
  readonly kind: 'staticPropertyFetch';
  readonly class: Name | Expr;
  /** The identifier's span covers the dollar sign; its name does not. */
  readonly name: Identifier | Expr;
}

/** Also `A::class`, an enum case and a half-typed `A::`. */
export interface ClassConstantFetch extends ExprBase {
  readonly kind: 'classConstantFetch';
  readonly class: Name | Expr;
  readonly name: Identifier | Expr;
}

export interface Argument extends Span {
  readonly kind: 'argument';
  readonly name: Identifier | undefined;
  readonly value: Expr;
  readonly unpack: boolean;
}

interface CallBase extends ExprBase {
  readonly args: readonly Argument[];
  /** The offset of `(`; -1 for a `new` without one. */
  readonly argsStart: number;
  /** `f(...)`, which makes a closure and calls nothing. */
  readonly isFirstClassCallable: boolean;
}

export interface Call extends CallBase {
  readonly kind: 'call';
  readonly callee: Name | Expr;
}

export interface MethodCall extends CallBase {
  readonly kind: 'methodCall';
  readonly object: Expr;
  readonly name: Identifier | Expr;
  readonly nullsafe: boolean;
}

export interface StaticCall extends CallBase {
  readonly kind: 'staticCall';
  readonly class: Name | Expr;
  readonly name: Identifier | Expr;
}

export interface New extends CallBase {
  readonly kind: 'new';
  readonly class: Name | ClassDeclaration | Expr;
}

export interface Closure extends ExprBase, Signature {
  readonly kind: 'closure';
  readonly isStatic: boolean;
  readonly uses: readonly ClosureUse[];
  readonly body: Block;
}

export interface ClosureUse extends Span {
  readonly kind: 'closureUse';
  readonly variable: Variable;
  readonly byRef: boolean;
}

export interface ArrowFunction extends ExprBase, Signature {
  readonly kind: 'arrowFunction';
  readonly isStatic: boolean;
  readonly body: Expr;
}

export interface Assign extends ExprBase {
  readonly kind: 'assign';
  readonly target: Expr;
  readonly value: Expr;
  readonly byRef: boolean;
}

export type CompoundOperator = '+' | '-' | '*' | '/' | '%' | '**' | '.' | '&' | '|' | '^' | '<<' | '>>' | '??';

/** `<>` is stored as `!=`, and the keywords in lower case. */
export type BinaryOperator =
  | CompoundOperator
  | '&&'
  | '||'
  | 'and'
  | 'or'
  | 'xor'
  | '=='
  | '!='
  | '==='
  | '!=='
  | '<'
  | '<='
  | '>'
  | '>='
  | '<=>'
  | '|>';

export interface CompoundAssign extends ExprBase {
  readonly kind: 'compoundAssign';
  /** Without the equals sign. */
  readonly operator: CompoundOperator;
  readonly target: Expr;
  readonly value: Expr;
}

export interface IncDec extends ExprBase {
  readonly kind: 'incDec';
  readonly operator: '++' | '--';
  readonly isPrefix: boolean;
  readonly target: Expr;
}

export interface Unary extends ExprBase {
  readonly kind: 'unary';
  readonly operator: '!' | '-' | '+' | '~' | '@';
  readonly operand: Expr;
}

/** Chains lean left and can be many thousands deep, so walk down `left` in a loop. */
export interface Binary extends ExprBase {
  readonly kind: 'binary';
  readonly operator: BinaryOperator;
  readonly left: Expr;
  readonly right: Expr;
}

export interface InstanceOf extends ExprBase {
  readonly kind: 'instanceof';
  readonly operand: Expr;
  readonly class: Name | Expr;
}

export interface Ternary extends ExprBase {
  readonly kind: 'ternary';
  readonly condition: Expr;
  /** Undefined in `$a ?: $b`. */
  readonly whenTrue: Expr | undefined;
  readonly whenFalse: Expr;
}

export interface Cast extends ExprBase {
  readonly kind: 'cast';
  readonly to: 'int' | 'float' | 'string' | 'bool' | 'array' | 'object' | 'unset' | 'void';
  readonly operand: Expr;
}

export interface Isset extends ExprBase {
  readonly kind: 'isset';
  readonly operands: readonly Expr[];
}

export interface Empty extends ExprBase {
  readonly kind: 'empty';
  readonly operand: Expr;
}

/** The two-argument form of PHP 8.5 is a Call of the function `clone`. */
export interface Clone extends ExprBase {
  readonly kind: 'clone';
  readonly operand: Expr;
}

export interface Include extends ExprBase {
  readonly kind: 'include';
  readonly keyword: 'include' | 'include_once' | 'require' | 'require_once';
  readonly operand: Expr;
}

export interface Eval extends ExprBase {
  readonly kind: 'eval';
  readonly operand: Expr;
}

export interface Exit extends ExprBase {
  readonly kind: 'exit';
  readonly operand: Expr | undefined;
}

export interface Print extends ExprBase {
  readonly kind: 'print';
  readonly operand: Expr;
}

/** Always an expression; the statement is an ExpressionStatement around it. */
export interface Throw extends ExprBase {
  readonly kind: 'throw';
  readonly operand: Expr;
}

export interface Yield extends ExprBase {
  readonly kind: 'yield';
  readonly key: Expr | undefined;
  readonly value: Expr | undefined;
}

export interface YieldFrom extends ExprBase {
  readonly kind: 'yieldFrom';
  readonly operand: Expr;
}

export interface Match extends ExprBase {
  readonly kind: 'match';
  readonly subject: Expr;
  readonly arms: readonly MatchArm[];
}

export interface MatchArm extends Span {
  readonly kind: 'matchArm';
  /** Undefined for `default`. */
  readonly conditions: readonly Expr[] | undefined;
  readonly body: Expr;
}

/** Stands where a syntax error left no expression. */
export interface MissingExpr extends ExprBase {
  readonly kind: 'missing';
}

// Statements

export type Statement =
  | ExpressionStatement
  | Echo
  | InlineHtml
  | Block
  | If
  | While
  | DoWhile
  | For
  | Foreach
  | Switch
  | Jump
  | Return
  | Try
  | Global
  | StaticVariables
  | Unset
  | Goto
  | Label
  | Declare
  | Namespace
  | Use
  | ConstantDeclaration
  | FunctionDeclaration
  | ClassDeclaration
  | HaltCompiler
  | EmptyStatement;

interface StatementBase extends Span {
  /** The doc comments just before the statement, for inline `@var`. Declarations have `doc` instead. */
  readonly docs?: readonly Comment[];
}

export interface ExpressionStatement extends StatementBase {
  readonly kind: 'expressionStatement';
  readonly expr: Expr;
}

/** Also `<?= … ?>`. */
export interface Echo extends StatementBase {
  readonly kind: 'echo';
  readonly operands: readonly Expr[];
}

export interface InlineHtml extends StatementBase {
  readonly kind: 'inlineHtml';
}

/** In braces, or the statements between `:` and `endif` and its kin. */
export interface Block extends StatementBase {
  readonly kind: 'block';
  readonly body: readonly Statement[];
}

/** `elseif` and `else if` chains are flat, so that a long one needs no recursion. */
export interface If extends StatementBase {
  readonly kind: 'if';
  readonly branches: readonly IfBranch[];
  readonly otherwise: Statement | undefined;
}

export interface IfBranch extends Span {
  readonly kind: 'ifBranch';
  readonly condition: Expr;
  readonly body: Statement;
}

export interface While extends StatementBase {
  readonly kind: 'while';
  readonly condition: Expr;
  readonly body: Statement;
}

export interface DoWhile extends StatementBase {
  readonly kind: 'doWhile';
  readonly body: Statement;
  readonly condition: Expr;
}

export interface For extends StatementBase {
  readonly kind: 'for';
  readonly init: readonly Expr[];
  readonly conditions: readonly Expr[];
  readonly steps: readonly Expr[];
  readonly body: Statement;
}

export interface Foreach extends StatementBase {
  readonly kind: 'foreach';
  readonly source: Expr;
  readonly key: Expr | undefined;
  readonly value: Expr;
  readonly byRef: boolean;
  readonly body: Statement;
}

export interface Switch extends StatementBase {
  readonly kind: 'switch';
  readonly subject: Expr;
  readonly cases: readonly SwitchCase[];
}

export interface SwitchCase extends Span {
  readonly kind: 'switchCase';
  /** Undefined for `default`. */
  readonly test: Expr | undefined;
  readonly body: readonly Statement[];
}

export interface Jump extends StatementBase {
  readonly kind: 'break' | 'continue';
  readonly levels: Expr | undefined;
}

export interface Return extends StatementBase {
  readonly kind: 'return';
  readonly value: Expr | undefined;
}

export interface Try extends StatementBase {
  readonly kind: 'try';
  readonly body: Block;
  readonly catches: readonly Catch[];
  readonly finally: Block | undefined;
}

export interface Catch extends Span {
  readonly kind: 'catch';
  readonly classes: readonly Name[];
  readonly variable: Variable | undefined;
  readonly body: Block;
}

export interface Global extends StatementBase {
  readonly kind: 'global';
  readonly variables: readonly (Variable | VariableVariable)[];
}

export interface StaticVariables extends StatementBase {
  readonly kind: 'static';
  readonly variables: readonly StaticVariable[];
}

export interface StaticVariable extends Span {
  readonly kind: 'staticVariable';
  readonly variable: Variable;
  readonly value: Expr | undefined;
}

export interface Unset extends StatementBase {
  readonly kind: 'unset';
  readonly operands: readonly Expr[];
}

export interface Goto extends StatementBase {
  readonly kind: 'goto';
  readonly label: Identifier;
}

export interface Label extends StatementBase {
  readonly kind: 'label';
  readonly label: Identifier;
}

export interface Declare extends StatementBase {
  readonly kind: 'declare';
  readonly directives: readonly ConstantItem[];
  readonly body: Statement | undefined;
}

/** Holds its statements in both forms: without braces it runs to the next namespace or the end of the file. */
export interface Namespace extends StatementBase {
  readonly kind: 'namespace';
  readonly name: Name | undefined;
  readonly isBraced: boolean;
  readonly body: readonly Statement[];
}

export type ImportKind = 'class' | 'function' | 'constant';

export interface Use extends StatementBase {
  readonly kind: 'use';
  /** The `A\B` of `use A\B\{C, D}`. */
  readonly prefix: Name | undefined;
  readonly items: readonly UseItem[];
}

export interface UseItem extends Span {
  readonly kind: 'useItem';
  readonly imports: ImportKind;
  /** `resolved` includes the group's prefix. */
  readonly name: Name;
  readonly alias: Identifier | undefined;
}

export interface HaltCompiler extends StatementBase {
  readonly kind: 'haltCompiler';
}

/** A lone `;`, or the place of doc comments that no statement follows. */
export interface EmptyStatement extends StatementBase {
  readonly kind: 'emptyStatement';
}

// Declarations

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

interface Signature extends Declared {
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

export type Node =
  | SourceFile
  | Statement
  | Expr
  | Member
  | TypeHint
  | Identifier
  | ArrayItem
  | Argument
  | ClosureUse
  | MatchArm
  | IfBranch
  | SwitchCase
  | Catch
  | StaticVariable
  | UseItem
  | Attribute
  | Parameter
  | ConstantItem
  | PropertyItem
  | PropertyHook
  | TraitAdaptation;

export type NodeOf<Kind extends Node['kind']> = Node & { readonly kind: Kind };
