export type { Severity } from './base/finding.ts';
export { type CheckOptions, type CheckResult, check } from './session/check.ts';
export type { Config } from './session/config/config.ts';
export type { Diagnostic, Place, Range } from './session/diagnostic.ts';
