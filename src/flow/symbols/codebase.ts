import type { Project } from '../../index/project.ts';
import type { Hierarchy } from '../../types/hierarchy.ts';

/** The project as one file sees it. */
export interface Codebase extends Hierarchy {
  readonly project: Project;
  readonly file: string;
}
