import type { CallLike, Expr, Node } from '../../../syntax/tree.ts';
import { type SourceCheck, type SourceContext, wordAt } from './source-check.ts';

const GENERATORS = 'KPHP has no generators; return an array, or take a callback';

export const unsupportedExpression: SourceCheck = {
  rule: {
    code: 'kphp/unsupported-expression',
    severity: 'error',
    explanation:
      'KPHP cannot parse this expression. It reads the syntax of PHP 7.4, without `eval`, generators, backticks and anonymous classes. The message names the replacement.',
    bad: 'function label(int $n): string { return match ($n) { 1 => "one", default => "many" }; }',
    good: 'function label(int $n): string { return $n === 1 ? "one" : "many"; }',
  },
  visit: {
    eval: (node, context) =>
      refuse(node, context, 'KPHP compiles ahead of time, so it has no eval(); write the code out'),
    yield: (node, context) => refuse(node, context, GENERATORS),
    yieldFrom: (node, context) => refuse(node, context, GENERATORS),
    match: (node, context) => refuse(node, context, 'KPHP has no match; use switch or the ternary operator'),
    throw(node, context) {
      if (!isStatement(node, context)) refuse(node, context, 'In KPHP throw is a statement; move it into an if');
    },
    interpolated(node, { report }) {
      if (node.quote === 'backtick') report(node, 'KPHP has no backtick operator; call exec()');
    },
    binary(node, { report }) {
      if (node.operator === '|>') report(node.right, 'KPHP has no pipe operator; nest the calls');
    },
    cast(node, { report }) {
      if (node.to === 'unset' || node.to === 'void') report(node, `KPHP has no (${node.to}) cast; remove it`);
      if (node.to === 'object') report(node, 'KPHP has no (object) cast; declare a class, or use a shape');
    },
    argument({ name }, { report }) {
      if (name) report(name, 'KPHP has no named arguments; pass them in order');
    },
    offset: (node, context) => checkOperand(node.base, context),
    propertyFetch(node, context) {
      checkOperand(node.object, context);
      if (node.nullsafe) context.report(node.name, 'KPHP has no ?->; compare the object with null first');
    },
    methodCall(node, context) {
      checkOperand(node.object, context);
      checkCall(node, context);
      if (node.nullsafe) context.report(node.name, 'KPHP has no ?->; compare the object with null first');
    },
    staticCall: checkCall,
    call(node, context) {
      checkCall(node, context);
      const { callee } = node;
      if (callee.kind !== 'name') checkOperand(callee, context);
      else if (STATEMENT_CALLS.has(callee.text) && !isStatement(node, context)) {
        context.report(callee, `In KPHP ${callee.text}() is a statement, not an expression; move it into an if`);
      }
    },
    new(node, context) {
      if (node.class.kind === 'class') refuse(node, context, 'KPHP has no anonymous classes; declare a named class');
    },
  },
};

const STATEMENT_CALLS: ReadonlySet<string> = new Set(['define', '\\define', 'DEFINE', 'var_dump']);

function refuse(node: Node, context: SourceContext, message: string): void {
  context.report(wordAt(context, node.start), message);
}

/** A leading `@` silences a whole statement. */
function isStatement(node: Expr, { ancestors }: SourceContext): boolean {
  const outer = ancestors.findLast((around) => around.kind !== 'unary' || around.operator !== '@');
  return outer?.kind === 'expressionStatement' && !node.parenthesized;
}

function checkCall(node: CallLike, { report }: SourceContext): void {
  if (node.isFirstClassCallable) report(node, 'KPHP has no f(...) syntax; write a closure that makes the call');
}

/** What cannot stand before `[`, `->` or `(`. */
function checkOperand(operand: Expr, { report }: SourceContext): void {
  if (operand.parenthesized) return;
  const isTupleOrShape =
    operand.kind === 'call' && operand.callee.kind === 'name' && ['tuple', 'shape'].includes(operand.callee.text);
  if (operand.kind === 'new') report(operand, 'KPHP needs parentheses around new here');
  else if (isTupleOrShape || operand.kind === 'interpolated' || operand.kind === 'magicConstant') {
    report(operand, 'KPHP cannot index or call this value directly; put it in a variable first');
  }
}
