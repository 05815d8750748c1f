import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseTypeText } from '../../src/phpdoc/parse-type.ts';
import type { TypeNode } from '../../src/phpdoc/type-node.ts';
import { GLOBAL_SCOPE } from '../../src/syntax/names.ts';

const scope = { ...GLOBAL_SCOPE, namespace: 'App' };

/** Spells out the structure, so that a wrong grouping shows. */
function show(type: TypeNode | undefined): string {
  const list = (types: readonly TypeNode[], separator = ', ') => types.map(show).join(separator);
  switch (type?.kind) {
    case undefined:
      return '-';
    case 'keyword':
    case 'class':
      return `${type.kind === 'class' ? '\\' : ''}${type.name}${type.args.length ? `<${list(type.args)}>` : ''}`;
    case 'template':
      return `template ${type.name}`;
    case 'literal':
      return `${type.of} ${type.value}`;
    case 'constant':
      return `${show(type.class)}::${type.name}${type.isCall ? '()' : ''}`;
    case 'nullable':
      return `nullable(${show(type.type)})`;
    case 'union':
    case 'intersection':
      return `${type.kind}(${list(type.types)})`;
    case 'arrayOf':
      return `arrayOf(${show(type.element)})`;
    case 'tuple':
      return `tuple(${list(type.elements)})`;
    case 'shape': {
      const key = (each: (typeof type.fields)[number]['key']) =>
        typeof each === 'object' ? show(each) : JSON.stringify(each);
      const fields = type.fields.map(
        (field) => `${key(field.key) ?? '_'}${field.isOptional ? '?' : ''}: ${show(field.type)}`,
      );
      return `${type.of}{${[...fields, ...(type.rest ? [`...${list(type.rest)}`] : [])].join(', ')}}`;
    }
    case 'callable': {
      const params = type.params.map(
        (p) => `${show(p.type)}${p.byRef ? '&' : ''}${p.isVariadic ? '...' : ''}${p.isOptional ? '=' : ''}`,
      );
      return `${type.of}(${params.join(', ')}): ${show(type.returns)}`;
    }
    case 'offset':
      return `offset(${show(type.base)}, ${show(type.offset)})`;
    case 'conditional': {
      const subject = typeof type.subject === 'string' ? `$${type.subject}` : show(type.subject);
      return `if(${subject} ${type.isNegated ? '!=' : '='} ${list([type.target, type.whenTrue, type.whenFalse])})`;
    }
    case 'raw':
      return `${type.name}[${type.args.join(';')}]`;
  }
}

const CASES: [text: string, structure: string, rest?: string][] = [
  ['INT | string $x', 'union(int, string)', ' $x'],
  ['?User[]', 'nullable(arrayOf(\\App\\User))'],
  ['(int|\\Foo)[][]', 'arrayOf(arrayOf(union(int, \\Foo)))'],
  ['A&B|null', 'union(intersection(\\App\\A, \\App\\B), null)'],
  ['array &$rows', 'array', ' &$rows'],
  ['resource|Resource', 'union(resource, \\App\\Resource)'],
  ['non-empty-list<int<-1, max>>', 'non-empty-list<int<int -1, max>>'],
  ['Box<covariant T, *>', '\\App\\Box<template T, *>'],
  ['Box<covariant $this>', '\\App\\Box<$this>'],
  ['User <b>bold</b>', '\\App\\User', ' <b>bold</b>'],
  ['int - the count', 'int', ' - the count'],
  ["'it\\'s'|1_000|-1.5e-3|0xE", "union(string it's, int 1000, float -0.0015, int 14)"],
  ['self::KIND_*|T::next()', 'union(\\self::KIND_*, template T::next())'],
  [
    "array{0: int, 'a b'?: T, a-b: int, ...<int, T>}",
    'array{0: int, "a b"?: template T, "a-b": int, ...int, template T}',
  ],
  ['array{\n  // why\n  self::A: int,\n}', 'array{\\self::A: int}'],
  ['list{int, self::A}', 'list{_: int, _: \\self::A}'],
  ['\\tuple(int, ?string)[]', 'arrayOf(tuple(int, nullable(string)))'],
  ['tuple<int, tuple (T)>', 'tuple(int, tuple(template T))'],
  ['shape(x:int, y?:\\A, ...)', 'shape{"x": int, "y"?: \\A, ...}'],
  ['callable(int &$a, string ...$b, T=): void|null', 'union(callable(int&, string..., template T=): void, null)'],
  ['\\Closure<U>(U): U[]', 'closure(template U): arrayOf(template U)'],
  ['callable (int) : int', 'callable(int): int'],
  ['callable (optional) what to call', 'callable', ' (optional) what to call'],
  ['T[key-of<T>]', 'offset(template T, key-of<template T>)'],
  ['($a is not null ? int : T is int ? 1 : 2)', 'if($a != null, int, if(template T = int, int 1, int 2))'],
  ['$this|static', 'union($this, \\static)'],
  ['ffi_cdata<lua, struct State**>', 'ffi_cdata[lua;struct State**]'],
];

for (const [text, structure, rest = ''] of CASES) {
  test(`reads ${JSON.stringify(text)}`, () => {
    const { type, end } = parseTypeText(text, 100, scope, new Set(['T']));
    assert.equal(show(type), structure);
    assert.equal(text.slice(end - 100), rest);
  });
}

test('says where a type goes wrong', () => {
  assert.deepEqual(parseTypeText('array<int string>', 100, scope).error, {
    message: 'Expected ">"',
    start: 110,
    end: 111,
  });
});

test('a word that starts with digits is prose', () => {
  for (const text of ['64-char string', '2nd row']) assert.equal(parseTypeText(text, 0, scope).type, undefined);
});

test('refuses endless nesting without overflowing the stack', () => {
  for (const text of [
    '('.repeat(50_000),
    `int${'[]'.repeat(50_000)}`,
    '?'.repeat(50_000),
    'callable('.repeat(50_000),
  ]) {
    assert.match(parseTypeText(text, 0, scope).error?.message ?? '', /nested more than/);
  }
});
