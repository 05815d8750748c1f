import { createHash } from 'node:crypto';
import type { Severity } from '../../../base/finding.ts';
import type { Diagnostic } from '../../../session/api/types.ts';

const LEVELS: Record<Severity, string> = { error: 'major', warning: 'minor', info: 'info', hint: 'info' };

/** A Code Quality report. GitLab keeps one issue of each fingerprint. */
export function gitlab(diagnostics: readonly Diagnostic[]): string {
  const repeats = new Map<string, number>();
  const issues = diagnostics.map(({ file, line, endLine, severity, code, message }) => {
    // Without the line, so that moving code does not make its findings new.
    const identity = JSON.stringify([file, code, message]);
    const repeat = (repeats.get(identity) ?? 0) + 1;
    repeats.set(identity, repeat);
    return {
      description: message,
      check_name: code,
      fingerprint: createHash('sha1').update(`${identity}${repeat}`).digest('hex'),
      severity: LEVELS[severity],
      location: { path: file, lines: { begin: line, end: endLine } },
    };
  });
  return `${JSON.stringify(issues, null, 2)}\n`;
}
