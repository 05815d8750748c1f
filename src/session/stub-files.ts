import fs from 'node:fs';
import type { Files } from '../base/files.ts';
import { listFolder, stampOf } from './disk/disk.ts';

/** Decoded stubs are shared by all sessions of a process, so they must not read through any one session's store. */
export const stubFiles: Files = {
  read: (file) => (stampOf(file).kind === 'file' ? fs.readFileSync(file, 'utf8') : undefined),
  isFile: (file) => stampOf(file).kind === 'file',
  list: listFolder,
};
