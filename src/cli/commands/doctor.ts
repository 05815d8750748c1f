import { InputError } from '../../base/input-error.ts';
import { resolvePath } from '../../base/paths.ts';
import { formatPhpVersion } from '../../base/settings.ts';
import { plural } from '../../base/text.ts';
import { cacheFileOf } from '../../session/cache/disk-cache.ts';
import { configPath } from '../../session/config/load.ts';
import { CONFIG_FILE } from '../../session/config/schema.ts';
import { stampOf } from '../../session/disk/disk.ts';
import { buildInfo } from '../../session/installation.ts';
import { openProject } from '../../session/open-project.ts';
import type { Workspace } from '../../session/workspace.ts';
import { type Command, defineCommand, EXIT, twoColumns } from '../command.ts';
import { PROJECT_OPTIONS, projectOptions } from '../project-options.ts';
import { displayPath, printable } from '../terminal.ts';

type Row = [label: string, value: string];

export const command: Command = defineCommand({
  usage: 'doctor [PATH…] [OPTION…]',
  description: 'Says what was detected in a project, and why each given file is or is not checked and compiled.',
  options: PROJECT_OPTIONS,
  run(values, positionals): number {
    const { paths = [], ...options } = projectOptions(values, positionals);
    const missing = paths.find((path) => stampOf(path).kind === 'none');
    if (missing) throw new InputError(`There is no file or folder at ${missing}`);
    const { workspace } = openProject(options);
    const print = (rows: Row[]): string => twoColumns(rows.map(([label, value]) => [label, printable(value)]));
    let report = `kphp-ls ${buildInfo().version} on Node ${process.versions.node}\n${print(projectRows(workspace))}`;
    for (const file of paths.filter((path) => workspace.store.isFile(path))) {
      report += `\n${displayPath(file)}\n${print(fileRows(workspace, file))}`;
    }
    process.stdout.write(report);
    return EXIT.clean;
  },
});

function projectRows(workspace: Workspace): Row[] {
  const { root, settings, config, project, detectedDialect, store } = workspace;
  const { packages, installed } = project.composer;
  const versions = [...new Set([settings.phpVersion, settings.newestPhpVersion])].map(formatPhpVersion).join(' to ');
  const versionSource = config.phpVersion
    ? 'configured'
    : settings.isPhpVersionKnown
      ? 'from composer.json'
      : 'the default';
  const rows: Row[] = [
    ['Root', root],
    [
      'Config',
      store.isFile(resolvePath(root, CONFIG_FILE)) ? CONFIG_FILE : `no ${CONFIG_FILE}; kphp-ls init writes one`,
    ],
    ['Dialect', `${settings.dialect}, because ${detectedDialect.reason}`],
    ['PHP version', `${versions}, ${versionSource}`],
    ['Level', String(settings.level)],
    ['Files', `${project.userFiles().length} of the project's own`],
    ['Composer', `${plural(packages.length, 'package')}, ${installed.length} installed`],
    ['Baseline', settings.baseline && store.isFile(settings.baseline) ? displayPath(settings.baseline) : 'none'],
    ['Cache', cacheFileOf(workspace)],
  ];
  const kphp = workspace.kphp();
  if (kphp) {
    rows.push([
      'KPHP entries',
      settings.kphp.entries.map(displayPath).join(', ') || 'none, so every function counts as reachable',
    ]);
    rows.push(['KPHP program', plural(kphp.compiledFiles().size, 'file')]);
  }
  for (const { folder, problem } of packages) {
    if (problem) rows.push(['Problem', `${displayPath(`${folder}/composer.json`)} is not valid JSON: ${problem}`]);
  }
  for (const path of [...(config.includePaths ?? []), ...(config.stubs ?? []), ...(config.kphp?.includeDirs ?? [])]) {
    if (stampOf(configPath(root, path)).kind === 'none')
      rows.push(['Problem', `the configured path ${path} does not exist`]);
  }
  return rows;
}

function fileRows(workspace: Workspace, file: string): Row[] {
  const rows: Row[] = [
    ['Encoding', workspace.store.storageOf(file).encoding ?? 'unknown: the file cannot be read'],
    ['Checked', whetherChecked(workspace, file)],
  ];
  const kphp = workspace.kphp();
  if (!kphp) return [...rows, ['Compiled', 'no: the dialect is php']];
  if (!kphp.compiledFiles().has(file)) {
    return [
      ...rows,
      ['Compiled', 'no: no compiled code requires it or uses a class that it holds, so it gets plain PHP analysis'],
    ];
  }
  if (workspace.settings.kphp.entries.includes(file)) return [...rows, ['Compiled', 'yes: it is an entry']];
  if (workspace.settings.kphp.entries.length === 0)
    return [...rows, ['Compiled', 'yes: there are no entries to rule it out']];
  const chain = kphp
    .whyCompiled(file)
    .map(
      ({ file: from, start, message }): Row => [
        '',
        `${displayPath(from)}:${workspace.lineMap(from).lineOf(start)}: ${message}`,
      ],
    );
  return [...rows, ['Compiled', 'yes, through'], ...chain];
}

function whetherChecked({ project }: Workspace, file: string): string {
  if (project.userFiles().includes(file)) return 'yes';
  switch (project.originOf(file)) {
    case 'vendor':
      return 'no: it is in a vendor folder or under includePaths, so only its declarations are used';
    case 'stub':
    case 'builtin':
      return 'no: it is a stub';
    case 'user':
      return 'only when named: it is excluded, in a hidden folder, outside the root, or lacks a PHP extension';
  }
}
