import type { Comment, Node } from '../../../syntax/tree.ts';
import { docsOf, tagsOf } from '../../program/doc-tags.ts';
import { readDocType } from '../tags/doc-type.ts';
import { describeMissingVariable, describeUnreadable, UNREADABLE_TYPE } from '../tags/unreadable-type.ts';
import { nextWord, type SourceCheck, type SourceContext } from './source-check.ts';

const STATEMENTS = [
  ...(['expressionStatement', 'echo', 'block', 'if', 'while', 'doWhile', 'for', 'foreach', 'switch'] as const),
  ...(['return', 'try', 'global', 'static', 'unset', 'emptyStatement'] as const),
];

/** `A::$b` is one variable to the compiler. */
const VARIABLE = /(?:[\w\\]+::)?\$/y;

/** The types that the compiler reads while parsing: `@var` among statements, and native unions. */
export const inlineType: SourceCheck = {
  rule: UNREADABLE_TYPE,
  visit: {
    ...Object.fromEntries(STATEMENTS.map((kind) => [kind, checkStatement])),
    unionHint(node, { tree, report }) {
      const { problem } = readDocType(tree.text.slice(node.start, node.end));
      if (problem) report(node, 'KPHP refuses a union with bool unless null comes first; use false or mixed');
    },
  },
};

function checkStatement(node: Node, context: SourceContext): void {
  for (const doc of docsOf(node)) checkVarTags(doc, context);
}

function checkVarTags(doc: Comment, context: SourceContext): void {
  for (const tag of tagsOf(doc)) {
    if (tag.name !== 'var') continue;
    const reading = readDocType(tag.value);
    const problem = reading.problem ?? (reading.hasType ? undefined : 'it has no type; add one');
    VARIABLE.lastIndex = nextWord(context, doc.end).start;
    if (problem) context.report(tag, describeUnreadable(tag, problem));
    else if (reading.variable === undefined && !VARIABLE.test(context.tree.text)) {
      context.report(tag, describeMissingVariable(tag, reading));
    }
  }
}
