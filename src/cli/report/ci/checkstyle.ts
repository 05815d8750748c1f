import type { Severity } from '../../../base/finding.ts';
import type { Diagnostic } from '../../../session/api/types.ts';
import { printable } from '../../terminal.ts';
import { messageWithChain } from './chain.ts';

const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'info', hint: 'info' };

export function checkstyle(diagnostics: readonly Diagnostic[]): string {
  const errorsByFile = new Map<string, string>();
  for (const each of diagnostics) errorsByFile.set(each.file, (errorsByFile.get(each.file) ?? '') + errorElement(each));
  const files = [...errorsByFile].map(
    ([file, errors]) => `  <file name="${escapeAttribute(file)}">\n${errors}  </file>\n`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<checkstyle version="4.3">\n${files.join('')}</checkstyle>\n`;
}

function errorElement(diagnostic: Diagnostic): string {
  const { line, column, severity, code } = diagnostic;
  const text = `message="${escapeAttribute(messageWithChain(diagnostic))}" source="${escapeAttribute(code)}"`;
  return `    <error line="${line}" column="${column}" severity="${LEVELS[severity]}" ${text}/>\n`;
}

/** XML 1.0 cannot hold most control characters, U+FFFE or U+FFFF, even as references. */
function escapeAttribute(text: string): string {
  const escaped = text.replace(/[&<>"\t\r\n]/g, (char) => `&#${char.charCodeAt(0)};`);
  return printable(escaped).replace(/[\ufffe\uffff]/g, '\uFFFD');
}
