import type { Finding } from '../base/finding.ts';
import type { Project } from '../index/project.ts';
import type { KphpAnalysis } from '../kphp/analysis.ts';

/** One revision, as editor features see it. */
export interface IdeContext {
  readonly project: Project;
  /** The whole-program analysis, brought up to date on first use; undefined in the PHP dialect. */
  kphp(): KphpAnalysis | undefined;
  findings(file: string): readonly Finding[];
}
