// Runs random functions in real PHP, and checks that a type said to be certain has the kind of each value that came.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { analyseFile } from '../../src/flow/analyse.ts';
import type { Expr } from '../../src/syntax/tree.ts';
import { walk } from '../../src/syntax/walk.ts';
import { printType } from '../../src/types/print.ts';
import { overlaps } from '../../src/types/relations.ts';
import { ARRAY, BOOL, FLOAT, INT, NULL, objectOf, STRING, type Type } from '../../src/types/type.ts';
import { openFixture } from '../support/workspace.ts';
import { randomFunctions } from './random-programs.ts';

const COUNT = Number(process.env.ROUNDS ?? 300);
const version = Number(spawnSync('php', ['-r', 'echo PHP_VERSION_ID;'], { encoding: 'utf8' }).stdout);
const KINDS: Record<string, Type> = { array: ARRAY, bool: BOOL, float: FLOAT, int: INT, null: NULL, string: STRING };

const program = (functions: string[]) => `<?php
class A {} class B extends A {}
/** @impure */ function chance(): bool { return mt_rand(0, 1) === 1; }
function risk(): void { if (chance()) throw new Exception(); }
function probe(int $id, mixed $value): void { $GLOBALS['seen'][$id . ' ' . get_debug_type($value)] = true; }
${functions.join('\n')}
mt_srand(1);
$any = [0, 1, '', 'a', '0', null, true, false, [], [1, 2], ['k' => null], ['k' => 'a', 'j' => []], new A, new B, 1.5];
$scalars = [0, 1, 2, '', 'a', '1', null];
for ($run = 0; $run < ${functions.length * 40}; $run++) {
  try { ('f' . $run % ${functions.length})($any[array_rand($any)], $scalars[array_rand($scalars)]); } catch (Throwable) {}
}
echo json_encode(array_keys($seen));`;

test('certain types hold what PHP gives', { skip: !(version >= 80000) && 'needs PHP 8' }, () => {
  const text = program(randomFunctions(Number(process.env.SEED ?? 1), COUNT));
  const run = spawnSync('php', ['-d', 'error_reporting=0'], { input: text, encoding: 'utf8', maxBuffer: 2 ** 28 });
  const { workspace, path } = openFixture(text);
  const flow = analyseFile(workspace.project, path());
  const probes = new Map<number, Expr>();
  walk(flow.tree, (node) => {
    if (node.kind !== 'call' || node.callee.kind !== 'name' || node.callee.text !== 'probe') return;
    const [id, value] = node.args.map((argument) => argument.value);
    if (id?.kind === 'int' && value) probes.set(id.value, value);
  });
  let checked = 0;
  for (const line of JSON.parse(run.stdout)) {
    const [id, kind] = line.split(' ');
    const expr = probes.get(Number(id)) ?? assert.fail(line);
    if (!flow.isCertain(expr)) continue;
    checked++;
    const type = flow.typeOf(expr);
    if (overlaps(flow.codebase, KINDS[kind] ?? { ...objectOf(kind), isExact: true }, type)) continue;
    assert.fail(
      `${kind} is not in ${printType(type, 'dump')}:\n${flow.tree.text.slice(flow.frameAt(expr.start).node.start, expr.end)}`,
    );
  }
  assert.ok(checked > COUNT);
});
