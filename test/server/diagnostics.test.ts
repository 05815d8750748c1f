import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { writeFiles } from '../support/folder.ts';
import { startClient } from '../support/lsp-client.ts';

const UNDEFINED = ['php/undefined-function'];
const CALLER = '<?php\ngreet();\n';
const LIBRARY = '<?php\nfunction greet() {}\n';
const PULLING = { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } };
const WHOLE_WORKSPACE = () => ({ initializationOptions: { diagnostics: { scope: 'workspace' } } });

test('an edit updates its own file and the files that depend on it, and repeats no others', async (context) => {
  const files = { 'a.php': CALLER, 'lib.php': LIBRARY, 'other.php': '<?php nothing();' };
  const client = await startClient(context, { files });
  for (const name of ['a.php', 'other.php', 'lib.php']) await client.open(name);
  await client.diagnostics('a.php', []);
  await client.edit('lib.php', 'greet', 'wave');
  const [diagnostic] = await client.diagnostics('a.php', UNDEFINED);
  assert.deepEqual(
    [diagnostic.range, diagnostic.severity, diagnostic.source],
    [client.range('a.php', 'greet'), 1, 'kphp-ls'],
  );
  await client.close('lib.php');
  await client.diagnostics('a.php', []);
  assert.equal(client.sent('textDocument/publishDiagnostics').filter(({ uri }) => uri.endsWith('other.php')).length, 1);
  await client.close('other.php');
  await client.diagnostics('other.php', []);
});

for (const encoding of ['utf-16', 'utf-8']) {
  test(`positions count ${encoding} units in both directions, with any line ends`, async (context) => {
    const client = await startClient(context, {
      capabilities: { general: { positionEncodings: ['utf-32', encoding] } },
    });
    assert.equal(client.capabilities.positionEncoding, encoding);
    await client.open('a.php', '<?php\r\n// я\r$a = "😀я"; strlen($a);\n');
    await client.edit('a.php', 'strlen', '/* é */ missing');
    const [{ range }] = await client.diagnostics('a.php', UNDEFINED);
    assert.deepEqual(range.start, { line: 2, character: encoding === 'utf-8' ? 24 : 20 });
    assert.deepEqual(range, client.range('a.php', 'missing'));
  });
}

test('a burst of ranged, overlong and whole-text changes ends at the last version', async (context) => {
  const client = await startClient(context);
  void client.open('a.php', '<?php\n');
  const far = { line: 2 ** 31, character: 0 };
  for (let count = 0; count < 200; count++) {
    void client.change('a.php', [{ range: { start: far, end: far }, text: '\n' }], `${client.text('a.php')}\n`);
  }
  void client.change('a.php', [{ range: { start: far, end: far }, text: 'one();' }], `${client.text('a.php')}one();`);
  assert.equal((await client.diagnostics('a.php', UNDEFINED))[0].range.start.line, 201);
  await client.change('a.php', [{ text: '<?php\n' }], '<?php\n');
  await client.diagnostics('a.php', []);
});

test('a client that pulls is never pushed to, and is told when another file changes its result', async (context) => {
  const files = { 'a.php': CALLER, 'lib.php': LIBRARY, 'closed.php': CALLER };
  const client = await startClient(context, { files, capabilities: PULLING, initialize: WHOLE_WORKSPACE });
  const pull = (previousResultId?) =>
    client.request('textDocument/diagnostic', { ...client.document('a.php'), previousResultId });
  await client.open('a.php');
  await client.open('lib.php');
  const clean = await pull();
  assert.deepEqual(clean.items, []);
  assert.equal((await pull(clean.resultId)).kind, 'unchanged');

  await client.edit('lib.php', 'greet', 'wave');
  await client.until('a refresh', () => client.sent('workspace/diagnostic/refresh').length > 0);
  assert.equal((await pull(clean.resultId)).items[0].code, UNDEFINED[0]);
  const [closed, ...others] = (await client.request('workspace/diagnostic', { previousResultIds: [] })).items;
  assert.deepEqual([closed.uri, closed.items.length, others], [client.uri('closed.php'), 1, []]);

  await client.edit('lib.php', 'wave', 'greet');
  const previousResultIds = [{ uri: closed.uri, value: closed.resultId }];
  assert.deepEqual((await client.request('workspace/diagnostic', { previousResultIds })).items[0].items, []);
  assert.deepEqual(client.sent('textDocument/publishDiagnostics'), []);
});

test('a client that could pull but cannot be told to refresh is pushed to', async (context) => {
  const client = await startClient(context, { capabilities: { textDocument: { diagnostic: {} } } });
  assert.equal(client.capabilities.diagnosticProvider, undefined);
  await client.open('a.php', CALLER);
  await client.diagnostics('a.php', UNDEFINED);
});

test('changes on disk are noticed without events, and a deleted file leaves nothing behind', async (context) => {
  const client = await startClient(context, {
    files: { 'a.php': CALLER, 'b.php': '<?php other();' },
    initialize: WHOLE_WORKSPACE,
  });
  await client.diagnostics('a.php', UNDEFINED);
  await client.diagnostics('b.php', UNDEFINED);
  writeFiles(client.root, { 'new/lib.php': LIBRARY });
  fs.rmSync(`${client.root}/b.php`);
  await client.diagnostics('a.php', []);
  await client.diagnostics('b.php', []);
});

test('subscribes to file events, and acts on one before the next request', async (context) => {
  const workspace = { ...PULLING.workspace, didChangeWatchedFiles: { dynamicRegistration: true } };
  const client = await startClient(context, { files: { 'a.php': CALLER }, capabilities: { ...PULLING, workspace } });
  const pull = async () => (await client.request('textDocument/diagnostic', client.document('a.php'))).items.length;
  assert.equal(await pull(), 1);
  assert.equal(client.sent('client/registerCapability')[0].registrations[0].method, 'workspace/didChangeWatchedFiles');
  writeFiles(client.root, { 'lib.php': LIBRARY });
  await client.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: client.uri('lib.php'), type: 1 }] });
  assert.equal(await pull(), 0);
});

test('shows progress, and the status to a client that asks for it', async (context) => {
  const capabilities = { window: { workDoneProgress: true }, experimental: { kphpLsStatus: true } };
  const client = await startClient(context, {
    files: { 'kphp-ls.json': '{"dialect": "kphp", "phpVersion": "7.4"}' },
    capabilities,
  });
  await client.until('the end of progress', () => client.sent('$/progress').at(-1)?.value.kind === 'end');
  assert.equal(client.sent('$/progress')[0].value.kind, 'begin');
  assert.deepEqual(client.sent('kphp-ls/status').at(-1), {
    projects: [{ uri: client.uri(), dialect: 'kphp', reason: 'it is configured', phpVersion: '7.4' }],
  });
});
