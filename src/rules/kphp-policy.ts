// In a compiled file an error means that the compiler refuses the program, so PHP's findings step back.
import type { Finding } from '../base/finding.ts';
import { LineMap } from '../base/line-map.ts';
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
  const hasVerdict = sharesLineWith(
    text,
    kphp.filter(({ code }) => code.startsWith('kphp/')),
  );
  return php.flatMap((finding): Finding[] => {
    const softened: Finding = finding.severity === 'error' ? { ...finding, severity: 'warning' } : finding;
    if (finding.view === 'php') return [softened];
    if (isSyntaxError(finding)) return kphp.some((other) => isSame(other, finding)) ? [] : [finding];
    if (!finding.code.startsWith('php/')) return [softened];
    if (DROPPED.has(finding.code)) return [];
    const isRepeat = finding.severity !== 'hint' && hasVerdict(finding);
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
function sharesLineWith(text: string, others: readonly Span[]): (span: Span) => boolean {
  if (others.length === 0) return () => false;
  const map = new LineMap(text);
  const linesOf = ({ start, end }: Span): number[] => {
    const first = map.lineOf(start);
    return Array.from({ length: map.lineOf(end) - first + 1 }, (_, index) => first + index);
  };
  const taken = new Set(others.flatMap(linesOf));
  return (span) => linesOf(span).some((line) => taken.has(line));
}
