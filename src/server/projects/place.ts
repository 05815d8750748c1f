import os from 'node:os';
import { folderOf, isInside, relativePath } from '../../base/paths.ts';
import { findMarkedRoot } from '../../session/config/find-root.ts';
import { CONFIG_FILE } from '../../session/config/schema.ts';
import { stampOf } from '../../session/disk/disk.ts';
import { toInternalPath } from '../../session/disk/native-path.ts';
import type { ProjectPlace } from './project.ts';

/** Some editors send their working folder whatever it is, and nobody wants all that they own to be indexed. */
export function mayBeProject(root: string): boolean {
  return !isInside(root, toInternalPath(os.homedir())) || hasConfigFile(root);
}

/** In a folder, a nested `kphp-ls.json` starts a project of its own, and a nested `composer.json` does not. */
export function placeInFolder(root: string, file: string): ProjectPlace {
  for (let folder = folderOf(file); folder !== root && isInside(root, folder); folder = folderOf(folder)) {
    const isInstalled = relativePath(root, folder).split('/').includes('vendor');
    if (!isInstalled && hasConfigFile(folder)) return { root: folder, scope: 'folder' };
  }
  return { root, scope: 'folder' };
}

/** Without a marked root, the open files of one folder see each other and what they require. */
export function placeOfLooseFile(file: string): ProjectPlace {
  const root = findMarkedRoot(file);
  return root !== undefined && mayBeProject(root) ? { root, scope: 'folder' } : { root: folderOf(file), scope: 'open' };
}

function hasConfigFile(folder: string): boolean {
  return stampOf(`${folder}/${CONFIG_FILE}`).kind === 'file';
}
