import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compileQuery, type SearchRequest } from '../../src/search/search.ts';
import { seededRandom } from '../support/random.ts';
import { matchesIn, textsIn } from './support.ts';

/** A pattern with its filters, the code that it matches whole, and the near misses. */
type Case = readonly [pattern: string | string[], matches: string[], misses: string[]];

function check(cases: readonly Case[], options: Partial<SearchRequest> = {}) {
  for (const [asked, matches, misses] of cases) {
    const [pattern, ...filters] = [asked].flat();
    const request = { pattern, filters, ...options };
    for (const code of matches) assert.ok(textsIn(`${code};`, request).includes(code), `${asked} should match ${code}`);
    for (const code of misses) assert.deepEqual(textsIn(`${code};`, request), [], `${asked} should not match ${code}`);
  }
}

test("phpgrep's recipes", () => {
  check([
    ['[${"*"}, $k => $_, ${"*"}, $k => $_, ${"*"}]', ['[0, "a" => 1, "b" => 2, \'a\' => 3]'], ['["a" => 1, "b" => 1]']],
    ['$x ? $x : $y', ['$a->b ? $a->b : 0'], ['$a->b ? $a->c : 0', '$a ?: 0']],
    ['isset($x) ? $x : $y', ['isset($a[1]) ? $a[1] : 0'], ['isset($a[1]) ? $a[2] : 0']],
    ['in_array($x, [$y])', ['in_array($a, array(1))'], ['in_array($a, [1, 2])']],
    ['$x & $mask == $y', ['$a & B == 0'], ['($a & B) == 0', '$a & (B == 0)']],
    ['$x & $mask != $y', ['$a & B != 0'], ['($a & B) != 0', '$a & B !== 0']],
    ['stripos(${"str"}, $_)', ['stripos("a", $b)'], ['stripos($b, "a")']],
    ['explode($_, ${"str"}, ${"*"})', ['explode($a, ",")', 'explode($a, ",", 2)'], ['explode(",", $a)']],
    ['new $t', ['new A'], ['new A()', 'new class {}']],
    [['if ($cond) $x', 'x!~^\\{'], ['if ($a) return 1;'], ['if ($a) { f(); }']],
    ['if ($code) ${"expr"}', ['if ($a) f();'], ['if ($a) { f(); }', 'if ($a) return']],
    ['@$_', ['@f()'], ['!f()']],
    ['$_ == null', ['$a == NULL'], ['$a === null']],
    [['$f(${"*"}, ${"x:var"}, ${"*"})', 'x~.*_id$'], ['f($a, 1, $user_id)'], ['f($a, $user_ids, $b->user_id)']],
    ['foo(${"*"}, null, ${"*"})', ['foo(null)', 'foo(1, null, 2)'], ['foo(1)']],
    [['f(${"x:int"})', 'x!=20'], ['f(10)'], ['f(20)', 'f($x)', 'f()']],
    [['f(${"x:var"})', 'x=id,uid,gid'], ['f($uid)'], ['f($pid)']],
  ]);
});

test('variables and matcher classes', () => {
  check([
    ['$x = $x', ['$a[f(1)] = $a[F( 0x1 )]'], ['$a = $b', '$a->b = $a->B']],
    ['[$_, $_]', ['[1, 2]'], ['[1]', '[1, 2 => 3]']],
    ['f(${"+"})', ['f(1)', 'f(...$a, b: 2)'], ['f()']],
    ['f(${"a:+"}, ${"a:+"})', ['f(1, 2, 1, 2)'], ['f(1, 2, 1)']],
    ["f(${'float'})", ['f(1.0)'], ['f(1)']],
    ['f(${"num"}, ${"num"})', ['f(1, .5)'], ['f(1, "1")']],
    ['f(${"str"})', ['f("")'], ['f("$a")']],
    ['f(${"char"})', ['f("\\n")'], ["f('\\n')"]],
    ['f(${"const"})', ['f(A)', 'f(A::B)', 'f(true)'], ['f(1)', 'f(A::$b)']],
    ['f(${"func"})', ['f(function () {})', 'f(fn() => 1)'], ['f("g")']],
    ['$${"var"}', ['$$a'], ['${"a"}', '$a']],
    ['$_->$m()', ['$a->b()', '$a->$b()'], ['$a->b', '$a?->b()']],
    ['$c::$p', ['A::$b'], ['A::B']],
    ['$this->a($_GET[$k])', ['$this->a($_GET[1])'], ['$b->a($_GET[1])', '$this->a($b[1])']],
    [['$this->a', 'this=$b'], ['$b->a'], ['$this->a']],
    ['"a$x"', ['"a{$b->c}"'], ['"b$c"']],
    ['"a"', ["'a'"], ['"a$b"']],
  ]);
});

test('statements', () => {
  check([
    ['return $x;', ['return 1;'], ['return']],
    ['while (true) { ${"*"}; break; }', ['while (true) { f(); if (1) {} break; }'], ['while (true) { break; f(); }']],
    ['try { ${"*"} } catch (E $e) {}', ['try { f(); } catch (E $a) {}'], ['try {} catch (E $a) { f(); }']],
    [
      'foreach ($a as $v) { $b[] = $v; }',
      ['foreach (f() as $x) { $y[] = $x; }'],
      ['foreach (f() as $k => $x) { $y[] = $x; }'],
    ],
    [
      'function $f(${"*"}) { return $f(${"*"}); }',
      ['function a(int $b) { return a(1); }'],
      ['function a() { return b(); }'],
    ],
    ['function ($x) { return $x; }', ['function (int $a) { return $a; }'], ['function ($a) { return $b; }']],
    ['$t = $a; $a = $b; $b = $t;', ['$x = $y; $y = $z; $z = $x;'], ['$x = $y; $y = $z; f(); $z = $x']],
    ['open($h); ${"*"}; close($h);', ['open($a); close($b); close($a);'], ['open($a); close($b)']],
  ]);
  assert.deepEqual(textsIn('if ($a) {} else if ($b) f();', 'if ($_) ${"expr"}'), ['if ($b) f();']);
});

const EQUIVALENT = [
  ['[1]', 'array(1)'],
  ['list($a) = $b', '[$x] = $y'],
  ['new A', 'new A()'],
  ['0x1', '1'],
  ['0.1', '.10'],
  ['doubleval($x)', 'floatval(1)'],
  ['"a"', "'a'"],
  ['f($x, $x)', 'f((1), 1)'],
  ['f(1)', '\\f(1)'],
  ['exit(1)', 'die(1)'],
  ['(int) $x', '(integer) $a'],
  ['$x != $y', '$a <> $b'],
];

test('equivalent spellings match unless the syntax is strict', () => {
  check(EQUIVALENT.map(([pattern, code]) => [pattern, [code], []]));
  check(
    EQUIVALENT.map(([pattern, code]) => [pattern, [pattern], [code]]),
    { strictSyntax: true },
  );
});

test('case counts as in PHP, or everywhere on request', () => {
  check([
    ['f(A::b(), $_->c())', ['F(a::B(), $x->C())'], []],
    ['A', [], ['a']],
    ['A::B', ['a::B'], ['A::b']],
    ['$_->a', [], ['$x->A']],
  ]);
  check(
    [
      ['f()', ['f()', '\\f()'], ['F()']],
      ['count($_)', ['sizeof($a)'], ['COUNT($a)']],
      ['$_->a()', [], ['$x->A()']],
    ],
    { caseSensitive: true },
  );
});

test('names match after resolution', () => {
  const code = `namespace App; use Lib\\User as U; use function strlen as size; function trim() {}
    new U; new User; new \\Lib\\User; size(1); strlen(2); Other\\strlen(3); trim(4); \\trim(5);`;
  assert.deepEqual(textsIn(code, 'new Lib\\User'), ['new U', 'new \\Lib\\User']);
  assert.deepEqual(textsIn(code, 'new \\App\\User'), ['new User']);
  assert.deepEqual(textsIn(code, '\\strlen($_)'), ['size(1)', 'strlen(2)']);
  const inBodies = 'use function strlen as size; function a() { size(1); } function b() { f(2); } function c() {}';
  assert.deepEqual([textsIn(inBodies, 'strlen($_)'), textsIn(inBodies, 'f($_)')], [['size(1)'], ['f(2)']]);
  assert.deepEqual(textsIn(code, '\\trim($_)'), ['\\trim(5)']);
  assert.deepEqual(textsIn(code, 'App\\trim($_)'), ['trim(4)']);
});

test('filters', () => {
  check([
    [
      ['f($x)', 'x="a,b",[1, 2],C::D,$e'],
      ["f('a,b')", 'f([1,2])', 'f(C::D)', 'f($e)'],
      ['f("a")', 'f($g)'],
    ],
    [['f($x)', 'x=1,2', 'x!=2'], ['f(0x1)'], ['f(2)', 'f(3)']],
    [['$f()', 'f=a,Lib\\b'], ['A()', '\\Lib\\b()'], ['c()']],
    [['$_->$m()', 'm=list,save'], ['$a->list()', '$a->save()'], ['$a->load()']],
    [['f($x)', 'x~(?i)\\A[[:alpha:]]+\\z', 'x!~b'], ['f(A)'], ['f($a)', 'f(ab)']],
    [['f(${"x:+"})', 'x=${"var"},[$_]'], ['f($a, [1])'], ['f($a, 1)']],
  ]);
});

test('filters on types', () => {
  const code = `namespace App; class User {} class Admin extends User {}
    function g(Admin $admin, ?User $maybe, $unknown, int $id) { f($admin); f($maybe); f($unknown); f($id); f("a"); new Admin(); }`;
  const captured = (filter: string, pattern = 'f($x)') =>
    matchesIn(code, { pattern, filters: [filter] }).map(({ captures }) => captures.x);
  assert.deepEqual(captured('x:\\App\\User'), ['$admin']);
  assert.deepEqual(captured('x:?App\\User'), ['$admin', '$maybe']);
  assert.deepEqual(captured('x:mixed'), ['$unknown']);
  assert.deepEqual(captured('x!:int|string'), ['$admin', '$maybe', '$unknown']);
  assert.deepEqual(captured('x:App\\User', 'new $x()'), ['Admin']);
});

test('a bad pattern or filter is pointed at', () => {
  const faults = [
    [['f(1 2)'], "Bad pattern at column 5: Unexpected '2'; expected ',' or ')'\n  f(1 2)\n      ^"],
    [['f(${"number"})'], /column 3: "number" is no matcher class.*\n.*\n {4}\^{11}$/],
    [['f();\ng(]'], /line 2, column 3/],
    [['f('], /column 2: Expected an argument/],
    [[' '], /it is empty/],
    [['f($x, ${"x:*"})'], /column 7: x names both/],
    [['f($x)', 'y=1'], /filter at column 1: the pattern has no y; it captures x/],
    [['f($x)', 'x>1'], /column 2: expected one of the operators/],
    [['f($x)', 'x~(a'], /column 3: this is no regular expression: unterminated group/],
    [['f($x)', 'x=1,,2'], /column 5: expected a value/],
    [['f($x)', 'x:int|'], /column [67]/],
  ] as const;
  for (const [[pattern, ...filters], message] of faults) {
    assert.throws(() => compileQuery({ pattern, filters }), { name: 'InputError', message });
  }
});

// These would pass the limit on steps if the cost were not linear.
test('many sequences against a long list', () => {
  const list = (item: (index: number) => string) =>
    `[${Array.from({ length: 10_000 }, (_, index) => item(index)).join(', ')}]`;
  const ones = list(() => '1');
  assert.equal(textsIn(`${ones};`, `[${'${"*"}, 1, '.repeat(12)}\${"*"}, 2, \${"*"}]`).length, 0);
  assert.equal(textsIn(`${ones};`, `[${'${"*"}, '.repeat(12)}2]`).length, 0);
  assert.equal(textsIn(`${ones};`, '[${"a:*"}, $x, ${"b:*"}, $x, ${"*"}, $y, ${"*"}, 2, ${"*"}]').length, 0);
  const repeatedKey = '[${"*"}, $k => $_, ${"*"}, $k => $_, ${"*"}]';
  assert.equal(textsIn(`${list((index) => `"k${index}" => 1`)};`, repeatedKey).length, 0);
  assert.equal(matchesIn(`${list((index) => `K${Math.min(index, 9998)} => 1`)};`, repeatedKey)[0].captures.k, 'K9998');
});

test('sequences match as the same regular expression does', () => {
  const { below } = seededRandom(5);
  const parts = {
    '${"*"}': '.*',
    '${"+"}': '.+',
    $_: '.',
    1: '1',
    2: '2',
    $a: '(?<a>.)',
    $b: '(?<b>.)',
    '${"c:*"}': '(?<c>.*)',
  };
  const names = Object.keys(parts) as (keyof typeof parts)[];
  for (let round = 0; round < 150; round++) {
    const items = Array.from({ length: 1 + below(6) }, () => names[below(names.length)]);
    const regex = items.map((item, index) =>
      items.indexOf(item) < index ? parts[item].replace(/^\(\?(<.>).*/, '\\k$1') : parts[item],
    );
    const lists = Array.from({ length: 12 }, () => Array.from({ length: below(24) }, () => below(2 + below(8))));
    const expected = lists
      .filter((list) => new RegExp(`^${regex.join('')}$`).test(list.join('')))
      .map((list) => `[${list}]`);
    assert.deepEqual(textsIn(lists.map((list) => `[${list}];`).join(''), `[${items}]`), expected, items.join());
  }
});

test('an empty statement does not part a run', () => {
  assert.deepEqual(textsIn('a();; b();', 'a(); b();'), ['a();; b();']);
});

test('a sequence keeps all the parentheses of its items', () => {
  const [{ captures }] = matchesIn('isset((($a)), $b); echo (($a) /* :) */), (($b));', 'echo ${"all:*"};');
  assert.equal(captures.all, '(($a) /* :) */), (($b))');
});

test('a missing semicolon before a long comment is refused', () => {
  assert.throws(() => matchesIn('', `a() ${'#'.repeat(80)}\nb()`), /Bad pattern at line 1/);
});

test('a variable in parentheses, as the whole pattern, needs them', () => {
  assert.deepEqual(textsIn('$a = ($b) + 1;', '($x)'), ['$b']);
});

test('a variable agrees with the static property of its name', () => {
  assert.deepEqual(textsIn('$a::$a; $a::$b;', '$x::$x'), ['$a::$a']);
});

test('a brace without a pair is refused though a semicolon is left out beside it', () => {
  assert.throws(() => matchesIn('', 'if ($a) { f()'), /column 9: this brace has no pair/);
  assert.throws(() => matchesIn('', 'return 1}'), /column 9: this brace has no pair/);
  assert.deepEqual(textsIn('if ($a) { f("{$a} ${b}"); }', 'if ($x) { f("{$x} ${b}") }').length, 1);
});
