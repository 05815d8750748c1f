import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { test } from 'node:test';
import { REPOSITORY, temporaryFolder } from './support/folder.ts';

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
  const args = ['--import', 'tsx', 'scripts/conformance.ts', `${folder}/phpt`, '--list'];
  assert.equal(
    execFileSync(process.execPath, args, { cwd: REPOSITORY, encoding: 'utf8' }),
    'mislabelled.php: no error\nAccepted, of the programs that compile: 1 of 1 (100.0%)\nCaught, of those that do not: 1 of 2 (50.0%)\n',
  );
  assert.equal(fs.readFileSync(`${folder}/phpt/fine.php`, 'utf8'), files['phpt/fine.php']);
});
