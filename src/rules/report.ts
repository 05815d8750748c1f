import type { Finding } from '../base/finding.ts';
import type { Project } from '../index/project.ts';
import { withoutBaseline } from './adoption/baseline.ts';
import { withConfiguredSeverities } from './adoption/severities.ts';
import { hasOwnDirective, withoutSuppressed } from './adoption/suppression.ts';
import { inCompiledFile, inPlainFile, type ViewedFinding } from './kphp-policy.ts';

export interface RawFindings {
  /** From `phpFindings`; empty for a file that is not the user's. */
  readonly php: readonly ViewedFinding[];
  readonly kphp: readonly Finding[];
  /** The file is part of the KPHP program. */
  readonly isCompiled: boolean;
}

/** What the user is shown of both engines' findings. It runs on every request, so it must not parse needlessly. */
export function reportedFindings(project: Project, file: string, { php, kphp, isCompiled }: RawFindings): Finding[] {
  if (php.length === 0 && kphp.length === 0) return [];
  const fromPhp = isCompiled ? inCompiledFile(project.files.read(file) ?? '', php, kphp) : inPlainFile(php);
  const wanted = withConfiguredSeverities(project.settings, [...fromPhp, ...kphp]);
  return withoutBaseline(project, file, afterComments(project, file, wanted));
}

/** Comments have been applied to `php/` findings already, where the result is cached. */
function afterComments(project: Project, file: string, findings: Finding[]): Finding[] {
  if (findings.every(({ code }) => code.startsWith('php/'))) return findings;
  const tree = hasOwnDirective(project.files.read(file) ?? '') ? project.tree(file) : undefined;
  return tree ? withoutSuppressed(tree, findings) : findings;
}
