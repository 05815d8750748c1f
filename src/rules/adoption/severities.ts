import type { Finding, Severity } from '../../base/finding.ts';
import type { Settings } from '../../base/settings.ts';
import { matchesCode } from './code-glob.ts';

/** What the `rules` setting says of a code, if anything. */
export function configuredSeverity({ rules }: Settings, code: string): Severity | 'off' | undefined {
  return Object.entries(rules).findLast(([pattern]) => matchesCode(pattern, code))?.[1];
}

export function withConfiguredSeverities(settings: Settings, findings: Finding[]): Finding[] {
  return findings.flatMap((finding) => {
    const severity = configuredSeverity(settings, finding.code);
    if (severity === undefined) return finding;
    return severity === 'off' ? [] : { ...finding, severity };
  });
}
