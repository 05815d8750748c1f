import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { rulesPage } from '../../scripts/docs/rules-page.ts';
import { ALL_RULES, type CatalogueEntry } from '../../src/rules/catalogue.ts';
import { REPOSITORY, runCommand } from '../support/folder.ts';
import { openFixture } from '../support/workspace.ts';

function findingsOf({ code, level = 0 }: CatalogueEntry, example: string) {
  const isKphp = /^(?:kphp|performance)\//.test(code);
  const performance = code.startsWith('performance/') ? 'all' : 'annotated';
  const config = isKphp
    ? { dialect: 'kphp', kphp: { entries: ['index.php'], performance } }
    : { dialect: 'php', level };
  const text = /^\/\/- file:|<\?/m.test(example) ? example : example.replace(/^(?:\/\/- .*\n)*/, '$&<?php\n');
  return openFixture(text, config).findings();
}

for (const rule of ALL_RULES) {
  const { code, bad, good } = rule;
  if (bad === undefined || good === undefined) continue;
  test(`the examples of ${code}`, () => {
    const reported = findingsOf(rule, bad).map((finding) => finding.code);
    assert.ok(reported.includes(code), `the bad example gives ${reported.join(', ') || 'nothing'}`);
    const left = findingsOf(rule, good).filter(
      (each) => [code, 'internal-error'].includes(each.code) || each.severity === 'error',
    );
    assert.deepEqual(
      left.map((each) => `${each.code}: ${each.message}`),
      [],
    );
  });
}

test('each code is listed once', () => {
  const codes = ALL_RULES.map(({ code }) => code);
  assert.deepEqual(
    codes.filter((code, index) => codes.indexOf(code) !== index),
    [],
  );
});

test('docs/rules.md is current', () => {
  const page = fs.readFileSync(path.join(REPOSITORY, 'docs/rules.md'), 'utf8');
  assert.ok(page === rulesPage(), 'a rule has changed; run npm run docs');
});

test('explain describes a code, with or without its family', () => {
  const { status, stdout } = runCommand(REPOSITORY, ['explain', 'php/null-access']);
  assert.equal(status, 0);
  assert.match(
    stdout,
    /^php\/null-access\nSeverity: error, from level 2\.\n.*Reported:.*->format.*Mended:.*\?->format/s,
  );
  assert.equal(runCommand(REPOSITORY, ['explain', 'null-access']).stdout, stdout);
});

test('explain lists all codes, or those that fit a pattern', () => {
  const listed = (...args: string[]) => runCommand(REPOSITORY, ['explain', ...args]).stdout.match(/(?<=^ {2})\S+/gm);
  assert.deepEqual(
    listed(),
    ALL_RULES.map(({ code }) => code),
  );
  assert.deepEqual(listed('php/unused-*'), ['php/unused-import', 'php/unused-member', 'php/unused-variable']);
});

test('explain refuses an unknown code, and names the nearest', () => {
  const { status, stderr } = runCommand(REPOSITORY, ['explain', 'php/undefined-clas']);
  assert.equal(status, 2);
  assert.match(stderr, /Unknown code "php\/undefined-clas"; did you mean php\/undefined-class\?/);
});
