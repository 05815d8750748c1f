import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { documentSymbols } from '../../src/ide/structure/document-symbols.ts';
import { foldingRanges } from '../../src/ide/structure/folding.ts';
import { inlineValues } from '../../src/ide/structure/inline-values.ts';
import { documentLinks } from '../../src/ide/structure/links.ts';
import { selectionRanges } from '../../src/ide/structure/selection.ts';
import { REPOSITORY } from '../support/folder.ts';
import { openFixture, ROOT } from '../support/workspace.ts';

function open(text: string) {
  const { workspace, path, cursor } = openFixture(text);
  const textOf = ({ start, end }) => workspace.store.read(path())?.slice(start, end);
  return { workspace, file: path(), cursor, textOf };
}

test('the outline has every declaration, wherever it stands, and none that is half typed', () => {
  const { workspace, file } = open(`<?php
namespace Shop;
const A = 1, B = 2;
if (!defined('DEBUG')) { define('DEBUG', true); }
/**
 * @property int $magic
 * @method void spell()
 */
class Cart {
  const MAX = 9;
  private ?int $a, $b;
  function __construct(private int $id, ...$rest) {}
  /** @deprecated */
  function total(): int { return (new class extends Base { function sum() {} })->sum(); }
  public function
}
enum Size { case Small; }
function helper() {}`);
  const lines = (symbols, indent = '') =>
    symbols.flatMap(({ kind, name, detail, isDeprecated, children }) => [
      `${indent}${kind} ${name} ${detail}${isDeprecated ? ' deprecated' : ''}`.trimEnd(),
      ...lines(children, `${indent}  `),
    ]);
  assert.deepEqual(lines(documentSymbols(workspace, file)), [
    'namespace Shop',
    'constant A',
    'constant B',
    'constant DEBUG',
    'class Cart',
    '  property $magic',
    '  method spell',
    '  constant MAX',
    '  property $a ?int',
    '  property $b ?int',
    '  constructor __construct (int $id, ...$rest)',
    '  property $id int',
    '  method total (): int deprecated',
    '    class Base@anonymous',
    '      method sum ()',
    'enum Size',
    '  enumCase Small',
    'function helper ()',
  ]);
});

test('folds bodies, lists, comments, imports and regions, and leaves closing lines in view', () => {
  const { workspace, file } = open(`<?php
use A;
use B;
#region helpers
/**
 * Doc
 */
function f($a)
{
  // one
  // two
  if ($a) {
    g([
      1,
    ]);
  } else {
    switch ($a) {
      case 1:
        break;
    }
  }
}
#endregion
#ifndef KPHP
echo <<<TEXT
text
TEXT;
#endif
foreach ($list as $item): ?>
  text
<?php endforeach;
if ($a):
  f(1);
else:
  f(2);
endif;`);
  const folds = foldingRanges(workspace, file).map(
    ({ firstLine, lastLine, kind = '' }) => `${firstLine}-${lastLine}${kind}`,
  );
  assert.equal(
    folds.join(' '),
    '2-3imports 4-23region 5-7comment 8-21 10-11comment 12-15 13-14 16-20 17-19 18-19 24-28region 25-27 29-30 32-33 34-35',
  );
});

test('a selection grows from the word through quotes, lists and statements to the file', () => {
  const { workspace, file, cursor, textOf } = open(`<?php /** Doc */ function f() { g(1, 'two wo/*|*/rds'); }`);
  assert.deepEqual(selectionRanges(workspace, file, cursor().offset).map(textOf).slice(0, -1), [
    'words',
    'two words',
    "'two words'",
    "1, 'two words'",
    "g(1, 'two words')",
    "g(1, 'two words');",
    "{ g(1, 'two words'); }",
    "function f() { g(1, 'two words'); }",
    "/** Doc */ function f() { g(1, 'two words'); }",
  ]);
});

test('a selection in a huge concatenation has a bounded number of steps', () => {
  const { workspace, file, cursor } = open(`<?php echo $a/*|*/${' . $b'.repeat(10_000)};`);
  assert.equal(selectionRanges(workspace, file, cursor().offset).length, 100);
});

test('links lead to the included and mentioned files that exist', () => {
  const { workspace, file, textOf } = open(`//- file: index.php
<?php
/** @see docs/guide.md and @see Foo::bar() and @see https://example.com/a.php */
require 'lib/a.php';
require_once __DIR__ . '/lib/missing.php';
include BASE . LIB . DIRECTORY_SEPARATOR . 'b.php';
include $_SERVER['DOCUMENT_ROOT'] . '/page.php';
require $root . '/lib/a.php';
require LOOP . 'none.php';
//- file: lib/a.php
<?php define('BASE', dirname(__FILE__, 2) . '/'); const LIB = 'lib', LOOP = LOOP . LOOP;
//- file: lib/b.php
//- file: public/page.php
//- file: docs/guide.md
`);
  assert.deepEqual(
    documentLinks(workspace, file, 'public').map((link) => `${textOf(link)} ${link.target.slice(ROOT.length)}`),
    [
      'docs/guide.md /docs/guide.md',
      'lib/a.php /lib/a.php',
      'b.php /lib/b.php',
      '/page.php /public/page.php',
      '/lib/a.php /lib/a.php',
    ],
  );
});

test('inline values are those of the stopped function, up to where it stopped', () => {
  const { workspace, file, cursor } = open(`<?php $outer = 1;
class A { function f($a) { $g = fn($inner) => $inner; $b = $this->size + $a->magic;/*|*/
$later = 1; } }`);
  const { offset } = cursor();
  const values = inlineValues(workspace, file, { start: 0, end: 1000 }, { start: offset, end: offset });
  assert.deepEqual(
    values.map(({ text }) => text),
    ['$a', '$g', '$b', '$this->size', '$a'],
  );
});

test('on a file cut off anywhere, symbols, folds and selections still nest inside the text', () => {
  const source = fs.readFileSync(`${REPOSITORY}/fixtures/shop/src/Http/CartController.php`, 'utf8');
  const { workspace, file } = open('<?php');
  const isInside = (inner, outer) => outer.start <= inner.start && inner.start <= inner.end && inner.end <= outer.end;
  const nests = (symbols, outer) =>
    symbols.every((each) => isInside(each, outer) && isInside(each.nameSpan, each) && nests(each.children, each));
  for (let end = 0; end < source.length; end += 7) {
    workspace.setFile(file, source.slice(0, end));
    const whole = { start: 0, end };
    assert.ok(nests(documentSymbols(workspace, file), whole), `symbols, cut at ${end}`);
    assert.ok(
      foldingRanges(workspace, file).every(({ lastLine }) => lastLine <= workspace.lineMap(file).lineCount),
      `folds, cut at ${end}`,
    );
    assert.ok(
      selectionRanges(workspace, file, end).every((span) => isInside(span, whole)),
      `selections, cut at ${end}`,
    );
  }
});
