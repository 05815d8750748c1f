import fs from 'node:fs';
import { InputError } from '../../base/input-error.ts';
import { baseName, relativePath, resolvePath } from '../../base/paths.ts';
import { formatPhpVersion } from '../../base/settings.ts';
import type { Project } from '../../index/project.ts';
import type { Config } from '../../session/config/config.ts';
import { CONFIG_FILE } from '../../session/config/schema.ts';
import { writeWhole } from '../../session/disk/write-whole.ts';
import { openProject } from '../../session/open-project.ts';
import { type Command, defineCommand, EXIT } from '../command.ts';
import { PROJECT_OPTIONS, projectOptions } from '../project-options.ts';
import { displayPath, printable } from '../terminal.ts';

const ENTRY_NAMES = ['index.php', 'main.php', 'server.php', 'app.php'];
const ENTRY_FOLDERS = ['.', 'public', 'www', 'web', 'src', 'app'];

export const command: Command = defineCommand({
  usage: 'init [FOLDER] [OPTION…]',
  description: `Looks at a project and writes a starting ${CONFIG_FILE}. It never replaces one.`,
  options: { dialect: PROJECT_OPTIONS.dialect, entry: PROJECT_OPTIONS.entry },
  run(values, [folder = '.', ...extra]): number {
    if (extra.length > 0) throw new InputError('init takes one folder');
    const options = projectOptions({ ...values, root: folder }, []);
    const file = resolvePath(options.root, CONFIG_FILE);
    if (fs.existsSync(file)) throw new InputError(`${file} exists already, and is left as it is`);
    const { project, settings, detectedDialect } = openProject(options).workspace;
    const given = settings.kphp.entries;
    const entries = (given.length > 0 ? given : likelyEntries(project)).map((entry) =>
      relativePath(settings.root, entry),
    );
    const config: Config = {
      dialect: settings.dialect,
      phpVersion: settings.isPhpVersionKnown ? formatPhpVersion(settings.phpVersion) : undefined,
      kphp: settings.dialect === 'kphp' ? { entries } : undefined,
    };
    const text = `${JSON.stringify(config, null, 2)}\n`;
    writeWhole(file, text);
    const notes = [`The dialect is ${settings.dialect}, because ${printable(detectedDialect.reason)}.`];
    if (!config.phpVersion)
      notes.push('No PHP version is named in composer.json; set "phpVersion" to have it checked.');
    if (config.kphp && entries.length === 0)
      notes.push('No entry file was found, so every function counts as reachable.');
    process.stdout.write(`Wrote ${displayPath(file)}:\n${text}${notes.join('\n')}\n`);
    return EXIT.clean;
  },
});

/** The first file with a usual name that runs something, as opposed to only declaring. */
function likelyEntries(project: Project): string[] {
  const runsCode = (file: string): boolean =>
    (project.tree(file, 'kphp')?.body ?? [])
      .flatMap((statement) => (statement.kind === 'namespace' ? statement.body : [statement]))
      .some(
        ({ kind }) =>
          !['class', 'function', 'constants', 'use', 'declare', 'inlineHtml', 'emptyStatement'].includes(kind),
      );
  const usual = ENTRY_FOLDERS.flatMap((folder) =>
    ENTRY_NAMES.map((name) => resolvePath(project.settings.root, `${folder}/${name}`)),
  );
  const named = usual.find(runsCode);
  if (named) return [named];
  const inRoot = project.userFiles().filter((file) => relativePath(project.settings.root, file) === baseName(file));
  const scripts = inRoot.filter((file) => !baseName(file).startsWith('.') && runsCode(file));
  return scripts.length === 1 ? scripts : [];
}
