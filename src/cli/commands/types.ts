import { InputError } from '../../base/input-error.ts';
import { relativePath } from '../../base/paths.ts';
import type { Location } from '../../base/span.ts';
import { plural } from '../../base/text.ts';
import type { TypeStatistics } from '../../kphp/statistics.ts';
import { openProject } from '../../session/open-project.ts';
import type { Workspace } from '../../session/workspace.ts';
import { type Command, defineCommand, EXIT, oneOf, wholeNumber } from '../command.ts';
import { PROJECT_OPTIONS, projectOptions } from '../project-options.ts';
import { printable } from '../terminal.ts';

interface Share {
  readonly variables: number;
  readonly mixed: number;
}

interface TypesReport extends Share {
  readonly files: readonly (Share & {
    readonly file: string;
    readonly functions: readonly (Share & { readonly name: string; readonly line: number })[];
  })[];
  readonly sources: readonly { file: string; line: number; name: string; type: string; reach: number }[];
}

export const command: Command = defineCommand({
  usage: 'types [PATH…] [OPTION…]',
  description:
    'Shows how many variables KPHP infers as mixed, in each file and function, and the places that spread mixed furthest.',
  options: {
    ...PROJECT_OPTIONS,
    format: { type: 'string', value: 'NAME', help: 'text or json; default: text' },
    top: { type: 'string', value: 'N', help: 'How many of the places that spread mixed to list; default: 20' },
  },
  run(values, positionals): number {
    const format = oneOf('format', values.format ?? 'text', ['text', 'json']);
    const top = wholeNumber('top', values.top ?? '20', 0);
    const { workspace, isSelected } = openProject(projectOptions(values, positionals));
    const kphp = workspace.kphp();
    if (!kphp) throw new InputError('Types are inferred for KPHP projects only; give --entry FILE or --dialect kphp');
    const statistics = kphp.typeStatistics((file) => isSelected(file) && workspace.project.originOf(file) !== 'vendor');
    const report = reportOf(workspace, statistics, top);
    process.stdout.write(format === 'json' ? `${JSON.stringify(report, undefined, 2)}\n` : textOf(report));
    return EXIT.clean;
  },
});

function total(parts: readonly Share[]): Share {
  return {
    variables: parts.reduce((sum, { variables }) => sum + variables, 0),
    mixed: parts.reduce((sum, { mixed }) => sum + mixed, 0),
  };
}

function reportOf(workspace: Workspace, { functions, sources }: TypeStatistics, top: number): TypesReport {
  const place = ({ file, start }: Location): { file: string; line: number } => ({
    file: relativePath(workspace.root, file),
    line: workspace.lineMap(file).lineOf(start),
  });
  const byFile = new Map<string, TypesReport['files'][number]['functions'][number][]>();
  for (const { name, location, variables, mixed } of functions) {
    const { file, line } = place(location);
    if (!byFile.has(file)) byFile.set(file, []);
    byFile.get(file)?.push({ name, line, variables, mixed });
  }
  const files = [...byFile].map(([file, own]) => ({ file, ...total(own), functions: own }));
  return {
    ...total(files),
    files: files.sort((a, b) => b.mixed - a.mixed),
    sources: sources.slice(0, top).map(({ location, ...source }) => ({ ...place(location), ...source })),
  };
}

function percent({ mixed, variables }: Share): string {
  return `${variables === 0 ? 0 : Math.round((100 * mixed) / variables)}%`;
}

function textOf(report: TypesReport): string {
  const row = (share: Share, label: string): string =>
    `${percent(share).padStart(5)} ${`${share.mixed}/${share.variables}`.padStart(11)}  ${label}`;
  const shares = report.files.flatMap((each) => [
    row(each, each.file),
    ...each.functions.filter(({ mixed }) => mixed > 0).map((fn) => row(fn, `  ${fn.name}, line ${fn.line}`)),
  ]);
  const sources = report.sources.map(
    ({ file, line, name, type, reach }) =>
      `  ${file}:${line}  ${name} is ${type}, and passes it to ${plural(reach, 'place')}`,
  );
  const lines = [
    ...(shares.length > 0 ? ['mixed   variables', ...shares, ''] : []),
    ...(sources.length > 0 ? ['Type these first:', ...sources, ''] : []),
    `${report.mixed} of ${plural(report.variables, 'variable')} (${percent(report)}) hold mixed.`,
  ];
  return lines.map((line) => `${printable(line)}\n`).join('');
}
