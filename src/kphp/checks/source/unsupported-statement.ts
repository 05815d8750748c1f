import type { Node } from '../../../syntax/tree.ts';
import { type SourceCheck, type SourceContext, wordAt } from './source-check.ts';

const COLON_SYNTAX_END = /(?<![\w$>:])end(?:if|while|for|foreach|switch)\s*(?:;|\?>\s?)?$/i;
/** Room for `endforeach ?>` and a line end. */
const TAIL_LENGTH = 20;

export const unsupportedStatement: SourceCheck = {
  rule: {
    code: 'kphp/unsupported-statement',
    severity: 'error',
    explanation:
      'KPHP cannot parse this statement. It has no `finally`, `goto` or `endif` syntax, a `catch` takes one class and a variable, and `foreach` writes to plain variables. The message names the replacement.',
    bad: 'try { echo "work"; } catch (Exception $e) { echo "failed"; } finally { echo "done"; }',
    good: 'try { echo "work"; } catch (Exception $e) { echo "failed"; }\necho "done";',
  },
  visit: {
    goto: (node, { report }) => report(node, 'KPHP has no goto; use a loop with break or continue'),
    label: (node, { report }) => report(node, 'KPHP has no goto, and so no labels; remove this one'),
    haltCompiler: (node, context) =>
      context.report(wordAt(context, node.start), 'KPHP has no __halt_compiler(); move the data to its own file'),
    if: checkBraces,
    while: checkBraces,
    for: checkBraces,
    switch: checkBraces,
    foreach(node, context) {
      checkBraces(node, context);
      const { key, value } = node;
      if (key && value.kind === 'array') {
        context.report(value, 'KPHP cannot unpack a value when foreach has a key; unpack it in the body');
      }
      for (const target of key ? [key, value] : [value]) {
        const isPlain = ['variable', 'variableVariable', 'staticPropertyFetch', 'array', 'missing'].includes(
          target.kind,
        );
        if (!isPlain) context.report(target, 'In KPHP foreach writes only to plain variables; assign in the body');
      }
    },
    try(node, context) {
      if (node.finally) {
        const start = context.tree.text.lastIndexOf('finally', node.finally.start);
        const advice = 'catch Throwable, clean up and throw it again, then clean up after the try too';
        context.report(wordAt(context, Math.max(start, node.start)), `KPHP has no finally; ${advice}`);
      }
    },
    catch({ classes: [first, second], variable }, { report }) {
      if (second) report(second, 'In KPHP a catch takes one class; write a catch for each');
      if (first && !variable) report(first, 'In KPHP a catch needs a variable; add one, such as $e');
    },
    expressionStatement({ expr }, context) {
      if ((expr.kind === 'closure' || expr.kind === 'arrowFunction') && expr.isStatic && !expr.parenthesized) {
        context.report(wordAt(context, expr.start), 'KPHP cannot start a statement with a static closure; assign it');
      }
    },
  },
};

function checkBraces(node: Node, context: SourceContext): void {
  const { text } = context.tree;
  if (
    text[node.end - 1] === '}' ||
    !COLON_SYNTAX_END.test(text.slice(Math.max(node.start, node.end - TAIL_LENGTH), node.end))
  )
    return;
  const keyword = wordAt(context, node.start);
  context.report(keyword, `KPHP has no ${keyword.text} (…): … end${keyword.text} syntax; use braces`);
}
