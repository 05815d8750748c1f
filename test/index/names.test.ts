import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openFixture, ROOT } from '../support/workspace.ts';

const plain = (name: string) => ({ resolved: name, fallback: undefined });
const inRoot = (symbol?: { file: string }) => symbol?.file.replace(`${ROOT}/`, '');

test('classes and functions ignore case; constants only in their namespace', () => {
  const { project } = openFixture(`<?php
namespace Shop;
class Cart {}
function total() { define('LATE', 1); define(__NAMESPACE__ . '\\\\NEAR', 2); }
const LIMIT = 1;`).workspace;
  assert.equal(project.findClass('shop\\CART')?.name, 'Shop\\Cart');
  assert.equal(project.findFunction(plain('SHOP\\Total'))?.name, 'Shop\\total');
  assert.equal(project.findConstant(plain('shop\\LIMIT'))?.value?.text, '1');
  assert.equal(project.findConstant(plain('Shop\\limit')), undefined);
  assert.equal(project.findConstant({ resolved: 'Shop\\LATE', fallback: 'LATE' })?.name, 'LATE');
  assert.equal(project.findConstant(plain('Shop\\NEAR'))?.value?.text, '2');
});

test('of duplicates the current file wins, then the nearest user code, then vendor', () => {
  const { workspace, path } = openFixture(`
//- file: a/Twin.php
<?php class Twin {}
//- file: b/Twin.php
<?php class Twin {}
//- file: b/other.php
<?php class Twin {}
//- file: vendor/x/y/Twin.php
<?php class Twin {} class Only {}`);
  const from = (file: string) => inRoot(workspace.project.findClass('Twin', path(file))?.symbol);
  assert.equal(from('b/other.php'), 'b/other.php');
  assert.equal(from('b/deep/user.php'), 'b/Twin.php');
  assert.equal(from('index.php'), 'a/Twin.php');
  assert.equal(inRoot(workspace.project.findClass('Only')?.symbol), 'vendor/x/y/Twin.php');
});

test("a polyfill counts only where the PHP version lacks the function, and a user's stub always", () => {
  const files = `
//- file: polyfill.php
<?php if (!function_exists('str_contains')) { function str_contains($a, $b) {} }
//- file: stubs/own.php
<?php function strlen($own) {}`;
  const find = (phpVersion: string, name: string) =>
    openFixture(files, { phpVersion, stubs: ['stubs'] }).workspace.project.findFunction(plain(name));
  assert.equal(inRoot(find('7.4', 'str_contains')), 'polyfill.php');
  assert.equal(find('8.1', 'str_contains')?.builtin?.since, 80000);
  assert.equal(inRoot(find('8.1', 'strlen')), 'stubs/own.php');
});

const COMPOSER = `
//- file: composer.json
{"config": {"vendor-dir": "deps"}}
//- file: deps/acme/kit/composer.json
{"autoload": {"psr-4": {"Acme\\\\": "src"}, "psr-0": {"Old_": "lib/"}, "classmap": ["legacy.class"], "files": ["helpers.php"]}}
//- file: deps/acme/kit/src/Tools/Saw.php
<?php namespace Acme\\Tools; class Saw {}
//- file: deps/acme/kit/src/Unused.php
<?php namespace Acme; class Unused {}
//- file: deps/acme/kit/lib/Old/Axe.php
<?php class Old_Axe {}
//- file: deps/acme/kit/legacy.class
<?php class Mapped {}
//- file: deps/acme/kit/helpers.php
<?php function helper() {}
//- file: packages/inner/composer.json
{}
//- file: packages/inner/Own.php
<?php class Own {}
//- file: packages/inner/vendor/b/c/Nested.php
<?php class Nested {}`;

test('finds symbols through each kind of Composer autoload, and in nested packages', () => {
  const { workspace, path } = openFixture(COMPOSER);
  const { project } = workspace;
  for (const name of ['Acme\\Tools\\Saw', 'acme\\tools\\saw', 'Old_Axe', 'Mapped', 'Own', 'Nested'])
    assert.ok(project.findClass(name), name);
  assert.ok(project.findFunction(plain('helper')));
  assert.deepEqual(project.userFiles(), [path('packages/inner/Own.php')]);
});

test('reads no vendor file that it does not need', (t) => {
  const { workspace, path } = openFixture(COMPOSER);
  const { project } = workspace;
  const read = t.mock.method(workspace.store, 'read');
  assert.ok(project.findClass('Acme\\Tools\\Saw'));
  assert.ok(project.findFunction({ resolved: 'App\\strlen', fallback: 'strlen' }));
  assert.ok(!read.mock.calls.some(({ arguments: [file] }) => file === path('deps/acme/kit/src/Unused.php')));
});

test('an alias gives its target, and a cycle of aliases gives nothing', () => {
  const { project } = openFixture(`<?php
namespace Fresh;
class Name {}
class_alias(Name::class, 'OldName');
class_alias('Ping', 'Pong');
class_alias('Pong', 'Ping');`).workspace;
  assert.equal(project.findClass('OldName')?.name, 'Fresh\\Name');
  assert.equal(project.findClass('Ping'), undefined);
});

test('reads overrides from a meta file, which is not itself checked', () => {
  const { project } = openFixture(`
//- file: .phpstorm.meta.php
<?php
namespace PHPSTORM_META;
override(\\Box::get(1), map(['' => '@', 'db' => \\PDO::class]));
override(\\first(0), elementType(0));`).workspace;
  assert.deepEqual(project.metaOverrides().get('box::get'), [
    {
      kind: 'map',
      argument: 1,
      types: new Map([
        ['', '@'],
        ['db', 'PDO'],
      ]),
    },
  ]);
  assert.deepEqual(project.metaOverrides().get('first'), [{ kind: 'elementType', argument: 0 }]);
  assert.deepEqual(project.userFiles(), []);
});

test('an empty stand-in loses to the real function, however near it is', () => {
  const { workspace, path } = openFixture(`
//- file: admin/noop.php
<?php function get_option() {}
//- file: core/option.php
<?php function get_option($name) { return $name; }`);
  assert.equal(inRoot(workspace.project.findFunction(plain('get_option'), path('admin/page.php'))), 'core/option.php');
});
