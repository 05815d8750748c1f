// Files as users save and name them.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import iconv from 'iconv-lite';
import { check } from '../../src/library.ts';
import { toInternalPath } from '../../src/session/disk/native-path.ts';
import { rewriteSource } from '../../src/session/disk/write-source.ts';
import { temporaryFolder, writeFiles } from '../support/folder.ts';

const FAULTY = '<?php missing();';

async function places(root: string, options: object = {}) {
  const { diagnostics } = await check({ root, cache: false, ...options });
  return diagnostics.map(({ file, line, column, endColumn, code }) => `${file}:${line}:${column}-${endColumn} ${code}`);
}

const filesWithFindings = async (root: string, options?: object) =>
  (await places(root, options)).map((place) => place.split(':')[0]);

const source = (word: string) => `<?php echo '${word}'; ${word}();\n// ${word}\n  ${word}();\n`;
const FORMS: [name: string, word: string, save: (text: string) => Buffer][] = [
  ['UTF-8', 'привет', (text) => Buffer.from(text)],
  ['UTF-8 with a byte-order mark', 'привет', (text) => Buffer.from(`\uFEFF${text}`)],
  ['Windows-1251', 'привет', (text) => iconv.encode(text, 'windows-1251')],
  ['Latin-1', 'größer', (text) => Buffer.from(text, 'latin1')],
  ['CRLF', 'привет', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', 'привет', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
];

for (const [form, word, save] of FORMS) {
  test(`${form} gives the same findings and places`, async (t) => {
    const root = temporaryFolder(t, { 'a.php': save(source(word)) });
    assert.deepEqual(await places(root), [
      'a.php:1:22-28 php/undefined-function',
      'a.php:3:3-9 php/undefined-function',
    ]);
    assert.ok((await check({ root, cache: false })).diagnostics[0].message.includes(word));
  });

  test(`${form} survives a rewrite byte for byte`, (t) => {
    const file = `${temporaryFolder(t, { 'a.php': save(source(word)) })}/a.php`;
    const before = form.startsWith('CR') ? fs.readFileSync(file, 'utf8') : source(word);
    rewriteSource(file, before, before.replace('echo', 'print'), 'auto');
    assert.deepEqual(fs.readFileSync(file), save(source(word).replace('echo', 'print')));
  });
}

test('the encoding setting overrides the guess', async (t) => {
  const root = temporaryFolder(t, { 'a.php': iconv.encode('<?php привет();', 'koi8-r') });
  assert.match((await check({ root, cache: false, config: { encoding: 'koi8-r' } })).diagnostics[0].message, /привет/);
});

test('a rewrite that would lose something is refused', (t) => {
  const bytes = iconv.encode('<?php // привет', 'windows-1251');
  const root = temporaryFolder(t, { 'a.php': bytes });
  assert.throws(
    () => rewriteSource(`${root}/a.php`, '<?php // привет', '<?php // 你好', 'auto'),
    /cannot hold the new text/,
  );
  assert.throws(() => rewriteSource(`${root}/a.php`, '<?php // old', '<?php', 'auto'), /changed after it was read/);
  assert.deepEqual([fs.readFileSync(`${root}/a.php`), fs.readdirSync(root)], [bytes, ['a.php']]);
});

test('UTF-16 source is named as the cause, and the other files are still checked', async (t) => {
  const root = temporaryFolder(t, { 'a.php': Buffer.from(`\uFEFF${FAULTY}`, 'utf16le'), 'b.php': FAULTY });
  assert.deepEqual(await places(root), ['a.php:1:1-1 syntax/utf-16', 'b.php:1:7-14 php/undefined-function']);
});

test('finds PHP by extension or shebang, under any name', async (t) => {
  const found = ['100% #1/ü [x].php', 'UPPER.PHP', 'bin/tool', 'part.inc', 'view.phtml'];
  const root = temporaryFolder(t, {
    ...Object.fromEntries(
      [...found, 'notes.txt', '.git/hook.php', 'node_modules/a.php', 'vendor/a/b/c.php'].map((name) => [name, FAULTY]),
    ),
    'bin/tool': `#!/usr/bin/env php\n${FAULTY}`,
    'bin/other': `#!/bin/sh\n${FAULTY}`,
  });
  assert.deepEqual(await filesWithFindings(root), found);
  assert.deepEqual(
    await filesWithFindings(root, { config: { exclude: ['bin', '**/*.{inc,phtml}'] } }),
    found.slice(0, 2),
  );
  assert.deepEqual(await filesWithFindings(root, { paths: ['notes.txt', 'bin', 'vendor/a'] }), [
    'bin/tool',
    'notes.txt',
    'vendor/a/b/c.php',
  ]);
});

test('follows links out of the project once, and skips dangling and looping ones', async (t) => {
  const outside = temporaryFolder(t, { 'shared.php': FAULTY });
  const root = temporaryFolder(t, { 'src/a.php': FAULTY });
  const links = { 'src/loop': root, 'src/self': 'self', twin: 'src', 'gone.php': 'nowhere', lib: outside };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, `${root}/${name}`);
  fs.symlinkSync(outside, `${outside}/again`);
  assert.deepEqual(await filesWithFindings(root), ['lib/shared.php', 'src/a.php']);
});

test('includePaths and stubs give symbols but no findings', async (t) => {
  const core = temporaryFolder(t, { 'core.php': '<?php function from_core() { missing(); }' });
  const root = temporaryFolder(t, { 'a.php': '<?php from_core(); from_stub();' });
  writeFiles(root, { 'stubs/ext.php': '<?php function from_stub(): int {}' });
  assert.deepEqual(await places(root, { config: { includePaths: [core], stubs: ['stubs'] } }), []);
});

test('Windows paths get one spelling', () => {
  assert.equal(toInternalPath('c:\\Site\\..\\www\\a.php', 'D:\\', path.win32), 'C:/www/a.php');
  assert.equal(toInternalPath('src\\a.php', 'd:/site', path.win32), 'D:/site/src/a.php');
});
