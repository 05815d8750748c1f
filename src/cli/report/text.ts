import { type Finding, SEVERITIES, type Severity } from '../../base/finding.ts';
import type { Location } from '../../base/span.ts';
import { plural } from '../../base/text.ts';
import type { Workspace } from '../../session/workspace.ts';
import { displayPath, type Painter, printable, type Style } from '../terminal.ts';

/** Generated and minified files have lines of megabytes; show the part around the finding. */
const MAX_LINE_SHOWN = 160;
const LEAD_IN = 60;
const TAB = '    ';
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/gu;
const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/gu;
const COLOURS: Readonly<Record<Severity, Style>> = { error: 'red', warning: 'yellow', info: 'blue', hint: 'cyan' };

export function textReport(workspace: Workspace, findings: readonly Finding[], paint: Painter): string {
  const where = ({ file, start }: Location): string => {
    const { line, column } = workspace.lineMap(file).positionAt(start);
    return `${displayPath(file)}:${line}:${column}`;
  };
  const describe = (finding: Finding): string => {
    const { severity, code, message, related = [] } = finding;
    const head = `${paint('bold', where(finding))}: ${paint(COLOURS[severity], severity)}: ${printable(message)} ${paint('dim', `[${code}]`)}\n`;
    const chain = related.map((step) => `  ${paint('cyan', '→')} ${where(step)}: ${printable(step.message)}\n`);
    return `${head}${excerpt(workspace, finding, paint)}${chain.join('')}\n`;
  };
  return findings.map(describe).join('');
}

export function summary(findings: readonly Finding[], fileCount: number): string {
  const counts = SEVERITIES.flatMap((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    return count === 0 ? [] : [plural(count, severity === 'info' ? 'note' : severity)];
  });
  return `Checked ${plural(fileCount, 'file')}: ${counts.join(', ') || 'no findings'}.\n`;
}

function excerpt(workspace: Workspace, { file, start, end, severity }: Finding, paint: Painter): string {
  if (end === 0) return '';
  const lines = workspace.lineMap(file);
  const line = lines.lineOf(start);
  const [lineStart, lineEnd] = [lines.lineStart(line), lines.lineEnd(line)];
  const from = lineEnd - lineStart > MAX_LINE_SHOWN ? Math.max(lineStart, start - LEAD_IN) : lineStart;
  const to = Math.min(lineEnd, from + MAX_LINE_SHOWN);
  const shown = (first: number, last: number): string =>
    printable(lines.text.slice(first, Math.min(last, to))).replaceAll('\t', TAB);
  const before = (from > lineStart ? '…' : '') + shown(from, start);
  const source = `${before}${shown(start, to)}${to < lineEnd ? '…' : ''}`;
  const caret =
    ' '.repeat(columnsOf(before)) + paint(COLOURS[severity], '^'.repeat(Math.max(1, columnsOf(shown(start, end)))));
  const number = String(line).padStart(5);
  return `${paint('dim', `${number} |`)} ${source}\n${paint('dim', `${' '.repeat(number.length)} |`)} ${caret}\n`;
}

function columnsOf(text: string): number {
  return [...text.replace(ZERO_WIDTH, '').replace(WIDE, '  ')].length;
}
