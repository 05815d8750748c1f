import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { runCommand, temporaryFolder } from '../support/folder.ts';
import { type Launch, launchServer, startClient } from '../support/lsp-client.ts';

const LAUNCHES: Record<string, Launch> = {
  '--stdio': { transport: 'stdio' },
  '--node-ipc': { transport: 'node-ipc' },
  '--socket=PORT': { transport: 'socket' },
  '--pipe NAME': { transport: 'pipe', flags: (name) => ['--pipe', name] },
};

for (const [name, launch] of Object.entries(LAUNCHES)) {
  test(`serves on ${name}, and exits when the client hangs up`, async (context) => {
    const client = await startClient(context, launch);
    await client.open('a.php', '<?php echo 1 2;');
    assert.match((await client.diagnostics('a.php'))[0].code, /^syntax\//);
    client.hangUp();
    assert.equal(await client.exitCode(), 1);
  });
}

test('takes --socket --port PORT, and exits with 0 after a shutdown', async (context) => {
  const client = await startClient(context, { transport: 'socket', flags: (port) => ['--socket', '--port', port] });
  assert.equal(await client.request('shutdown'), null);
  await assert.rejects(client.request('textDocument/foldingRange', client.document('a.php')), { code: -32600 });
  await client.connection.sendNotification('exit');
  assert.equal(await client.exitCode(), 0);
});

test('exits when the process of --clientProcessId has gone', async (context) => {
  const editor = spawn(process.execPath, ['-e', '']);
  await once(editor, 'exit');
  const { child } = await launchServer(context, { flags: () => [`--clientProcessId=${editor.pid}`, '--stdio'] });
  assert.deepEqual(await once(child, 'exit'), [1, null]);
});

test('says what is wrong with the transport flags', (context) => {
  const root = temporaryFolder(context);
  for (const [args, message] of [
    [['--socket=x'], /--socket must be a whole number/],
    [['--socket', '70000'], /at most 65535/],
    [['--stdio', '--node-ipc'], /Give one of/],
    [['--node-ipc'], /needs a parent/],
    [[`--pipe=${root}/none`], /No client listens on the pipe/],
  ] as const) {
    const { status, stderr } = runCommand(root, [...args]);
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});

test('answers malformed and untimely requests with errors, and goes on', (context) => {
  const frame = (body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
  const request = (id, method, params?) => JSON.stringify({ jsonrpc: '2.0', id, method, params });
  const textDocument = { uri: 'file:///kphp-ls-none/a.php' };
  const bodies = [
    request(1, 'textDocument/foldingRange', { textDocument }),
    request(2, 'initialize', { capabilities: {} }),
    request(3, 'initialize', { capabilities: {} }),
    '{"id": 4, "method": ',
    '{"id": 5}',
    request(6, 'no/such/method', {}),
    request(7, 'textDocument/foldingRange'),
    request(8, 'textDocument/foldingRange', { textDocument: 1 }),
    request(9, 'textDocument/selectionRange', { textDocument, positions: [{ line: -1 }] }),
    request(10, 'textDocument/foldingRange', [1, 2]),
    request(undefined, 'textDocument/didOpen', { textDocument: null }),
    request(11, 'textDocument/foldingRange', { textDocument }),
    request(12, 'shutdown'),
    request(undefined, 'exit'),
  ];
  const { status, stdout, stderr } = runCommand(temporaryFolder(context), ['--stdio'], bodies.map(frame).join(''));
  const messages = stdout
    .split(/Content-Length: \d+\r\n\r\n/)
    .slice(1)
    .map((body) => JSON.parse(body));
  const replies = messages.filter((message) => !message.method).map(({ id, error }) => [id, error?.code ?? 'ok']);
  assert.deepEqual(Object.fromEntries(replies), {
    1: -32002,
    2: 'ok',
    3: -32600,
    null: -32700,
    5: -32600,
    6: -32601,
    7: -32602,
    8: -32602,
    9: -32602,
    10: -32602,
    11: 'ok',
    12: 'ok',
  });
  assert.deepEqual([status, stderr], [0, '']);
});
