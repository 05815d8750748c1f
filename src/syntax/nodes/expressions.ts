import type { Span } from '../../base/span.ts';
import type { ClassDeclaration, Signature } from './declarations.ts';
import type { Identifier, Name } from './leaves.ts';
import type { Block } from './statements.ts';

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

export interface ExprBase extends Span {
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
