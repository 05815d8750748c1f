import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SYNTAX_RULES } from '../../src/syntax/codes.ts';
import { parse } from '../../src/syntax/parse.ts';
import { walk } from '../../src/syntax/walk.ts';
import { nodesOf, parseExpr, parseValid, SAMPLE } from './support.ts';

const VALID = {
  'clone of any expression': ['clone $a = $b;', 'clone new A();', 'clone ($a[1] ?? new A);', 'clone ($a)->b;'],
  'keywords as member names': [
    'A::$b::new(); A::new()::list(); $a->class; $a?->print(); f(array: 1, class: 2); A::class::x();',
    'class A { const TRAIT = 1, interface = 2; function list() {} function &new() {} use T { list as protected for; } }',
    'namespace static; namespace A\\list\\B;',
  ],
  'words that became keywords later': [
    'function readonly() {} readonly(); function match($a) {} match(1); function fn() {} fn(1); function enum() {}',
    'class Enum extends Match implements Fn {} Enum::a(); new Match; const readonly = 1; echo enum, fn;',
  ],
  'forms that PHP 8 dropped': [
    '$s{0}; $a->b{$i + 1}; (real) $a; (unset) $a; $a ? 1 : $b ? 2 : 3;',
    '#[not an attribute\n',
  ],
  'class references': [
    '$a instanceof ($b->c());',
    'new ($a . "b"); new $a->b["c"](1); new A::$b; new static; new $$a;',
  ],
  dereferencing: [
    '[1][0]; "a$b"[0]; A[0]; "A"::b(); (new A)->b; (fn() => 1)(); [$a, "b"](); __CLASS__[0]; f()()[0]::$a;',
  ],
  arguments: ['f(...$a, b: 1); f(1, 2,); var_dump(include "$a/b.php"); isset($a, $b,); unset($a, $b,); exit();'],
  types: [
    'class A { public (B&C)|null $a; var int $b; readonly (B&C)|D $c; function f(A&B $a, A &$b, A &...$c): ?static {} }',
  ],
  statements: [
    'use A\\{\n  function b,\n  const C,\n};',
    'declare(ticks=1) f(); declare(ticks=1): f(); enddeclare; declare(ticks=1) {} static fn() => 1; static::f();',
    'switch (1) {; case 1; default; } switch (1): endswitch; for (;;): endfor; while (1): endwhile; function () {};',
    'if (1) ?> a <?php ; if (1) f(); else if (2): g(); else: h(); endif; #[A] function () {}; #[A] static fn() => 1;',
    'function f() { readonly class A {} #[B] class C {} } try {} catch (E) {} __halt_compiler(); }{"',
  ],
  'PHP 8.3': ['class A { const int B = 1; const ?array C = null; const A|B D = E; } A::{$b}; new readonly class {};'],
  'PHP 8.4': [
    'new A()->b(); new A()::B; new A()[0]; new class {}->b; exit(status: 1); exit(...); echo __PROPERTY__;',
    'class A { public private(set) int $a = B { get => 1; final set(int $v) { f(); } } protected(set) $b; }',
    'interface A { public ?int $a { &get; set; } } class B { function __construct(public $a { set => 1; }) {} }',
  ],
  'PHP 8.5': [
    '(void) f(); $a |> f(...) |> (fn($b) => 1); clone($a, ["b" => 1]); clone(object: $a); clone(...); #[A] const B = 1;',
    'class A { function __construct(final public int $a) {} const B = static function () {}; }',
  ],
};

for (const [subject, programs] of Object.entries(VALID)) {
  test(`accepts ${subject}`, () => {
    for (const code of programs) parseValid(`<?php ${code}`);
  });
}

test('reports what PHP refuses, at its place', () => {
  const refused = [
    ['f() = 1;', 'f()'],
    ['[$a, 1] = $b;', '1'],
    ['[] = $a;', '[]'],
    ['[$a, 1 => $b] = $c;', '1 => $b'],
    ['$a?->b = 1;', '$a?->b'],
    ['isset(1 + 1);', '1 + 1'],
    ['f(a: 1, 2);', '2'],
    ['f(...$a, $b);', '$b'],
    ['1 < 2 < 3;', '<'],
    ['echo 089;', '089'],
    ['echo "\\u{110000}";', '"\\u{110000}"'],
    ['try {}', 'try'],
    ['foreach ($a as &$k => $v);', '&'],
    ['class A { public private $a; }', 'private'],
    ['function f() { use A; }', 'use'],
    ['echo <<<A\n  a\n b\n  A;', ' b'],
    ['echo <<<A\n  a\n$b\n  A;', '$'],
  ];
  for (const [code, place] of refused) {
    const { errors, text } = parse(`<?php ${code}`);
    assert.deepEqual(
      errors.map((error) => [error.code, text.slice(error.start, error.end)]),
      [['syntax/invalid', place]],
      code,
    );
  }
});

test('the example of each code gives it, and the mended one does not', () => {
  for (const { code, bad, good } of SYNTAX_RULES) {
    assert.deepEqual(
      parse(`<?php ${bad}`).errors.map((error) => error.code),
      [code],
    );
    parseValid(`<?php ${good}`);
  }
});

test("keeps the text of KPHP's own type hints", () => {
  const file = parse(
    '<?php function f(?int[] $a, tuple(int, A<B<C>>)[] $b, $c ::: int): callable(int):A[] { "{$a + 1}"; }',
  );
  const texts = nodesOf(file, 'builtinHint').map((hint) => hint.docType?.text);
  assert.deepEqual(texts, ['int[]', 'tuple(int, A<B<C>>)[]', 'callable(int):A[]']);
  assert.deepEqual(new Set(file.errors.map(({ code }) => code)), new Set(['syntax/kphp-only']));
});

test('gives the values of literals', () => {
  const values = {
    '0x1F': 31,
    '0b1_1': 3,
    '017': 15,
    '0o17': 15,
    '1_0.5e1': 105,
    '.5': 0.5,
    "b'a\\'\\n\\\\'": "a'\\n\\",
    '"\\x41\\101\\u{1F600}\\e\\$a\\"\\q\\`{ $ "': 'AA😀\x1b$a"\\q\\`{ $ ',
    '<<<A\nA': '',
    '<<<"A"\r\n  \\"a\\t\r\n\r\n   AB\r\n  A': '\\"a\t\r\n\r\n AB',
    "<<<'A'\n\t$a\\n\n\tA": '$a\\n',
    '\\TRUE': true,
  };
  for (const [code, value] of Object.entries(values)) {
    const expr = parseExpr(code);
    assert.equal('value' in expr && expr.value, value, code);
  }
  assert.equal(parseExpr('9223372036854775807').kind, 'int');
  assert.equal(parseExpr('9223372036854775808').kind, 'float');
});

test('splits a string into its parts', () => {
  const file = parseValid('<?php "a $b[c]$d[-1] $e?->f->g {$h["}"]}${i}${j[0]}${$k}\\{$l}";');
  const parts = nodesOf(file, 'interpolated')[0].parts.filter(({ kind }) => kind !== 'string');
  assert.deepEqual(
    parts.map(({ kind, start, end }) => `${kind} ${file.text.slice(start, end)}`),
    [
      'offset $b[c]',
      'offset $d[-1]',
      'propertyFetch $e?->f',
      'offset $h["}"]',
      'variable i',
      'offset j[0]',
      'variableVariable ${$k}',
      'variable $l',
    ],
  );
});

test('resolves each name by the imports above it', () => {
  const file = parseValid(`<?php namespace A; new C; use B\\{C, function f, const K as L};
    new C; new c\\D; new namespace\\C; new \\C; new SELF; F(); g(); L; l; namespace E; new C;`);
  const names = nodesOf(file, 'expressionStatement').flatMap((statement) => nodesOf(statement, 'name'));
  assert.deepEqual(
    names.map(({ resolved, fallback }) => (fallback ? `${resolved} or ${fallback}` : resolved)),
    ['A\\C', 'B\\C', 'B\\C\\D', 'A\\C', 'C', 'self', 'B\\f', 'A\\g or g', 'B\\K', 'A\\l or l', 'E\\C'],
  );
});

test('attaches doc comments to declarations and statements', () => {
  const file = parseValid(`<?php /** 1 */ #[A] final class B { #[C] /** 2 */ public function f(/** 3 */ $a) {
    /** 4 */ /* no */ /*** no ***/ /**@5 */ $b = /** 6 */ fn() => f/*<T>*/(); /** 7 */ } } ?> <?php /** 8 */ ?>`);
  const found: string[] = [];
  walk(file, (node) => {
    const docs = 'docs' in node ? node.docs : 'doc' in node && node.doc && [node.doc];
    if (docs) found.push(`${node.kind} ${docs.map(({ text }) => text[4]).join('')}`);
  });
  const expected = [
    'class 1',
    'method 2',
    'parameter 3',
    'expressionStatement 45',
    'arrowFunction 6',
    'emptyStatement 7',
    'emptyStatement 8',
  ];
  assert.deepEqual(found, expected);
  assert.ok(file.comments.some(({ text }) => text === '/*<T>*/'));
});

test('reads files as users save them', () => {
  const kinds = (text: string) => parseValid(text).body.map(({ kind }) => kind);
  assert.deepEqual(kinds('\ufeff<?php f();'), ['expressionStatement']);
  assert.deepEqual(kinds('#!/usr/bin/env php\r\n<?PHP // a\rфункция($ё); # b ?>\r\n'), ['expressionStatement']);
  assert.deepEqual(kinds('<?xml version="1.0"?>\n<a><? f() ?><?= 1 ?></a>'), [
    'inlineHtml',
    'expressionStatement',
    'echo',
    'inlineHtml',
  ]);
  assert.deepEqual(kinds('<?php'), []);
  for (const lineEnd of ['\r\n', '\r']) parseValid(SAMPLE.replaceAll('\n', lineEnd));
});

test('hides PHP-only regions as KPHP does', () => {
  const text = '<?php a();\n#ifndef KPHP\nb(); if (false)\n#endif\nc(); "#ifndef KPHP";';
  const called = (hidePhpOnly: boolean) => nodesOf(parse(text, { hidePhpOnly }), 'name').map((name) => name.text);
  assert.deepEqual(called(false), ['a', 'b', 'c']);
  assert.deepEqual(called(true), ['a', 'c']);
  for (const hidePhpOnly of [false, true]) {
    assert.deepEqual(parse(text, { hidePhpOnly }).phpOnlyRegions, [{ start: 11, end: text.indexOf('\nc()') }]);
  }
  parseValid('<?php #ifndef KPHP\n');
  assert.equal(parse('<?php #ifndef KPHP\n', { hidePhpOnly: true }).errors[0].code, 'syntax/unclosed');
});

test('a skipped body has the span and the generator flag of the parsed one', () => {
  const tricky = `<?php function a() { '}'; "}{$b["}"]}"; /* } */ // }\n # } ?> } <?php <<<A\n}\nA; 1 <<1; #[A('}')] fn() => yield; }`;
  for (const text of [SAMPLE, tricky]) {
    const [skipped, full] = [parse(text, { skipBody: () => true }), parseValid(text)];
    const functions = (file: typeof full) =>
      [...nodesOf(file, 'function'), ...nodesOf(file, 'method')].filter(({ name }) => name.name !== '__invoke');
    const outline = (file: typeof full) =>
      functions(file).map(({ body, isGenerator }) => [body?.start, body?.end, isGenerator]);
    assert.deepEqual(outline(skipped), outline(full));
    assert.ok(functions(skipped).every(({ body }) => !body?.body.length));
  }
});

test('the text of each expression parses to that expression alone', () => {
  const file = parseValid(SAMPLE);
  let checked = 0;
  walk(file, (node, parent) => {
    if (parent?.kind === 'interpolated') return false;
    const slots = parent && Object.entries(parent).filter(([, value]) => value === node);
    const isOperand = slots?.some(([field]) => /^(expr|value|left|right|operand|condition|object|base)$/.test(field));
    if (!isOperand || (node.kind === 'array' && node.syntax === 'list')) return true;
    const text = file.text.slice(node.start, node.end);
    const again = parseExpr(text);
    assert.deepEqual([again.kind, again.end - again.start], [node.kind, text.length], text);
    return ++checked;
  });
  assert.ok(checked > 100);
});

test('the links of separate statements do not add up to one long chain', () => {
  assert.deepEqual(parse(`<?php ${'unset($a[0]);'.repeat(2000)}`).errors, []);
});
