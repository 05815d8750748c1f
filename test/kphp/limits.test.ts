import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openKphp } from './support.ts';

const repeat = (count: number, part: (index: number) => string, separator = '') =>
  Array.from({ length: count }, (_, index) => part(index)).join(separator);
const inFunction = (body: string) => `function run(?int $n) { ${body} } run(1);`;

/** Each ends with one mistake, which must still be found. */
const PROGRAMS: Record<string, string> = {
  'a 10,000-term concatenation': inFunction(`needsInt(${repeat(10_000, () => '$n', ' . ')});`),
  'a 10,000-term sum': inFunction(`needsInt(0.5 ${repeat(10_000, (at) => `${'+-'[at % 2]} $n`)});`),
  'a 10,000-term chain of changing operators': inFunction(
    `echo 1 ${repeat(10_000, (at) => `${'*/'[at % 2]} $n`)}; needsInt($n);`,
  ),
  'a 5,000-term condition': inFunction(`if (${repeat(5000, (at) => `$n === ${at + 1}`, ' || ')}) needsInt($n);`),
  'a 5,000-branch elseif': inFunction(
    `$v = 0; ${repeat(5000, (at) => `if ($n === ${at + 1}) { $v = $n; $w${at} = $v; }`, ' else')} needsInt($v);`,
  ),
  'a 100,000-element array': `needsInt([${repeat(100_000, (at) => `${at} => 'a'`, ',')}][0]);`,
  '20,000 arguments by reference': inFunction(`$a = [1]; ${repeat(20_000, () => 'sort($a);')} needsInt($n);`),
  'loops 30 deep': inFunction(
    `$v = 0; ${repeat(30, () => 'while ($n) { ')} $v = [$v]; ${'}'.repeat(30)} needsInt($v);`,
  ),
  'a chain of 5,000 calls': `${repeat(5000, (at) => `function f${at}($v) { return f${at + 1}($v); }\n`)} function f5000($v) { return $v; } needsInt(f0('a'));`,
  'a chain of 5,000 untyped factories': `class A { public $n = 1; } ${repeat(5000, (at) => `function f${at}() { return f${at + 1}(); }\n`)} function f5000() { return new A(); } echo f0()->n; needsInt('a');`,
  'a chain of 5,000 copies': inFunction(
    `$v0 = new Exception(); ${repeat(5000, (at) => `$v${at + 1} = $v${at};`)} echo $v5000->getCode(); needsInt($n);`,
  ),
  'a chain of 2,000 constants': `const C0 = 'a'; ${repeat(2000, (at) => `const C${at + 1} = C${at} . C${at};`)} needsInt(C2000);`,
  'an array and a tuple that contain themselves': inFunction(
    '$a = []; $t = null; while ($n) { $a = [$a]; $t = tuple($t, $t); } needsInt($a);',
  ),
  'a generic function that calls itself with ever new types': `function spin(callable $fn) { spin(fn() => $fn()); } spin(fn() => 1); needsInt('a');`,
};

for (const [name, program] of Object.entries(PROGRAMS)) {
  test(name, () => {
    const { kphpFindings } = openKphp(`<?php function needsInt(int $n) { echo $n; }\n${program}`, {
      performance: 'all',
    });
    const findings = kphpFindings().filter(({ code, severity }) => severity === 'error' || code === 'internal-error');
    assert.deepEqual(
      findings.map(({ code, message }) => (code === 'kphp/type-mismatch' ? code : message)),
      ['kphp/type-mismatch'],
    );
  });
}
