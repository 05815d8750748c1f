// In a compiled file an error means that the compiler refuses the program, so PHP's findings step back.
import type { Finding } from '../base/finding.ts';
import type { Span } from '../base/span.ts';
import { PHP_RULES } from './registry.ts';

export interface ViewedFinding extends Finding {
  /** Set if it holds only with the `#ifndef KPHP` blocks seen (`php`), or only with them hidden (`kphp`). */
  readonly view?: 'php' | 'kphp';
}

const DROPPED: ReadonlySet<string> = new Set(
  PHP_RULES.filter(({ underKphp }) => underKphp === 'dropped').map(({ code }) => code),
);

/** Marks which findings the compiler cannot see, and adds the syntax errors that it alone does. */
export function withViews(
  findings: readonly Finding[],
  phpOnlyRegions: readonly Span[],
  compilerErrors: readonly Finding[],
): ViewedFinding[] {
  const isHidden = (finding: Finding): boolean =>
    isSyntaxError(finding)
      ? !compilerErrors.some((error) => isSame(error, finding))
      : phpOnlyRegions.some(({ start, end }) => start <= finding.start && finding.end <= end);
  const compilerOnly = compilerErrors.filter((error) => !findings.some((finding) => isSame(error, finding)));
  return [
    ...findings.map((finding): ViewedFinding => (isHidden(finding) ? { ...finding, view: 'php' } : finding)),
    ...compilerOnly.map((error): ViewedFinding => ({ ...error, view: 'kphp' })),
  ];
}

export function inPlainFile(php: readonly ViewedFinding[]): Finding[] {
  return php.filter(({ view }) => view !== 'kphp');
}

export function inCompiledFile(text: string, php: readonly ViewedFinding[], kphp: readonly Finding[]): Finding[] {
  const verdicts = kphp.filter(({ code }) => code.startsWith('kphp/'));
  return php.flatMap((finding): Finding[] => {
    const softened: Finding = finding.severity === 'error' ? { ...finding, severity: 'warning' } : finding;
    if (finding.view === 'php') return [softened];
    if (isSyntaxError(finding)) return kphp.some((other) => isSame(other, finding)) ? [] : [finding];
    if (!finding.code.startsWith('php/')) return [softened];
    if (DROPPED.has(finding.code)) return [];
    const isRepeat = finding.severity !== 'hint' && verdicts.some((verdict) => shareLine(text, verdict, finding));
    return isRepeat ? [] : [softened];
  });
}

function isSyntaxError({ code }: Finding): boolean {
  return code.startsWith('syntax/');
}

function isSame(a: Finding, b: Finding): boolean {
  return a.code === b.code && a.start === b.start;
}

/** The two engines underline different parts of one fault, so a line is as near as they can be matched. */
function shareLine(text: string, a: Span, b: Span): boolean {
  return !/[\r\n]/.test(text.slice(Math.min(a.end, b.end), Math.max(a.start, b.start)));
}
