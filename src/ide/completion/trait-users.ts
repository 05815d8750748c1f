import { finish } from '../../base/task.ts';
import type { ClassInfo, Project } from '../../index/project.ts';
import { directSubtypes } from '../core/subtypes.ts';

/** What so many have in common is as good as what all have, and each costs a list of members. */
const MAX_USERS = 8;

/** The classes that use a trait, directly or through other traits. */
export function traitUsers(project: Project, trait: ClassInfo): ClassInfo[] {
  const reached = new Set([trait]);
  const isTrait = ({ symbol }: ClassInfo): boolean => symbol.classKind === 'trait';
  for (const each of reached)
    if (isTrait(each)) for (const user of finish(directSubtypes(project, each))) reached.add(user);
  return [...reached].filter((each) => !isTrait(each)).slice(0, MAX_USERS);
}
