// Rewrites stubs/kphp from a compiler's declarations: tsx scripts/kphp/convert-functions-file.ts PATH/_functions.txt
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { readFunctionsFile } from '../../src/kphp/builtins/functions-file.ts';
import { encodeRecords, RECORD_FILES } from '../../src/kphp/builtins/load.ts';
import { diskFiles } from './disk-files.ts';

const { records, problems } = readFunctionsFile(diskFiles, resolve(process.argv[2] ?? '_functions.txt'));
for (const { file, start, message } of problems) console.error(`${file}, offset ${start}: ${message}`);
if (!records || problems.length > 0) process.exit(1);
for (const kind of ['function', 'class', 'constant'] as const) {
  writeFileSync(new URL(`../../stubs/${RECORD_FILES[kind]}`, import.meta.url), encodeRecords(records[kind]));
}
