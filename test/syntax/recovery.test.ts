import assert from 'node:assert/strict';
import { test } from 'node:test';
import { declaredNames } from '../../src/syntax/declared-names.ts';
import { MAX_CHAIN_LENGTH, MAX_NESTING, MAX_SOURCE_LENGTH } from '../../src/syntax/limits.ts';
import { parse } from '../../src/syntax/parse.ts';
import { pathAt } from '../../src/syntax/walk.ts';
import { checkSpans, nodesOf, parseValid } from './support.ts';

function parseAtCursor(marked: string) {
  const file = parse(marked.replace('‸', ''));
  checkSpans(file);
  const path = pathAt(file, marked.indexOf('‸')).map(({ kind }) => kind);
  return { file, path: path.join(' ') };
}

/** What is typed, the end of the path to the cursor, and part of the one error. */
const IN_A_BODY = [
  ['$a->‸', 'propertyFetch identifier', 'name of a property or method'],
  ['f($a?->‸);', 'argument propertyFetch identifier', 'name of a property or method'],
  ['if ($a->‸) {}', 'propertyFetch identifier', 'name of a property or method'],
  ['$a->b‸', 'propertyFetch identifier', "Expected ';'"],
  ['A::‸', 'classConstantFetch identifier', 'name of a constant'],
  ['A::$‸', 'staticPropertyFetch identifier', "variable's name"],
  ['$a = new ‸', 'new name', 'class name'],
  ['$a = new A\\‸', 'new name', 'after the backslash'],
  ['$‸', 'variable', "variable's name"],
  ['echo 1 + ‸;', 'binary missing', 'an expression'],
  ['f(1, ‸;', 'call', "an argument or ')'"],
  ['$a->b(g(1)  ‸', 'methodCall', "',' or ')'"],
  ['$a = [1, 2‸', 'arrayItem int', "']'"],
  ["f('ab‸", 'argument string', 'string has no end'],
  ['echo "a $b‸', 'interpolated variable', 'string has no end'],
  ['echo "a {$b->‸}";', 'propertyFetch identifier', 'name of a property or method'],
  ['/* a‸', 'block', 'comment has no end'],
  ['if ($a) {‸', 'ifBranch block', "no matching '}'"],
  ['$f = function () {‸', 'closure block', "no matching '}'"],
  ['try {} catch (‸) {}', 'catch name', 'class name'],
];

for (const [typed, pathEnd, message] of IN_A_BODY) {
  test(`half-typed ${typed}`, () => {
    for (const next of ['$next = 1;', 'return $next;', 'if ($next) {}']) {
      const { file, path } = parseAtCursor(
        `<?php\nclass A {\n  function f() {\n    ${typed}\n    ${next}\n  }\n  function g() { echo 'a', "b"; }\n}\nfunction h() {}\n`,
      );
      assert.equal(file.errors.length, 1, JSON.stringify(file.errors));
      assert.ok(file.errors[0].message.includes(message), file.errors[0].message);
      assert.ok(path.endsWith(pathEnd), path);
      const [first, second] = nodesOf(file, 'method');
      assert.equal(first.body?.body.at(-1)?.start, file.text.indexOf(next));
      assert.equal(second.name.name, 'g');
      assert.deepEqual(
        file.body.map(({ kind }) => kind),
        ['class', 'function'],
      );
    }
  });
}

for (const typed of [
  'public ',
  'public fun',
  'pub',
  'public function ',
  'function f(',
  'function f(int ',
  'function f(): ',
  'const ',
  'private $a = ',
  'use ',
  '#[',
  'function f() {',
]) {
  test(`half-typed member ${typed}`, () => {
    const { file, path } = parseAtCursor(`<?php\nclass A {\n  ${typed}‸\n\n  public function g() {}\n}\nclass B {}\n`);
    assert.equal(file.errors.length, 1, JSON.stringify(file.errors));
    assert.match(path, /^file class/);
    assert.deepEqual(
      file.body.map(({ kind }) => kind),
      ['class', 'class'],
    );
    assert.equal(nodesOf(file, 'method').at(-1)?.name.name, 'g');
  });
}

for (const typed of [
  'use A\\',
  'use ',
  'use A\\{B, ',
  'namespace ',
  'class ',
  'class A extends ',
  'class A {',
  'function ',
  'function f(',
  'const ',
  '}',
]) {
  test(`half-typed declaration ${typed}`, () => {
    const { file } = parseAtCursor(`<?php\n${typed}‸\n\nfunction g() {}\nclass B {}\n`);
    assert.equal(file.errors.length, 1, JSON.stringify(file.errors));
    const { functions, classes } = declaredNames(file);
    assert.deepEqual([functions.at(-1), classes.at(-1)], ['g', 'B']);
  });
}

test('a chain that breaks its lines after the arrow is whole', () => {
  assert.equal(nodesOf(parseValid('<?php\n$a->\nb()->\n  print()->\n  $c();'), 'methodCall').length, 3);
  parseValid('<?php\nreturn new\nstatic($a);');
});

test('separate mistakes each get an error', () => {
  assert.equal(parse('<?php\nf(1 2);\n$a = ;\nclass A { int $b; }\n').errors.length, 3);
});

test('long flat code has no limit', () => {
  const depthOfFirstTerm = pathAt(parseValid(`<?php $a${' . $a'.repeat(10_000)};`), 7).length;
  assert.ok(depthOfFirstTerm > 10_000);
  const terms = nodesOf(
    parseValid(`<?php 0${Array.from({ length: 10_000 }, (_, index) => ` + ${index + 1}`).join('')};`),
    'int',
  );
  assert.ok(terms.length === 10_001 && terms.every(({ value }, index) => value === index));
  const chain = parseValid(`<?php if (1) {}${' elseif (1) {} else if (1) {}'.repeat(2500)}`);
  assert.equal(nodesOf(chain, 'if')[0].branches.length, 5001);
  assert.equal(nodesOf(parseValid(`<?php [${'1,'.repeat(100_000)}];`), 'array')[0].items.length, 100_000);
  parseValid(`<?php $a${'->b()'.repeat(MAX_CHAIN_LENGTH)};`);
});

test('code past a limit gets one error, and what came before it stays', () => {
  const openers = [
    '(',
    '[',
    '{',
    '!',
    '$',
    'f(',
    '$a = ',
    '$a ?? ',
    'if (1) ',
    'fn() => ',
    '"{$a[',
    'new class { function f() { ',
    '#[A(',
    'new (',
  ];
  const longChains = [`$a${'->b'.repeat(MAX_CHAIN_LENGTH + 1)}`, `f($a${'[0]'.repeat(600)})${'[0]'.repeat(600)}`];
  for (const code of [...openers.map((opener) => opener.repeat(MAX_NESTING * 20)), ...longChains]) {
    const file = parse(`<?php class Kept {} ${code}`);
    checkSpans(file);
    assert.deepEqual(
      file.errors.map((error) => error.code),
      ['syntax/limit'],
      code.slice(0, 30),
    );
    assert.equal(file.body[0].kind, 'class');
  }
  assert.equal(parse(' '.repeat(MAX_SOURCE_LENGTH + 1)).errors[0].code, 'syntax/limit');
});
