import assert from 'node:assert/strict';
import { test } from 'node:test';
import { canSkipBody } from '../../src/index/build/body-facts.ts';
import { buildSymbols } from '../../src/index/build/file-symbols.ts';
import { parse } from '../../src/syntax/parse.ts';
import { openFixture } from '../support/workspace.ts';

function classes(source: string) {
  const { project } = openFixture(source).workspace;
  return (name: string) => project.findClass(name) ?? assert.fail(`no class ${name}`);
}

test('traits follow insteadof and as, and lose to the class but beat its parent', () => {
  const talker = classes(`<?php
trait Loud { function say() {} function own() {} function shared() {} abstract function need(); }
trait Quiet { function say() {} function hide() {} }
class Base { function shared() {} function need() {} }
class Talker extends Base {
  use Loud, Quiet { Quiet::say insteadof Loud; Loud::say as protected shout; hide as private; }
  function own() {}
}`)('Talker');
  const described = talker
    .methods()
    .map(({ symbol, declaringClass }) => `${symbol.visibility} ${symbol.name} ${symbol.owner} ${declaringClass.name}`);
  assert.deepEqual(described.sort(), [
    'private hide Quiet Talker',
    'protected shout Loud Talker',
    'public need Base Base',
    'public own Talker Talker',
    'public say Quiet Talker',
    'public shared Loud Talker',
  ]);
});

test('a tag refines an inherited member, and an assignment never does', () => {
  const child = classes(`<?php
class Base { public $tagged; public $assigned; }
/** @property int $tagged */
class Child extends Base { function __construct() { $this->assigned = 1; $this->fresh[] = 2; $this->read == 3; } }`)(
    'Child',
  );
  assert.deepEqual(
    child.properties().map(({ symbol }) => [symbol.name, symbol.origin]),
    [
      ['tagged', 'tag'],
      ['assigned', undefined],
      ['fresh', 'assignment'],
    ],
  );
});

test('enums and stringable classes get what PHP gives them', () => {
  const find = classes("<?php enum Suit: string { case Hearts = 'h'; } class Label { function __toString() {} }");
  assert.ok(
    find('Suit').isSubtypeOf('BackedEnum') && find('Suit').findMethod('tryFrom') && find('Suit').findProperty('value'),
  );
  assert.ok(find('Label').isSubtypeOf('Stringable'));
});

test('a missing or cyclic ancestor makes a class incomplete, whichever is asked for first', () => {
  const source =
    '<?php class A extends B {} class B extends A {} class C extends A {} class D extends Gone {} class E extends D {}';
  for (const order of ['ABCDE', 'EDCBA']) {
    const find = classes(source);
    const facts = [...order].map(
      (name) => `${name} ${find(name).isCyclic} ${find(name).isComplete} ${find(name).ancestors.size}`,
    );
    assert.deepEqual(facts.sort(), [
      'A true false 1',
      'B true false 1',
      'C false false 2',
      'D false false 1',
      'E false false 2',
    ]);
    assert.ok(find('E').isSubtypeOf('gone'));
  }
});

test('a chain of 5,000 classes is cut, not followed', () => {
  const chain = Array.from({ length: 5000 }, (_, index) => `class C${index + 1} extends C${index} {}`).join('\n');
  const find = classes(`<?php class C0 { function root() {} } ${chain}`);
  assert.equal(find('C5000').isComplete, false);
  assert.ok(find('C300').findMethod('root'));
});

test('a helper file adds members to a vendor class', () => {
  const cache = classes(`
//- file: _ide_helper.php
<?php class Cache { static function get() {} }
//- file: vendor/a/b/Cache.php
<?php class Cache extends Facade {} class Facade { static function swap() {} }`)('Cache');
  assert.match(cache.symbol.file, /vendor/);
  assert.ok(cache.findMethod('get') && cache.findMethod('swap'));
});

test('skipping bodies gives the same symbols as parsing them', () => {
  const text = `<?php
function plain() { return func_get_args(); }
function nests() { function inner() {} final class Local {} define('D', 1); }
class Outer {
  function __construct(private int $id = 1) { $this->late = new class extends Outer { function m() {} }; }
  function each() { yield 1; }
  function lambda() { return function () { yield 2; }; }
}`;
  const symbols = buildSymbols('/f.php', parse(text));
  assert.deepEqual(
    buildSymbols('/f.php', parse(text, { skipBody: (start, end) => canSkipBody(text, start, end) })),
    symbols,
  );
  assert.deepEqual(
    symbols.functions.map(({ name, readsExtraArgs }) => [name, readsExtraArgs]),
    [
      ['plain', true],
      ['nests', undefined],
      ['inner', undefined],
    ],
  );
  assert.deepEqual(
    symbols.classes[1].methods.map(({ isGenerator }) => isGenerator),
    [undefined, true, undefined],
  );
  assert.equal(symbols.classes.length, 3);
});

test('finds the direct subtypes of a class, through imports and anonymous classes', () => {
  const { project } = openFixture(`
//- file: Base.php
<?php namespace Lib; class Base {}
//- file: index.php
<?php use Lib\\Base as Root; class Child extends Root {} class Grandchild extends Child {}
//- file: other.php
<?php class Base {} class Stranger extends Base {} function make() { return new class extends \\Lib\\Base {}; }`).workspace;
  assert.deepEqual(
    project.directSubtypes('lib\\base').map(({ name }) => name.split(' ')[0]),
    ['Child', 'class@anonymous'],
  );
});
