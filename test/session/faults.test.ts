import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { test } from 'node:test';
import { finish } from '../../src/base/task.ts';
import { check } from '../../src/library.ts';
import { toDiagnostic } from '../../src/session/api/convert.ts';
import { Workspace } from '../../src/session/workspace.ts';
import { COMMAND, runCommand, temporaryFolder, writeFiles } from '../support/folder.ts';

/** Each file calls the next one's function, which on some branches needs an argument. */
function branch(count: number, needsArgument: (index: number) => boolean): Record<string, string> {
  const file = (index: number) =>
    `<?php function f${index}(${needsArgument(index) ? '$a' : ''}): void { f${index + 1}(); }`;
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`m${index % 40}/f${index}.php`, file(index)]));
}

test('a worker that dies costs no finding', async (t) => {
  const root = temporaryFolder(
    t,
    branch(50, (index) => index % 2 === 0),
  );
  const expected = await check({ root, cache: false, jobs: 1 });
  const exits: Promise<number>[] = [];
  process.once('worker', (worker) => exits.push(worker.terminate()));
  assert.deepEqual(await check({ root, cache: false, jobs: 2 }), expected);
  assert.deepEqual([expected.diagnostics.length, (await Promise.all(exits)).length], [25, 1]);
});

test('switching a branch of 2,000 files gives what a fresh start gives', async (t) => {
  const root = temporaryFolder(
    t,
    branch(2000, (index) => index % 100 === 1),
  );
  const workspace = new Workspace({ root });
  const diagnostics = () =>
    workspace.reportedFiles().flatMap((file) => workspace.findings(file).map((each) => toDiagnostic(workspace, each)));
  assert.equal(diagnostics().length, 21);
  writeFiles(
    root,
    branch(2100, (index) => index % 50 === 2),
  );
  fs.rmSync(`${root}/m7`, { recursive: true });
  finish(workspace.store.lookAgain());
  assert.deepEqual(diagnostics(), (await check({ root, cache: false, jobs: 1 })).diagnostics);
  assert.ok(diagnostics().length > 80);
});

test('a kill during the writing of the cache changes no result, and a later run tidies up', (t) => {
  const root = temporaryFolder(t, { ...branch(6, () => false), 'kphp-ls.json': '{"cacheDir": ".cache"}' });
  const cacheFolder = `${root}/.cache`;
  runCommand(root, ['check']);
  const [cacheName] = fs.readdirSync(cacheFolder);
  const before = fs.readFileSync(`${cacheFolder}/${cacheName}`);

  writeFiles(root, { 'm1/f1.php': '<?php function f1($a): void {}' });
  const preload = new URL('die-while-writing.mjs', import.meta.url).href;
  assert.notEqual(spawnSync(process.execPath, ['--import', preload, COMMAND, 'check'], { cwd: root }).status, 0);
  assert.deepEqual(fs.readFileSync(`${cacheFolder}/${cacheName}`), before);
  const drafts = fs.readdirSync(cacheFolder).filter((name) => name !== cacheName);
  assert.equal(drafts.length, 1);

  fs.utimesSync(`${cacheFolder}/${drafts[0]}`, 0, 0);
  const { stdout } = runCommand(root, ['check']);
  assert.match(stdout, /php\/too-few-arguments/);
  assert.equal(stdout, runCommand(root, ['check', '--no-cache']).stdout);
  assert.deepEqual(fs.readdirSync(cacheFolder), [cacheName]);
});
