// docs/performance.md says what each row measures.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { benchmarkKphp } from './kphp.ts';
import { benchmarkProject } from './project.ts';

const USAGE = 'Usage: npm run bench -- FOLDER [--runs N] [--edits N]\n       npm run bench -- --kphp [--modules N]';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    kphp: { type: 'boolean' },
    modules: { type: 'string', default: '2500' },
    runs: { type: 'string', default: '3' },
    edits: { type: 'string', default: '100' },
  },
});
const [folder = ''] = positionals;
const [modules, runs, edits] = [values.modules, values.runs, values.edits].map(Number);
if (![modules, runs, edits].every((count) => count >= 1) || !(values.kphp || fs.existsSync(folder))) {
  console.error(folder && !fs.existsSync(folder) ? `There is no folder at ${folder}` : USAGE);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`);
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'kphp-ls-bench-')));
try {
  if (values.kphp) await benchmarkKphp(modules, scratch);
  else await benchmarkProject(fs.realpathSync(folder), scratch, { runs, edits });
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
