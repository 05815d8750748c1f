import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { REPOSITORY, temporaryFolder } from '../support/folder.ts';
import { startClient } from '../support/lsp-client.ts';

const VSIX = path.join(REPOSITORY, 'kphp-ls.vsix');
const skip = !fs.existsSync(VSIX) ? 'run npm run vsix first' : spawnSync('unzip').error && 'unzip is not installed';

test('the packed extension has the files that it names, and its server needs nothing outside it', {
  skip,
}, async (t) => {
  const folder = temporaryFolder(t);
  execFileSync('unzip', ['-q', VSIX, '-d', folder]);
  const inExtension = (name: string) => path.join(folder, 'extension', name);
  const { main, contributes } = JSON.parse(fs.readFileSync(inExtension('package.json'), 'utf8'));
  const named = [main, contributes.jsonValidation[0].url, ...contributes.grammars.map((grammar) => grammar.path)];
  for (const name of [...named, 'client/node_modules/vscode-languageclient'])
    assert.ok(fs.existsSync(inExtension(name)), name);

  const client = await startClient(t, {
    command: inExtension('server/dist/kphp-ls.js'),
    transport: 'node-ipc',
    files: {
      'kphp-ls.json': '{"kphp": {"entries": ["index.php"]}}',
      'index.php': "<?php\nfunction show(int $id) { echo $id; }\nshow( $_GET['id'] );\n",
      'page.php': '<div><?php echo 1 ?></div>',
    },
  });
  await client.diagnostics('index.php', ['kphp/type-mismatch']);
  // These two load packages on demand.
  assert.ok((await client.request('textDocument/formatting', client.document('index.php'))).length > 0);
  assert.match((await client.request('textDocument/hover', client.at('page.php', '<d|iv'))).contents.value, /div/);
});
