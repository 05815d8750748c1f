import type { Finding } from '../base/finding.ts';
import { InputError } from '../base/input-error.ts';
import { restoreCache, saveCache } from './cache/disk-cache.ts';
import type { Config } from './config/config.ts';
import { type Diagnostic, toDiagnostic } from './diagnostic.ts';
import { type OpenProject, openProject } from './open-project.ts';
import { analyseFiles, type ParallelOptions } from './parallel/analyse-files.ts';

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

export async function checkProject(
  { workspace, isSelected }: OpenProject,
  options: ParallelOptions & { readonly cache?: boolean },
): Promise<Finding[]> {
  const { jobs, cache = true } = options;
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1)) {
    throw new InputError(`The number of jobs must be a whole number of 1 or more, not ${jobs}`);
  }
  if (cache) restoreCache(workspace);
  if (workspace.options.scope === 'compiled') workspace.kphp();
  await analyseFiles(workspace, workspace.project.userFiles().filter(isSelected), options);
  const findings = workspace
    .reportedFiles()
    .filter(isSelected)
    .flatMap((file) => workspace.findings(file));
  if (cache) saveCache(workspace);
  return findings;
}
