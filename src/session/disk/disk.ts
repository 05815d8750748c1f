// The system calls behind the file store. None of them throws: a failure is part of the answer.
import fs from 'node:fs';
import type { FolderEntry } from '../../base/files.ts';
import { describeError } from '../../base/input-error.ts';
import { toInternalPath } from './native-path.ts';

/** File times can be this coarse, so a file read so soon after a write may change again under the same time. */
const CLOCK_GRAIN_MS = 2000;
/** Beyond this, a file is data or a mistake, and would exhaust memory when parsed. */
const MAX_FILE_BYTES = 64 * 1024 * 1024;
const SHEBANG_BYTES = 128;

export interface DiskEntry extends FolderEntry {
  /** The real path, if the entry is a link. */
  readonly target?: string;
}

export interface Stamp {
  readonly kind: 'file' | 'folder' | 'none';
  /** Differs after any change. */
  readonly version: string;
  readonly size: number;
  /** False when the path changed so recently that `version` proves nothing. */
  readonly isSettled: boolean;
}

const NOTHING: Stamp = { kind: 'none', version: '', size: 0, isSettled: true };

export function stampOf(path: string): Stamp {
  try {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (!stats || !(stats.isFile() || stats.isDirectory())) return NOTHING;
    return {
      kind: stats.isFile() ? 'file' : 'folder',
      version: `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`,
      size: stats.size,
      isSettled: Math.abs(Date.now() - stats.ctimeMs) > CLOCK_GRAIN_MS,
    };
  } catch {
    return NOTHING;
  }
}

/** The bytes, or the reason why not. */
export function readBytes(file: string, { size }: Stamp): Buffer | string {
  if (size > MAX_FILE_BYTES) return `it is larger than ${MAX_FILE_BYTES / 1024 / 1024} MB`;
  try {
    return fs.readFileSync(file);
  } catch (error) {
    return describeError(error);
  }
}

/** Leaves out dangling links, sockets and devices. */
export function listFolder(folder: string): DiskEntry[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry): DiskEntry[] => {
      const { name } = entry;
      if (entry.isFile() || entry.isDirectory()) return [{ name, isFolder: entry.isDirectory() }];
      const { kind } = stampOf(`${folder}/${name}`);
      return kind === 'none' ? [] : [{ name, isFolder: kind === 'folder', target: realPath(`${folder}/${name}`) }];
    });
  } catch {
    return [];
  }
}

export function realPath(path: string): string {
  try {
    return toInternalPath(fs.realpathSync.native(path));
  } catch {
    return path;
  }
}

/** Reads only the first bytes, since a file without an extension may be any binary. */
export function readFirstLine(file: string): string {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, 'r');
    const buffer = Buffer.alloc(SHEBANG_BYTES);
    return buffer.toString('latin1', 0, fs.readSync(descriptor, buffer)).split(/[\r\n]/, 1)[0] ?? '';
  } catch {
    return '';
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
