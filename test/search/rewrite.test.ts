import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rewritten } from './support.ts';

function check(cases: readonly (readonly [code: string, pattern: string, template: string, expected: string])[]) {
  const results = cases.map(([code, pattern, template]) => rewritten(code, pattern, template));
  assert.deepEqual(
    results.map(({ text, error }) => error?.message ?? text),
    cases.map((each) => each[3]),
  );
}

test('fills in captures, written either way', () => {
  check([
    ['array_push($a[0], f( 1 ));', 'array_push($l, $x)', '$l[] = $x', '$a[0][] = f( 1 );'],
    ['array_push($a, 1);', 'array_push($l, $x)', '{{.l}}[] = {{ .x }};', '$a[] = 1;'],
    ['f($a);', 'f($x)', "log({{.Match}}, '{{.x}}', $other)", "log(f($a), '$a', $other);"],
    ['$a->b(1);', '$o->$m($x)', '$o->try_{{.m}}($x) ?? $m($x)', '$a->try_b(1) ?? b(1);'],
    ['f(1, (2), ...$c); f();', 'f(${"all:*"})', 'g(0, $all)', 'g(0, 1, (2), ...$c); g(0);'],
    ['f();', 'f(${"all:*"})', 'g(${"all:*"}, 0)', 'g(0);'],
  ]);
});

test('adds the parentheses that precedence needs, and no others', () => {
  check([
    ['pow($a + 1, 2);', 'pow($x, $y)', '$x ** $y', '($a + 1) ** 2;'],
    ['!is_null($a) && is_null($b ?? $c);', 'is_null($x)', '$x === null', '!($a === null) && ($b ?? $c) === null;'],
    ['!(is_null($a));', 'is_null($x)', '$x === null', '!($a === null);'],
    ['2 * id($a + 1); id(1);', 'id($x)', '$x', '2 * ($a + 1); 1;'],
    ['2 * f(1);', 'f($x)', '($x + 1)', '2 * (1 + 1);'],
    ['2 * f(1);', 'f($x)', '($x + 1) - ($x)', '2 * ((1 + 1) - (1));'],
    ['make()->a();', 'make()', 'new A', '(new A)->a();'],
    ['call($a->b, 1);', 'call($f, $x)', '$f($x)', '($a->b)(1);'],
    ['sub($a, -1);', 'sub($x, $y)', '$x-$y', '$a- -1;'],
    ['1-neg($b);', 'neg($x)', '-$x', '1- -$b;'],
    ['get($a, "b" . $c);', 'get($o, $p)', '$o->$p', '$a->{"b" . $c};'],
    ['id((($a + 1)), 2);', 'id(${"all:*"})', 'g($all)', 'g((($a + 1)), 2);'],
    ['id($a + 1) * 2;', 'id(${"all:*"})', '$all', '($a + 1) * 2;'],
  ]);
});

test('rewrites matches inside matches', () => {
  check([
    ['sub(sub(1, 2), sub(3, [sub(4, 5)]));', 'sub($x, $y)', '$x - $y', '1 - 2 - (3 - [4 - 5]);'],
    ['first(first(1, 2), first(3, 4));', 'first($x, $_)', '$x', '1;'],
  ]);
  const { text } = rewritten(`$a${' . $a'.repeat(3000)};`, '$x . $y', '$x + $y');
  assert.equal(text, `$a${' + $a'.repeat(3000)};`);
});

test('rewrites statements', () => {
  check([
    ['if ($a) return 1;', 'if ($c) $s', 'if ($c) { $s; }', 'if ($a) { return 1; }'],
    ['if ($a) f();', 'if ($c) ${"e:expr"}', '$c && $e', '$a && f();'],
    ['if ($a) $b = 1;', 'if ($c) $s', '$c && $s', '$a && ($b = 1);'],
    [
      'if ($a) stop(1); else stop(2);',
      'stop($x)',
      'log($x); return;',
      'if ($a) { log(1); return; } else { log(2); return; }',
    ],
    ['debug(1); if ($a) debug(2); f();', 'debug($_)', '', ' if ($a) {} f();'],
    [
      '$t = $a; $a = $b; $b = $t; f();',
      '$t = $x; $x = $y; $y = $t;',
      '[$x, $y] = [$y, $x];',
      '[$a, $b] = [$b, $a]; f();',
    ],
    ['a(); b(); c();', 'a(); b();', 'try { {{.Match}} } finally {}', 'try { a(); b(); } finally {} c();'],
    ['do { f(); g(); } while (0);', 'do { ${"body:*"}; } while (0);', '$body;', 'f(); g();'],
    ['if (1) do { f(); g(); } while (0);', 'do { ${"body:*"}; } while (0);', '$body;', 'if (1) { f(); g(); }'],
    ['f();\r\ng();', 'f()', 'a();\nb();', 'a();\r\nb();\r\ng();'],
  ]);
});

test('keeps the meaning of strings', () => {
  check([
    ['"$a->b, {$a->b[0]}";', '$o->b', '$o->getB()', '"{$a->getB()}, {$a->getB()[0]}";'],
    ['f($a->b());', 'f($x)', '"is $x"', '"is {$a->b()}";'],
  ]);
  assert.equal(rewritten('f(g());', 'f($x)', '"$x[0]"').skipped.length, 1);
  const inString = rewritten('"$a->b"; $a->b;', '$o->b', 'b($o)');
  assert.deepEqual([inString.text, inString.skipped.length], ['"$a->b"; b($a);', 1]);
  assert.equal(rewritten('f(1 + 2);', 'f($x)', '"is $x"').skipped.length, 1);
});

test('moves nothing across the PHP tags, nor an item of list() to another place', () => {
  check([
    ['?><b><?= $a ?></b>', 'echo $x;', 'echo e($x);', '?><b><?php echo e($a); ?></b>'],
    ['list(, $a) = $b;', '[${"all:*"}]', '[$all]', 'list(, $a) = $b;'],
    ['if ($a) { ?>b<?php }', 'if ($c) { ${"s:*"}; }', 'while ($c) { $s; }', 'if ($a) { ?>b<?php }'],
    ['#ifndef KPHP\na();\n#endif\nb();', 'a(); b();', 'c();', '#ifndef KPHP\na();\n#endif\nb();'],
    ['if ($a): f(); endif;', 'if ($c) $s', 'while ($c) $s', 'if ($a): f(); endif;'],
  ]);
});

test('tells of a result that does not parse, and points at a bad template', () => {
  assert.match(
    rewritten('$a->b = 1;', '$o->b', '$o->getB()').error?.message ?? '',
    /Cannot write to the result of a call/,
  );
  assert.equal(rewritten('$a = f();', 'f()', 'return;').skipped.length, 1);
  assert.throws(() => rewritten('f(1);', 'f($_)', 'g($_)'), /template at column 3: the pattern captures nothing/);
  assert.throws(() => rewritten('f(1);', 'f($x)', 'g({{.y}})'), /column 3: there is no field y; use one of Match, x/);
  assert.throws(() => rewritten('f(1);', 'f($x)', 'g($x'), /template at column 4/);
});

test('a semicolon that the template leaves out before a brace is written', () => {
  assert.equal(
    rewritten('f(1);', 'f($x);', 'if ($x) { g($x) } else { return 0 }').text,
    'if (1) { g(1); } else { return 0; }',
  );
  assert.equal(
    rewritten('while (1) { a(); b(); }', 'while ($c) { ${"all:*"} }', 'if ($c) { $all }').text,
    'if (1) { a(); b(); }',
  );
});

test('a captured statement takes the place of the parentheses around its variable too', () => {
  assert.equal(rewritten('echo 1; f();', '$first; f();', '($first); g();').text, 'echo 1; g();');
});
