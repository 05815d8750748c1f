import assert from 'node:assert/strict';
import { test } from 'node:test';
import { finish } from '../../src/base/task.ts';
import { KphpAnalysis } from '../../src/kphp/analysis.ts';
import { STUBS_FOLDER } from '../../src/session/installation.ts';
import { seededRandom } from '../support/random.ts';
import { openKphp } from './support.ts';

const VALUES = ['1', '1.5', "'a'", 'null', 'false', '[1]', 'new Cat()', 'new Dog()', 'tuple(1, 2)', "$_GET['v']"];
const PARAMETERS = ['$v', 'int $v', '?int $v', 'array $v', 'Pet $v', '&$v', '$v = 1', '$v, $w'];
const calls = (...names: string[]) => names.flatMap((name) => VALUES.map((value) => `${name}(${value});`));

/** Each file is a list of places, and each place a list of what can stand there; the first choices compile. */
type Program = Record<string, (string | string[])[]>;

const TYPES: Program = {
  'index.php': [
    ['', '// A comment moves all that follows.\n\n'],
    ["require_once 'lib.php';", "require_once 'lib.php'; require_once 'extra.php';", ''],
    calls('relay'),
    ['', ...calls('relay', 'cycle', 'Pet::keep', 'Cat::keep', 'extra')],
    ['main(new Cat());', 'main(new Dog());', '', 'main(new Cat()'],
    ['', '$shared = 1;', '$shared = new Cat();', '/** @var string $shared */ $shared = LIMIT;'],
  ],
  'lib.php': [
    ['const LIMIT = 1;', "const LIMIT = 'a';", 'const LIMIT = Pet::LEGS;', ''],
    'function needsInt(int $n) { echo $n; }',
    PARAMETERS.map((parameter) => `function relay(${parameter}) {`),
    ['return $v;', 'needsInt($v); return $v;', 'return [$v];', 'return cycle($v);', '$v = 2; return LIMIT;', 'echo 1;'],
    '} function cycle($v) {',
    ['return relay($v);', 'return cycle([$v]);', 'throw new Exception();', 'global $shared; $shared = $v; return 1;'],
    '}',
    ['', '/** @kphp-warn-performance all */', '/** @kphp-should-not-throw */'],
    'function main(Pet $pet) {',
    ['needsInt(relay(1));', 'needsInt($pet->age);', 'needsInt($pet->speak());', '$pet->age = relay(1);', ''],
    ['', "try { cycle(1); } catch (Exception $e) { needsInt('a'); }", 'var_dump(relay(1) === 0);'],
    ['', 'needsInt(apply(fn($x) => relay($x)));', "apply(fn($x) => needsInt('a'));", 'typed(fn($x) => relay($x));'],
    ['', '$all = []; foreach ([1] as $n) $all[] = $n;', 'echo Cat::make()->age;', 'needsInt(wait(fork(relay(1))));'],
    '} function apply(callable $fn) { return $fn(1); }',
    ['/** @param callable(int):int $fn */', '/** @param callable(string):int $fn */'],
    'function typed($fn) { return $fn(1); }',
  ],
  'extra.php': [['function extra($v) { relay($v); }', 'function extra() {} function relay() {}']],
  'Pet.php': [
    ['class Pet {', 'abstract class Pet {', 'class Pet extends Cat {'],
    ['const LEGS = 4;', 'const LEGS = 0.5;', 'private const LEGS = 4;'],
    ['public $age = 0;', 'public int $age = 0;', 'private $age = 0;', 'public $age;', 'use Ages;'],
    ['public function speak() { return 1; }', 'public function speak(): int { return $this->age; }', ''],
    'public static $kept = 0; public static function keep($v) { static::$kept = $v; needsInt(self::$kept); }',
    ['public static function make() { return new static(); }', 'public static function make() { return 1; }'],
    '}',
  ],
  'Ages.php': ['trait Ages {', ['public $age = 0;', "public $age = 'old';", ''], '}'],
  'Cat.php': [
    ['class Cat extends Pet {', 'class Cat {', 'final class Cat extends Dog {', 'class Kitten {'],
    ['', "public function speak() { return 'meow'; }", 'public static $kept = 0;'],
    '}',
  ],
  'Dog.php': [['class Dog extends Pet {', 'class Dog {'], ['', 'public function speak() { return relay(null); }'], '}'],
};

const STEPS = ['a', 'b', 'c', 'd'];
const STATEMENTS = [
  'echo 1;',
  ...STEPS.flatMap((name) => [
    `${name}();`,
    `${name}();`,
    `try { ${name}(); } catch (RangeException $e) { needsInt('a'); }`,
  ]),
  'if (rand()) throw new RangeException();',
  'if (rand()) throw new LogicException();',
  'run(function () { c(); });',
  'run(function () { throw new RangeException(); });',
  'sched_yield();',
  'wait(fork(slow()));',
  'echo slow() + 1;',
  'array_map(fn($n) => slow(), [1]);',
  'global $all; $all = [1]; foreach ($all as &$each) d();',
  'Tool::use();',
  'new Job();',
];

/** Calls come and go, in circles too, and with them exceptions, forks and files. */
const CALLS: Program = {
  'index.php': [
    "require_once 'lib.php'; function needsInt(int $n) { echo $n; }",
    ['a();', 'b();', 'a(); d();'],
    ['', 'new Job();', 'Tool::use();'],
  ],
  'lib.php': [
    ...STEPS.flatMap((name) => [
      ['', '/** @kphp-should-not-throw */', '/** @kphp-throws RangeException */', '/** @kphp-sync */'],
      `function ${name}() {`,
      STATEMENTS,
      STATEMENTS,
      STATEMENTS,
      '}',
    ]),
    '/** @param callable():void $fn */ function run($fn) { $fn(); } function slow() { b(); return 1; }',
  ],
  'Tool.php': [
    ['', '/** @kphp-memcache-class */'],
    "class Tool { static function use() { needsInt('a');",
    STATEMENTS,
    '} }',
  ],
  'Work.php': [['', '/** @kphp-required */'], 'interface Work { function start(): void; }'],
  'Job.php': [
    ['', '/** @kphp-memcache-class */'],
    "class Job implements Work { function start(): void { needsInt('a');",
    STATEMENTS,
    '} }',
  ],
};

function snapshot(analysis: KphpAnalysis) {
  return new Map([...analysis.compiledFiles()].sort().map((file) => [file, analysis.findings(file)]));
}

for (const [seed, program, entries, expectedCode] of [
  [1, TYPES, ['index.php'], 'kphp/type-mismatch'],
  [2, TYPES, ['index.php'], 'kphp/type-mismatch'],
  [3, TYPES, ['index.php'], 'kphp/type-mismatch'],
  [4, TYPES, [], 'kphp/type-mismatch'],
  [5, CALLS, ['index.php'], 'kphp/must-not-throw'],
  [6, CALLS, ['index.php'], 'kphp/throws-list'],
  [7, CALLS, [], 'kphp/must-not-throw'],
] as const) {
  test(`random edits give what a fresh analysis gives (seed ${seed})`, () => {
    const random = seededRandom(seed);
    const choices = new Map(Object.entries(program).map(([name, places]) => [name, places.map(() => 0)]));
    const textOf = (name: string) =>
      ['<?php', ...program[name].map((place, at) => [place].flat()[choices.get(name)?.[at] ?? 0])].join('\n');
    const { workspace, path } = openKphp(
      Object.keys(program)
        .map((name) => `//- file: ${name}\n${textOf(name)}\n`)
        .join(''),
      { entries },
    );
    const start = () => {
      const analysis = new KphpAnalysis(workspace.store, STUBS_FOLDER);
      finish(analysis.update(workspace.project, new Set()));
      return analysis;
    };
    const analysis = start();
    const codes = new Set<string>();
    let before = snapshot(analysis);
    for (let step = 0; step < 100; step++) {
      const name = random.pick(['index.php', 'lib.php', 'lib.php', 'lib.php', ...Object.keys(program)]);
      const at = random.below(program[name].length);
      // Going back often keeps the program close to one that compiles, where types travel furthest.
      const own = program === TYPES && random.below(6) === 0 ? program[name].map(() => 0) : (choices.get(name) ?? []);
      choices.set(name, own.with(at, random.below([program[name][at]].flat().length)));
      if (program === TYPES && name !== 'index.php' && random.below(25) === 0) workspace.removeFile(path(name));
      else workspace.setFile(path(name), textOf(name));

      const announced = finish(analysis.update(workspace.project, new Set([path(name)])));
      const after = snapshot(analysis);
      assert.deepEqual(after, snapshot(start()), `step ${step}, in ${name}`);
      for (const file of new Set([...before.keys(), ...after.keys()])) {
        if (!announced.has(file))
          assert.deepEqual(after.get(file), before.get(file), `step ${step} is silent on ${file}`);
      }
      for (const { code } of [...after.values()].flat()) codes.add(code);
      before = after;
    }
    assert.ok(codes.has(expectedCode) && !codes.has('internal-error'), [...codes].join());
  });
}

test("an edit of a caller moves an error in an untyped callee, and leaves other files' findings alone", () => {
  const caller = (argument: string) => `<?php require 'helper.php'; require 'other.php'; helper(${argument});`;
  const { workspace, path } = openKphp(
    `//- file: index.php\n${caller('1')}\n//- file: helper.php\n<?php function helper($v) { intdiv2($v); }
function intdiv2(int $n) { echo $n; }\n//- file: other.php\n<?php echo missing();`,
  );
  const analysis = new KphpAnalysis(workspace.store, STUBS_FOLDER);
  finish(analysis.update(workspace.project, new Set()));
  for (const [argument, codes] of [
    ["'a'", ['kphp/type-mismatch']],
    ['1', []],
  ] as const) {
    workspace.setFile(path(), caller(argument));
    const announced = finish(analysis.update(workspace.project, new Set([path()])));
    assert.deepEqual([...announced].sort(), [path('helper.php'), path()]);
    assert.deepEqual(
      analysis.findings(path('helper.php')).map(({ code }) => code),
      codes,
    );
  }
});

test('tagging an interface as required makes its implementations reachable', () => {
  const source = (doc: string) => `<?php ${doc} interface Work { function start(): void; }
class Job implements Work { function start(): void { needsInt('a'); } } function needsInt(int $n) { echo $n; }`;
  const { workspace, path, kphpFindings } = openKphp(source(''));
  const severities = () => kphpFindings().map(({ severity }) => severity);
  assert.deepEqual(severities(), ['warning']);
  workspace.setFile(path(), source('/** @kphp-required */'));
  assert.deepEqual(severities(), ['error']);
});
