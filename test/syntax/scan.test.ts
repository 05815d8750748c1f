import assert from 'node:assert/strict';
import { test } from 'node:test';
import { declaredNames } from '../../src/syntax/declared-names.ts';
import { parse } from '../../src/syntax/parse.ts';
import { scanDeclarations } from '../../src/syntax/scan.ts';
import { tokenize } from '../../src/syntax/tokenize.ts';
import { PLAIN_SAMPLE, SAMPLE } from './support.ts';

test('finds each kind of declaration', () => {
  const inShop = (names: string) => names.split(' ').map((name) => `Shop\\Orders\\${name}`);
  assert.deepEqual(scanDeclarations(SAMPLE), {
    classes: inShop('Priced Logs Status Order Purchase'),
    functions: inShop('load tuple'),
    constants: [...inShop('LIMIT RATE'), 'SHOP_READY', ...inShop('VERSION')],
    supertypes: ['countable', 'stringable', 'jsonserializable', 'record', 'priced', 'logs', 'events', 'record'],
  });
});

test('takes no member, import, comment or string for a declaration', () => {
  const text = `class Html {} <?php namespace A { use function b; use const C; use M\\N as O; // class Comment {}
    class D extends O { const E = 1; function f() { function &g() {} $a->define('H'); D::class; "function i() {$a->namespace}"; } } }
    namespace { if (1) { enum J: int {} \\define("K", <<<L\nclass M {}\nL); } }`;
  assert.deepEqual(scanDeclarations(text), {
    classes: ['A\\D', 'J'],
    functions: ['A\\g'],
    constants: ['K'],
    supertypes: ['n', 'o'],
  });
});

test('finds all that the parser does in a file that is cut anywhere', () => {
  const text = PLAIN_SAMPLE;
  for (let end = 0; end <= text.length; end += 11) {
    const cut = text.slice(0, end);
    const scanned = Object.values(scanDeclarations(cut)).flat();
    for (const name of Object.values(declaredNames(parse(cut))).flat())
      assert.ok(scanned.includes(name), `${name} at ${end}`);
  }
});

test('gives tokens with their kinds', () => {
  const text = 'a<?php if ($b->if) /* c */ echo (int) "d$e", F\\G, 1.5 ?>';
  assert.equal(
    tokenize(text)
      .map(({ kind, start, end }) => (kind === 'symbol' ? text.slice(start, end) : kind))
      .join(' '),
    'html keyword ( variable -> name ) comment keyword cast string string variable string , name , number ?>',
  );
});
test('finds the traits of an anonymous class', () => {
  const text = '<?php new class(function () use ($a) {}) { use Logs, Caches; };';
  assert.deepEqual(scanDeclarations(text).supertypes, ['logs', 'caches']);
});
