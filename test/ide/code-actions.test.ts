import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { codeActions } from '../../src/ide/features.ts';
import { open } from './support.ts';

function actionsAt(text, kinds, config) {
  const { at, edited } = open(text, config);
  const [workspace, file, offset] = at();
  const actions = codeActions(workspace, file, { start: offset, end: offset }, kinds);
  return Object.fromEntries(actions.map(({ title, edits }) => [title, edited(edits)['index.php']]));
}

test('imports each symbol of an unknown name, in code and in doc comments', () => {
  const lib = '\n//- file: lib.php\n<?php namespace A { class User {} function f() {} } namespace B { class User {} }';
  const actions = actionsAt(`<?php\nnamespace App;\n\nnew /*|*/User;${lib}`);
  assert.deepEqual(Object.keys(actions).slice(0, 2), ['Import A\\User', 'Import B\\User']);
  assert.equal(actions['Import A\\User'], '<?php\nnamespace App;\n\nuse A\\User;\n\nnew User;\n');
  assert.ok(actionsAt(`<?php /** @var /*|*/User */${lib}`)['Import B\\User']);
  assert.equal(actionsAt(`<?php\n/*|*/f();${lib}`)['Import function A\\f'], '<?php\n\nuse function A\\f;\n\nf();\n');
});

test('implements missing methods in the style of the file', () => {
  const actions = actionsAt(`<?php
class /*|*/A implements Countable, Lib\\Job {
\tpublic $a;
}
//- file: lib.php
<?php namespace Lib; interface Job { static function run(?Job &$next = null, string ...$rest): static; }`);
  assert.equal(
    actions['Implement 2 methods'],
    `<?php

use Lib\\Job;

class A implements Countable, Lib\\Job {
\tpublic $a;

\tpublic function count(): int
\t{
\t\tthrow new \\LogicException('Not implemented');
\t}

\tpublic static function run(?Job &$next = null, string ...$rest): static
\t{
\t\tthrow new \\LogicException('Not implemented');
\t}
}
`,
  );
});

test('adds PHPDoc with inferred types and thrown classes', () => {
  const method = 'function f(int $a, $b) { if ($b) throw new Error(); return [$a => $this]; }';
  assert.equal(
    actionsAt(`<?php class A {\n  /*|*/${method}\n}`)['Add PHPDoc'],
    `<?php class A {
  /**
   * @param int $a
   * @param mixed $b
   * @return non-empty-array<int, $this>
   * @throws Error
   */
  ${method}
}`,
  );
  assert.deepEqual(actionsAt('<?php /** Done. */ function /*|*/f(): void {}'), {});
});

test('declares an inferred type where the version of PHP can', () => {
  const text = '<?php function /*|*/f($a) { return $a ? 1 : "a"; }';
  assert.match(actionsAt(text)['Declare the result as int|string'], /f\(\$a\): int\|string \{/);
  assert.deepEqual(Object.keys(actionsAt(text, undefined, { phpVersion: '7.4' })), ['Add PHPDoc']);
  assert.match(actionsAt('<?php class A { private /*|*/$n = 0; }')['Declare $n as int'], /private int \$n/);
});

test("offers a finding's fixes, and to suppress it", () => {
  const actions = actionsAt('<?php\nfunction f($count) {\n  return /*|*/$coutn;\n}', ['quickfix']);
  assert.match(Object.values(actions)[0], /return \$count;/);
  assert.match(actions['Suppress php/undefined-variable on this line'], /kphp-ls-ignore php\/undefined-variable/);
  assert.match(actions['Suppress php/undefined-variable in this file'], /kphp-ls-ignore-file/);
});

test('applies all safe fixes at once', () => {
  const actions = actionsAt('<?php /*|*/\nnamespace N;\nuse A\\B;\nuse A\\C;\n', ['fixAll']);
  assert.doesNotMatch(actions['Apply all safe fixes'], /use/);
});

describe('organising imports', () => {
  const organise = (text) => actionsAt(`<?php /*|*/\n${text}`, ['organizeImports'])['Organise imports']?.slice(7);

  test('sorts them, and drops the unused', () => {
    const code = '\n\n/** @Route */ function g(Z $z, B\\Sub $b, P $p, Q $q) { f(); }';
    assert.equal(
      organise(`use function N\\f;\nuse N\\Z, N\\Unused;\nuse M\\{P, Gone, Q};\nuse N\\Route;\nuse N\\A as B;${code}`),
      `use M\\{P, Q};\nuse N\\A as B;\nuse N\\Route;\nuse N\\Z;\n\nuse function N\\f;${code}`,
    );
    assert.equal(organise('use N\\A;\n\necho 1;'), 'echo 1;');
  });

  test('leaves alone what is in order, commented or in a broken file', () => {
    assert.equal(organise('use N\\A;\nuse N\\B;\nnew A(new B);'), undefined);
    assert.equal(organise('use N\\B; // needed\n'), undefined);
    assert.equal(organise('use N\\A;\nfunction ('), undefined);
  });
});

test('fixes nothing unattended in a file with a syntax error', () => {
  const titles = (rest) => Object.keys(actionsAt(`<?php\nuse A\\Unused;\n/*|*/${rest}`, ['fixAll']));
  assert.deepEqual([titles('echo 1;'), titles('echo 1 2;')], [['Apply all safe fixes'], []]);
});

test('offers no type that PHP refuses in that place', () => {
  const titles = (code) =>
    Object.keys(actionsAt(`<?php ${code}`, ['refactor'])).filter((title) => /^Declare/.test(title));
  const refused = [
    'class A { /** @var callable|null */ public /*|*/$a; }',
    'class A { /** @var int */ public /*|*/$a = null; }',
    'class A { /** @var string */ public /*|*/$a = 0; }',
    'class A { public $a; } class B extends A { public /*|*/$a = 1; }',
    'class A { function /*|*/__destruct() {} }',
    'function /*|*/f($a) { if ($a) return 1; }',
    'function /*|*/f($a) { if ($a) return; return 1; }',
  ];
  for (const code of refused) assert.deepEqual(titles(code), [], code);
  assert.deepEqual(titles('class A { /** @var ?int */ public /*|*/$a = null; }'), ['Declare $a as ?int']);
  assert.deepEqual(titles('function /*|*/f($a) { if ($a) return; yield 1; }'), ['Declare the result as Generator']);
  assert.deepEqual(titles('function /*|*/f($a) { if ($a) return; }'), ['Declare the result as void']);
  assert.deepEqual(titles('$f = /*|*/fn() => 1;'), ['Declare the result as int']);
});
