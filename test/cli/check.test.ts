import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { test } from 'node:test';
import { check, type Diagnostic } from '../../src/library.ts';
import { COMMAND, runCommand, temporaryFolder, writeFiles } from '../support/folder.ts';

const FAULTY = '<?php\n\tmissing();\n';

test('prints the source line with a caret, without colour in a pipe, and exits with 1', (t) => {
  const { status, stdout, stderr } = runCommand(temporaryFolder(t, { 'src/a.php': FAULTY }), ['check', 'src']);
  assert.match(stdout, /^src\/a\.php:2:2: error: .*missing.* \[php\/undefined-function\]\n/);
  assert.ok(stdout.endsWith('    2 |     missing();\n      |     ^^^^^^^\n\nChecked 1 file: 1 error.\n'), stdout);
  assert.deepEqual([status, stderr], [1, '']);
});

test("users' text cannot steer the terminal", (t) => {
  const { stdout } = runCommand(temporaryFolder(t, { '\x1b[31m.php': "<?php missing('\x1b[2J\x07');" }), ['check']);
  assert.ok(stdout.includes('␛[2J␇') && !stdout.includes('\x1b'), stdout);
});

test('the root is the nearest folder with a marker, and JSON is what the library gives', async (t) => {
  const root = temporaryFolder(t, {
    'composer.json': '{}',
    'lib.php': '<?php function helper() {} gone();',
    'src/a.php': '<?php helper(); missing();',
  });
  const { diagnostics } = JSON.parse(runCommand(`${root}/src`, ['check', 'a.php', '--format', 'json']).stdout);
  assert.deepEqual(diagnostics, (await check({ root, paths: ['src/a.php'], cache: false })).diagnostics);
  assert.deepEqual(
    diagnostics.map(({ file, column }) => [file, column]),
    [['src/a.php', 17]],
  );
});

test('exits with 2 and names the cause when it cannot run', (t) => {
  const root = temporaryFolder(t, { 'a.php': '<?php', 'bad/kphp-ls.json': '{"level": 9}' });
  const failures: [string[], RegExp][] = [
    [['check', 'gone.php'], /There is no file or folder at .*gone\.php/],
    [['check', 'bad'], /bad\/kphp-ls\.json:1:11: "level" must be one of 0, 1, 2, 3, not 9/],
    [['check', '--jobs', 'many'], /--jobs must be a whole number/],
    [['check', '--entry', 'gone.php'], /must be a file/],
    [['check', '--frmat'], /Unknown option '--frmat'; see kphp-ls check --help/],
    [['check', '--watch', '--fix'], /--watch cannot be combined with --fix/],
    [['grep', '.', 'f()', '--json', '-i'], /--json cannot be combined with --in-place/],
    [['grep', '.', 'f()', '--format', 'json'], /for JSON, give --json/],
    [['chekc'], /Unknown command "chekc"/],
  ];
  for (const [args, message] of failures) {
    const { status, stdout, stderr } = runCommand(root, args);
    assert.deepEqual([status, stdout], [2, ''], args.join(' '));
    assert.match(stderr, message);
  }
});

test('--help and --version', (t) => {
  const root = temporaryFolder(t);
  assert.match(runCommand(root, ['--version']).stdout, /^\d+\.\d+\.\d+\n$/);
  assert.match(runCommand(root, ['--help']).stdout, /check .*--stdio/s);
  assert.match(runCommand(root, ['check', '--help']).stdout, /--no-cache/);
});

test('--fail-on sets the severity that fails', (t) => {
  const root = temporaryFolder(t, { 'a.php': '<?php function f() { return $unset; }' });
  const statusWith = (...flags: string[]) => runCommand(root, ['check', ...flags]).status;
  assert.deepEqual([statusWith(), statusWith('--fail-on', 'warning')], [0, 1]);
});

test('--stdin-filename checks standard input as a file of the project', (t) => {
  const root = temporaryFolder(t, { 'kphp-ls.json': '{}', 'lib.php': '<?php function helper() {} gone();' });
  const { stdout } = runCommand(
    root,
    ['check', '--stdin-filename', 'new/b.php', '--format', 'json'],
    '<?php helper(); missing();',
  );
  assert.deepEqual(
    JSON.parse(stdout).diagnostics.map(({ file, column }) => [file, column]),
    [['new/b.php', 17]],
  );
});

test('--watch reports again after a change', { timeout: 60_000 }, async (t) => {
  const root = temporaryFolder(t, { 'a.php': FAULTY });
  const child = spawn(process.execPath, [COMMAND, 'check', '--watch'], { cwd: root });
  t.after(() => child.kill());
  let output = '';
  const until = async (text: string) => {
    while (!output.includes(text)) output += (await once(child.stdout, 'data'))[0];
  };
  await until('Checked 1 file: 1 error.');
  writeFiles(root, { 'b.php': '<?php function missing() {}' });
  await until('Checked 2 files: no findings.');
  assert.equal(child.exitCode, null);
});

test('init writes a config from what it finds, and never replaces one; doctor says why a file is compiled', (t) => {
  const root = temporaryFolder(t, {
    'composer.json': '{"require": {"php": "^7.4", "vkcom/kphp-polyfills": "*"}}',
    'public/index.php': "<?php\nrequire_once __DIR__ . '/../lib.php';",
    'lib.php': '<?php',
    'test.php': '<?php',
  });
  assert.equal(runCommand(root, ['init']).status, 0);
  const written = JSON.parse(fs.readFileSync(`${root}/kphp-ls.json`, 'utf8'));
  assert.deepEqual(written, { dialect: 'kphp', phpVersion: '7.4', kphp: { entries: ['public/index.php'] } });
  assert.match(runCommand(root, ['init']).stderr, /exists already/);
  const { stdout } = runCommand(root, ['doctor', 'lib.php', 'test.php']);
  assert.match(stdout, /lib\.php\n.*Compiled +yes, through\n +public\/index\.php:2: .*test\.php\n.*Compiled +no: /s);
});

test('--write-baseline hides the present findings, wherever their lines move, and no new ones', (t) => {
  const root = temporaryFolder(t, { 'a.php': FAULTY, 'b.php': FAULTY });
  assert.match(runCommand(root, ['check', 'a.php', '--write-baseline']).stderr, /covers the whole project/);
  for (const _ of ['first', 'again'])
    assert.match(runCommand(root, ['check', '--write-baseline']).stdout, /from 2 findings/);
  writeFiles(root, { 'a.php': '<?php\n\n\nmissing();\nanother();\n' });
  assert.match(runCommand(root, ['check']).stdout, /^a\.php:5:1: error: .*another.*: 1 error\.\n$/s);
  writeFiles(root, { 'kphp-ls-baseline.json': '{' });
  assert.match(runCommand(root, ['check']).stderr, /kphp-ls-baseline\.json: /);
});

test('--diff previews, and --fix writes in the encoding and line ends of the file', (t) => {
  const saved = (text: string) => Buffer.from(text, 'latin1');
  const before = saved('<?php\r\nnamespace App;\r\nuse Other\\Unused;\r\necho "gr\xf6\xdfer";\r\n');
  const root = temporaryFolder(t, { 'a.php': before });
  const preview = runCommand(root, ['check', '--diff']);
  assert.match(preview.stdout, /^--- a\.php\n\+\+\+ a\.php\n.*\n-use Other\\Unused;\r\n/s);
  assert.deepEqual([preview.status, fs.readFileSync(`${root}/a.php`)], [1, before]);
  assert.match(runCommand(root, ['check', '--fix']).stdout, /no findings/);
  assert.deepEqual(fs.readFileSync(`${root}/a.php`), saved('<?php\r\nnamespace App;\r\necho "gr\xf6\xdfer";\r\n'));
});

test("a project's own rule is reported, and a broken one stops the run", (t) => {
  const withPattern = (pattern: string) =>
    JSON.stringify({ customRules: [{ name: 'no-dump', pattern, message: 'Remove it' }] });
  const root = temporaryFolder(t, { 'a.php': '<?php var_dump(1);', 'kphp-ls.json': withPattern('var_dump($_)') });
  assert.match(runCommand(root, ['check']).stdout, /warning: Remove it \[custom\/no-dump\]/);
  writeFiles(root, { 'kphp-ls.json': withPattern('var_dump(') });
  assert.match(runCommand(root, ['check']).stderr, /kphp-ls\.json:1:\d+: In the rule "no-dump": /);
});

test('a piped diff is one that patch applies, whatever the name and the encoding', (t) => {
  const code = '<?php\nuse Other\\Unused;\necho "\xcf\xf0\xe8\xe2\xe5\xf2";\n';
  const files = { 'two words.php': Buffer.from(code, 'latin1'), 'marked.php': `\ufeff${code}` };
  const [patched, fixed] = [temporaryFolder(t, files), temporaryFolder(t, files)];
  const diff = spawnSync(process.execPath, [COMMAND, 'check', '--diff'], { cwd: patched }).stdout;
  const { error, status } = spawnSync('patch', ['-p0', '--fuzz=0', '--batch'], { cwd: patched, input: diff });
  if (error) return t.skip('patch is not installed');
  assert.equal(status, 0);
  assert.match(runCommand(fixed, ['check', '--fix']).stderr, /in 2 files/);
  for (const name of Object.keys(files))
    assert.deepEqual(fs.readFileSync(`${patched}/${name}`), fs.readFileSync(`${fixed}/${name}`));
});

test('grep --json names a file as it is, from the current folder', { skip: process.platform === 'win32' }, (t) => {
  const root = temporaryFolder(t, { 'a\nb.php': FAULTY, 'far/below/notes.txt': '' });
  const { matches } = JSON.parse(runCommand(`${root}/far/below`, ['grep', root, 'missing()', '--json']).stdout);
  assert.equal(matches[0].file, '../../a\nb.php');
});

const KPHP_PROGRAM = {
  'index.php': "<?php require 'broken.php'; require 'lib.php'; function f(int $n) { $copy = $n; } f('text'); g();",
  'lib.php': '<?php function g() { echo count([1 => 1, 1 => 2]); }',
  'broken.php': '<?php function h() { echo 1 }',
  'tool.php': '<?php gone();',
};

test('asking a KPHP project for errors alone gives the errors of a full run', (t) => {
  for (const [rules, extra] of [
    [{}, []],
    [{ 'php/unused-*': 'error' }, ['php/unused-variable']],
  ] as const) {
    const config = JSON.stringify({ kphp: { entries: ['index.php'] }, rules });
    const root = temporaryFolder(t, { ...KPHP_PROGRAM, 'kphp-ls.json': config });
    const run = (...args: string[]) => runCommand(root, ['check', '--no-cache', '--format', 'json', ...args]);
    const all: Diagnostic[] = JSON.parse(run().stdout).diagnostics;
    const errors: Diagnostic[] = JSON.parse(run('--min-severity', 'error').stdout).diagnostics;
    assert.deepEqual(
      errors,
      all.filter(({ severity }) => severity === 'error'),
    );
    assert.deepEqual(
      errors.map(({ code }) => code),
      ['syntax/unexpected', ...extra, 'kphp/type-mismatch', 'php/undefined-function'],
    );
    assert.equal(run('lib.php', '--min-severity', 'error', '--fail-on', 'warning').status, 1);
  }
});

test('threads check the compiled files alone as one thread does', async (t) => {
  const root = temporaryFolder(t, { ...KPHP_PROGRAM, 'kphp-ls.json': '{"kphp": {"entries": ["index.php"]}}' });
  const alone = await check({ root, compiledOnly: true, cache: false, jobs: 1 });
  assert.deepEqual(await check({ root, compiledOnly: true, cache: false, jobs: 3 }), alone);
  assert.deepEqual([...new Set(alone.diagnostics.map(({ file }) => file))], ['broken.php', 'index.php', 'lib.php']);
});
