import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { test } from 'node:test';
import { REPOSITORY, temporaryFolder } from './support/folder.ts';

function score(...args: string[]) {
  const command = ['--import', 'tsx', 'scripts/conformance.ts', ...args];
  return spawnSync(process.execPath, command, { cwd: REPOSITORY, encoding: 'utf8' });
}

test("scores a folder in the format of KPHP's tests, and leaves it as it was", (t) => {
  const files = {
    'php_include/shared.php': '<?php function needsInt(int $n) { echo $n; }',
    'phpt/fine.php': "@ok\n<?php\nrequire_once 'shared.php';\nneedsInt(1);",
    'phpt/typed.php':
      '@kphp_should_fail\nKPHP_REQUIRE_FUNCTIONS_TYPING=1\n/some message/\n<?php\nfunction f($a) { echo $a; }\nf(1);',
    'phpt/mislabelled.php': '@kphp_should_fail\n<?php\necho 1;',
    'phpt/helper.php': '<?php missing();',
  };
  const folder = temporaryFolder(t, files);
  assert.equal(
    score(`${folder}/phpt`, '--list').stdout,
    'mislabelled.php: no error\nAccepted, of the programs that compile: 1 of 1 (100.0%)\nCaught, of those that do not: 1 of 2 (50.0%)\n',
  );
  assert.equal(fs.readFileSync(`${folder}/phpt/fine.php`, 'utf8'), files['phpt/fine.php']);
});

test('finds the shared includes from a folder further down, and prints only the rates unless asked', (t) => {
  const folder = temporaryFolder(t, {
    'php_include/shared.php': '<?php',
    'phpt/arrays/fine.php': "@ok arrays\r\n<?php\r\nrequire_once 'shared.php';",
    'phpt/arrays/mislabelled.php': '@kphp_should_fail\n<?php\necho 1;',
  });
  assert.equal(
    score(`${folder}/phpt/arrays`).stdout,
    'Accepted, of the programs that compile: 1 of 1 (100.0%)\nCaught, of those that do not: 0 of 1 (0.0%)\n',
  );
  const { status, stderr } = score(`${folder}/php_include`);
  assert.deepEqual([status, /starts with @ok/.test(stderr)], [2, true]);
});
