import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { runCommand, temporaryFolder } from '../support/folder.ts';
import { openKphp } from './support.ts';

test('gives the inferred type of variables, parameters, fields and calls', () => {
  const { analysis, cursor } = openKphp(`<?php
class Cart { public $/*|field*/items = []; }
function /*|result*/total($/*|param*/cart, ?int $bonus) {
  $/*|first*/sum = 'none';
  $/*|second*/sum = 0.5;
  if ($bonus !== null) $sum += $/*|cast*/bonus;
  return tuple($sum, $cart);
}
function each_of(callable $fn, $/*|generic*/value) { $fn($value); }
$cart = new Cart();
$cart->items[] = shape(['id' => 1]);
/*|call*/total($cart, null);
each_of(fn($/*|lambda*/n) => $n, 1);
each_of(fn($n) => $n, 'a');`);
  const expected = {
    field: 'shape(id:int)[]',
    result: 'tuple(float, Cart)',
    param: 'Cart',
    first: 'string',
    second: 'float',
    cast: 'int',
    call: 'tuple(float, Cart)',
    generic: 'int or string',
    lambda: 'int',
  };
  const typeAt = (name: string) => analysis().typeAt(cursor(name).file, cursor(name).offset)?.type;
  assert.deepEqual(Object.fromEntries(Object.keys(expected).map((name) => [name, typeAt(name)])), expected);
});

test('says, across files, what made a value mixed and why a file is compiled', () => {
  const { analysis, cursor, path } = openKphp(`//- file: index.php
<?php require 'route.php';
//- file: route.php
<?php $id = $_GET['id']; App\\Store::find($id, [1]);
//- file: App/Store.php
<?php namespace App;
class Store { /*|method*/public static function find($key, array $ids) { $copy = $key; echo $/*|*/copy; return new self(); } }`);
  const { file, offset } = cursor();
  assert.deepEqual(
    analysis()
      .typeAt(file, offset)
      ?.why.map((step) => [step.file, step.message]),
    [
      [file, '$copy is mixed from here'],
      [path('route.php'), 'mixed is passed to $key of App\\Store::find()'],
      [path('route.php'), '$id is mixed from here'],
    ],
  );
  assert.deepEqual(analysis().signatureAt(file, cursor('method').offset), {
    params: ['mixed', 'int[]'],
    returns: '\\App\\Store',
  });
  assert.deepEqual(
    analysis()
      .whyCompiled(file)
      .map(({ message }) => message),
    ['Requires route.php', 'Uses the class App\\Store'],
  );
});

const PROJECT = {
  'kphp-ls.json': '{"kphp": {"entries": ["index.php"]}}',
  'index.php': `<?php
function store($value, int $times) { $copy = [$value]; return $copy; }
/** @kphp-analyze-performance all */
function main() {
  $id = $_GET['id'];
  $all = store($id, 1);
  $all = array_merge($all, $all);
}
main();`,
};

test('kphp-ls types gives the share of mixed, and where it starts', (t) => {
  const root = temporaryFolder(t, PROJECT);
  const report = JSON.parse(runCommand(root, ['types', '--format', 'json']).stdout);
  assert.deepEqual(report.files[0].functions, [
    { name: 'store', line: 2, variables: 3, mixed: 2 },
    { name: 'main', line: 4, variables: 3, mixed: 3 },
  ]);
  assert.deepEqual(report.sources, [{ file: 'index.php', line: 5, name: '$id in main()', type: 'mixed', reach: 5 }]);
  assert.match(runCommand(root, ['types']).stdout, /5 of 6 variables \(83%\) hold mixed\.\n$/);
  assert.match(runCommand(temporaryFolder(t, { 'a.php': '<?php' }), ['types']).stderr, /KPHP projects only/);
});

test("--performance-report writes the compiler's format", (t) => {
  const root = temporaryFolder(t, PROJECT);
  assert.equal(runCommand(root, ['check', '--no-cache', '--performance-report', 'issues.json']).status, 0);
  assert.deepEqual(JSON.parse(fs.readFileSync(`${root}/issues.json`, 'utf8')), [
    {
      location: 'index.php:7',
      function: 'main',
      inspection: 'array-merge-into',
      description: '$all is copied only to be assigned back; use array_merge_into()',
    },
  ]);
});
