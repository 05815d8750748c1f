// The one walk that all rules share.

import { type Finding, internalError } from '../base/finding.ts';
import type { FileFlow } from '../flow/result.ts';
import type { Project } from '../index/project.ts';
import type { Node } from '../syntax/tree.ts';
import { walk } from '../syntax/walk.ts';
import { Damage } from './damage.ts';
import type { Rule, RuleContext } from './rule.ts';
import type { Listener, RuleSet } from './rule-set.ts';
import { isErrorExpected } from './support/test-code.ts';

export function applyRules(rules: RuleSet, project: Project, file: string, flow: FileFlow): Finding[] {
  const { settings } = project;
  const { tree, codebase } = flow;
  const byKind = rules.listenersFor(tree);
  const damage = new Damage(tree);
  const findings: Finding[] = [];
  const failed = new Set<Rule>();
  const ancestors: Node[] = [];
  let rule: Rule;
  const context: RuleContext = {
    project,
    settings,
    file,
    tree,
    flow,
    codebase,
    ancestors,
    isIntact: (span) => damage.spares(span),
    report(span, message, { level = rule.level, severity = rule.severity, related, fixes } = {}): void {
      if (level > settings.level || !damage.spares(span)) return;
      if (severity !== 'hint' && isErrorExpected(context, span)) return;
      const { start, end } = span;
      findings.push({ file, start, end, code: rule.code, severity, message, tag: rule.tag, related, fixes });
    },
  };
  const notify = (listeners: readonly Listener[], node: Node): void => {
    for (const listener of listeners) {
      rule = listener.rule;
      try {
        listener.visit(node, context);
      } catch (error) {
        if (!failed.has(rule)) findings.push(internalError(file, `the rule ${rule.code}`, error));
        failed.add(rule);
      }
    }
  };
  walk(tree, (node, parent) => {
    const { kind } = node;
    const listeners = byKind.get(kind);
    const isLeaf = kind === 'variable' || kind === 'string' || kind === 'identifier' || kind === 'name';
    if (isLeaf && !listeners) return false;
    while (ancestors.length > 0 && ancestors[ancestors.length - 1] !== parent) ancestors.pop();
    if (listeners) notify(listeners, node);
    if (!isLeaf) ancestors.push(node);
    return !isLeaf;
  });
  return findings;
}
