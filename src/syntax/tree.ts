// The typed syntax tree. Nodes are plain data without parent links, and nobody changes them after parsing.
// A node's span leaves out its doc comment and the parentheses around it, and covers all its children.
import type { Span } from '../base/span.ts';
import type { NameScope } from './names.ts';
import type {
  Attribute,
  ConstantItem,
  Member,
  Parameter,
  PropertyHook,
  PropertyItem,
  TraitAdaptation,
} from './nodes/declarations.ts';
import type { Argument, ArrayItem, ClosureUse, Expr, MatchArm } from './nodes/expressions.ts';
import type { Comment, Identifier, TypeHint } from './nodes/leaves.ts';
import type { Catch, IfBranch, Statement, StaticVariable, SwitchCase, UseItem } from './nodes/statements.ts';

export type * from './nodes/declarations.ts';
export type * from './nodes/expressions.ts';
export type * from './nodes/leaves.ts';
export type * from './nodes/statements.ts';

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
