// Calls each function in real PHP with random arguments, and checks that the handler's type holds what came out.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { findBuiltin } from '../../src/flow/builtins/table.ts';
import { NO_CLASSES } from '../../src/types/hierarchy.ts';
import { printType } from '../../src/types/print.ts';
import { contains } from '../../src/types/relations.ts';
import { MIXED } from '../../src/types/type.ts';
import { seededRandom } from '../support/random.ts';
import { CALLS, describe, exactType, oneOf, phpCode } from './random-calls.ts';

const ROUNDS = Number(process.env.ROUNDS ?? 60);
const php = spawnSync('php', ['-r', 'echo PHP_VERSION_ID;'], { encoding: 'utf8' });
const version = Number(php.stdout) - (Number(php.stdout) % 100);

/** Values come back tagged, as random-calls.ts writes them, since JSON cannot tell 1 from 1.0 or keep key order. */
const RUNNER = `<?php
error_reporting(0);
function tag($value) {
  if (is_float($value)) return ['float' => is_finite($value) ? $value : null];
  if (!is_array($value)) return $value;
  return ['entries' => array_map(null, array_keys($value), array_map('tag', array_values($value)))];
}
function run($name, $args) {
  try { $result = $name(...$args); } catch (Throwable $error) { echo "null\\n"; return; }
  echo json_encode(['result' => tag($result), 'args' => array_map('tag', $args)]) ?: 'null', "\\n";
}
`;

function runInPhp(calls) {
  const lines = calls.map(({ name, values }) => {
    const variables = values.map((value, index) => `$v${index} = ${phpCode(value)};`).join(' ');
    return `${variables} run('${name}', [${values.map((_, index) => `&$v${index}`).join(', ')}]);`;
  });
  const { stdout } = spawnSync('php', [], { input: RUNNER + lines.join('\n'), encoding: 'utf8', maxBuffer: 2 ** 28 });
  return stdout.trimEnd().split('\n').map(JSON.parse);
}

test("a handler's types hold what PHP gives", { skip: !(version >= 80000) && 'needs PHP 8' }, () => {
  const random = seededRandom(Number(process.env.SEED ?? 1)).below;
  const calls = CALLS.flatMap(([name, ...makers]) =>
    Array.from({ length: ROUNDS }, () => ({ name, values: makers.map((maker) => oneOf(maker)(random)) })),
  );
  const outcomes = runInPhp(calls);
  assert.equal(outcomes.length, calls.length);
  const faults = new Map();
  let checked = 0;
  for (const [index, { name, values }] of calls.entries()) {
    const outcome = outcomes[index];
    if (!outcome) continue;
    const args = values.map((value) => describe(value, random));
    const call = { classes: NO_CLASSES, version, args, rest: undefined, strictTypes: false, declared: MIXED };
    const check = (what, type, value) => {
      if (!type) return;
      checked++;
      if (contains(NO_CLASSES, type, exactType(value))) return;
      const typed = `${name}(${args.map((arg) => printType(arg, 'dump')).join(', ')})`;
      const run = `${name}(${values.map(phpCode).join(', ')})`;
      faults.set(`${name} ${what}`, `${what} of ${typed} is ${printType(type, 'dump')}; ${run} gave ${phpCode(value)}`);
    };
    const builtin = findBuiltin(name);
    check('the result', builtin.result?.(call), outcome.result);
    const written = builtin.writes?.(call) ?? {};
    const narrowed = builtin.narrows?.(call, exactType(outcome.result)) ?? {};
    for (const [position, after] of outcome.args.entries()) {
      check(`argument ${position}`, written[position], after);
      check(`narrowed argument ${position}`, narrowed[position], after);
    }
  }
  assert.deepEqual([...faults.values()], []);
  assert.ok(checked > calls.length / 2);
});
