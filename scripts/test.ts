// Runs every test file, or those named. Node 20's runner has no globs and does not look for TypeScript.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const named = process.argv.slice(2);
const all = fs.readdirSync('test', { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.test.ts'));
const files = named.length > 0 ? named : all.sort().map((name) => path.join('test', name));
const cache = fs.mkdtempSync(path.join(os.tmpdir(), 'kphp-ls-test-cache-'));
const flags = ['--import', 'tsx', '--test', '--test-reporter=spec', `--test-concurrency=${os.availableParallelism()}`];
const { status } = spawnSync(process.execPath, [...flags, ...files], {
  stdio: 'inherit',
  env: { ...process.env, XDG_CACHE_HOME: cache },
});
fs.rmSync(cache, { recursive: true, force: true });
process.exit(status ?? 1);
