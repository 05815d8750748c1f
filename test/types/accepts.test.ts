import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Codebase } from '../../src/flow/symbols/codebase.ts';
import { resolveType } from '../../src/flow/symbols/resolve-type.ts';
import { parseTypeText } from '../../src/phpdoc/parse-type.ts';
import { GLOBAL_SCOPE } from '../../src/syntax/names.ts';
import { accepts } from '../../src/types/accepts.ts';
import { printType } from '../../src/types/print.ts';
import { openFixture } from '../support/workspace.ts';

const { workspace, path } = openFixture(`<?php
  class Animal {} final class Cat extends Animal {} class Label { function __toString() { return ''; } }
  /** @template T */ class Box {}
  /** @template-covariant T */ class View {}`);
const codebase = new Codebase(workspace.project, path());
const type = (text: string) => resolveType(codebase, parseTypeText(text, 0, GLOBAL_SCOPE).type ?? assert.fail(text));

const ANSWERS = [
  // expected, given, with strict types, without
  ['float', 'int', 'yes', 'yes'],
  ['int', 'float', 'no', 'yes'],
  ['int', "'12'", 'no', 'yes'],
  ['int', "'twelve'", 'no', 'no'],
  ['int', 'string', 'no', 'maybe'],
  ['string', 'null', 'no', 'no'],
  ['string', 'string|null', 'maybe', 'maybe'],
  ['string', 'Label', 'no', 'yes'],
  ['string', 'Cat', 'no', 'no'],
  ['string', 'array-key', 'yes', 'yes'],
  ['Cat', 'Animal', 'maybe', 'maybe'],
  ['Cat', 'Label', 'no', 'no'],
  ['Cat', 'Unknown', 'no', 'no'],
  ['Animal', 'Unknown', 'maybe', 'maybe'],
  ['list<int>', 'array{}', 'yes', 'yes'],
  ['list<int>', 'list<string>', 'no', 'no'],
  ['array{id: int}', 'array{name: string}', 'no', 'no'],
  ['Box<int>', 'Box<string>', 'no', 'no'],
  ['Box<Animal>', 'Box<Cat>', 'maybe', 'maybe'],
  ['View<Animal>', 'View<Cat>', 'yes', 'yes'],
  ['callable', "'strlen'", 'yes', 'yes'],
  ['iterable<int>', 'ArrayObject<string, int>', 'yes', 'yes'],
] as const;

for (const [expected, given, ...answers] of ANSWERS) {
  test(`${expected} takes ${given}: ${answers.join(', ')}`, () => {
    assert.deepEqual(
      [true, false].map((strictTypes) => accepts(codebase, type(expected), type(given), { strictTypes })),
      answers,
    );
  });
}

test('the three styles of printing', () => {
  const printed = type('App\\User[]|array-key|null');
  assert.deepEqual(
    [printType(printed), printType(printed, 'short')],
    ['array<App\\User>|int|string|null', 'array<User>|int|string|null'],
  );
  assert.deepEqual(
    [printType(type('array-key'), 'dump'), printType(type('array{id: int, ...}'))],
    ['(int|string)', 'array{id: int, ...}'],
  );
});
