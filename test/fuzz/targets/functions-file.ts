// The file of built-ins that `kphp.functionsFile` names.
import assert from 'node:assert/strict';
import { readFunctionsFile } from '../../../src/kphp/builtins/functions-file.ts';
import { loadKphpBuiltins } from '../../../src/kphp/builtins/load.ts';
import { assertInside, type Target, wholeOf } from '../fuzz.ts';

const FILE = '/_functions.txt';
const DECLARATIONS = `<?php
define('LIMIT', 10);
const RATE = 0.5;
/** @kphp-extern-func-info can_throw resumable */
function pick($items ::: array, callable(^1[*] $item):bool $test, &...$rest) ::: ^1[*] | false;
/** @return tuple(int, string[])[] */
function make(?string $name = null, $flags ::: int = LIMIT) ::: instance<^1>;
function later(future<int> | false $a, ffi_cdata<C, void*> $b = TODO) ::: future_queue<^2()>;
namespace Net;
final class Client extends \\Base implements Closable {
  const PORT = 80;
  /** @var string */
  protected $host = '';
  public static function open(array<@tl\\Query> $queries): ?Client;
}
`;

export const functionsFile: Target = {
  rounds: 700,
  splinters: [...'()[]{}<>;,|?^&=$"\'\\\n', ':::', '[*]', '^0', '/**', '*/', ' function ', ' class ', ' require_once '],
  seeds: () => [DECLARATIONS],
  check(text) {
    const files = { read: (file: string) => (file === FILE ? text : undefined), isFile: () => false, list: () => [] };
    const { records, problems } = readFunctionsFile(files, FILE);
    for (const problem of problems) assertInside(problem, wholeOf(text), 'a problem');
    if (!records) return;
    const builtins = loadKphpBuiltins(files, '/unused', FILE);
    for (const { name } of records.function) assert.ok(builtins.findFunction(name), `a function is lost\n${name}`);
    for (const { name } of records.class) assert.ok(builtins.findClass(name), `a class is lost\n${name}`);
  },
};
