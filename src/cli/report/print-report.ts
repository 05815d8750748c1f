import type { Finding } from '../../base/finding.ts';
import { toDiagnostic } from '../../session/api/convert.ts';
import type { OpenProject } from '../../session/open-project.ts';
import { painterFor } from '../terminal.ts';
import { MACHINE_FORMATS } from './machine.ts';
import { summary, textReport } from './text.ts';

export type Format = 'text' | keyof typeof MACHINE_FORMATS;

export const FORMATS = ['text', ...Object.keys(MACHINE_FORMATS)] as readonly Format[];

export function printReport(
  { workspace, isSelected }: OpenProject,
  findings: readonly Finding[],
  format: Format,
): void {
  if (format === 'text') {
    const fileCount = workspace.reportedFiles().filter(isSelected).length;
    process.stdout.write(textReport(workspace, findings, painterFor(process.stdout)) + summary(findings, fileCount));
  } else {
    const diagnostics = findings.map((finding) => toDiagnostic(workspace, finding));
    process.stdout.write(MACHINE_FORMATS[format](diagnostics, workspace.root));
  }
}
