import type { Finding } from '../base/finding.ts';
import { dumpedTypes } from '../flow/dump-type.ts';
import type { Project } from '../index/project.ts';

/** All that can be said of one file without the KPHP program. The session keeps the result by what it looked up. */
export function phpFindings(project: Project, file: string): Finding[] {
  const errors = (project.tree(file)?.errors ?? []).map((error): Finding => ({ ...error, file, severity: 'error' }));
  return [...errors, ...dumpedTypes(project, file)];
}
