import assert from 'node:assert/strict';
import { test } from 'node:test';
import { applyEdits } from '../../src/base/span.ts';
import { parse } from '../../src/syntax/parse.ts';
import { openKphp } from './support.ts';

const NEEDS_INT = 'function needsInt(int $n) { echo $n; }';
const USER = 'class User { public int $id = 0; }';
const TYPED = { requireFunctionsTyping: true, requireClassTyping: true };
const INSPECTED = { performance: 'all' };

/** The code of the one finding, the program, what the fixed program contains, and settings. */
const CASES: [string, string, string, object?][] = [
  ['kphp/type-mismatch', `${NEEDS_INT} needsInt($_GET['n']);`, "needsInt((int)$_GET['n'])"],
  ['kphp/type-mismatch', `${NEEDS_INT} needsInt($_GET['n'] ?? 1);`, "needsInt((int)($_GET['n'] ?? 1))"],
  ['kphp/type-mismatch', `${NEEDS_INT} needsInt(strpos('a', 'b'));`, "needsInt(not_false(strpos('a', 'b')))"],
  ['kphp/type-mismatch', 'function f(?int $n): int { return $n; } f(1);', 'return not_null($n);'],
  ['kphp/type-mismatch', "function f(array $a) { echo count($a); } f($_GET['a']);", "f((array)$_GET['a'])"],
  ['kphp/type-mismatch', "/** @param tuple(int, string) $t */ function f($t) {} f(array(1, 'a'));", "f(tuple(1, 'a'))"],
  ['kphp/type-conflict', `${USER} $pair = [1, new User()];`, 'tuple(1, new User())'],
  ['kphp/type-conflict', `${USER} $row = ['n' => 1, 'u' => new User()];`, "shape(['n' => 1, 'u' => new User()])"],
  ['kphp/unknown-function', '$a = [1]; echo reset($a);', 'array_first_value($a)'],
  ['kphp/unknown-function', '$a = [1]; echo end($a);', 'array_last_value($a)'],
  ['kphp/unknown-function', "echo StrLen('a');", "strlen('a')"],
  ['kphp/redundant-cast', 'function f(int $n): int { return(int) $n; } f(1);', 'return $n;'],
  [
    'kphp/unknown-receiver',
    `${USER}\nfunction f($u) { echo $u->id; } f(new User());`,
    '/** @param User $u */\nfunction f',
  ],
  [
    'kphp/unknown-receiver',
    `${USER}\nclass Post { public $by; }\n$p = new Post(); $p->by = new User(); echo $p->by->id;`,
    '/** @var User */ public $by;',
  ],
  [
    'kphp/unknown-receiver',
    `${USER}\nfunction f() {\n  $all = array_merge([new User()]);\n  echo $all[0]->id;\n} f();`,
    '  /** @var User[] $all */\n  $all =',
  ],
  [
    'kphp/missing-type',
    '/** Shows. */\r\nfunction f($n) { echo $n; } f(1);',
    '/**\r\n * Shows.\r\n * @param int $n\r\n */',
    TYPED,
  ],
  [
    'kphp/missing-type',
    '/**\n * @return int\n */\nfunction f($n) { return $n; } f(1);',
    ' * @param int $n\n * @return int',
    TYPED,
  ],
  ['kphp/missing-type', 'class A { public $n; } $a = new A(); $a->n = 1.5;', '/** @var float */ public $n;', TYPED],
  [
    'kphp/type-mismatch',
    '/**\n * @param int $n\n */\nfunction f($n) { return [$n]; } f(1);',
    ' * @param int $n\n * @return int[]\n */',
    TYPED,
  ],
  [
    'performance/array-merge-into',
    'function f(array $a) { $a = array_merge($a, [2]); } f([1]);',
    '{ array_merge_into($a, [2]); }',
    INSPECTED,
  ],
  [
    'performance/array-reserve',
    'function f(array $a) {\n  $b = [];\n  foreach ($a as $n) $b[] = $n;\n} f([1]);',
    '  array_reserve_from($b, $a);\n  foreach',
    INSPECTED,
  ],
  [
    'performance/array-reserve',
    'function f(int $n) {\n  $b = [];\n  for ($i = 0; $i < $n; $i++) $b[] = $i;\n} f(1);',
    '  array_reserve_vector($b, $n);\n  for',
    INSPECTED,
  ],
  [
    'performance/constant-execution-in-loop',
    "function f(array $a, int $mark) { foreach ($a as $n) echo $a['mark'], $n; } f([1], 1);",
    "$mark2 = $a['mark']; foreach ($a as $n) echo $mark2, $n;",
    INSPECTED,
  ],
  [
    'performance/constant-execution-in-loop',
    "function f(array $a, string $u) { foreach ($a as $n) echo $n . ' ' . $u; } f([1], 'px');",
    "$invariant = ' ' . $u; foreach ($a as $n) echo $n . $invariant;",
    INSPECTED,
  ],
];

for (const [code, program, expected, settings] of CASES) {
  test(`the fix of ${code} gives ${JSON.stringify(expected)}`, () => {
    const { workspace, path, kphpFindings } = openKphp('<?php', settings);
    const text = `<?php ${program}`;
    workspace.setFile(path(), text);
    const findings = kphpFindings();
    assert.deepEqual(
      findings.map((finding) => finding.code),
      [code],
    );
    const fixed = applyEdits(text, findings[0].fixes?.[0].edits ?? []);
    assert.ok(fixed.includes(expected), fixed);
    assert.deepEqual(parse(fixed).errors, []);
    workspace.setFile(path(), fixed);
    assert.deepEqual(kphpFindings(), []);
  });
}
