import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { finish } from '../../src/base/task.ts';
import { check } from '../../src/library.ts';
import { toDiagnostic } from '../../src/session/api/convert.ts';
import { cacheFileOf, restoreCache } from '../../src/session/cache/disk-cache.ts';
import { Workspace } from '../../src/session/workspace.ts';
import { temporaryFolder, writeFiles } from '../support/folder.ts';
import { seededRandom } from '../support/random.ts';
import { openFixture } from '../support/workspace.ts';

const diagnosticsOf = (workspace: Workspace) =>
  workspace
    .reportedFiles()
    .flatMap((file) => workspace.findings(file).map((finding) => toDiagnostic(workspace, finding)));
const summaryOf = (workspace: Workspace) => diagnosticsOf(workspace).map(({ file, code }) => `${file} ${code}`);

const PROJECT = `
//- file: lib.php
<?php function typed(int $a): int { return 1; } function untyped() { return 1; }
//- file: typed.php
<?php typed(1);
//- file: untyped.php
<?php echo strlen((string) untyped());
//- file: apart.php
<?php echo 1;`;

test('an edit reanalyses only the files that read what changed', () => {
  const { workspace, path, findings } = openFixture(PROJECT);
  findings();
  const analysedAfter = (from: string, to: string) => {
    const before = workspace.analysis.results.analysedCount;
    workspace.setFile(path('lib.php'), workspace.store.read(path('lib.php'))?.replace(from, to) ?? '');
    findings();
    return workspace.analysis.results.analysedCount - before;
  };
  assert.equal(analysedAfter('int { return 1;', 'int {\n\n return 2;'), 1);
  assert.equal(analysedAfter('() { return 1;', '() { echo 0; return 1;'), 1);
  assert.equal(analysedAfter('echo 0; return 1;', "return 'text';"), 2);
  assert.equal(analysedAfter('int $a', 'int $a, int $b'), 2);
  assert.deepEqual(
    workspace.findings(path('typed.php')).map(({ severity }) => severity),
    ['error'],
  );
  assert.deepEqual(finish(workspace.dependents(path('lib.php'))), [path('typed.php'), path('untyped.php')]);
});

test('changes on disk are found by looking again: edits, renames, deletions and installed packages', (t) => {
  const root = temporaryFolder(t, {
    'composer.json': '{}',
    'a.php': '<?php helper(); new Acme\\Tool();',
    'lib/h.php': '<?php function helper() {}',
  });
  const workspace = new Workspace({ root });
  const after = (change: () => void) => {
    change();
    finish(workspace.store.lookAgain());
    return summaryOf(workspace);
  };
  assert.deepEqual(summaryOf(workspace), ['a.php php/undefined-class']);
  const install = {
    'vendor/acme/tool/composer.json': '{"autoload": {"psr-4": {"Acme\\\\": ""}}}',
    'vendor/acme/tool/Tool.php': '<?php namespace Acme; class Tool {}',
  };
  assert.deepEqual(
    after(() => writeFiles(root, install)),
    [],
  );
  assert.equal(workspace.project.composer.installed.length, 1);
  assert.deepEqual(
    after(() => fs.renameSync(`${root}/lib`, `${root}/lib.v2`)),
    [],
  );
  assert.deepEqual(workspace.project.userFiles(), [`${root}/a.php`, `${root}/lib.v2/h.php`]);
  assert.deepEqual(
    after(() => writeFiles(root, { 'lib.v2/h.php': '<?php function hepler() {}' })),
    ['a.php php/undefined-function'],
  );
  assert.deepEqual(
    after(() => fs.rmSync(`${root}/vendor`, { recursive: true })),
    ['a.php php/undefined-function', 'a.php php/undefined-class'],
  );
  assert.deepEqual(
    after(() => fs.rmSync(`${root}/a.php`)),
    [],
  );
});

const VERSIONS: Record<string, string[]> = {
  'base.php': [
    'class Base { function run(int $a) { return make(); } }',
    'class Base { function run() { return 1; } }',
    '\n\nabstract class Base { abstract function run(string $a); const A = LIMIT; }',
    'class Base extends Child {}',
    'class Base { function run( {',
  ],
  'child.php': [
    'class Child extends Base {}',
    'class Child extends Base { use Mixed1; }',
    'class Child { function run() { return []; } }',
    "class_alias('Base', 'Child');",
  ],
  'sub/trait.php': [
    'trait Mixed1 { function run($a, $b) { return 1.5; } }',
    'trait Mixed1 {} class Grandchild extends Child { function other() {} }',
    'class Base {}',
  ],
  'make.php': [
    'function make() { return new Child(); }',
    'function make() { return more(); }',
    'function make(int $a): string { return 1; }',
  ],
  'more.php': [
    'function more() { return make(); } const LIMIT = 1;',
    "function more() { return 'x'; } define('LIMIT', 'a');",
  ],
  'use.php': [
    '\\PHPStan\\dumpType((new Child())->run(1)); \\PHPStan\\dumpType(make()); \\PHPStan\\dumpType(LIMIT);',
    'function f(Child $c) { $c->other(); \\PHPStan\\dumpType(Child::A); return strlen(more()); }',
  ],
  'vendor/a/b/lib.php': ['function more() { return null; }', 'class Child { function other() {} }'],
};

test('incremental, cached and fresh analysis agree after random changes on disk', async (t) => {
  const root = temporaryFolder(t, { 'kphp-ls.json': '{"cacheDir": ".cache"}' });
  const workspace = new Workspace({ root });
  const random = seededRandom(11);
  const seen = new Set<string>();
  for (let round = 0; round < 120; round++) {
    for (let changes = 1 + random.below(3); changes > 0; changes--) {
      const name = random.pick(Object.keys(VERSIONS));
      if (random.below(6) === 0) fs.rmSync(`${root}/${name}`, { force: true });
      else writeFiles(root, { [name]: `<?php ${random.pick(VERSIONS[name])}` });
    }
    finish(workspace.store.lookAgain());
    const fresh = (await check({ root, cache: false })).diagnostics;
    assert.deepEqual(diagnosticsOf(workspace), fresh, `incremental, round ${round}`);
    assert.deepEqual((await check({ root })).diagnostics, fresh, `cached, round ${round}`);
    for (const { code } of fresh) seen.add(code);
  }
  assert.ok(seen.size > 5 && !seen.has('internal-error'), [...seen].join());
});

function cachedProject(t: Parameters<typeof temporaryFolder>[0]) {
  const files = Object.entries(VERSIONS).map(([name, [first]]) => [name, `<?php ${first}`]);
  return temporaryFolder(t, { ...Object.fromEntries(files), 'kphp-ls.json': '{"cacheDir": ".cache"}' });
}

test('threads give what one thread gives, and what they found is cached', async (t) => {
  const root = cachedProject(t);
  const alone = await check({ root, cache: false, jobs: 1 });
  assert.ok(!fs.existsSync(`${root}/.cache`));
  assert.deepEqual(await check({ root, jobs: 3 }), alone);
  const warm = new Workspace({ root });
  restoreCache(warm);
  assert.deepEqual(diagnosticsOf(warm), alone.diagnostics);
  assert.equal(warm.analysis.results.analysedCount, 0);
});

test('a damaged, foreign or unwritable cache changes no result', async (t) => {
  const root = cachedProject(t);
  const expected = await check({ root });
  const file = cacheFileOf(new Workspace({ root }));
  const whole = fs.readFileSync(file, 'utf8');
  for (const damaged of [
    '',
    whole.slice(0, whole.length / 2),
    whole.replace('Dumped', 'Dimped'),
    whole.replace(/ \w+/, ' older'),
  ]) {
    assert.notEqual(damaged, whole);
    fs.writeFileSync(file, damaged);
    assert.deepEqual(await check({ root }), expected);
  }
  assert.deepEqual(await check({ root, config: { cacheDir: 'use.php/below-a-file' } }), expected);
});
