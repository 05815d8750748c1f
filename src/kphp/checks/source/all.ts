import { locate } from '../../../base/span.ts';
import type { Node } from '../../../syntax/tree.ts';
import { walk } from '../../../syntax/walk.ts';
import type { KphpCheck } from '../../check.ts';
import { arrayForm } from './array-form.ts';
import { closureCapture } from './closure-capture.ts';
import { controlFlow } from './control-flow.ts';
import { dynamicName } from './dynamic-name.ts';
import { fileLayout } from './file-layout.ts';
import { ignoredTag } from './ignored-tag.ts';
import { inlineType } from './inline-type.ts';
import { magicMethod } from './magic-method.ts';
import { memberDeclaration } from './member-declaration.ts';
import { misplacedComment } from './misplaced-comment.ts';
import { parameterOrder } from './parameter-order.ts';
import { reservedWord } from './reserved-word.ts';
import type { SourceCheck, SourceContext } from './source-check.ts';
import { spelling } from './spelling.ts';
import { stringIndex } from './string-index.ts';
import { tupleLiteral } from './tuple-literal.ts';
import { unknownTag } from './unknown-tag.ts';
import { unsupportedDeclaration } from './unsupported-declaration.ts';
import { unsupportedExpression } from './unsupported-expression.ts';
import { unsupportedStatement } from './unsupported-statement.ts';

const SOURCE_CHECKS: readonly SourceCheck[] = [
  arrayForm,
  closureCapture,
  controlFlow,
  dynamicName,
  fileLayout,
  ignoredTag,
  inlineType,
  magicMethod,
  memberDeclaration,
  misplacedComment,
  parameterOrder,
  reservedWord,
  spelling,
  stringIndex,
  tupleLiteral,
  unknownTag,
  unsupportedDeclaration,
  unsupportedExpression,
  unsupportedStatement,
];

type Visitor = (node: Node, context: SourceContext) => void;

/** All that the compiler's lexer and parser refuse. */
export const sourceChecks: KphpCheck = {
  rules: SOURCE_CHECKS.map(({ rule }) => rule),
  file({ path: file, tree }, outer) {
    const ancestors: Node[] = [];
    const visitorsByKind = new Map<string, { visit: Visitor; context: SourceContext }[]>();
    for (const { rule, visit } of SOURCE_CHECKS) {
      const context: SourceContext = {
        file,
        tree,
        ancestors,
        report: (span, message, details) => outer.report(rule, locate(file, span), message, details),
      };
      for (const [kind, visitor] of Object.entries(visit)) {
        visitorsByKind.set(kind, [...(visitorsByKind.get(kind) ?? []), { visit: visitor as Visitor, context }]);
      }
    }
    walk(tree, (node, parent) => {
      while (ancestors.length > 0 && ancestors[ancestors.length - 1] !== parent) ancestors.pop();
      const visitors = visitorsByKind.get(node.kind);
      if (visitors) for (const { visit, context } of visitors) visit(node, context);
      ancestors.push(node);
    });
  },
};
