import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Finding } from '../../src/base/finding.ts';
import { reportedFindings } from '../../src/rules/report.ts';
import { phpFindings } from '../../src/rules/run.ts';
import { openFixture } from '../support/workspace.ts';

/** `refused` is the text at which the compiler is taken to give an error. */
function reported(source: string, { isCompiled = true, refused = '' } = {}): string[] {
  const { workspace, path } = openFixture(source, { dialect: 'kphp' });
  const start = source.indexOf(refused);
  const verdict: Finding = {
    file: path(),
    start,
    end: start + refused.length,
    code: 'kphp/refused',
    severity: 'error',
    message: '',
  };
  const raw = { php: phpFindings(workspace.project, path()), kphp: refused ? [verdict] : [], isCompiled };
  return reportedFindings(workspace.project, path(), raw).map(({ severity, code }) => `${severity} ${code}`);
}

test("in a compiled file, PHP's findings are warnings, or dropped where KPHP has its own rule", () => {
  const source = '<?php\ngone();\nstrlen([]);\n';
  assert.deepEqual(reported(source), ['warning php/undefined-function']);
  assert.deepEqual(reported(source, { isCompiled: false }), [
    'error php/undefined-function',
    'error php/argument-type',
  ]);
});

test('a fault that the compiler reports is not reported again', () => {
  assert.deepEqual(reported('<?php\necho gone();\nnew Lost();\n', { refused: 'echo' }), [
    'warning php/undefined-class',
    'error kphp/refused',
  ]);
});

test('code that only PHP sees keeps all its findings, as warnings', () => {
  assert.deepEqual(reported('<?php\n#ifndef KPHP\nstrlen([]);\n#endif\n'), ['warning php/argument-type']);
});

test('a syntax error is an error only if the compiler sees it', () => {
  assert.deepEqual(reported('<?php\n#ifndef KPHP\necho 1;\n#endif\necho 1 +;\n'), ['error syntax/unexpected']);
  const hidden = '<?php\n#ifndef KPHP\necho 1 +;\n#endif\n';
  assert.deepEqual(reported(hidden), ['warning syntax/unexpected']);
  assert.deepEqual(reported(hidden, { isCompiled: false }), ['error syntax/unexpected']);
});

test('a syntax error that only the compiler sees is reported only in a compiled file', () => {
  const source = '<?php\necho 1 +\n#ifndef KPHP\n2\n#endif\n;\n';
  assert.deepEqual(reported(source), ['error syntax/unexpected']);
  assert.deepEqual(reported(source, { isCompiled: false }), []);
});

test('syntax that only KPHP takes is a warning', () => {
  assert.deepEqual(reported('<?php\nfunction first(int[] $ids) { return $ids[0]; }\n'), ['warning syntax/kphp-only']);
});

test("what follows a return that only PHP sees is the compiler's half, and not unreachable", () => {
  assert.deepEqual(reported('<?php\nfunction f() {\n#ifndef KPHP\n  return 1;\n#endif\n  return 2;\n}\n'), []);
});

test("our comment hides the compiler's error, and another tool's does not", () => {
  assert.deepEqual(reported('<?php\necho 1; // kphp-ls-ignore kphp/*\n', { refused: 'echo' }), []);
  assert.deepEqual(reported('<?php\necho 1; // @phpstan-ignore-line\n', { refused: 'echo' }), ['error kphp/refused']);
});
