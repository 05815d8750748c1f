import type { Statement } from '../../syntax/tree.ts';
import { type Rule, visitEach } from '../rule.ts';

/** PHP hoists these or never runs them, and a `break` after a `return` is a common habit. */
const NOT_RUN: ReadonlySet<Statement['kind']> = new Set([
  'function',
  'class',
  'emptyStatement',
  'haltCompiler',
  'use',
  'namespace',
  'break',
  'inlineHtml',
]);

export const unreachableCode: Rule = {
  code: 'php/unreachable-code',
  severity: 'hint',
  level: 0,
  underKphp: 'kept',
  tag: 'unnecessary',
  explanation:
    'No path leads to these statements: they follow a `return`, `throw`, `exit`, jump, endless loop or `never` call.',
  bad: "function total(): int {\n  return 1;\n  echo 'done';\n}",
  good: "function total(): int {\n  echo 'done';\n  return 1;\n}",
  visit: visitEach(['file', 'namespace', 'block', 'switchCase'], (node, context) => {
    const { flow, tree } = context;
    const { body } = node;
    // If the first is unreachable too, an outer block has the finding.
    if (body.length < 2 || !flow.isReachable(body[0] as Statement)) return;
    const from = body.findIndex((statement) => !NOT_RUN.has(statement.kind) && !flow.isReachable(statement));
    const first = body[from];
    if (!first || !context.isIntact(node)) return;
    // What follows a return in `#ifndef KPHP` is the compiler's half.
    if (tree.phpOnlyRegions.some(({ start, end }) => end <= first.start && end > node.start && start < first.start))
      return;
    const after = body.findIndex(
      (statement, index) =>
        index > from && (statement.kind === 'function' || statement.kind === 'class' || flow.isReachable(statement)),
    );
    const last = body.at(after < 0 ? -1 : after - 1) ?? first;
    context.report({ start: first.start, end: last.end }, 'This code is never reached');
  }),
};
