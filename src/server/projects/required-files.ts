import { documentLinks } from '../../ide/structure/links.ts';
import { mayBeSource } from '../../session/discover.ts';
import type { Workspace } from '../../session/workspace.ts';

/** Each is parsed on the spot, and a script that requires more has a project to open instead. */
const MAX_REQUIRED_FILES = 200;

/** What the open files require, directly or not. Where there is no folder to index, that is all that they can use. */
export function requiredFiles(workspace: Workspace, documentRoot: string): string[] {
  const required = new Set<string>();
  const visited = new Set(workspace.store.overlaid.keys());
  for (const file of visited) {
    for (const { target } of documentLinks(workspace, file, documentRoot)) {
      if (required.size >= MAX_REQUIRED_FILES || !mayBeSource(target, workspace.config)) continue;
      required.add(target);
      visited.add(target);
    }
  }
  return [...required].sort();
}
