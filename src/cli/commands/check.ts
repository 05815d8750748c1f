import { checkProject } from '../../session/check.ts';
import { toDiagnostic } from '../../session/diagnostic.ts';
import { openProject } from '../../session/open-project.ts';
import { type Command, defineCommand, EXIT, oneOf, wholeNumber } from '../command.ts';
import { PROJECT_OPTIONS, projectOptions } from '../project-options.ts';
import { summary, textReport } from '../report/text.ts';
import { ProgressLine, painterFor } from '../terminal.ts';

export const command: Command = defineCommand({
  usage: 'check [PATH…] [OPTION…]',
  description:
    'Reports what is wrong in a project, or in the given files and folders of it.\nExits with 0 if there are no errors, 1 if there are, and 2 if it could not run.',
  options: {
    ...PROJECT_OPTIONS,
    format: { type: 'string', value: 'NAME', help: 'text (the default) or json' },
    'no-cache': { type: 'boolean', help: 'Neither read nor write the disk cache' },
    jobs: { type: 'string', short: 'j', value: 'N', help: 'The number of threads' },
  },
  async run(values, paths): Promise<number> {
    const format = oneOf('format', values.format ?? 'text', ['text', 'json']);
    const jobs = values.jobs === undefined ? undefined : wholeNumber('jobs', values.jobs, 1);
    const project = openProject(projectOptions(values, paths));
    const { workspace } = project;
    const progress = new ProgressLine(process.stderr);
    const onProgress = (done: number, total: number): void => progress.show(`Checking… ${done}/${total} files`);
    const findings = await checkProject(project, { cache: !values['no-cache'], jobs, onProgress }).finally(() =>
      progress.clear(),
    );
    if (format === 'json') {
      process.stdout.write(
        `${JSON.stringify({ diagnostics: findings.map((each) => toDiagnostic(workspace, each)) })}\n`,
      );
    } else {
      const fileCount = workspace.reportedFiles().filter(project.isSelected).length;
      process.stdout.write(textReport(workspace, findings, painterFor(process.stdout)) + summary(findings, fileCount));
    }
    return findings.some(({ severity }) => severity === 'error') ? EXIT.findings : EXIT.clean;
  },
});
