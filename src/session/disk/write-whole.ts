import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { describeError, InputError } from '../../base/input-error.ts';
import { baseName, childPath, folderOf } from '../../base/paths.ts';
import { listFolder, realPath } from './disk.ts';

const DRAFT_SUFFIX = '.tmp';
/** A younger draft may belong to a writer that is still at work. */
const ABANDONED_AFTER_MS = 60_000;

/** Replaces a file in one step, keeping its mode and any link to it. A failure leaves the old file as it was. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  try {
    replace(path, content);
  } catch (error) {
    throw cannotWrite(path, describeError(error));
  }
}

export function cannotWrite(file: string, cause: string): InputError {
  return new InputError(`Cannot write ${file}, so it is left as it was: ${cause}`);
}

/** Removes what writers of the file left behind when they were killed. */
export function removeAbandonedDrafts(file: string): void {
  for (const { name } of listFolder(folderOf(file))) {
    if (!name.startsWith(draftPrefix(file)) || !name.endsWith(DRAFT_SUFFIX)) continue;
    const draft = childPath(folderOf(file), name);
    const written = fs.statSync(draft, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - written > ABANDONED_AFTER_MS) fs.rmSync(draft, { force: true });
  }
}

function draftPrefix(file: string): string {
  return `.${baseName(file).slice(0, 100)}.`;
}

function replace(path: string, content: string | Uint8Array): void {
  const file = realPath(path);
  const draft = `${folderOf(file)}/${draftPrefix(file)}${randomBytes(6).toString('hex')}${DRAFT_SUFFIX}`;
  const old = fs.statSync(file, { throwIfNoEntry: false });
  if (old) {
    if (!old.isFile()) throw new Error('it is not a regular file');
    // A rename would get round a read-only file.
    fs.accessSync(file, fs.constants.W_OK);
  }
  try {
    fs.writeFileSync(draft, content, { flag: 'wx', flush: true });
    if (old) {
      if (process.getuid?.() === 0) fs.chownSync(draft, old.uid, old.gid);
      fs.chmodSync(draft, old.mode);
    }
    fs.renameSync(draft, file);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}
