import { createRequire } from 'node:module';
import type fastGlob from 'fast-glob';
import { childPath, isInside, resolvePath } from '../../base/paths.ts';
import { type DiskEntry, realPath } from './disk.ts';
import type { FileStore } from './file-store.ts';
import { toInternalPath } from './native-path.ts';

export interface WalkOptions {
  /** Globs relative to the folder. */
  readonly exclude: readonly string[];
  /** Asked for each file and folder; a refused folder is not entered. */
  readonly accepts: (path: string, entry: DiskEntry) => boolean;
}

/** The files under a folder, sorted. It reads through the store, so unsaved files count and the folders get watched. */
export function walkFiles(store: FileStore, root: string, { exclude, accepts }: WalkOptions): string[] {
  const walked = [realPath(root)];
  const entriesOf = (folder: string): DiskEntry[] =>
    store.list(folder).filter((entry) => {
      if (!accepts(childPath(folder, entry.name), entry)) return false;
      const { target } = entry;
      if (target === undefined) return true;
      // A link into what is walked anyway would declare its symbols twice, and a link above it would never end.
      if (walked.some((each) => isInside(each, target) || isInside(target, each))) return false;
      if (entry.isFolder) walked.push(target);
      return true;
    });
  const files = exclude.length === 0 ? allFiles(root, entriesOf) : filesWithout(exclude, root, entriesOf);
  return files.sort();
}

function allFiles(root: string, entriesOf: (folder: string) => DiskEntry[]): string[] {
  const files: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    for (const { name, isFolder } of entriesOf(folder)) (isFolder ? folders : files).push(childPath(folder, name));
  }
  return files;
}

/** fast-glob takes longer to load than a project takes to list, so it comes in only for patterns. */
function filesWithout(exclude: readonly string[], root: string, entriesOf: (folder: string) => DiskEntry[]): string[] {
  const glob: typeof fastGlob = createRequire(import.meta.url)('fast-glob');
  const readdirSync = (folder: string): unknown[] =>
    entriesOf(toInternalPath(folder)).map(({ name, isFolder }) => ({
      name,
      isFile: () => !isFolder,
      isDirectory: () => isFolder,
      isSymbolicLink: () => false,
    }));
  const ignore = exclude.map((pattern) => pattern.replace(/^\.?\/|\/$/g, ''));
  const fs = { readdirSync } as Partial<fastGlob.FileSystemAdapter>;
  return glob.sync('**', { cwd: root, dot: true, ignore, fs }).map((file) => resolvePath(root, file));
}
