import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadKphpBuiltins, RECORD_FILES } from '../src/kphp/builtins/load.ts';
import { diskFiles } from './kphp/disk-files.ts';
import { renderPhp } from './kphp/render-php.ts';

const STUBS = fileURLToPath(new URL('../stubs', import.meta.url));

/** Writes the records that the KPHP engine reads, and `kphp.php`, which shows them to the editor features. */
export function buildKphpStubs(outFolder: string): void {
  mkdirSync(join(outFolder, 'kphp'), { recursive: true });
  for (const file of Object.values(RECORD_FILES)) copyFileSync(join(STUBS, file), join(outFolder, file));
  const intrinsics = readFileSync(join(STUBS, 'kphp/intrinsics.php'), 'utf8').replace('<?php', '').trim();
  writeFileSync(join(outFolder, 'kphp.php'), renderPhp(loadKphpBuiltins(diskFiles, STUBS, undefined), intrinsics));
}
