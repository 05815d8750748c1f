import type { Finding, Severity } from '../base/finding.ts';
import { relativePath } from '../base/paths.ts';
import type { Location } from '../base/span.ts';
import type { Workspace } from './workspace.ts';

/** `file` is relative to the root, with forward slashes. Lines and columns start at 1; columns count UTF-16 units. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** The end is the position just after the last character. */
export interface Range extends Place {
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Diagnostic extends Range {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly related: readonly (Place & { readonly message: string })[];
}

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
