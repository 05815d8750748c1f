import { InputError } from '../../base/input-error.ts';
import { plural } from '../../base/text.ts';
import { formatText } from '../../ide/formatting/format.ts';
import { rewriteSource } from '../../session/disk/write-source.ts';
import { openProject } from '../../session/open-project.ts';
import type { Workspace } from '../../session/workspace.ts';
import { type Command, defineCommand, EXIT } from '../command.ts';
import { PROJECT_OPTIONS, projectOptions } from '../project-options.ts';
import { printDiff } from '../report/diff.ts';
import { displayPath, painterFor, printable } from '../terminal.ts';

type Mode = 'write' | 'check' | 'diff';
type Outcome = 'unchanged' | 'changed' | 'refused';

export const command: Command = defineCommand({
  usage: 'format [PATH…] [OPTION…]',
  description:
    'Formats a project, or the given files and folders of it, to PER Coding Style.\n' +
    'A file is left as it was, with the reason, unless the result is the same program.\n' +
    'Exits with 0 if all files are formatted, 1 if some are not, and 2 if it could not run.',
  options: {
    root: PROJECT_OPTIONS.root,
    dialect: PROJECT_OPTIONS.dialect,
    check: { type: 'boolean', help: 'Write nothing; list the files that would change' },
    diff: { type: 'boolean', help: 'Write nothing; show the changes' },
  },
  run(values, paths): number {
    const mode: Mode = values.diff ? 'diff' : values.check ? 'check' : 'write';
    const { workspace, isSelected } = openProject(projectOptions(values, paths));
    const counts: Record<Outcome, number> = { unchanged: 0, changed: 0, refused: 0 };
    for (const file of workspace.project.userFiles().filter(isSelected)) {
      try {
        counts[formatFile(workspace, file, mode)]++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        process.stderr.write(`${printable(error.message)}\n`);
        counts.refused++;
      }
    }
    const changed = `${plural(counts.changed, 'file')} ${mode === 'write' ? 'formatted' : 'to format'}`;
    const refused = counts.refused > 0 ? `, ${counts.refused} left alone` : '';
    (mode === 'diff' ? process.stderr : process.stdout).write(
      `${changed}, ${counts.unchanged} formatted already${refused}\n`,
    );
    return counts.refused > 0 || (mode !== 'write' && counts.changed > 0) ? EXIT.findings : EXIT.clean;
  },
});

function formatFile({ store, settings, config }: Workspace, file: string, mode: Mode): Outcome {
  const refuse = (reason: string): InputError =>
    new InputError(`${displayPath(file)} is left as it was, because ${reason}`);
  const text = store.read(file);
  const { failure, encoding } = store.storageOf(file);
  if (text === undefined) throw refuse(`it cannot be read: ${failure}`);
  if (encoding?.startsWith('utf-16')) throw refuse('it is saved as UTF-16, which PHP cannot run');
  const formatted = formatText(text, settings);
  if (typeof formatted !== 'string') throw refuse(formatted.refusal);
  if (formatted === text) return 'unchanged';
  const setting = config.encoding ?? 'auto';
  if (mode === 'write') rewriteSource(file, text, formatted, setting);
  if (mode === 'diff') printDiff({ file, before: text, after: formatted }, setting, painterFor(process.stdout));
  else process.stdout.write(`${displayPath(file)}\n`);
  return 'changed';
}
