import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check } from '../../src/library.ts';
import { phpVersions } from '../../src/session/config/php-version.ts';
import { Workspace } from '../../src/session/workspace.ts';
import { temporaryFolder } from '../support/folder.ts';
import { openFixture } from '../support/workspace.ts';

const INVALID: [config: string, message: RegExp][] = [
  ['{"dialect": "hack"}', /kphp-ls\.json:1:13: "dialect" must be one of "auto", "php", "kphp", not "hack"/],
  [
    '{\n"kphp": {"entries": "index.php"}}',
    /kphp-ls\.json:2:21: "kphp\.entries" must be a list of strings, not "index\.php"/,
  ],
  ['{"kphp": {"entries": ["gone.php"]}}', /"kphp\.entries\[0\]" must be a file, and there is none at .*gone\.php/],
  ['{"phpVersion": 8.1}', /"phpVersion" must be a version from "7\.0" to "8\.5", not 8\.1/],
  ['{"dialekt": "php"}', /"dialekt" is not a setting; expected one of dialect, /],
  ['{"__proto__": {}}', /"__proto__" is not a setting/],
  ['{"customRules": [{"name": "a"}]}', /"customRules\[0\]" must have the key "pattern"/],
  ['{"level": 1 "rules": {}}', /kphp-ls\.json:1:13: Not valid JSON: comma expected/],
  ['[]', /The configuration must be an object, not \[\]/],
];

for (const [config, message] of INVALID) {
  test(`refuses ${config}`, (t) =>
    assert.rejects(check({ root: temporaryFolder(t, { 'kphp-ls.json': config }) }), message));
}

test('settings from outside merge over the file, key by key, and null leaves a key alone', (t) => {
  const root = temporaryFolder(t, {
    'kphp-ls.json': '{"level": 2, "kphp": {"entries": ["a.php"]}, "rules": {"a": "off", "*": "hint"}}',
    'a.php': '',
  });
  const value = { level: null, kphp: { performance: 'all' }, rules: { a: 'error' } };
  const { settings } = new Workspace({ root, layer: { source: 'test', value } });
  assert.deepEqual([settings.level, settings.kphp.entries, settings.kphp.performance], [2, [`${root}/a.php`], 'all']);
  assert.deepEqual(Object.entries(settings.rules), [
    ['*', 'hint'],
    ['a', 'error'],
  ]);
});

test('a long-lived workspace keeps the valid settings beside a wrong one, and follows edits to the file', () => {
  const { workspace, path } = openFixture('<?php');
  workspace.setFile(path('kphp-ls.json'), '{"level": 3, "dialect": 1}');
  assert.deepEqual([workspace.settings.level, workspace.configProblems.length], [3, 1]);
  workspace.removeFile(path('kphp-ls.json'));
  assert.deepEqual([workspace.settings.level, workspace.configProblems.length], [0, 0]);
});

const utf16be = (text: string) => Buffer.from(text, 'utf16le').swap16();
const FORMS: Record<string, (text: string) => Buffer> = {
  'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE': (text) => utf16be(`\uFEFF${text}`),
  'UTF-16LE without a mark': (text) => Buffer.from(text, 'utf16le'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
};

for (const [form, save] of Object.entries(FORMS)) {
  test(`reads both config files with ${form}`, (t) => {
    const root = temporaryFolder(t, {
      'kphp-ls.json': save('{\n// sévère\n"level": 2, /* too */ "exclude": ["café",],\n}'),
      'composer.json': save('{\n"description": "café", "require": {"php": "^7.3"}\n}'),
    });
    const { settings, config, configProblems } = new Workspace({ root });
    assert.deepEqual([settings.level, settings.phpVersion, config.exclude, configProblems], [2, 70300, ['café'], []]);
  });
}

test('a broken composer.json is named, and the files are still checked', async (t) => {
  const root = temporaryFolder(t, { 'composer.json': '{"require": {},}', 'a.php': '<?php missing();' });
  const { diagnostics } = await check({ root, cache: false });
  assert.deepEqual(
    diagnostics.map(({ file, code }) => `${file} ${code}`),
    ['a.php php/undefined-function', 'composer.json syntax/composer-json'],
  );
});

const CONSTRAINTS: [string, number, number][] = [
  ['^7.4 || ^8.0', 70400, 80500],
  ['>=5.6', 70000, 80500],
  ['>=7.2.5 <8.1', 70200, 80000],
  ['~8.1.0|~8.2.0', 80100, 80200],
  ['~7.1', 70100, 70400],
  ['8.2.*', 80200, 80200],
  ['7.3 - 8.0', 70300, 80000],
  ['*', 80500, 80500],
];

test("takes the range of PHP versions from Composer's constraint", () => {
  for (const [php, oldest, newest] of CONSTRAINTS) {
    const { phpVersion, newestPhpVersion } = phpVersions(undefined, { requires: { php } } as never);
    assert.deepEqual([php, phpVersion, newestPhpVersion], [php, oldest, newest]);
  }
});

test('the dialect follows the marks of KPHP as they come and go', () => {
  const { workspace, path } = openFixture("<?php echo 'see @kphp-inline';");
  const after = (file: string, text: string) => {
    workspace.setFile(path(file), text);
    return workspace.settings.dialect;
  };
  assert.equal(workspace.settings.dialect, 'php');
  assert.equal(after('index.php', '<?php /** @kphp-inline */ function f() {}'), 'kphp');
  assert.equal(after('index.php', '<?php function f() {}'), 'php');
  assert.equal(after('composer.json', '{"require": {"vkcom/kphp-polyfills": "^1"}}'), 'kphp');
  assert.equal(after('kphp-ls.json', '{"dialect": "php"}'), 'php');
});
