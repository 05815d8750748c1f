// The manual's examples are run, and its links and tables are checked against the product.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { withSettingsTable } from '../scripts/docs/settings-table.ts';
import { check } from '../src/library.ts';
import { REPOSITORY, runCommand, temporaryFolder } from './support/folder.ts';
import { assertMarks } from './support/marks.ts';

const read = (page: string) => fs.readFileSync(path.join(REPOSITORY, page), 'utf8');

function examples(page: string, language: string): string[] {
  const found = Array.from(
    read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms')),
    ([, text]) => text,
  );
  assert.notEqual(found.length, 0, `${page} has no ${language} example`);
  return found;
}

test("the demo exits with 0 and prints the README's finding", () => {
  const [, args] = /kphp-ls\.js (.*)/.exec(JSON.parse(read('package.json')).scripts.demo) ?? [];
  const { status, stdout } = runCommand(REPOSITORY, args.split(' '));
  assert.equal(status, 0);
  assert.ok(stdout.includes(examples('README.md', 'text')[0]), stdout);
});

test('the library examples print what their comments say', () => {
  for (const code of examples('docs/library.md', 'js')) {
    const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', code], {
      cwd: REPOSITORY,
      encoding: 'utf8',
    });
    assert.equal(printed, Array.from(code.matchAll(/^\/\/ (.*\n)/gm), ([, line]) => line).join(''));
  }
});

test('the example configuration is valid, and the table of settings is current', async (t) => {
  const root = temporaryFolder(t, {
    'kphp-ls.json': examples('docs/configuration.md', 'jsonc')[0],
    'index.php': '<?php',
  });
  assert.deepEqual(await check({ root, cache: false }), { diagnostics: [] });
  assert.equal(withSettingsTable(read('docs/configuration.md')), read('docs/configuration.md'), 'run npm run docs');
});

test('the example fixture passes', () => assertMarks(examples('docs/contributing.md', 'php')[0]));

test('the command-line page has every command and every flag of check, and its example runs', () => {
  const page = read('docs/cli.md');
  const commands = runCommand(REPOSITORY, ['--help']).stdout.match(/(?<=^ {2})[a-z]+/gm) ?? [];
  assert.deepEqual(commands.sort(), page.match(/(?<=^\| `kphp-ls )[a-z]+/gm)?.sort());
  for (const flag of runCommand(REPOSITORY, ['check', '--help']).stdout.match(/--[a-z-]+/g) ?? [])
    assert.ok(page.includes(flag), flag);
  const { status, stdout } = runCommand(REPOSITORY, examples('docs/cli.md', 'sh')[0].trim().split(' ').slice(1));
  assert.deepEqual([status, stdout.match(/^::\w+ file=fixtures\/shop\/src/gm)?.length], [1, 3]);
});

test('every link between pages leads somewhere', () => {
  const pages = ['README.md', ...fs.readdirSync(path.join(REPOSITORY, 'docs')).map((name) => `docs/${name}`)];
  for (const page of pages.filter((name) => name.endsWith('.md'))) {
    for (const [, target] of read(page)
      .replace(/```.*?```|`[^`\n]*`/gs, '')
      .matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
      assert.ok(fs.existsSync(path.join(REPOSITORY, path.dirname(page), target)), `${page} links to ${target}`);
    }
  }
});
