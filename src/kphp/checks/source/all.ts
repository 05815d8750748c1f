import { type Finding, internalError, type RuleInfo } from '../../../base/finding.ts';
import { locate } from '../../../base/span.ts';
import type { Node, SourceFile } from '../../../syntax/tree.ts';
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

/** Finds all that the compiler's lexer and parser refuse, as its owner walks a tree. */
export class SourceChecker implements SourceContext {
  readonly findings: Finding[] = [];
  private rule = SOURCE_RULES[0] as RuleInfo;

  constructor(
    readonly file: string,
    readonly tree: SourceFile,
    readonly ancestors: readonly Node[],
  ) {}

  readonly report: SourceContext['report'] = (span, message, details) => {
    const { code, severity } = this.rule;
    this.findings.push({ ...locate(this.file, span), code, severity, message, ...details });
  };

  check(node: Node): void {
    const visitors = VISITORS_BY_KIND.get(node.kind);
    if (!visitors) return;
    for (const { rule, visit } of visitors) {
      this.rule = rule;
      try {
        visit(node, this);
      } catch (error) {
        this.findings.push(internalError(this.file, 'this file', error));
      }
    }
  }
}
