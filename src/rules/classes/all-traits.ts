import type { ClassInfo } from '../../index/project.ts';

/** The traits that a class uses, and those that they use. */
export function allTraits(info: ClassInfo): ReadonlySet<ClassInfo> {
  const traits = new Set(info.traits);
  for (const trait of traits) for (const inner of trait.traits) traits.add(inner);
  return traits;
}
