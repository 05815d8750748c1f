import type { Finding } from '../../base/finding.ts';
import { toDiagnostic } from '../../session/api/convert.ts';
import type { OpenProject } from '../../session/open-project.ts';
import { painterFor } from '../terminal.ts';
import { summary, textReport } from './text.ts';

export const FORMATS = ['text', 'json', 'github', 'sarif', 'checkstyle', 'gitlab'] as const;

export async function printReport(
  { workspace, isSelected }: OpenProject,
  findings: readonly Finding[],
  format: (typeof FORMATS)[number],
): Promise<void> {
  if (format === 'text') {
    const fileCount = workspace.reportedFiles().filter(isSelected).length;
    process.stdout.write(textReport(workspace, findings, painterFor(process.stdout)) + summary(findings, fileCount));
    return;
  }
  const diagnostics = findings.map((finding) => toDiagnostic(workspace, finding));
  if (format === 'json') process.stdout.write(`${JSON.stringify({ diagnostics })}\n`);
  else process.stdout.write((await import('./ci/ci-report.ts')).ciReport(diagnostics, workspace.root, format));
}
