import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { REPOSITORY, temporaryFolder } from './support/folder.ts';

const CONSUMER = `import { check, type Diagnostic, openSession } from 'kphp-language-server';

const { diagnostics } = await check({ root: 'site', cache: false, jobs: 2, config: { exclude: ['none'] } });
const found: readonly Diagnostic[] = diagnostics;
const session = openSession({ root: 'site' });
const [builtin] = session.definition({ file: 'a.php', line: 1, column: 8 });
const edits = await session.format('a.php');
console.log(JSON.stringify([found.map(({ code }) => code), session.text(builtin.file)?.includes('function strlen'), edits.length > 0]));
`;

test('the packed package installs elsewhere, with its command, library, types, stubs and worker', (t) => {
  const folder = temporaryFolder(t, {
    'package.json': '{"private": true, "type": "module"}',
    'tsconfig.json':
      '{"compilerOptions": {"strict": true, "module": "nodenext", "target": "es2023", "types": []}, "files": ["use.ts"]}',
    'use.ts': CONSUMER,
    'site/a.php': '<?php strlen( );',
    'site/b.php': '<?php missing();',
  });
  const run = (command: string, args: string[], cwd = folder) =>
    execFileSync(command, args, {
      cwd,
      encoding: 'utf8',
      shell: process.platform === 'win32' && command !== process.execPath,
    });

  // Some versions of npm run `prepare` whatever they are told, which would replace the build under the other tests.
  const checkout = temporaryFolder(t);
  const isCopied = (source: string) =>
    !/^(?:node_modules|\.git|editors|test|stubs)$/.test(path.relative(REPOSITORY, source));
  fs.cpSync(REPOSITORY, checkout, { recursive: true, filter: isCopied });
  run('npm', ['pkg', 'delete', 'scripts'], checkout);
  const [{ filename, files }] = JSON.parse(run('npm', ['pack', '--json', '--pack-destination', folder], checkout));
  const expected = /^(package\.json|README\.md|LICENSE|dist\/([\w-]+\.js|[\w.-]+\.json|types\/.*\.d\.ts|stubs\/.*))$/;
  assert.deepEqual(
    files.map((file) => file.path).filter((name) => !expected.test(name)),
    [],
  );
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', `./${filename}`]);

  assert.match(run('npx', ['--no', '--', 'kphp-ls', 'check', 'site', '--fail-on', 'never']), /2 files: 2 errors/);
  run(process.execPath, [path.join(REPOSITORY, 'node_modules/typescript/bin/tsc'), '--project', folder]);
  assert.deepEqual(JSON.parse(run(process.execPath, ['use.js'])), [
    ['php/too-few-arguments', 'php/undefined-function'],
    true,
    true,
  ]);
});
