import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { finish } from '../../src/base/task.ts';
import { editsForMoves, prepareRename, rename } from '../../src/ide/features.ts';
import { parseFixture } from '../support/fixture.ts';
import { COMPOSER, KPHP, open } from './support.ts';

/** `«old|new»` marks what must change; nothing else may. */
function change(text, config, compute) {
  const opened = open(text.replace(/«([^|»]*)\|[^»]*»/g, '$1'), config);
  const result = compute(opened);
  assert.equal(result.refusal, undefined);
  const expected = Object.fromEntries(parseFixture(text.replace(/«[^|»]*\|([^»]*)»/g, '$1')).files);
  assert.deepEqual({ ...Object.fromEntries(opened.fixture.files), ...opened.edited(result.edits) }, expected);
  const moves = result.moves?.map(({ from, to }) => `${opened.relative(from)} → ${opened.relative(to)}`);
  return { moves, doubtful: opened.marks(result.doubtful ?? []) };
}

const renames = (name, text, config = {}) => change(text, config, ({ at }) => finish(rename(...at(), name)));

function refuses(name, text, reason) {
  assert.match(finish(rename(...open(text).at(), name)).refusal ?? 'no refusal', reason);
}

describe('rename of', () => {
  test('a parameter, with its captures, doc comment and named arguments', () => {
    renames(
      '$count',
      `<?php
/** @param int $«n|count» At most $«n|count». */
function f($/*|*/«n|count») { return [fn() => "$«n|count» {$«n|count»}", function () use ($«n|count») { $«n|count»; }, fn($n) => $n]; }
f(«n|count»: 1); $n = 1;`,
    );
  });

  test('a variable in compact, whose key is then to be checked', () => {
    const { doubtful } = renames('b', `<?php function f() { $/*|*/«a|b» = 1; return compact('/*|key*/«a|b»'); }`);
    assert.deepEqual(doubtful, ['key']);
  });

  test('a promoted property', () => {
    renames(
      'key',
      `<?php
class A { function __construct(public int $«id|key») { echo $«id|key»; } }
class B extends A { public int $«id|key»; }
echo (new A(«id|key»: 1))->/*|*/«id|key»;`,
    );
  });

  test('a method, with its hierarchy, traits and callbacks', () => {
    const { doubtful } = renames(
      'start',
      `<?php
interface I { function «run|start»(); }
trait T { function «run|start»() {} }
trait Calls { function go() { $this->«run|start»(); } }
class A implements I { use T, Calls { «run|start» as alias; } }
class Other { function run() {} }
/** @see A::«run|start»() */
function f(A $a, $unknown) { $a->/*|*/«run|start»(); $unknown->/*|doubt*/run(); return [[$a, '«run|start»'], $a->«run|start»(...), ['a', 'run']]; }`,
    );
    assert.deepEqual(doubtful, ['doubt']);
  });

  test('a static property, a class constant and a template', () => {
    renames('b', '<?php class A { /** @var int $«a|b» */ static $«a|b»; } A::$/*|*/«a|b»;');
    renames('B', '<?php enum E { case /*|*/«A|B»; } /** @param E::«A|B» $e */ function f($e = E::«A|B») {}');
    renames('U', '<?php /** @template «T|U» */ class A { /** @return /*|*/«T|U» */ function f() {} }');
  });

  test('a class, whose file moves with it', () => {
    const { moves, doubtful } = renames(
      'Member',
      `${COMPOSER}//- file: src/Models/User.php
<?php
namespace App\\Models;
class /*|*/«User|Member» { function me(): self { return new «User|Member»; } }
//- file: index.php
<?php
use App\\Models\\{«User|Member», Post};
use App\\Models\\«User|Member» as U;
use App\\Models;
/** @var «User|Member»[] $a */
$a = [new U, Models\\«User|Member»::class, \\App\\Models\\«User|Member»::class, 'App\\\\Models\\\\«User|Member»', 'User'];
//- file: clash.php
<?php
use Other\\Member;
use App\\Models\\«User|Member as User»;
new User(new Member);
//- file: src/Models/Post.php
<?php
namespace App\\Models;
use Other\\Member;
class Post extends «User|\\App\\Models\\Member» implements Member {}`,
    );
    assert.deepEqual(moves, ['src/Models/User.php → src/Models/Member.php']);
    assert.deepEqual(doubtful, []);
  });

  test('a global class moves its file in KPHP alone', () => {
    const text = "//- file: A.php\n<?php class /*|*/«A|B» {}\n//- file: index.php\n<?php new «A|B»('/*|text*/A');";
    assert.deepEqual(renames('B', text), { moves: [], doubtful: ['text'] });
    assert.deepEqual(renames('B', text, KPHP).moves, ['A.php → B.php']);
  });

  test("a class in KPHP's own notations", () => {
    renames(
      'B',
      `<?php
class /*|*/«A|B» {}
/**
 * @kphp-generic T: «A|B», U = «A|B»
 * @kphp-throws Exception «A|B»
 * @param T $a
 */
function f($a, «A|B»[] $all) { /* @var «A|B» $a */ f/*<int, «A|B»>*/($a, []); }`,
      KPHP,
    );
    renames('V', '<?php /**\n * @kphp-generic T, «U|V»\n * @return /*|*/«U|V» */ function f() {}', KPHP);
  });

  test('a function, which may come to hide a global one', () => {
    renames(
      'trim',
      `//- file: a.php
<?php
namespace N;
function /*|*/«clean|trim»() {}
«clean|trim»(); array_map('N\\«clean|trim»', []);
//- file: b.php
<?php
namespace N;
«trim|\\trim»('');`,
    );
  });

  test('a constant made by define', () => {
    renames('LIMIT', "<?php define('«MAX|LIMIT»', 1); if (defined('«MAX|LIMIT»')) echo /*|*/«MAX|LIMIT», 'MAX';");
  });

  test('a name that is mentioned in another case changes only what differs, unless the case is what does', () => {
    renames('MyBag', '<?php class /*|*/«MyBox|MyBag» {} new «MYBox|MYBag»;');
    renames(
      'MyBag',
      '<?php class /*|*/«MyBox|MyBag» {}\n//- file: a.php\n<?php namespace N; use «MyBox|MyBag»; new «MYBox|MYBag»;',
    );
    renames('getKey', '<?php class A { function /*|*/«getId|getKey»() { $this->«GetID|GetKey»(); } }');
    renames('Mybox', '<?php class /*|*/«MyBox|Mybox» {} new «MYBOX|Mybox»;');
  });

  test('an import alias', () => {
    renames('C', '<?php class A {} use A as «B|C»; /** @var «B|C» */ new /*|*/«B|C»;');
  });

  test('a namespace, with those below it', () => {
    const { moves } = renames(
      'App\\Domain',
      `${COMPOSER}//- file: src/Models/User.php
<?php
namespace /*|*/«App\\Models|App\\Domain»;
class User extends Base\\Model {}
//- file: src/Models/Base/Model.php
<?php
namespace App\\«Models|Domain»\\Base;
class Model {}
//- file: src/Kernel.php
<?php
namespace App;
use App\\«Models|Domain» as M;
use App\\{«Models|Domain»\\User, Other};
class Kernel { function f(«Models|Domain»\\User $a, M\\User $b, User $c) {} }`,
    );
    assert.deepEqual(moves, [
      'src/Models/Base/Model.php → src/Domain/Base/Model.php',
      'src/Models/User.php → src/Domain/User.php',
    ]);
  });

  test('the namespace of a PSR-4 prefix changes composer.json and moves nothing', () => {
    const text = `${COMPOSER.replace('App', '«App|Shop»')}//- file: src/A.php\n<?php namespace /*|*/«App|Shop»; class A {}`;
    assert.deepEqual(renames('Shop', text).moves, []);
  });
});

describe('rename refuses', () => {
  test('an invalid or reserved name', () => {
    refuses('1st', '<?php /*|*/$a = 1;', /not a valid name/);
    refuses('list', '<?php class /*|*/A {}', /reserved word/);
    refuses('int', '<?php class /*|*/A {}', /reserved word/);
    refuses('this', '<?php function f(/*|*/$a) {}', /built into PHP/);
  });

  test('a collision', () => {
    refuses('b', '<?php function f(/*|*/$a) { $b = 1; }', /\$b is already used/);
    refuses('b', '<?php function f(/*|*/$a) { return fn($b) => $a; }', /\$b is already used/);
    refuses('Exception', '<?php class /*|*/A {}', /class Exception already exists/);
    refuses('g', '<?php class A { function /*|*/f() {} } class B extends A { function G() {} }', /B::G\(\) already/);
    refuses(
      'B',
      `${COMPOSER}//- file: src/A.php\n<?php namespace App; class /*|*/A {}\n//- file: src/B.php\n`,
      /B.php already/,
    );
    refuses('Lib', `${COMPOSER}//- file: src/M/A.php\n<?php namespace /*|*/App\\M; class A {}`, /No PSR-4 rule/);
  });

  test("what is not the project's own", () => {
    refuses('x', '<?php /*|*/strlen("");', /strlen\(\) is built into PHP/);
    refuses(
      'x',
      '<?php class A implements Countable { function /*|*/count(): int {} }',
      /Countable::count\(\) is built/,
    );
    refuses('x', '<?php class A { function /*|*/__get($name) {} }', /by this very name/);
    refuses(
      'x',
      '<?php new /*|*/Lib;\n//- file: vendor/a/Lib.php\n<?php class Lib {}',
      /declared in vendor\/a\/Lib.php/,
    );
    refuses('x', '<?php $a->/*|*/f();', /Cannot find the declaration/);
  });
});

test('prepare gives the bare name', () => {
  const { at } = open('<?php namespace N; class A {} /*|variable*/$abc = new \\N/*|class*/\\A; /*|none*/');
  assert.equal(prepareRename(...at('variable')).name, 'abc');
  assert.equal(prepareRename(...at('class')).name, 'A');
  assert.match(prepareRename(...at('none')).refusal, /nothing to rename/);
});

describe('moving', () => {
  const moves = (from, to, text) =>
    change(COMPOSER + text, {}, ({ workspace, path }) => ({
      edits: finish(editsForMoves(workspace, [{ from: path(from), to: path(to) }])),
    }));

  test('a file changes its namespace, and imports what is no longer beside it', () => {
    moves(
      'src/User.php',
      'src/Models/Member.php',
      `//- file: src/User.php
<?php

namespace «App|App\\Models»;
«|
use App\\Team;
»
class «User|Member» { function f(Team $team): «User|Member» { strlen(''); } }
//- file: src/Team.php
<?php

namespace App;
«|
use App\\Models\\Member;
»
class Team { public «User|Member» $lead; }
//- file: index.php
<?php
«use App\\{Team, User};|use App\\{Team, Models\\Member};»`,
    );
  });

  test('a folder moves all its classes', () => {
    moves(
      'src/Old',
      'src/Fresh',
      `//- file: src/Old/A.php
<?php namespace App\\«Old|Fresh»; class A extends B {}
//- file: src/Old/B.php
<?php namespace App\\«Old|Fresh»; class B {}
//- file: index.php
<?php
«use App\\Old\\{A, B as C};|use App\\Fresh\\A;
use App\\Fresh\\B as C;»`,
    );
  });
});
