import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { folderOf } from '../base/paths.ts';
import { toInternalPath } from './disk/native-path.ts';

const here = folderOf(toInternalPath(fileURLToPath(import.meta.url)));

/** The build is one flat folder; the tests run this file from the source tree beside it. */
const DIST_FOLDER = here.endsWith('/src/session') ? `${folderOf(folderOf(here))}/dist` : here;

export const STUBS_FOLDER = `${DIST_FOLDER}/stubs`;
export const KPHP_STUB_FILE = `${STUBS_FOLDER}/kphp.php`;
export const WORKER_FILE = `${DIST_FOLDER}/worker.js`;

export interface BuildInfo {
  readonly version: string;
  /** A hash of the code and stubs, so that no build reads another's cache. */
  readonly id: string;
}

export function buildInfo(): BuildInfo {
  return JSON.parse(fs.readFileSync(`${DIST_FOLDER}/build.json`, 'utf8'));
}
