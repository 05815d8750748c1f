import type { Finding } from '../base/finding.ts';
import type { Project } from '../index/project.ts';

/** All that can be said of one file without the KPHP program. The session keeps the result by what it looked up. */
export function phpFindings(project: Project, file: string): Finding[] {
  return (project.tree(file)?.errors ?? []).map((error) => ({ ...error, file, severity: 'error' }));
}
