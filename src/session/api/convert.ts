import type { Finding } from '../../base/finding.ts';
import { relativePath } from '../../base/paths.ts';
import type { Location } from '../../base/span.ts';
import type { Workspace } from '../workspace.ts';
import type { Diagnostic, Range } from './types.ts';

export function toRange(workspace: Workspace, { file, start, end }: Location): Range {
  const lines = workspace.lineMap(file);
  const last = lines.positionAt(end);
  return {
    file: relativePath(workspace.root, file),
    ...lines.positionAt(start),
    endLine: last.line,
    endColumn: last.column,
  };
}

export function toDiagnostic(workspace: Workspace, finding: Finding): Diagnostic {
  const { severity, code, message } = finding;
  const related = (finding.related ?? []).map((location) => {
    const { file, line, column } = toRange(workspace, location);
    return { file, line, column, message: location.message };
  });
  return { ...toRange(workspace, finding), severity, code, message, related };
}
