import { buffer } from 'node:stream/consumers';
import { type Finding, isAtLeast, SEVERITIES } from '../../base/finding.ts';
import { InputError } from '../../base/input-error.ts';
import { checkProject } from '../../session/check-project.ts';
import { toInternalPath } from '../../session/disk/native-path.ts';
import { type OpenProject, openProject } from '../../session/open-project.ts';
import { type Command, defineCommand, EXIT, type Options, oneOf, type Values, wholeNumber } from '../command.ts';
import { writePerformanceReport } from '../performance-report.ts';
import { PROJECT_OPTIONS, projectOptions } from '../project-options.ts';
import { FORMATS, printReport } from '../report/print-report.ts';
import { tuneForShortRun } from '../short-run.ts';
import { ProgressLine } from '../terminal.ts';
import { reportOnChanges } from '../watch.ts';
import { writeBaseline } from '../write-baseline.ts';

const OPTIONS = {
  ...PROJECT_OPTIONS,
  format: { type: 'string', value: 'NAME', help: `${FORMATS.join(', ')}; default: text` },
  'min-severity': {
    type: 'string',
    value: 'NAME',
    help: 'Leave out findings below this: error, warning, info or hint (the default)',
  },
  'fail-on': {
    type: 'string',
    value: 'NAME',
    help: 'Exit with 1 from this severity up: error (the default), warning, info, hint or never',
  },
  fix: { type: 'boolean', help: 'Apply the fixes that keep behaviour, then report the rest' },
  diff: {
    type: 'boolean',
    help: 'Print what --fix would change, and write nothing; exits with 1 if there is a change',
  },
  'write-baseline': {
    type: 'boolean',
    help: 'Store the present findings as known, so that only new ones are reported',
  },
  'performance-report': {
    type: 'string',
    value: 'FILE',
    help: "Write the findings of KPHP's performance inspections as the compiler's performance_issues.json",
  },
  watch: { type: 'boolean', help: 'Report again after each change on disk' },
  'stdin-filename': {
    type: 'string',
    value: 'FILE',
    help: 'Check standard input as if it were this file of the project',
  },
  'no-cache': { type: 'boolean', help: 'Neither read nor write the disk cache' },
  jobs: { type: 'string', short: 'j', value: 'N', help: 'The number of threads; default: by the cores and the work' },
} as const satisfies Options;

type Flags = Values<typeof OPTIONS>;

export const command: Command = defineCommand({
  usage: 'check [PATH…] [OPTION…]',
  description:
    'Reports what is wrong in a project, or in the given files and folders of it.\nExits with 0 if there are no errors, 1 if there are, and 2 if it could not run.',
  options: OPTIONS,
  conflicts: [
    ['watch', 'fix'],
    ['watch', 'diff'],
    ['watch', 'stdin-filename'],
    ['watch', 'write-baseline'],
    ['fix', 'stdin-filename'],
    ['write-baseline', 'stdin-filename'],
    ['write-baseline', 'diff'],
  ],
  async run(flags, paths): Promise<number> {
    const format = oneOf('format', flags.format ?? 'text', FORMATS);
    const minSeverity = oneOf('min-severity', flags['min-severity'] ?? 'hint', SEVERITIES);
    const failOn = oneOf('fail-on', flags['fail-on'] ?? 'error', [...SEVERITIES, 'never']);
    const jobs = flags.jobs === undefined ? undefined : wholeNumber('jobs', flags.jobs, 1);
    const needsAllFindings =
      flags.fix || flags.diff || flags['write-baseline'] || flags['performance-report'] !== undefined;
    const wantsErrorsOnly = minSeverity === 'error' && (failOn === 'error' || failOn === 'never') && !needsAllFindings;
    const project = await open(flags, paths, wantsErrorsOnly);
    if (!flags.watch) tuneForShortRun(project.workspace.settings);
    const check = checker(project, !flags['no-cache'], jobs);
    const report = async (): Promise<readonly Finding[]> => {
      const findings = await check();
      const reportFile = flags['performance-report'];
      if (reportFile !== undefined) writePerformanceReport(project.workspace, findings, reportFile);
      await printReport(
        project,
        findings.filter(({ severity }) => isAtLeast(severity, minSeverity)),
        format,
      );
      return findings;
    };

    if (flags.watch) return reportOnChanges(project.workspace, report);
    if (flags.diff)
      return (await (await import('../fix.ts')).previewFixes(project, check)) ? EXIT.findings : EXIT.clean;
    if (flags.fix) await (await import('../fix.ts')).writeFixes(project, check);
    if (flags['write-baseline']) return writeBaseline(project, check);
    const findings = await report();
    return failOn !== 'never' && findings.some(({ severity }) => isAtLeast(severity, failOn))
      ? EXIT.findings
      : EXIT.clean;
  },
});

async function open(flags: Flags, paths: readonly string[], wantsErrorsOnly: boolean): Promise<OpenProject> {
  const name = flags['stdin-filename'];
  if (name === undefined)
    return openProject({ ...projectOptions(flags, paths), wantsErrorsOnly, ignoresBaseline: flags['write-baseline'] });
  if (paths.length > 0) throw new InputError('--stdin-filename cannot be combined with paths');
  const standIn = { file: toInternalPath(name), bytes: await buffer(process.stdin) };
  return openProject({ ...projectOptions(flags, [name]), wantsErrorsOnly, standIn });
}

/** Only the first run needs the cache: later ones have the results in memory, or work on texts that are not saved. */
function checker(project: OpenProject, usesCache: boolean, jobs: number | undefined): () => Promise<Finding[]> {
  const progress = new ProgressLine(process.stderr);
  const onProgress = (done: number, total: number): void => progress.show(`Checking… ${done}/${total} files`);
  let runs = 0;
  return () =>
    checkProject(project, { cache: runs++ === 0 && usesCache, jobs, onProgress }).finally(() => progress.clear());
}
