import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { applyEdits } from '../../src/base/span.ts';
import { inlayHints, semanticTokens, signatureHelp } from '../../src/ide/features.ts';
import { open } from './support.ts';

describe('signature help', () => {
  const DECLARATIONS = `<?php
function f(int $a, string $b = 'x', bool ...$rest): void {}
function g($only): void {}
#[Attribute] class A { function __construct(int $id) {} }
`;
  const active = (code) => {
    const [signature] = signatureHelp(...open(DECLARATIONS + code).at())?.signatures ?? [];
    const parameter = signature?.parameters[signature.activeParameter];
    return signature && (parameter ? signature.label.slice(parameter.start, parameter.end) : signature.label);
  };

  test('marks the parameter at the cursor', () => {
    assert.equal(active('f(/*|*/);'), 'int $a');
    assert.equal(active('f([1, 2] /* , */ /*|*/, 2);'), 'int $a');
    assert.equal(active('f(g(1), /*|*/);'), "string $b = 'x'");
    assert.equal(active('f(1, 2, 3, 4/*|*/);'), 'bool ...$rest');
    assert.equal(active('f(b: /*|*/);'), "string $b = 'x'");
    assert.equal(active('f(b: 1, /*|*/);'), 'int $a');
    assert.equal(active('g(1, /*|*/);'), 'g($only): void');
  });

  test('is of the innermost open call', () => {
    assert.equal(active('f(g(/*|*/));'), '$only');
    assert.equal(active('f(g(1)/*|*/);'), 'int $a');
    assert.equal(active('f(1)/*|*/;'), undefined);
    assert.equal(active('f(function () { /*|*/ });'), undefined);
  });

  test('works in unclosed calls, constructors, attributes and closures', () => {
    assert.equal(active('f(1, /*|*/'), "string $b = 'x'");
    assert.equal(active('function h() { f(1, /*|*/\n}'), "string $b = 'x'");
    assert.equal(active('new A(/*|*/'), 'int $id');
    assert.equal(active('#[A(/*|*/)] class B {}'), 'int $id');
    assert.equal(active('$c = fn(float $x) => 1; $c(/*|*/);'), 'float $x');
  });

  test("gives the function's and the parameter's descriptions", () => {
    const { at } = open('<?php /** Adds.\n * @param int $a The first. */ function f($a) {} f(/*|*/);');
    const [{ documentation, parameters }] = signatureHelp(...at()).signatures;
    assert.deepEqual([documentation[0].text, parameters[0].documentation[0].text], ['Adds.', 'The first.']);
  });
});

describe('inlay hints', () => {
  /** `«…»` marks each hint. */
  function shows(kinds, marked) {
    const text = marked.replace(/«.*?»/g, '');
    const { workspace, path } = open(text);
    const hints = inlayHints(workspace, path(), { start: 0, end: text.length }, kinds);
    assert.equal(
      applyEdits(
        text,
        hints.map(({ offset, label }) => ({ start: offset, end: offset, text: `«${label}»` })),
      ),
      marked,
    );
  }

  test('name the arguments that do not name themselves', () => {
    shows(
      ['parameterName'],
      `<?php function f($userId, $flag, ...$rest) {} function g($force) {}
f(«userId:»1, «flag:»true, «...rest:»1, 2); f($this->user_id, flag: 1); f(...$all); g(1); g(«force:»true);`,
    );
  });

  test('give the types that are left out', () => {
    shows(
      ['parameterType', 'returnType'],
      `<?php function f(int $a, $unknown)«: list<int>» { return array_map(fn(«string»$s)«: int» => strlen($s), explode(',', $unknown)); }
/** @return int */ function documented() { return 1; }
class A { function __construct() {} function g()«: void» {} }`.replace('list<int>', 'non-empty-list<int>'),
    );
  });
});

test('semantic tokens tell kinds of names apart', () => {
  const text = `<?php
interface I {} enum E { case A; }
/** @template T
 * @deprecated */
function f(\\N\\X $p, I $i) { $v = E::A; strlen(string: $p); f(); $this->a; }`;
  const { workspace, path } = open(text);
  const show = (span) =>
    semanticTokens(workspace, path(), span).map(({ start, end, type, modifiers }) =>
      [text.slice(start, end), type, ...modifiers].join(' '),
    );
  assert.deepEqual(show(), [
    'I interface declaration',
    'E enum declaration',
    'A enumMember declaration readonly static',
    'T typeParameter declaration documentation',
    'f function declaration deprecated',
    '\\N namespace',
    'X class',
    '$p parameter declaration',
    'I interface',
    '$i parameter declaration',
    '$v variable modification',
    'E enum',
    'A enumMember readonly static',
    'strlen function defaultLibrary',
    'string parameter',
    '$p parameter',
    'f function deprecated',
    'a property',
  ]);
  assert.deepEqual(show({ start: 0, end: 20 }), ['I interface declaration']);
});
