import type { Finding } from '../../base/finding.ts';
import type { Settings } from '../../base/settings.ts';
import { matchesCode } from './code-glob.ts';

/** Applies the `rules` setting. */
export function withConfiguredSeverities({ rules }: Settings, findings: Finding[]): Finding[] {
  const entries = Object.entries(rules);
  if (entries.length === 0) return findings;
  return findings.flatMap((finding) => {
    const severity = entries.findLast(([pattern]) => matchesCode(pattern, finding.code))?.[1] ?? finding.severity;
    return severity === 'off' ? [] : [{ ...finding, severity }];
  });
}
