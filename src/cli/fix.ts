import type { Finding } from '../base/finding.ts';
import { describeError, InputError } from '../base/input-error.ts';
import { plural } from '../base/text.ts';
import { applySafeFixes } from '../session/apply-fixes.ts';
import { rewriteSource } from '../session/disk/write-source.ts';
import type { OpenProject } from '../session/open-project.ts';
import { printDiff } from './report/diff.ts';
import { painterFor } from './terminal.ts';

type Check = () => Promise<readonly Finding[]>;

/** Gives whether there is anything to fix. */
export async function previewFixes(project: OpenProject, check: Check): Promise<boolean> {
  const { files, fixCount } = await applySafeFixes(project, check);
  const paint = painterFor(process.stdout);
  for (const change of files) printDiff(change, project.workspace.config.encoding ?? 'auto', paint);
  process.stderr.write(`--fix would mend ${plural(fixCount, 'finding')} in ${plural(files.length, 'file')}.\n`);
  return files.length > 0;
}

/** Writes every file that it can, and only then fails for those that it could not. */
export async function writeFixes(project: OpenProject, check: Check): Promise<void> {
  const { workspace } = project;
  const { files, fixCount } = await applySafeFixes(project, check);
  const failures: string[] = [];
  for (const { file, before, after } of files) {
    try {
      rewriteSource(file, before, after, workspace.config.encoding ?? 'auto');
    } catch (error) {
      failures.push(describeError(error));
    }
    workspace.revertFile(file);
  }
  if (failures.length > 0)
    throw new InputError([...failures, `Fixed ${plural(files.length - failures.length, 'other file')}.`].join('\n'));
  process.stderr.write(`Fixed ${plural(fixCount, 'finding')} in ${plural(files.length, 'file')}.\n`);
}
