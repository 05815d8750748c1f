import { checkProject } from '../check-project.ts';
import type { Config } from '../config/config.ts';
import { openProject } from '../open-project.ts';
import { toDiagnostic } from './convert.ts';
import type { Diagnostic } from './types.ts';

export interface CheckOptions {
  /** The project's folder. */
  readonly root: string;
  /** Report on these files and folders only; relative to the root. */
  readonly paths?: readonly string[];
  /** As `kphp-ls.json`, merged over it. */
  readonly config?: Config;
  /** Read and report only what KPHP would compile from the entries. */
  readonly compiledOnly?: boolean;
  /** False reads and writes no disk cache. */
  readonly cache?: boolean;
  /** Threads; 1 stays on the calling thread. */
  readonly jobs?: number;
}

export interface CheckResult {
  /** By file, then by position. */
  readonly diagnostics: Diagnostic[];
}

/** Rejects, naming the cause, if a path is missing or a setting is wrong. */
export async function check({ root, paths, config, compiledOnly, cache, jobs }: CheckOptions): Promise<CheckResult> {
  const project = openProject({ root, paths, config, compiledOnly });
  const findings = await checkProject(project, { cache, jobs });
  return { diagnostics: findings.map((finding) => toDiagnostic(project.workspace, finding)) };
}
