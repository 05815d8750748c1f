// Where autoloading expects a class, so that its file can follow a new name and its name a new file.
import { isInside, relativePath } from '../../base/paths.ts';
import { autoloadPaths, psr4ClassName } from '../../index/composer.ts';
import type { Project } from '../../index/project.ts';

/** Whether an autoloader finds the class by the path of this file. */
export function isAutoloaded(project: Project, file: string, name: string): boolean {
  return psr4ClassName(project.composer, file) === name || mirroredRoot(project, file, name) !== undefined;
}

/** Where an autoloaded class must lie under its new name; undefined if no autoload rule covers that name. */
export function fileForName(project: Project, file: string, name: string, newName: string): string | undefined {
  const { composer } = project;
  if (psr4ClassName(composer, file) !== name) return `${mirroredRoot(project, file, name)}/${pathOf(newName)}`;
  const paths = composer.packages
    .flatMap(({ autoload, autoloadDev }) => [
      ...autoloadPaths(autoload, newName),
      ...autoloadPaths(autoloadDev, newName),
    ])
    .filter((path) => psr4ClassName(composer, path) === newName);
  return paths.sort((a, b) => sharedLength(b, file) - sharedLength(a, file))[0];
}

/** The name that an autoloaded class must have in its new file; undefined if no autoload rule covers that file. */
export function nameForFile(project: Project, file: string, name: string, newFile: string): string | undefined {
  if (psr4ClassName(project.composer, file) === name) return psr4ClassName(project.composer, newFile);
  const root = mirroredRoot(project, file, name);
  if (root === undefined || !isInside(root, newFile) || !newFile.endsWith('.php')) return undefined;
  return relativePath(root, newFile).slice(0, -'.php'.length).replaceAll('/', '\\');
}

/** The folder below which the path spells the whole name, as KPHP and most hand-written autoloaders have it. */
function mirroredRoot({ settings }: Project, file: string, name: string): string | undefined {
  const tail = `/${pathOf(name)}`;
  // In PHP, a global class in a file of its name is as likely to be included by that path.
  const isConvention = settings.dialect === 'kphp' || name.includes('\\');
  return isConvention && file.endsWith(tail) ? file.slice(0, -tail.length) : undefined;
}

function pathOf(className: string): string {
  return `${className.replaceAll('\\', '/')}.php`;
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
