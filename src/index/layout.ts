import type { ComposerProject } from './composer.ts';
import type { FileOrigin } from './project.ts';

/** Which files make up a project. The session finds them; all lists are sorted. */
export interface Layout {
  readonly userFiles: readonly string[];
  /** Indexed from the start, like the user's: stubs, include paths and Composer's `files`. */
  readonly supportFiles: readonly string[];
  readonly metaFiles: readonly string[];
  readonly composer: ComposerProject;
  /** Listed only when a name is found nowhere else. */
  vendorFiles(): readonly string[];
  originOf(file: string): FileOrigin;
  /** By the `exclude` setting. */
  isExcluded(file: string): boolean;
}
