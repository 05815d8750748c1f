import type { Finding } from '../base/finding.ts';
import type { Project } from '../index/project.ts';

export interface RawFindings {
  /** From `phpFindings`; empty for a file that is not the user's. */
  readonly php: readonly Finding[];
  readonly kphp: readonly Finding[];
  /** The file is part of the KPHP program. */
  readonly isCompiled: boolean;
}

/** What the user is shown of both engines' findings. It runs on every request, so it must not parse needlessly. */
export function reportedFindings(_project: Project, _file: string, { php, kphp }: RawFindings): Finding[] {
  return [...php, ...kphp];
}
