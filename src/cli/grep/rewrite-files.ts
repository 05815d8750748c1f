import { describeError, InputError } from '../../base/input-error.ts';
import { LineMap } from '../../base/line-map.ts';
import { plural } from '../../base/text.ts';
import { Rewriter } from '../../search/rewrite/rewrite.ts';
import type { Template } from '../../search/rewrite/template.ts';
import { type Query, searchFile } from '../../search/search.ts';
import { rewriteSource } from '../../session/disk/write-source.ts';
import type { Workspace } from '../../session/workspace.ts';
import { printDiff } from '../report/diff.ts';
import { displayPath, type Painter, printable } from '../terminal.ts';

export interface RewriteJob {
  readonly files: readonly string[];
  readonly query: Query;
  readonly template: Template;
  /** 0 for none. */
  readonly limit: number;
  readonly isInPlace: boolean;
  readonly paint: Painter;
}

/** Gives whether anything matched. It does every file that it can, and only then fails for those that it could not. */
export function rewriteFiles(workspace: Workspace, job: RewriteJob): boolean {
  const { project } = workspace;
  const encoding = workspace.config.encoding ?? 'auto';
  const failures: string[] = [];
  const counts = { found: 0, rewritten: 0, files: 0 };
  for (const file of job.files) {
    if (job.limit > 0 && counts.found >= job.limit) break;
    const found = searchFile(project, file, job.query);
    if (!found) continue;
    const before = found.tree.text;
    const matches = job.limit > 0 ? found.matches.slice(0, job.limit - counts.found) : found.matches;
    counts.found += matches.length;
    const { text, skipped, error } = new Rewriter(found.tree, job.template).rewrite(matches);
    for (const { start } of skipped) {
      const line = workspace.lineMap(file).lineOf(start);
      process.stderr.write(`${displayPath(file)}:${line}: left as it is, since the template cannot stand there\n`);
    }
    if (text === before) continue;
    try {
      if (error) {
        const cause = `line ${new LineMap(text).lineOf(error.start)}: ${printable(error.message)}`;
        throw new InputError(`${displayPath(file)} is left as it was, since the result would not parse: ${cause}`);
      }
      if (job.isInPlace) rewriteSource(file, before, text, encoding);
      else printDiff({ file, before, after: text }, encoding, job.paint);
      counts.rewritten += matches.length - skipped.length;
      counts.files++;
    } catch (failure) {
      failures.push(describeError(failure));
    }
  }
  const amount = `${plural(counts.rewritten, 'place')} in ${plural(counts.files, 'file')}`;
  process.stderr.write(job.isInPlace ? `Rewrote ${amount}.\n` : `-i would rewrite ${amount}.\n`);
  if (failures.length > 0) throw new InputError(failures.join('\n'));
  return counts.found > 0;
}
