import { existsSync, readFileSync } from 'node:fs';
import type { Files } from '../../src/base/files.ts';

/** Enough of `Files` for the reader of built-ins, which lists no folders. */
export const diskFiles: Files = {
  read: (file) => (existsSync(file) ? readFileSync(file, 'utf8') : undefined),
  isFile: existsSync,
  list: () => [],
};
