import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { finish } from '../../src/base/task.ts';
import { check } from '../../src/library.ts';
import { toDiagnostic } from '../../src/session/api/convert.ts';
import { Workspace } from '../../src/session/workspace.ts';
import { temporaryFolder, writeFiles } from '../support/folder.ts';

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
