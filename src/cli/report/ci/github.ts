import type { Severity } from '../../../base/finding.ts';
import type { Diagnostic } from '../../../session/api/types.ts';
import { printable } from '../../terminal.ts';
import { messageWithChain } from './chain.ts';

const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'notice', hint: 'notice' };

/** Workflow commands, one on each line. */
export function github(diagnostics: readonly Diagnostic[]): string {
  return diagnostics.map(annotation).join('');
}

function annotation(diagnostic: Diagnostic): string {
  const { file, line, endLine, column, endColumn, severity, code } = diagnostic;
  // GitHub drops an annotation that has columns and spans lines.
  const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
  const place = `file=${escapeProperty(file)},line=${line},endLine=${endLine}${columns}`;
  return `::${LEVELS[severity]} ${place},title=${escapeProperty(code)}::${escapeData(messageWithChain(diagnostic))}\n`;
}

function escapeData(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}
