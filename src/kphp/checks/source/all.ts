import { type Finding, internalError, type RuleInfo } from '../../../base/finding.ts';
import { locate } from '../../../base/span.ts';
import type { Node, SourceFile } from '../../../syntax/tree.ts';
import { walk } from '../../../syntax/walk.ts';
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

export const SOURCE_RULES: readonly RuleInfo[] = SOURCE_CHECKS.map(({ rule }) => rule);

interface Visitor {
  readonly rule: RuleInfo;
  readonly visit: (node: Node, context: SourceContext) => void;
}

const NO_VISITORS: readonly Visitor[] = [];
const VISITORS_BY_KIND = visitorsByKind();

function visitorsByKind(): ReadonlyMap<string, readonly Visitor[]> {
  const visitors = new Map<string, Visitor[]>();
  for (const { rule, visit: byKind } of SOURCE_CHECKS) {
    for (const [kind, visit] of Object.entries(byKind) as [string, Visitor['visit']][]) {
      visitors.set(kind, [...(visitors.get(kind) ?? []), { rule, visit }]);
    }
  }
  return visitors;
}

/** All that the compiler's lexer and parser refuse. It depends on the one file alone. */
export function checkSource(file: string, tree: SourceFile): Finding[] {
  const findings: Finding[] = [];
  const ancestors: Node[] = [];
  let rule: RuleInfo;
  const report: SourceContext['report'] = (span, message, details) => {
    findings.push({ ...locate(file, span), code: rule.code, severity: rule.severity, message, ...details });
  };
  const context: SourceContext = { file, tree, ancestors, report };
  try {
    walk(tree, (node, parent) => {
      while (ancestors.length > 0 && ancestors[ancestors.length - 1] !== parent) ancestors.pop();
      for (const visitor of VISITORS_BY_KIND.get(node.kind) ?? NO_VISITORS) {
        rule = visitor.rule;
        visitor.visit(node, context);
      }
      ancestors.push(node);
    });
  } catch (error) {
    findings.push(internalError(file, 'this file', error));
  }
  return findings;
}
