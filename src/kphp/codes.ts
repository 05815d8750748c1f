import type { RuleInfo } from '../base/finding.ts';

export const KPHP_RULES: readonly RuleInfo[] = [];
