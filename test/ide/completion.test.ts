import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { completions, renderPlainText, resolveCompletion } from '../../src/ide/features.ts';
import { COMPOSER, KPHP, open } from './support.ts';

const labels = (text, config) => completions(...open(text, config).at()).items.map(({ label }) => label);
const offers = (text, expected, config) => assert.deepEqual(labels(text, config).sort(), expected.toSorted(), text);
const leads = (text, expected, config) =>
  assert.deepEqual(labels(text, config).slice(0, expected.length), expected, text);

/** The file after the item is accepted. */
function accept(text, label, config) {
  const { at, edited, relative } = open(text, config);
  const [, file] = at();
  const { start, end, items } = completions(...at());
  const item = items.find((each) => each.label === label);
  assert.ok(item, `${label} is not among ${items.map((each) => each.label)}`);
  const edits = [{ start, end, text: item.snippet ?? item.text }, ...(item.edits ?? [])];
  return edited(edits.map((edit) => ({ ...edit, file })))[relative(file)];
}

const ACCOUNT = `<?php
class Account {
  const LIMIT = 1;
  public static $count;
  public $name;
  protected $owner;
  private $secret;
  function __construct() {}
  function close() {}
  static function open() {}
}
`;

describe('members', () => {
  test('by visibility and by the kind of access', () => {
    offers(`${ACCOUNT}(new Account)->/*|*/`, ['name', 'close', 'open']);
    offers(`${ACCOUNT}Account::/*|*/`, ['LIMIT', '$count', 'open', 'class']);
    offers(`${ACCOUNT}Account::$/*|*/`, ['$count']);
    offers(`${ACCOUNT}class B extends Account { function f() { $this->/*|*/ } }`, [
      'name',
      'owner',
      'close',
      'open',
      'f',
    ]);
    leads(`${ACCOUNT}class B extends Account { function __construct() { parent::/*|*/ } }`, ['__construct']);
  });

  test('whatever follows the cursor', () => {
    for (const rest of ['\n  return 1; }', '\n  $b = 1; }', '\n  foo(1); }', ' {', ') {}', ''])
      offers(`${ACCOUNT}function f(Account $a) { $a\n  ?->/*|*/${rest}`, ['name', 'close', 'open']);
  });

  test('through generics, mixins, object shapes and narrowing', () => {
    const classes = '<?php class A { function a() {} } /** @mixin A */ class B { function b() {} }';
    offers(`${classes} /** @param ArrayIterator<int, B> $all */ function f($all) { $all->current()->/*|*/ }`, [
      'a',
      'b',
    ]);
    offers(`${classes} function f($x) { if ($x instanceof A) $x->/*|*/ }`, ['a']);
    offers('<?php /** @param object{id: int} $x */ function f($x) { $x->/*|*/ }', ['id']);
  });

  test('in a string, properties only', () => offers(`${ACCOUNT}$a = new Account; echo "x $a->/*|*/ y";`, ['name']));

  test('a method gets parentheses unless it has them', () => {
    const a = '<?php class A { function with($x) {} function without() {} } (new A)->';
    assert.ok(accept(`${a}w/*|*/`, 'with').endsWith('->with($0)'));
    assert.ok(accept(`${a}w/*|*/`, 'without').endsWith('->without()'));
    assert.ok(accept(`${a}w/*|*/rong(1);`, 'with').endsWith('->with(1);'));
  });
});

describe('variables', () => {
  test('of the scope, nearest first', () => {
    leads('<?php $outer = 1; function f($a) { $b = 1; $/*|*/\n $later = 1; }', ['$b', '$a', '$GLOBALS']);
    leads('<?php function f($abc) { echo "x $a/*|*/"; }', ['$abc']);
    leads('<?php function f($abc) { return function () use ($/*|*/) {}; }', ['$abc']);
  });

  test('of the expected type come first', () => {
    leads('<?php function g(int $n) {} function f(int $a, string $b) { g($/*|*/); }', ['$a', '$b']);
  });

  test('after global, those that the project shares', () => {
    offers('<?php function f() { global $/*|*/ }\n//- file: a.php\n<?php function g() { global $db, $user; }', [
      '$db',
      '$user',
    ]);
  });

  test('a parameter is named after its type', () => {
    offers('<?php function f(UserRepository $/*|*/) {}', ['$userRepository', '$repository']);
  });
});

describe('names', () => {
  const LIB = `//- file: lib.php
<?php namespace Lib\\Http;
interface Sender {} trait Sends {} abstract class SenderBase {} final class SendError extends \\Exception {}
function send_all($to) {}
//- file: index.php
`;
  const sends = (code) =>
    labels(`${LIB}<?php ${code}`)
      .filter((label) => /^send/i.test(label))
      .sort();

  test('of the kind that the place takes', () => {
    assert.deepEqual(sends('new Send/*|*/'), ['SendError']);
    assert.deepEqual(sends('class A extends Send/*|*/ {}'), ['SenderBase']);
    assert.deepEqual(sends('class A implements Countable, Send/*|*/ {}'), ['Sender']);
    assert.deepEqual(sends('class A { use Send/*|*/ }'), ['Sends']);
    assert.deepEqual(sends('function f(Send/*|*/) {}'), ['SendError', 'Sender', 'SenderBase']);
    assert.deepEqual(sends('class A { private Send/*|*/ }'), ['SendError', 'Sender', 'SenderBase']);
    assert.deepEqual(sends('use function send/*|*/'), ['send_all']);
    leads(`${LIB}<?php try {} catch (Send/*|*/) {}`, ['SendError']);
  });

  test('are imported in order', () => {
    assert.equal(
      accept(`${LIB}<?php\nnamespace App;\n\nuse A;\nuse Z;\n\nSend/*|*/`, 'Sender'),
      '<?php\nnamespace App;\n\nuse A;\nuse Lib\\Http\\Sender;\nuse Z;\n\nSender',
    );
    assert.equal(
      accept(`${LIB}<?php\r\n\r\ndeclare(strict_types=1);\r\n\r\nsend_/*|*/`, 'send_all'),
      '<?php\r\n\r\ndeclare(strict_types=1);\r\n\r\nuse function Lib\\Http\\send_all;\r\n\r\nsend_all($0)',
    );
  });

  test('use an alias that is there, and are qualified where their word is taken', () => {
    assert.match(accept(`${LIB}<?php use Lib\\Http\\Sender as S; Send/*|*/`, 'Sender'), /as S; S$/);
    assert.match(accept(`${LIB}<?php use Other\\Sender; Send/*|*/`, 'Sender'), /Sender; \\Lib\\Http\\Sender$/);
  });

  test('by namespace', () => {
    offers(`${LIB}<?php new \\Lib\\/*|*/`, ['Http\\']);
    offers(`${LIB}<?php use Lib\\Http; new Http\\/*|*/`, ['SendError']);
    leads(`${LIB}<?php use Lib\\Http\\{Sends, SendErr/*|*/};`, ['SendError']);
    assert.equal(accept(`${LIB}<?php use SendE/*|*/;`, 'SendError'), '<?php use Lib\\Http\\SendError;');
    offers(`${COMPOSER}//- file: src/Models/User.php\n<?php namespace /*|*/`, ['App\\Models']);
  });

  test('rank by prefix, then by use in the file, and deprecated ones last', () => {
    leads('<?php array_reverse([]); array_/*|*/', ['array_reverse']);
    leads('<?php is_/*|*/', ['is_array']);
    leads('<?php function getUserName() {} gUN/*|*/', ['getUserName']);
    leads('<?php /** @deprecated */ function zorkA() {} function zorkLong() {} zork/*|*/', ['zorkLong', 'zorkA']);
  });

  test('are capped', () => {
    const { items, isIncomplete } = completions(...open('<?php a/*|*/').at());
    assert.deepEqual([items.length, isIncomplete], [100, true]);
  });

  test('resolve to their documentation', () => {
    const { at } = open('<?php /** Sends it. */ function zend(int $n): void {} zend/*|*/');
    const [workspace, file] = at();
    const { key } = completions(...at()).items[0];
    assert.equal(renderPlainText(resolveCompletion(workspace, file, key)), 'function zend(int $n): void\n\nSends it.');
  });
});

test('keywords fit the place and the version of PHP', () => {
  leads('<?php function f() { ret/*|*/ }', ['return']);
  leads('<?php class A { pub/*|*/ }', ['public']);
  leads('<?php class A ext/*|*/ {}', ['extends']);
  leads('<?php function f(): st/*|*/ {}', ['string']);
  leads('<?php if ($a inst/*|*/) {}', ['instanceof']);
  assert.ok(!labels('<?php $a = ret/*|*/').includes('return'));
  assert.ok(!labels('<?php $a = mat/*|*/', { phpVersion: '7.4' }).includes('match'));
});

test('nothing is offered in comments, HTML, numbers and new names', () => {
  for (const text of [
    '<?php // str/*|*/',
    '<p>str/*|*/</p>',
    '<?ph/*|*/',
    '<?php 1/*|*/',
    '<?php function str/*|*/() {}',
    '<?php [1 =>/*|*/',
    "<?php 'str/*|*/';",
  ])
    offers(text, []);
});

describe('values', () => {
  const PAINT = `<?php enum Suit { case Hearts; case Spades; }
/** @param 'red'|"it's" $colour
  * @param array{width: int, mode: 'fast'|'slow'} $options */
function paint($colour, $options, Suit $suit) {}
`;

  test('keys of a shape', () => {
    offers("<?php $a = ['id' => 1, 'name' => '']; $a['/*|*/'];", ['id', 'name']);
    leads("<?php $a = ['id' => 1]; $a[/*|*/];", ["'id'"]);
    assert.match(accept("<?php $a = ['id' => 1]; $a['/*|*/\nf();", 'id'), /\$a\['id'\n/);
    offers(`${PAINT}paint('red', ['width' => 1, '/*|*/']);`, ['mode']);
  });

  test('members of a literal union', () => {
    offers(`${PAINT}paint('/*|*/');`, ['red', "it\\'s"]);
    offers(`${PAINT}paint('red', ['mode' => '/*|*/']);`, ['fast', 'slow']);
    offers("<?php /** @param 'a'|'b' $x */ function f($x) { if ($x === '/*|*/') {} }", ['a', 'b']);
  });

  test('enum cases', () => {
    leads(`${PAINT}paint('red', [], /*|*/);`, ['Suit::Hearts', 'Suit::Spades']);
    leads(`${PAINT}function f(Suit $s) { return match ($s) { Suit::Hearts => 1, /*|*/ }; }`, ['Suit::Spades']);
  });

  test('named arguments that are still free', () => {
    const named = (text) => labels(text).filter((label) => label.endsWith(':'));
    assert.deepEqual(named(`${PAINT}paint('red', suit: Suit::Hearts, /*|*/);`), ['options:']);
    assert.deepEqual(named(`${PAINT}paint(opt/*|*/);`), ['options:']);
  });
});

describe('overrides', () => {
  const BASE = `//- file: base.php
<?php namespace Lib;
class Mode { const FAST = 1; }
abstract class Base { function run(Mode $m, int $n = Mode::FAST): ?self {} abstract protected function stop(); final function fixed() {} }
//- file: index.php
<?php
class A extends Lib\\Base {
`;

  test('abstract methods come first, and final ones not at all', () => {
    leads(`${BASE}  function /*|*/\n}`, ['stop', 'run', '__construct']);
  });

  test('write the whole method, with its imports', () => {
    assert.equal(
      accept(`${BASE}  ru/*|*/\n}`, 'run'),
      `<?php

use Lib\\Base;
use Lib\\Mode;

class A extends Lib\\Base {
  public function run(Mode \\$m, int \\$n = Mode::FAST): ?Base
{
  \${0:return parent::run(\\$m, \\$n);}
}
}`,
    );
  });
});

describe('doc comments', () => {
  test('tags by place', () => {
    leads('<?php /** @/*|*/ */ function f() {}', ['@param', '@return', '@throws']);
    leads('<?php /** @property-r/*|*/ */ class A {}', ['@property-read']);
    offers('<?php /** mail me@/*|*/ */', []);
  });

  test('types, templates and parameters', () => {
    leads('<?php /** @template TItem\n @param array<int, TI/*|*/ */ function f() {}', ['TItem']);
    leads('<?php /** @return non-empty-s/*|*/ */ function f() {}', ['non-empty-string']);
    leads('<?php class Zork {} /** @var int|Zor/*|*/ */', ['Zork']);
    leads('<?php /** @param int $a\n @param int $/*|*/ */ function f($a, $b) {}', ['$b', '$a']);
    leads('<?php class Zork {} /** @method static Zor/*|*/ */ class A {}', ['Zork']);
    leads('<?php class Zork {} /** @method int f(int $a = 1, Zor/*|*/) */ class A {}', ['Zork']);
    offers('<?php /** @return int the str/*|*/ */ function f() {}', []);
  });

  test('the whole comment', () => {
    assert.equal(
      accept('<?php\n/**/*|*/ */\nfunction f(int $a) { return "$a"; }', 'PHPDoc'),
      '<?php\n/**\n * $0\n *\n * @param int \\$a\n * @return string\n */\nfunction f(int $a) { return "$a"; }',
    );
  });
});

describe('in KPHP', () => {
  test('its tags and their arguments', () => {
    offers('<?php /** @kphp-immut/*|*/ */ class A {}', ['@kphp-immutable-class'], KPHP);
    offers('<?php /** @kphp-immut/*|*/ */ function f() {}', [], KPHP);
    leads('<?php /** @kphp-warn-performance array-r/*|*/ */ function f() {}', ['array-reserve'], KPHP);
  });
});

test('in a trait, offers also what all the classes that use it have', () => {
  const within = (code) => `<?php
trait Logs { function log() { ${code} } }
trait Audits { use Logs; }
class Order { use Logs; const TABLE = ''; private $id; private $total; protected function save() {} }
class User { use Audits; const TABLE = ''; private $id; protected function save() {} }
class Admin extends User {}`;
  offers(within('$this->/*|*/'), ['id', 'log', 'save']);
  offers(within('static::/*|*/'), ['TABLE', 'class', 'log', 'save']);
  offers(within('(new Order)->/*|*/'), ['log']);
});
