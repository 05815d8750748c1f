import type { Finding } from '../base/finding.ts';
import { InputError } from '../base/input-error.ts';
import { restoreCache, saveCache } from './cache/disk-cache.ts';
import type { OpenProject } from './open-project.ts';
import { analyseFiles, type ParallelOptions } from './parallel/analyse-files.ts';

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
  const { analysis, project } = workspace;
  const files = project.userFiles().filter((file) => isSelected(file) && analysis.needsPhpRules(file));
  await analyseFiles(workspace, files, options);
  const findings = workspace
    .reportedFiles()
    .filter(isSelected)
    .flatMap((file) => workspace.findings(file));
  if (cache) saveCache(workspace);
  return findings;
}
