import { posix } from 'node:path';

const DRIVE = /^[a-zA-Z]:\//;

export function isAbsolute(path: string): boolean {
  return path.startsWith('/') || DRIVE.test(path);
}

/** Resolves a path that has forward slashes against an absolute folder, without touching the disk. */
export function resolvePath(folder: string, path: string): string {
  const joined = isAbsolute(path) ? path : childPath(folder, path);
  const share = joined.startsWith('//') ? '/' : '';
  const normal = share + posix.normalize(joined);
  return normal.length > 1 && normal.endsWith('/') ? normal.slice(0, -1) : normal;
}

export function folderOf(path: string): string {
  return posix.dirname(path);
}

export function baseName(path: string): string {
  return posix.basename(path);
}

/** True for the folder itself too. */
export function isInside(folder: string, path: string): boolean {
  return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/' || folder === '/');
}

export function relativePath(folder: string, path: string): string {
  if (isInside(folder, path)) return path.slice(folder === '/' ? 1 : folder.length + 1);
  if (DRIVE.test(path) && path[0] !== folder[0]) return path;
  return posix.relative(`/${folder}`, `/${path}`);
}

/** The path of a name that was listed in a folder. */
export function childPath(folder: string, name: string): string {
  return `${folder === '/' ? '' : folder}/${name}`;
}
