// One file for each project. It is only ever a shortcut: a result from it counts once all that it read is confirmed,
// and any fault in reading or writing it means no more than a slower run.
import fs from 'node:fs';
import os from 'node:os';
import { folderOf } from '../../base/paths.ts';
import { hashText } from '../../index/tracking/hash.ts';
import { configPath } from '../config/load.ts';
import { toInternalPath } from '../disk/native-path.ts';
import { removeAbandonedDrafts, writeWhole } from '../disk/write-whole.ts';
import { buildInfo } from '../installation.ts';
import type { Workspace } from '../workspace.ts';
import { pack, unpack } from './format.ts';

export function cacheFileOf({ root, config }: Workspace): string {
  const folder = config.cacheDir === undefined ? `${userCacheFolder()}/kphp-ls` : configPath(root, config.cacheDir);
  return `${folder}/${Buffer.from(hashText(root), 'base64').toString('hex')}.cache`;
}

export function restoreCache(workspace: Workspace): void {
  try {
    const content = fs.readFileSync(cacheFileOf(workspace));
    const lineEnd = content.indexOf('\n');
    const body = content.subarray(lineEnd + 1);
    if (content.toString('utf8', 0, lineEnd) !== header(workspace, body)) return;
    workspace.analysis.results.restore(unpack(JSON.parse(body.toString())));
  } catch {
    // No cache yet, or one that cannot be read.
  }
}

export function saveCache(workspace: Workspace): void {
  const { results } = workspace.analysis;
  if (results.isSaved) return;
  try {
    const userFiles = new Set(workspace.project.userFiles());
    const body = Buffer.from(JSON.stringify(pack(results.save((file) => userFiles.has(file)))));
    const file = cacheFileOf(workspace);
    fs.mkdirSync(folderOf(file), { recursive: true, mode: 0o700 });
    writeWhole(file, Buffer.concat([Buffer.from(`${header(workspace, body)}\n`), body]));
    removeAbandonedDrafts(file);
  } catch {
    // A read-only or full disk.
  }
}

export function clearCache(workspace: Workspace): void {
  fs.rmSync(cacheFileOf(workspace), { force: true });
}

/** Covers all that results depend on without recording it: the build, the settings and the Composer packages. */
function header({ settings, config, project }: Workspace, body: Buffer): string {
  const { includePaths, stubs } = config;
  const context = JSON.stringify([settings, includePaths, stubs, project.composer]);
  return `kphp-ls ${buildInfo().id} ${hashText(context)} ${hashText(body)}`;
}

function userCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME) return toInternalPath(XDG_CACHE_HOME);
  if (process.platform === 'win32' && LOCALAPPDATA) return toInternalPath(LOCALAPPDATA);
  return toInternalPath(process.platform === 'darwin' ? 'Library/Caches' : '.cache', os.homedir());
}
