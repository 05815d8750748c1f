import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { diskFiles } from '../../scripts/kphp/disk-files.ts';
import { loadKphpBuiltins } from '../../src/kphp/builtins/load.ts';
import { parseBuiltinType, printBuiltinType } from '../../src/kphp/builtins/type-notation.ts';

const STUBS = fileURLToPath(new URL('../../stubs', import.meta.url));

function loadFrom(texts) {
  const files = { ...diskFiles, read: (file) => texts[file] ?? diskFiles.read(file) };
  return loadKphpBuiltins(files, STUBS, '/compiler/_functions.txt');
}

test('every bundled record decodes, and its types print back to themselves', () => {
  const builtins = loadKphpBuiltins(diskFiles, STUBS, undefined);
  const functions = builtins.names('function').map((name) => builtins.findFunction(name));
  const methods = builtins.names('class').flatMap((name) => builtins.findClass(name).methods);
  assert.ok(functions.length > 600);
  for (const { params, returns } of [...functions, ...methods]) {
    for (const type of [returns, ...params.map((param) => param.type)].filter(Boolean)) {
      assert.deepEqual(parseBuiltinType(printBuiltinType(type)), type);
    }
  }
  assert.equal(builtins.findFunction('StrLen'), undefined);
  assert.equal(builtins.findClass('VK\\TL\\RpcFunction').kind, 'interface');
  assert.equal(builtins.findClass('PDO').constants[0].type, 'int');
  assert.equal(loadKphpBuiltins(diskFiles, STUBS, undefined), builtins);
});

test('a functions file replaces the bundled declarations', () => {
  const builtins = loadFrom({
    '/compiler/_functions.txt': `<?php
require_once __DIR__ . '/more/box.txt';
define('RATIO', 1.5);
define('SAME_RATIO', RATIO);
/** @kphp-extern-func-info can_throw resumable */
function pick (&$from ::: array, callable(^1[*] $x):bool $test = TODO, Box $box = null) ::: ^1[*] | false;`,
    '/compiler/more/box.txt': '<?php namespace Store; final class Box { static public function make(): ?Box; }',
  });
  assert.deepEqual(builtins.problems, []);
  assert.equal(builtins.findFunction('strlen'), undefined);
  assert.deepEqual(builtins.findConstant('SAME_RATIO'), { name: 'SAME_RATIO', type: 'float', value: '1.5' });
  const { params, returns, flags } = builtins.findFunction('pick');
  assert.deepEqual(flags, ['resumable', 'canThrow']);
  assert.equal(printBuiltinType(returns), '^1[*]|false');
  assert.deepEqual(
    params.map((param) => [printBuiltinType(param.type), param.isCast, param.byRef, param.default]),
    [
      ['array', true, true, undefined],
      ['callable(^1[*]):bool', undefined, undefined, ''],
      ['Box|null', undefined, undefined, 'null'],
    ],
  );
  assert.equal(printBuiltinType(builtins.findClass('Store\\Box').methods[0].returns), 'Store\\Box|null');
});

test('a declaration that cannot be read is reported and skipped', () => {
  const builtins = loadFrom({ '/compiler/_functions.txt': '<?php\nfunction odd($a ::: %) ::: int;\nfunction fine();' });
  assert.deepEqual(builtins.names('function'), ['fine']);
  assert.match(builtins.problems[0].message, /expected a type, found "%"/);
});

test('a missing functions file is reported, and the bundled declarations stand in', () => {
  const builtins = loadFrom({});
  assert.match(builtins.problems[0].message, /_functions.txt, which cannot be read/);
  assert.ok(builtins.findFunction('strlen'));
});

test('every truncation of a functions file is read to its end', () => {
  const text = '<?php\nfunction f();\nclass A extends B { const C = 1; function g(tuple(int, ?A[]) $x = [1]) ::: ^1; }';
  for (let end = text.indexOf('class'); end <= text.length; end++) {
    assert.ok(loadFrom({ '/compiler/_functions.txt': text.slice(0, end) }).findFunction('f'));
  }
});
