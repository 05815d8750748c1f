import type { Settings } from '../base/settings.ts';
import type { Node, SourceFile } from '../syntax/tree.ts';
import { configuredSeverity } from './adoption/severities.ts';
import type { Rule, RuleContext } from './rule.ts';

export interface Listener {
  readonly rule: Rule;
  readonly visit: (node: Node, context: RuleContext) => void;
}

type ListenersByKind = ReadonlyMap<string, readonly Listener[]>;

/** The rules that a project's settings turn on. */
export class RuleSet {
  private readonly rules: readonly Rule[];
  /** By the rules that do not apply. Few have an `appliesTo`, so few tables serve all files. */
  private readonly tables = new Map<string, ListenersByKind>();

  constructor(
    all: readonly Rule[],
    private readonly settings: Settings,
  ) {
    this.rules = all.filter(
      ({ level, code }) => level <= settings.level && configuredSeverity(settings, code) !== 'off',
    );
  }

  listenersFor(tree: SourceFile): ListenersByKind {
    const skipped = this.rules.filter((rule) => rule.appliesTo?.(tree, this.settings) === false);
    const key = skipped.map(({ code }) => code).join();
    const table = this.tables.get(key) ?? listenersByKind(this.rules.filter((rule) => !skipped.includes(rule)));
    this.tables.set(key, table);
    return table;
  }
}

function listenersByKind(rules: readonly Rule[]): ListenersByKind {
  const byKind = new Map<string, Listener[]>();
  for (const rule of rules) {
    for (const [kind, visit] of Object.entries(rule.visit)) {
      byKind.set(kind, [...(byKind.get(kind) ?? []), { rule, visit: visit as Listener['visit'] }]);
    }
  }
  return byKind;
}
