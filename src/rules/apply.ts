// The one walk that all rules share.
import { type Finding, internalError } from '../base/finding.ts';
import type { FileFlow } from '../flow/result.ts';
import type { Project } from '../index/project.ts';
import type { Node } from '../syntax/tree.ts';
import { walk } from '../syntax/walk.ts';
import { Damage } from './damage.ts';
import type { Rule, RuleContext } from './rule.ts';

type Visitor = (node: Node, context: RuleContext) => void;

interface Listener {
  readonly rule: Rule;
  readonly visit: Visitor;
}

const NO_LISTENERS: readonly Listener[] = [];
const LISTENERS = new WeakMap<readonly Rule[], ReadonlyMap<string, readonly Listener[]>>();

export function applyRules(rules: readonly Rule[], project: Project, file: string, flow: FileFlow): Finding[] {
  const { settings } = project;
  const { tree, codebase } = flow;
  const listeners = listenersByKind(rules);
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
    report({ start, end }, message, { level = rule.level, severity = rule.severity, related, fixes } = {}): void {
      if (level > settings.level || damage.surrounds(start, end)) return;
      findings.push({ file, start, end, code: rule.code, severity, message, tag: rule.tag, related, fixes });
    },
  };
  walk(tree, (node, parent) => {
    while (ancestors.length > 0 && ancestors[ancestors.length - 1] !== parent) ancestors.pop();
    for (const listener of listeners.get(node.kind) ?? NO_LISTENERS) {
      rule = listener.rule;
      if (rule.level > settings.level) continue;
      try {
        listener.visit(node, context);
      } catch (error) {
        if (!failed.has(rule)) findings.push(internalError(file, `the rule ${rule.code}`, error));
        failed.add(rule);
      }
    }
    ancestors.push(node);
  });
  return findings;
}

function listenersByKind(rules: readonly Rule[]): ReadonlyMap<string, readonly Listener[]> {
  const known = LISTENERS.get(rules);
  if (known) return known;
  const byKind = new Map<string, Listener[]>();
  for (const rule of rules) {
    for (const [kind, visit] of Object.entries(rule.visit)) {
      byKind.set(kind, [...(byKind.get(kind) ?? []), { rule, visit: visit as Visitor }]);
    }
  }
  LISTENERS.set(rules, byKind);
  return byKind;
}
