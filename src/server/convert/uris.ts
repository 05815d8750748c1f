import { URI } from 'vscode-uri';
import { isInside, relativePath, resolvePath } from '../../base/paths.ts';

const DRIVE = /^\/[a-z]:(?=\/|$)/i;

/** Undefined for a URI of another scheme. */
export function pathOfUri(uri: string, platform: NodeJS.Platform = process.platform): string | undefined {
  if (!/^file:\//i.test(uri)) return undefined;
  // A file has no query or fragment, so a `?` or `#` that the client left unescaped is part of its name.
  const parsed = URI.parse(uri.replace(/[#?]/g, encodeURIComponent).replace(/^file:\/{4,}/i, 'file://'));
  const path = parsed.path.replace(DRIVE, (drive) => drive.toUpperCase());
  if (platform !== 'win32') return resolvePath('/', path);
  if (parsed.authority !== '' && parsed.authority !== 'localhost')
    return resolvePath('/', `//${parsed.authority}${path}`);
  return resolvePath('/', DRIVE.test(path) ? path.slice(1) : path);
}

export function uriOfPath(path: string): string {
  return URI.file(path).toString();
}

/** Spells a path as the client spelt the folder around it, drive letter and all. */
export function uriInFolder(folder: { readonly root: string; readonly uri: string }, path: string): string | undefined {
  if (!isInside(folder.root, path)) return undefined;
  if (path === folder.root) return folder.uri;
  const rest = relativePath(folder.root, path).split('/').map(encodeURIComponent).join('/');
  return `${folder.uri.replace(/\/$/, '')}/${rest}`;
}
