import assert from 'node:assert/strict';
import { test } from 'node:test';
import { analyseAt, analyseFile } from '../../src/flow/analyse.ts';
import type { Expr, Variable } from '../../src/syntax/tree.ts';
import { pathAt } from '../../src/syntax/walk.ts';
import { printType } from '../../src/types/print.ts';
import { openFixture } from '../support/workspace.ts';

/** Each cursor stands just before a variable. */
function open(code: string) {
  const { workspace, path, cursor } = openFixture(`<?php ${code}`);
  const flow = analyseFile(workspace.project, path());
  const offset = (name: string) => cursor(name).offset;
  const variable = (name: string) => pathAt(flow.tree, offset(name) + 1).at(-1) as Variable;
  return { workspace, file: path(), flow, offset, variable };
}

test('a type is certain unless it rests on PHPDoc, inference or a reference', () => {
  const { flow, variable } = open(`
    function untyped() { return 1; }
    /** @param string $claimed
     * @param list<int> $list */
    function f(int $native, $claimed, array $list) {
      $inferred = untyped(); $element = $list[0]; $cast = (int) $claimed; $shared = 1; $alias = &$shared;
      echo /*|native*/$native, /*|claimed*/$claimed, /*|list*/$list, /*|element*/$element;
      echo /*|inferred*/$inferred, /*|cast*/$cast, /*|shared*/$shared;
      if (is_string($claimed)) echo /*|checked*/$claimed;
    }`);
  const names = ['native', 'claimed', 'list', 'element', 'inferred', 'cast', 'shared', 'checked'];
  assert.deepEqual(
    names.filter((name) => flow.isCertain(variable(name))),
    ['native', 'list', 'cast', 'checked'],
  );
});

test('a variable is defined, maybe defined or not', () => {
  const { flow, variable } = open(`
    function f(bool $c, array $rows) {
      echo /*|never*/$a, isset(/*|quiet*/$b);
      if ($c) $d = 1;
      echo /*|branch*/$d;
      if ($c) echo /*|sameBranch*/$d;
      foreach ($rows as $row) { echo /*|laterTurn*/$previous; $previous = $row; }
      preg_match('/a/', 'a', $match); unknown($out);
      echo /*|reference*/$match, /*|unknownCallee*/$out;
      include 'other.php';
      echo /*|included*/$e;
    }
    echo /*|global*/$g;`);
  const expected = {
    never: 'no',
    quiet: 'yes',
    branch: 'maybe',
    sameBranch: 'yes',
    laterTurn: 'maybe',
    reference: 'yes',
    unknownCallee: 'maybe',
    included: 'maybe',
    global: 'maybe',
  };
  assert.deepEqual(
    Object.fromEntries(Object.keys(expected).map((name) => [name, flow.isDefined(variable(name))])),
    expected,
  );
});

test('the end of a function is reached, ruled out by types alone, or not reached', () => {
  const { flow } = open(`
    enum E { case A; case B; }
    function stop(): never { exit; }
    function falls($c) { if ($c) return 1; }
    function exhaustive(E $e) { switch ($e) { case E::A: return 1; case E::B: return 2; } }
    function endless() { while (true) { try { return g(); } catch (Exception) {} } }
    function stops() { stop(); }`);
  assert.deepEqual(
    flow.frames.slice(2).map(({ reachesEnd }) => reachesEnd),
    ['yes', 'maybe', 'no', 'no'],
  );
});

test('guards hold where their check has passed', () => {
  const { flow, offset } = open(`
    function f() {
      class_exists('Gadget') && /*|inside*/$a;
      /*|after*/$a;
      if (PHP_VERSION_ID < 80100 || !function_exists('fsync')) { /*|either*/$a; return; }
      /*|rest*/$a;
      if (version_compare(PHP_VERSION, '8.3', '<')) /*|older*/$a;
    }`);
  const at = (name: string) => flow.guardsAt(offset(name));
  assert.deepEqual([at('inside').has('class', 'gadget'), at('after').hasAny('class')], [true, false]);
  assert.deepEqual([at('either').minVersion, at('either').maxVersion], [0, Infinity]);
  assert.deepEqual([at('rest').has('function', 'fsync'), at('rest').minVersion], [true, 80100]);
  assert.deepEqual([at('older').minVersion, at('older').maxVersion], [80100, 80299]);
});

test('a call has its targets, the receivers that lack it, and its arguments by parameter', () => {
  const { flow, offset } = open(`
    /** @template T */ class A { /** @param T $item */ function add(int $at, $item) {} }
    class B {}
    /** @param A<string>|B|null $x */
    function f($x) { /*|call*/$x->add(item: 'a', at: 1); }`);
  const node = pathAt(flow.tree, offset('call') + 1).findLast(({ kind }) => kind === 'methodCall');
  const { targets, lacking, invalid, isOpen } = flow.callOf(node as Expr & { kind: 'methodCall' }) ?? assert.fail();
  const args = targets[0]?.args.map(({ parameter, expected }) => `${printType(expected)} ${parameter?.name}`);
  assert.deepEqual(
    [args, [...lacking, ...invalid].map((type) => printType(type)), isOpen],
    [['string item', 'int at'], ['B', 'null'], false],
  );
});

test('the variables at an offset are those of the innermost function, as they are there', () => {
  const { workspace, file, offset } = open(`
    function other() { $unrelated = 1; }
    function f(?int $id, $hidden) {
      if ($id === null) return;
      return function () use ($id) { if (g()) $some = 'a'; /*|here*/ $later = 2; };
    }`);
  const { variables, frames } = analyseAt(workspace.project, file, offset('here'));
  assert.deepEqual(
    variables.map(({ name, type, isDefined }) => `${name} ${printType(type)} ${isDefined}`),
    ['id int yes', "some 'a' maybe"],
  );
  assert.equal(frames.length, 3);
});

test('an inferred return type follows an edit of the body in another file', () => {
  const { workspace, path, findings } = openFixture(
    `//- file: a.php\n<?php function make() { return 1; }\n//- file: b.php\n<?php \\PHPStan\\dumpType(make());`,
  );
  assert.equal(findings()[0]?.message, 'Dumped type: 1');
  workspace.setFile(path('a.php'), '<?php function make() { return [true]; }');
  assert.equal(findings()[0]?.message, 'Dumped type: array{true}');
});

const repeat = (count: number, piece: (index: number) => string, glue = '') =>
  Array.from({ length: count }, (_, index) => piece(index)).join(glue);

const HUGE: Record<string, [code: string, type: string]> = {
  'a long concatenation': [`$r = ${repeat(10_000, () => '$a', " . 'x' . ")};`, 'non-falsy-string'],
  'a long elseif chain': [
    `$r = ''; ${repeat(2000, (n) => `if ($a === ${n}) $r = 'v${n}';`, ' else')}`,
    'literal-string',
  ],
  'a large array': [`$r = [${repeat(20_000, (n) => `'k${n}' => ${n},`)}];`, 'non-empty-array<string, int>'],
  'deeply nested loops': [
    `$r = 0; ${repeat(30, (n) => `for ($i${n} = 0; $i${n} < $a; $i${n}++) {`)} $r++; ${'}'.repeat(30)}`,
    'int<0, max>',
  ],
  'a type that doubles on each line': [`$r = 1; ${'$r = [$r, $r];'.repeat(200)} $r = is_array($r);`, 'true'],
  'constants defined by each other': ['$r = Cycle::A;', 'mixed'],
};

for (const [name, [code, type]] of Object.entries(HUGE)) {
  test(`${name} gets a type`, () => {
    const { flow, variable } = open(
      `class Cycle { const A = self::B; const B = self::A; } function f($a) { ${code} return /*|r*/$r; }`,
    );
    assert.equal(printType(flow.typeOf(variable('r'))), type);
  });
}
