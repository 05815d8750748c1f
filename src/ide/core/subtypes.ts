// The way down the hierarchy. Unlike the rules' `project.directSubtypes`, it follows traits, aliases and packages.
import type { Task } from '../../base/task.ts';
import type { ClassInfo, Project } from '../../index/project.ts';

/** What extends, implements or uses the class directly. */
export function* directSubtypes(project: Project, info: ClassInfo): Task<ClassInfo[]> {
  if (info.symbol.isFinal || info.symbol.isAnonymous) return [];
  // Installed packages do not build on the project's own classes.
  const includeVendor = project.originOf(info.symbol.file) !== 'user';
  const files = new Set(namesOf(project, info).flatMap((name) => project.subtypeFiles(name, includeVendor)));
  const found: ClassInfo[] = [];
  for (const file of files) {
    for (const { name } of project.symbols(file).classes) {
      const candidate = project.findClass(name, file);
      const supertypes = candidate ? [candidate.parent, ...candidate.interfaces, ...candidate.traits] : [];
      if (candidate && supertypes.some((supertype) => supertype?.name === info.name)) found.push(candidate);
    }
    yield;
  }
  return found;
}

/** At any depth, nearest first. */
export function* allSubtypes(project: Project, info: ClassInfo): Task<ClassInfo[]> {
  const reached = new Set([info]);
  for (const each of reached) for (const subtype of yield* directSubtypes(project, each)) reached.add(subtype);
  return [...reached].slice(1);
}

/** The class's own name, and the aliases that its file gives it. */
export function namesOf(project: Project, { name, symbol }: ClassInfo): string[] {
  const aliases = symbol.builtin ? [] : project.symbols(symbol.file).classAliases;
  return [name, ...aliases.filter(({ target }) => target === name).map((alias) => alias.name)];
}
