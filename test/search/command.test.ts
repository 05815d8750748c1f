import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { runCommand, temporaryFolder } from '../support/folder.ts';

const FILES = {
  'composer.json': '{}',
  'src/a.php': '<?php\n  f(1); // one\nf(\n  "\x1b[2J"\n);\n',
  'src/b.php': '<?php F(2);',
  'vendor/c.php': '<?php f(3);',
};

test('prints matches, and exits as grep does', (context) => {
  const root = temporaryFolder(context, FILES);
  const grep = (...args: string[]) => runCommand(root, ['grep', ...args]);
  assert.deepEqual(grep('.', 'f($x)'), {
    status: 0,
    stdout: 'src/a.php:2: f(1)\nsrc/a.php:3: f(\\n  "␛[2J"\\n)\nsrc/b.php:1: F(2)\nvendor/c.php:1: f(3)\n',
    stderr: '',
  });
  const format = ['--format', '{{.x}}|{{.MatchLine}}', '--exclude', '/vendor', '--case-sensitive'];
  assert.equal(grep('.', 'f($x)', 'x~^\\d', ...format).stdout, '1|  f(1); // one\n');
  const limited = grep('src/b.php,vendor', 'f($x)', '--json', '--limit', '1');
  assert.deepEqual(JSON.parse(limited.stdout), {
    matches: [{ file: 'src/b.php', line: 1, column: 7, endLine: 1, endColumn: 11, text: 'F(2)', captures: { x: '2' } }],
    isTruncated: true,
  });
  assert.deepEqual(grep('src', 'g()'), { status: 1, stdout: '', stderr: '' });
  for (const [args, message] of [
    [['src', 'f(1 2)'], /column 5.*\n {2}f\(1 2\)\n {6}\^\n/],
    [['missing', 'f()'], /no file or folder/],
    [['src', 'f()', '--format', '{{.y}}'], /no field y/],
  ] as const) {
    const { status, stderr } = grep(...args);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});

test('rewrites as a diff, and in place with the encoding and line ends kept', (context) => {
  const inWindows1251 = (code: string) =>
    Buffer.from(`<?php\r\n// \xcf\xf0\xe8\xe2\xe5\xf2 \xec\xe8\xf0\r\n${code}\r\n`, 'latin1');
  const files = {
    'a.php': inWindows1251('echo $a->b;'),
    'b.php': Buffer.from('<?php $a->b = 1;'),
    'vendor/c.php': Buffer.from('<?php $a->b;'),
  };
  const root = temporaryFolder(context, files);
  const read = (name: string) => fs.readFileSync(`${root}/${name}`);
  const preview = runCommand(root, ['grep', 'a.php', '$o->b', '--rewrite', '$o->getB()']);
  assert.match(preview.stdout, /^--- a\.php\n.*\n-echo \$a->b;\r\n\+echo \$a->getB\(\);\r\n$/s);
  assert.deepEqual([preview.status, read('a.php')], [0, files['a.php']]);

  const written = runCommand(root, ['grep', '.', '$o->b', '-i', '--format', '{{.o}}->getB()']);
  assert.equal(written.status, 2);
  assert.match(
    written.stderr,
    /Rewrote 1 place in 1 file.*b\.php is left as it was, since the result would not parse/s,
  );
  assert.deepEqual(Object.keys(files).map(read), [
    inWindows1251('echo $a->getB();'),
    files['b.php'],
    files['vendor/c.php'],
  ]);
});
