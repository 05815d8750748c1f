// Builds our nodes from the parts that php-parser's productions pass, in their order, under their names for the nodes.

import { compact, NONE } from '../../base/lists.ts';
import type {
  ArrayLiteral,
  Attribute,
  Block,
  Catch,
  ConstantItem,
  Expr,
  Identifier,
  Include,
  Jump,
  Name,
  Node,
  Statement,
  StaticVariable,
  SwitchCase,
  TraitAdaptation,
  TypeHint,
  Variable,
  VariableVariable,
} from '../tree.ts';
import { buildClass } from './declarations/classes.ts';
import type { ClassBody } from './declarations/members.ts';
import type { Parser } from './parser.ts';
import { checkIsset, checkWritable } from './refusals.ts';

/** `&$a`, until the node that holds it turns it into a flag. */
export interface Reference {
  readonly kind: 'reference';
  readonly start: number;
  readonly target: Expr;
}

export type Builder = (p: Parser, start: number, ...parts: any[]) => Node | readonly Attribute[];

type Items = ArrayLiteral['items'];

function array(p: Parser, start: number, syntax: ArrayLiteral['syntax'], items: Items): ArrayLiteral {
  return { kind: 'array', start, end: p.lastEnd, syntax, items: compact(items) };
}

function constantItem(p: Parser, start: number, name: Identifier, value: Expr): ConstantItem {
  return { kind: 'constantItem', start: Math.min(start, name.start), end: p.lastEnd, name, value };
}

function jump(kind: Jump['kind']): Builder {
  return (p, start, levels: Expr | null) => ({ kind, start, end: p.lastEnd, levels: levels ?? undefined });
}

function withoutReference(p: Parser, expr: Expr | Reference): Expr {
  if (expr.kind !== 'reference') return expr;
  p.refuse({ start: expr.start, end: expr.start + 1 }, 'A reference cannot stand here; remove the &');
  return expr.target;
}

/** The stock `try` takes any statement where PHP wants braces. */
function asBlock(p: Parser, statement: Statement): Block {
  if (statement.kind === 'block') return statement;
  p.refuse(statement, 'The body of try, catch and finally must be in braces');
  return { kind: 'block', start: statement.start, end: statement.end, body: [statement] };
}

/** The stock productions keep a place for each `?>` that ends no statement. */
function withoutGaps(items: (Statement | undefined)[]): readonly Statement[] {
  return compact(items.filter((item) => item !== undefined));
}

const STATEMENTS = {
  block(p: Parser, start: number, _: null, items: (Statement | undefined)[]): Block {
    const body = withoutGaps(items);
    return { kind: 'block', start: Math.min(start, body[0]?.start ?? start), end: p.lastEnd, body };
  },
  echo: (p, start, operands: Expr[]) => ({ kind: 'echo', start, end: p.lastEnd, operands: compact(operands) }),
  return: (p, start, value: Expr | null) => ({ kind: 'return', start, end: p.lastEnd, value: value ?? undefined }),
  break: jump('break'),
  continue: jump('continue'),
  goto: (p, start, label: Identifier) => ({ kind: 'goto', start, end: p.lastEnd, label }),
  global: (p, start, variables: (Variable | VariableVariable)[]) => ({
    kind: 'global',
    start,
    end: p.lastEnd,
    variables,
  }),
  staticvariable(p: Parser, _start: number, variable: Variable, value: Expr): StaticVariable {
    return { kind: 'staticVariable', start: variable.start, end: p.lastEnd, variable, value };
  },
  unset(p, start, targets: (Expr | Reference)[]) {
    const operands = targets.map((target) => checkWritable(p, withoutReference(p, target)));
    return { kind: 'unset', start, end: p.lastEnd, operands };
  },
  while: (p, start, condition: Expr, body: Statement) => ({ kind: 'while', start, end: p.lastEnd, condition, body }),
  do: (p, start, condition: Expr, body: Statement) => ({ kind: 'doWhile', start, end: p.lastEnd, body, condition }),
  for(p, start, init: Expr[], conditions: Expr[], steps: Expr[], body: Statement) {
    return {
      kind: 'for',
      start,
      end: p.lastEnd,
      init: compact(init),
      conditions: compact(conditions),
      steps: compact(steps),
      body,
    };
  },
  foreach(p, start, source: Expr, keyTarget: Expr | Reference | null, target: Expr | Reference, body: Statement) {
    const byRef = target.kind === 'reference';
    const key = keyTarget ? checkWritable(p, withoutReference(p, keyTarget)) : undefined;
    const value = checkWritable(p, byRef ? target.target : target);
    if (key?.kind === 'array') p.refuse(key, 'The key of foreach cannot be destructured; use a variable');
    return { kind: 'foreach', start, end: p.lastEnd, source, key, value, byRef, body };
  },
  switch(p, start, subject: Expr, { body: cases }: { body: SwitchCase[] }) {
    return { kind: 'switch', start, end: p.lastEnd, subject, cases: compact(cases) };
  },
  case(p, start, test: Expr | null, block: Block) {
    const { body } = block;
    return { kind: 'switchCase', start: Math.min(start, block.start), end: p.lastEnd, test: test ?? undefined, body };
  },
  try(p, start, body: Statement, catches: Catch[], always: Statement | null) {
    if (catches.length === 0 && !always) p.refuse({ start, end: start + 3 }, 'This try needs a catch or a finally');
    const last = always ? asBlock(p, always) : undefined;
    return { kind: 'try', start, end: p.lastEnd, body: asBlock(p, body), catches, finally: last };
  },
  catch(p, start, body: Statement, classes: Name[], target: Expr | null) {
    const variable = target?.kind === 'variable' ? target : undefined;
    if (target && !variable) p.refuse(target, 'An exception can only be caught into a plain variable');
    return { kind: 'catch', start, end: p.lastEnd, classes, variable, body: asBlock(p, body) };
  },
  constant: constantItem,
  declaredirective: constantItem,
} satisfies Record<string, Builder>;

const EXPRESSIONS = {
  identifier: (p, start, name: string) => ({ kind: 'identifier', start, end: p.lastEnd, name }),
  variable: (p, start, name: string) => ({ kind: 'variable', start, end: p.lastEnd, name }),
  array: (p, start, isShort: boolean, items: Items) => array(p, start, isShort ? 'short' : 'array', items),
  list: (p, start, items: Items, isShort: boolean) => array(p, start, isShort ? 'short' : 'list', items),
  entry(p, start, key: Expr | null, item: Expr | Reference, byRef: boolean, unpack: boolean) {
    const value = withoutReference(p, item);
    const first = Math.min(start, (key ?? value).start);
    return { kind: 'arrayItem', start: first, end: p.lastEnd, key: key ?? undefined, value, byRef, unpack };
  },
  isset(p, start, operands: Expr[]) {
    for (const operand of operands) checkIsset(p, operand);
    return { kind: 'isset', start, end: p.lastEnd, operands };
  },
  empty: (p, start, operand: Expr) => ({ kind: 'empty', start, end: p.lastEnd, operand }),
  eval: (p, start, operand: Expr) => ({ kind: 'eval', start, end: p.lastEnd, operand }),
  include(p, start, isOnce: boolean, isRequired: boolean, operand: Expr) {
    const keyword: Include['keyword'] = `${isRequired ? 'require' : 'include'}${isOnce ? '_once' : ''}`;
    return { kind: 'include', start, end: p.lastEnd, keyword, operand };
  },
  matcharm(p, start, conditions: Expr[] | null, body: Expr) {
    const first = Math.min(start, conditions?.[0]?.start ?? start);
    return { kind: 'matchArm', start: first, end: p.lastEnd, conditions: conditions ?? undefined, body };
  },
} satisfies Record<string, Builder>;

const DECLARATIONS = {
  attrgroup: (_p, _start, attributes: Attribute[]) => attributes,
  class(p, _start, name: Identifier, parent: Name | null, interfaces: Name[] | null, body: ClassBody) {
    return buildClass(p, 'class', body, { name, parent, interfaces });
  },
  interface(p, _start, name: Identifier, interfaces: Name[] | null, body: ClassBody) {
    return buildClass(p, 'interface', body, { name, interfaces });
  },
  trait: (p, _start, name: Identifier, body: ClassBody) => buildClass(p, 'trait', body, { name }),
  enum(p, _start, name: Identifier, backingType: TypeHint | undefined, interfaces: Name[] | null, body: ClassBody) {
    return buildClass(p, 'enum', body, { name, backingType, interfaces });
  },
  traituse(p, start, traits: Name[], adaptations: TraitAdaptation[] | null) {
    return { kind: 'traitUse', start, end: p.lastEnd, doc: p.head.doc, traits, adaptations: adaptations ?? NONE };
  },
} satisfies Record<string, Builder>;

export const BUILDERS = { ...STATEMENTS, ...EXPRESSIONS, ...DECLARATIONS };
