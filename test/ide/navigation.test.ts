import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { finish } from '../../src/base/task.ts';
import * as ide from '../../src/ide/features.ts';
import { open } from './support.ts';

/** Each cursor `x_…` must lead to the cursor `x`. */
function leadsTo(feature, text) {
  const { at, marks, fixture } = open(text);
  const sources = [...fixture.cursors.keys()].filter((name) => name.includes('_'));
  assert.ok(sources.length > 0);
  for (const name of sources) {
    const target = name.split('_')[0];
    assert.deepEqual(marks(feature(...at(name))), target === 'none' ? [] : [target], name);
  }
}

/** The cursors whose names start with one letter are one group, and each must find just its group. */
function findGroups(find, text) {
  const { at, marks, fixture } = open(text);
  const names = [...fixture.cursors.keys()];
  for (const name of names) {
    const group = names.filter((other) => other[0] === name[0]);
    assert.deepEqual(marks(find(...at(name))).sort(), group.sort(), name);
  }
}

const references = (...at) => finish(ide.references(...at));

describe('definition', () => {
  test('of classes, functions, constants and members, across files', () =>
    leadsTo(
      ide.definition,
      `//- file: lib.php
<?php
namespace Lib;
const /*|max*/MAX = 3;
define('/*|debug*/DEBUG', true);
function /*|make*/make(int /*|size*/$size = 0): Box { return new Box(); }
enum Suit { case /*|hearts*/Hearts; }
trait Greets { function /*|greet*/greet() { $this->/*|open_trait*/open(); } }
class /*|box*/Box {
  use Greets { /*|greet_rule*/greet as hello; }
  const /*|lid*/LID = 1;
  public static /*|count*/$count;
  public /*|label*/$label;
  function /*|open*/open(): static { return /*|box_this*/$this; }
}
class Crate extends Box { function /*|init*/__construct() {} }
//- file: index.php
<?php
use Lib\\/*|box_use*/Box as B;
use function Lib\\make;
$box = /*|make_call*/make(/*|size_named*/size: Lib\\/*|max_read*/MAX + DEB/*|debug_read*/UG);
$box?->open()->/*|open_chain*/open()->label/*|label_end*/;
$box->/*|greet_alias*/hello();
echo /*|box_alias*/B::/*|lid_read*/LID, B::/*|count_read*/$count, Lib\\Suit::/*|hearts_case*/Hearts, "{$box->/*|label_string*/label}";
new /*|box_new*/B; new Lib\\/*|init_new*/Crate;
$unknown->/*|none_member*/open(); /*|none_function*/missing();`,
    ));

  test('of variables and labels', () =>
    leadsTo(
      ide.definition,
      `<?php
/*|g*/$config = 1;
function f(/*|p*/$a) {
  global $config;
  /*|l*/$b = /*|p_read*/$a + /*|g_read*/$config;
  foreach ([] as [/*|i*/$item]) echo /*|i_read*/$item;
  $c = function () use ($b) { return /*|l_closure*/$b; };
  $d = fn(/*|q*/$a) => /*|q_arrow*/$a + /*|l_arrow*/$b;
  goto /*|end_goto*/end;
  /*|end*/end:
}`,
    ));

  test('from doc comments', () =>
    leadsTo(
      ide.definition,
      `<?php
namespace App;
/**
 * @template /*|t*/T
 * @phpstan-type /*|row*/Row array{id: int}
 * @method void /*|magic*/magic()
 * @property int /*|tagged*/$tagged
 */
class /*|a*/A {
  const /*|k*/K = 1;
  /**
   * Like {@see /*|a_inline*/A::/*|run_inline*/run()}.
   * @param list</*|a_generic*/A>|/*|t_use*/T|/*|row_use*/Row|self::/*|k_type*/K /*|x_doc*/$x
   * @see App\\/*|a_absolute*/A
   * @see /*|run_own*/run()
   */
  function /*|run*/run(/*|x*/$x) { $this->/*|magic_call*/magic(); $this->/*|tagged_read*/tagged; }
}`,
    ));

  test('from callbacks and names in strings', () =>
    leadsTo(
      ide.definition,
      `<?php
function /*|f*/on_init() {}
/** @param callable $callback */
function add_action($hook, $callback) {}
class /*|a*/A { function /*|m*/run() { add_action('x', [$this, '/*|m_pair*/run']); } }
add_action('/*|none_hook*/on_init', '/*|f_callback*/on_init');
add_action('x', '/*|a_static*/A::/*|m_static*/run');
function_exists('/*|f_exists*/on_init'); method_exists(new A, '/*|m_exists*/run');`,
    ));

  test('in half-typed code', () =>
    leadsTo(
      ide.definition,
      `<?php
class A { function /*|m*/run() {} }
function f(A $a) {
  $a->
  if ($a->/*|m_open*/run(
}`,
    ));

  test('of an include is its file', () =>
    leadsTo(ide.definition, "<?php require __DIR__ . '//*|lib_path*/lib.php';\n//- file: lib.php\n/*|lib*/<?php"));

  test('of a built-in is its name in a stub file', () => {
    const { at, read } = open('<?php /*|*/strlen("");');
    const [{ file, start, end }] = ide.definition(...at());
    assert.equal(read(file).slice(start, end), 'strlen');
  });
});

test('declaration leads to the top of the hierarchy', () =>
  leadsTo(
    ide.declaration,
    `<?php
interface I { function /*|top*/run(); }
class A implements I { function run() {} function /*|own*/stop() {} }
class B extends A { function /*|top_override*/run() {} }
(new B)->/*|top_call*/run(); (new B)->/*|own_call*/stop();`,
  ));

test('type definition leads to the class of a value or of its elements', () =>
  leadsTo(
    ide.typeDefinition,
    `<?php
class /*|u*/User { public ?User /*|u_property*/$boss; /** @return User[] */ function team() {} }
function f(User $user, int $n) { /*|u_variable*/$user->/*|u_list*/team(); /*|none_int*/$n; }`,
  ));

describe('references', () => {
  test('of classes, functions and constants, through aliases and doc comments', () =>
    findGroups(
      references,
      `//- file: a.php
<?php
namespace N;
class /*|a1*/Item {}
function /*|b1*/item() {}
const /*|c1*/ITEM = 1;
//- file: b.php
<?php
use /*|a2*/N\\Item as /*|a3*/Thing;
class /*|d1*/Item {}
/** @param /*|a4*/Thing|/*|d2*/Item $x */
function f($x) { new /*|a5*/thing(/*|b2*/N\\item(), /*|c2*/\\N\\ITEM, '/*|a6*/N\\Item', 'Item'); }`,
    ));

  test('of members, through the hierarchy', () =>
    findGroups(
      references,
      `<?php
interface I { function /*|a1*/run(); }
interface J { function /*|a2*/run(); }
class Base { function /*|a3*/run() {} private function /*|c1*/hide() { $this->/*|c2*/hide(); } }
class Both extends Base implements I, J { function /*|d1*/hide() {} }
class Other { function /*|b1*/run() {} }
function f(I $i, Both $both, Other $other) { $i->/*|a4*/run(); $both->/*|a5*/RUN(); $other->/*|b2*/run(); $both->/*|d2*/hide(); }`,
    ));

  test('of a promoted property, its parameter and its named arguments', () =>
    findGroups(
      references,
      `//- file: a.php
<?php
class A {
  /** @param int /*|a1*/$id */
  function __construct(public int /*|a2*/$id) { echo /*|a3*/$id; }
  function other(/*|b1*/$id) { return $this->/*|a4*/id; }
}
//- file: b.php
<?php
(new A(/*|a5*/id: 1))->other(/*|b2*/id: 2);`,
    ));

  test('of a top-level variable reach other files only through global', () =>
    findGroups(
      references,
      `//- file: a.php
<?php
/*|a1*/$db = 1; /*|b1*/$i = 0;
//- file: b.php
<?php
/*|c1*/$i = 0;
function f() { global /*|a2*/$db; return /*|a3*/$db + $GLOBALS['/*|a4*/db']; }
function g() { return /*|d1*/$db; }`,
    ));

  test('of a constructor are the places that run it', () => {
    const { at, marks } = open(`<?php
class A { function /*|*/__construct() {} static function make() { return new /*|static*/static; } }
class B extends A {}
class C extends A { function __construct() { parent::/*|parent*/__construct(); } }
new /*|a*/A; new /*|b*/B; new C; A::make();`);
    assert.deepEqual(marks(references(...at())), ['', 'static', 'parent', 'a', 'b']);
  });
});

test('highlights tell reads from writes', () => {
  const { at } = open('<?php function f(/*|*/$a) { $a = $a; $a[] = 1; [$a] = $b[$a]; $a++; } function g($a) {}');
  const accesses = ide.highlights(...at()).map(({ access }) => access);
  assert.deepEqual(accesses, ['declaration', 'write', 'read', 'write', 'write', 'read', 'write']);
});

const SHAPES = `//- file: shapes.php
<?php
interface /*|shape*/Shape { function /*|area*/area(); }
trait /*|named*/Named {}
abstract class /*|polygon*/Polygon implements /* of course */ Shape { use Named; }
//- file: square.php
<?php
use Polygon as Base;
class /*|square*/Square extends Base { function /*|squareArea*/area() {} }
$circle = new /*|circle*/class implements Shape { function /*|circleArea*/area() {} };`;

test('implementations of a type and of a method', () => {
  const { at, marks } = open(SHAPES);
  assert.deepEqual(marks(finish(ide.implementations(...at('shape')))), ['polygon', 'circle', 'square']);
  assert.deepEqual(marks(finish(ide.implementations(...at('area')))), ['circleArea', 'squareArea']);
});

test('the type hierarchy goes a level at a time', () => {
  const { at, marks } = open(SHAPES);
  assert.deepEqual(marks(ide.typeHierarchyItems(...at('polygon'))), ['polygon']);
  assert.deepEqual(marks(ide.supertypes(...at('polygon'))), ['shape', 'named']);
  assert.deepEqual(marks(ide.supertypes(...at('circle'))), ['shape']);
  assert.deepEqual(marks(finish(ide.subtypes(...at('shape')))), ['polygon', 'circle']);
});

test('code lenses count when resolved', () => {
  const { workspace, path } = open(SHAPES);
  const titles = (name, kinds) =>
    ide
      .codeLenses(workspace, path(name), kinds)
      .map((lens) => finish(ide.resolveCodeLens(workspace, path(name), lens)).title);
  assert.deepEqual(titles('shapes.php', ['implementations', 'traitUses']), [
    '3 implementations',
    '2 implementations',
    '1 use',
    '1 implementation',
  ]);
  assert.deepEqual(titles('shapes.php', ['references']), [
    '2 references',
    '0 references',
    '1 reference',
    '3 references',
  ]);
  assert.deepEqual(titles('square.php', ['overrides', 'parent']), [
    '0 overrides',
    'implements Shape::area()',
    'implements Shape::area()',
  ]);
});

test('the call hierarchy groups calls by caller and by callee', () => {
  const { at } = open(`<?php
function /*|log*/note() {}
class A { function __construct() {} function /*|run*/run() { note(); $f = fn() => note(); new A; } }
/** @see note() */
note();`);
  const summary = (edges) => edges.map(({ item, calls }) => `${item.kind} ${item.name} ${calls.length}`);
  assert.deepEqual(ide.callHierarchyItems(...at('log'))[0].name, 'note');
  assert.deepEqual(summary(finish(ide.incomingCalls(...at('log')))), ['method run 2', 'file index.php 1']);
  assert.deepEqual(summary(ide.outgoingCalls(...at('run'))), ['function note 2', 'constructor __construct 1']);
});

test('workspace symbols match fuzzily, and by qualified name', () => {
  const { workspace } = open(`<?php
namespace App\\Models;
class Post { public $author; function user() {} }
class PostRepository { function findByUser() {} }
function repost() {}`);
  const find = (query) => finish(ide.workspaceSymbols(workspace, query)).map(({ name }) => name);
  assert.deepEqual(find('post'), ['Post', 'PostRepository', 'repost']);
  assert.deepEqual(find('fbu'), ['findByUser']);
  assert.deepEqual(find('m\\pt:u('), ['user', 'findByUser', '$author']);
  assert.deepEqual(find('App\\Models\\PostR'), ['PostRepository']);
});

test('an include leads to its file under the document root', () => {
  const { at, path } = open("<?php include $_SERVER['DOCUMENT_ROOT'] . '/a/*|*/.php';\n//- file: public/a.php\n");
  assert.deepEqual(ide.definition(...at(), 'public'), [{ file: path('public/a.php'), start: 0, end: 0 }]);
});
