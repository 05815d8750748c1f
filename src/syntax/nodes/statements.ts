import type { Span } from '../../base/span.ts';
import type { ClassDeclaration, ConstantDeclaration, ConstantItem, FunctionDeclaration } from './declarations.ts';
import type { Expr, Variable, VariableVariable } from './expressions.ts';
import type { Comment, Identifier, Name } from './leaves.ts';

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
