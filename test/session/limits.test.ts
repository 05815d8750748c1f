// Inputs far larger than any written by hand. Each ends with one mistake, which must still be found.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openFixture } from '../support/workspace.ts';

const repeat = (count: number, part: (index: number) => string, separator = '') =>
  Array.from({ length: count }, (_, index) => part(index)).join(separator);
const inFunction = (body: string) => `function run($a) { $r = 0; ${body} return $r; }`;

const PROGRAMS: Record<string, string> = {
  'a 10,000-term concatenation': inFunction(`$r = ${repeat(10_000, () => '$a', ' . ')};`),
  'a 5,000-branch elseif': inFunction(repeat(5000, (at) => `if ($a === ${at}) { $r = ${at}; }`, ' else')),
  'a 5,000-case switch': inFunction(`switch ($a) { ${repeat(5000, (at) => `case ${at}: $r = 'v${at}'; break; `)} }`),
  'a 100,000-element array': `echo count([${repeat(100_000, (at) => `'k${at}' => ${at}`, ',')}]);`,
  'loops 30 deep': inFunction(`${repeat(30, () => 'while ($a) { $r = [$r]; ')}${'}'.repeat(30)}`),
  '5,000 untyped functions in a chain': `${repeat(5000, (at) => `function f${at}() { return f${at + 1}(); }\n`)} function f5000() { return 1; }`,
  '5,000 classes': `${repeat(5000, (at) => `class C${at} { function next() { return new C${at + 1}(); } }\n`)} class C5000 {}`,
  'cyclic aliases, templates and mixins': `
    /** @phpstan-type X Y
     *  @phpstan-type Y X[]
     *  @template T of Box<T>
     *  @mixin Box */
    class Box { /** @return X */ function get() { return $this->get()[0][0]; } }`,
};

for (const [name, program] of Object.entries(PROGRAMS)) {
  test(name, () => {
    const findings = openFixture(`<?php ${program}\nmissing();`).findings();
    assert.deepEqual(
      findings.map(({ code }) => code),
      ['php/undefined-function'],
    );
  });
}

test('nesting past the limit gives one clear finding', () => {
  const findings = openFixture(`<?php $a = ${'['.repeat(5000)}${']'.repeat(5000)};`).findings();
  assert.deepEqual(
    findings.map(({ code }) => code),
    ['syntax/limit'],
  );
});
