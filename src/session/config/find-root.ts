import { folderOf, resolvePath } from '../../base/paths.ts';
import { stampOf } from '../disk/disk.ts';
import { CONFIG_FILE } from './schema.ts';

const ROOT_MARKERS = [CONFIG_FILE, 'composer.json'];

/** The nearest folder at or above a path that has a root marker. */
export function findMarkedRoot(path: string): string | undefined {
  for (let folder = ownFolder(path); ; folder = folderOf(folder)) {
    if (ROOT_MARKERS.some((marker) => stampOf(resolvePath(folder, marker)).kind === 'file')) return folder;
    if (!folderOf(folder).includes('/') || folder === folderOf(folder)) return undefined;
  }
}

export function findRoot(path: string): string {
  return findMarkedRoot(path) ?? ownFolder(path);
}

function ownFolder(path: string): string {
  return stampOf(path).kind === 'folder' ? path : folderOf(path);
}
