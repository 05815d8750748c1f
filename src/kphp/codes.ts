import type { RuleInfo } from '../base/finding.ts';
import { BINDING_RULES } from './binding/rules.ts';
import { CHECKS } from './checks/all.ts';
import { SOURCE_RULES } from './checks/source/all.ts';
import { PERFORMANCE_RULES } from './performance/inspect.ts';
import { VERDICT_CHECKS } from './verdict/all.ts';

export const KPHP_RULES: readonly RuleInfo[] = [
  ...new Set([
    ...BINDING_RULES,
    ...SOURCE_RULES,
    ...[...VERDICT_CHECKS, ...CHECKS].flatMap(({ rules }) => rules),
    ...PERFORMANCE_RULES,
  ]),
];
