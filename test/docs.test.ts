// The manual's examples are run, and its links and tables are checked against the product.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import Ajv from 'ajv';
import { parse as parseJsonc } from 'jsonc-parser';
import { jsonSchemaText, SCHEMA_FILE } from '../scripts/docs/json-schema.ts';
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

test('the example configurations are valid, for the analyser and by the JSON schema', async (t) => {
  const fitsSchema = new Ajv().compile(JSON.parse(read(SCHEMA_FILE)));
  const pages = { configuration: 'jsonc', adoption: 'json', kphp: 'json', search: 'json' };
  for (const [page, language] of Object.entries(pages)) {
    const [text] = examples(`docs/${page}.md`, language);
    const root = temporaryFolder(t, { 'kphp-ls.json': text, 'index.php': '<?php' });
    assert.deepEqual(await check({ root, cache: false }), { diagnostics: [] }, page);
    assert.ok(fitsSchema(parseJsonc(text)), page);
  }
  assert.deepEqual(
    [{ level: 9 }, { kphp: { entry: 'a.php' } }].filter((config) => fitsSchema(config)),
    [],
  );
});

test('the table of settings and the JSON schema are current', () => {
  assert.equal(withSettingsTable(read('docs/configuration.md')), read('docs/configuration.md'), 'run npm run docs');
  assert.equal(jsonSchemaText(), read(SCHEMA_FILE), 'run npm run docs');
});

test('the example comments and the example baseline hide what they are said to', async (t) => {
  const count = async (files) => (await check({ root: temporaryFolder(t, files), cache: false })).diagnostics.length;
  const commented = `<?php\n${examples('docs/adoption.md', 'php')[0]}`;
  assert.equal(await count({ 'a.php': commented.replaceAll('kphp-ls-ignore', '') }), 3);
  assert.equal(await count({ 'a.php': commented }), 0);
  const baseline = examples('docs/adoption.md', 'json')[1];
  assert.equal(
    await count({ 'src/Cart.php': `<?php${'\nlegacy_call();'.repeat(3)}`, 'kphp-ls-baseline.json': baseline }),
    1,
  );
});

test('the example of inference dumps the type in its comment', async (t) => {
  const [code] = examples('docs/types.md', 'php');
  const { diagnostics } = await check({ root: temporaryFolder(t, { 'a.php': `<?php\n${code}` }), cache: false });
  assert.deepEqual(
    diagnostics.map(({ message }) => message),
    code.match(/Dumped type: .*/g),
  );
});

test('the example of kphp-ls types prints the lines shown', () => {
  const [command, ...shown] = examples('docs/kphp.md', 'text')[0].split('\n');
  const printed = runCommand(REPOSITORY, command.split(' ').slice(2)).stdout.split('\n');
  assert.deepEqual(
    shown.filter((line) => line !== '…' && !printed.includes(line)),
    [],
  );
});

test('the example searches match, and their rewrites give what the comments say', (t) => {
  const kept = 'function f(string $s, $list, $a, $b) { in_array($s, $list); array_push($list, $s);';
  const root = temporaryFolder(t, { 'src/a.php': `<?php\n${kept}\nvar_dump($a, $b);\nreturn !is_null($a ?? $b); }` });
  for (const line of examples('docs/search.md', 'sh')
    .join('')
    .match(/(?<=^kphp-ls )grep src [^#\n]*/gm)) {
    const args = Array.from(line.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word);
    assert.equal(runCommand(root, args).status, 0, line);
  }
  assert.equal(
    fs.readFileSync(`${root}/src/a.php`, 'utf8').replace(/\n+/g, '\n'),
    `<?php\n${kept}\nreturn !(($a ?? $b) === null); }`,
  );
});

test('the example fixture passes', () => assertMarks(examples('docs/contributing.md', 'php')[0]));

test('the manual has every command and every flag, and the example for CI runs', () => {
  const page = read('docs/cli.md');
  const commands = runCommand(REPOSITORY, ['--help']).stdout.match(/(?<=^ {2})[a-z]+/gm) ?? [];
  assert.deepEqual(commands.sort(), page.match(/(?<=^\| `kphp-ls )[a-z]+/gm)?.sort());
  const described = page + read('docs/search.md');
  for (const command of commands) {
    for (const flag of runCommand(REPOSITORY, [command, '--help']).stdout.match(/--[a-z-]+/g) ?? [])
      assert.ok(described.includes(flag), `${command} ${flag}`);
  }
  const { status, stdout } = runCommand(REPOSITORY, examples('docs/cli.md', 'sh').at(-1).trim().split(' ').slice(1));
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
