import assert from 'node:assert/strict';
import { test } from 'node:test';
import glob from 'fast-glob';
import { writeFiles } from '../support/folder.ts';
import { startClient } from '../support/lsp-client.ts';

const MISMATCH = ['kphp/type-mismatch'];
const FILES = {
  'kphp-ls.json': '{"kphp": {"entries": ["index.php"]}}',
  'index.php': "<?php\nrequire_once 'input.php';\nfunction lookup(int $id) { echo $id; }\nlookup(requested());\n",
  'input.php': "<?php\nfunction requested() {\n  $id = $_GET['id'];\n  return $id;\n}\n",
};

test("the compiler's errors show in closed files, with their reasons as text, and follow edits elsewhere", async (context) => {
  const client = await startClient(context, { files: FILES });
  const [{ message, relatedInformation }] = await client.diagnostics('index.php', MISMATCH);
  assert.match(message, /^Cannot pass mixed.*\n {2}input\.php:3: /s);
  assert.equal(relatedInformation, undefined);
  await client.open('input.php');
  await client.edit('input.php', '$_GET', '(int) $_GET');
  await client.diagnostics('index.php', []);
  await client.close('input.php');
  await client.diagnostics('index.php', MISMATCH);
});

test('related locations and the explainType command lead to where a value became mixed', async (context) => {
  const capabilities = { textDocument: { publishDiagnostics: { relatedInformation: true } } };
  const client = await startClient(context, { files: FILES, capabilities });
  const isOrigin = ({ uri, range }) => uri === client.uri('input.php') && range.start.line === 2;
  const [{ message, relatedInformation }] = await client.diagnostics('index.php', MISMATCH);
  assert.doesNotMatch(message, /\n/);
  assert.ok(relatedInformation.some(({ location }) => isOrigin(location)));
  const at = client.at('input.php', 'return $|id');
  const { type, steps } = await client.request('workspace/executeCommand', {
    command: 'kphp-ls.explainType',
    arguments: [at],
  });
  assert.equal(type, 'mixed');
  assert.ok(steps.some(isOrigin));
});

test('a syntax error in a closed file of the program is shown too', async (context) => {
  const client = await startClient(context, {
    files: { ...FILES, 'input.php': '<?php function requested() { return 1 2; }' },
  });
  assert.match((await client.diagnostics('input.php'))[0].code, /^syntax\//);
});

test('asks for events on C headers and Modulite manifests, and follows a changed header', async (context) => {
  const header = (name) => `#define FFI_SCOPE "geo"\nint ${name}(int a);\n`;
  const index = "<?php\nFFI::load(__DIR__ . '/geo.h');\necho FFI::scope('geo')->twice(1);\n";
  const client = await startClient(context, {
    files: { 'kphp-ls.json': FILES['kphp-ls.json'], 'geo.h': header('other'), 'index.php': index },
    capabilities: { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } },
  });
  assert.match((await client.diagnostics('index.php'))[0].message, /twice/);
  const [{ globPattern }] = client.sent('client/registerCapability')[0].registrations[0].registerOptions.watchers;
  writeFiles(client.root, { 'a/geo.h': '', 'a/.modulite.yaml': '', 'a/b.php': '', 'a/notes.txt': '' });
  assert.deepEqual(glob.sync(globPattern, { cwd: `${client.root}/a` }).sort(), ['.modulite.yaml', 'b.php', 'geo.h']);
  writeFiles(client.root, { 'geo.h': header('twice') });
  await client.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: client.uri('geo.h'), type: 2 }] });
  await client.diagnostics('index.php', []);
});
