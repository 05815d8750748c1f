import { type Finding, internalError } from '../base/finding.ts';
import type { Settings } from '../base/settings.ts';
import { analyseFileAfresh } from '../flow/analyse.ts';
import { dumpedTypes } from '../flow/dump-type.ts';
import type { Project } from '../index/project.ts';
import type { ParseError, SourceFile } from '../syntax/tree.ts';
import { withoutSuppressed } from './adoption/suppression.ts';
import { applyRules } from './apply.ts';
import { type ViewedFinding, withViews } from './kphp-policy.ts';
import { PHP_RULES } from './registry.ts';
import { RuleSet } from './rule-set.ts';

const RULE_SETS = new WeakMap<Settings, RuleSet>();

/** All that can be said of one file without the KPHP program. The session keeps the result by what it looked up. */
export function phpFindings(project: Project, file: string): ViewedFinding[] {
  const tree = project.tree(file);
  if (!tree) return [];
  const findings = [
    ...syntaxErrors(project, file, tree.errors),
    ...guarded(file, 'the rules', () => ruleFindings(project, file, tree)),
    ...guarded(file, 'dumpType', () => dumpedTypes(project, file)),
  ];
  if (project.settings.dialect !== 'kphp' || tree.phpOnlyRegions.length === 0) return findings;
  return withViews(
    findings,
    tree.phpOnlyRegions,
    syntaxErrors(project, file, project.tree(file, 'kphp')?.errors ?? []),
  );
}

function syntaxErrors({ settings }: Project, file: string, errors: readonly ParseError[]): Finding[] {
  return errors.map(({ start, end, code, message }) => {
    const isAccepted = code === 'syntax/kphp-only' && settings.dialect === 'kphp';
    return { file, start, end, code, message, severity: isAccepted ? 'warning' : 'error' };
  });
}

function ruleFindings(project: Project, file: string, tree: SourceFile): Finding[] {
  const { settings } = project;
  const rules = RULE_SETS.get(settings) ?? new RuleSet(PHP_RULES, settings);
  RULE_SETS.set(settings, rules);
  return withoutSuppressed(tree, applyRules(rules, project, file, analyseFileAfresh(project, file)));
}

function guarded(file: string, during: string, find: () => readonly Finding[]): readonly Finding[] {
  try {
    return find();
  } catch (error) {
    return [internalError(file, during, error)];
  }
}
