import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathOfUri, uriInFolder } from '../../src/server/convert/uris.ts';
import { startClient } from '../support/lsp-client.ts';

const UNDEFINED = ['php/undefined-function'];
const CALLER = '<?php\ngreet();\n';
const LIBRARY = '<?php\nfunction greet() {}\n';
const severityRule = (severity) => ({ rules: { 'php/undefined-function': severity } });

test('URIs become paths whatever their escapes and drive letter, and come back as the client spelt them', () => {
  assert.equal(pathOfUri('file:///c%3A/My%20Site/a%23b%25.php', 'win32'), 'C:/My Site/a#b%.php');
  assert.equal(pathOfUri('file:///C:/site/', 'win32'), 'C:/site');
  assert.equal(pathOfUri('file://host/share/a.php', 'win32'), '//host/share/a.php');
  assert.equal(pathOfUri('file:/srv/c#/100%/%D1%8F.php', 'linux'), '/srv/c#/100%/я.php');
  assert.equal(pathOfUri('untitled:Untitled-1'), undefined);
  assert.equal(
    uriInFolder({ root: 'C:/site', uri: 'file:///c%3A/site/' }, 'C:/site/a b#.php'),
    'file:///c%3A/site/a%20b%23.php',
  );
});

test('echoes odd URIs, and serves untitled documents and copies under other schemes', async (context) => {
  const client = await startClient(context, { files: { 'my lib#1/100%.php': LIBRARY } });
  const odd = `${client.uri()}/%61%2ephp`;
  await client.open(odd, '<?php greet(); missing();');
  await client.diagnostics(odd, UNDEFINED);
  await client.open('untitled:Untitled-1', '<?php greet(); missing();');
  await client.diagnostics('untitled:Untitled-1', UNDEFINED);
  await client.open('git:/lib.php?HEAD', '<?php function old() {}');
  await client.edit(odd, 'missing', 'old');
  await client.diagnostics(odd, UNDEFINED);
  await client.close('untitled:Untitled-1');
  await client.diagnostics('untitled:Untitled-1', []);
});

test('with no folder, a file joins the marked project above it, or sees the open files beside it and what it requires', async (context) => {
  const files = {
    'app/composer.json': '{}',
    'app/lib.php': LIBRARY,
    'app/src/a.php': CALLER,
    'tmp/a.php': CALLER,
    'tmp/lib.php': LIBRARY,
  };
  const client = await startClient(context, { files, initialize: () => ({ rootUri: null }) });
  await client.open('app/src/a.php');
  await client.diagnostics('app/src/a.php', []);
  await client.open('tmp/a.php');
  await client.diagnostics('tmp/a.php', UNDEFINED);
  await client.open('tmp/lib.php');
  await client.diagnostics('tmp/a.php', []);
  await client.close('tmp/lib.php');
  await client.diagnostics('tmp/a.php', UNDEFINED);
  await client.edit('tmp/a.php', 'greet', "require __DIR__ . '/../app/lib.php'; greet");
  await client.diagnostics('tmp/a.php', []);
});

test('folders are separate projects with their own settings, and can come and go', async (context) => {
  const client = await startClient(context, {
    files: { 'one/a.php': CALLER, 'one/lib.php': LIBRARY, 'two/a.php': CALLER },
    capabilities: { workspace: { workspaceFolders: true, configuration: true } },
    initialize: (client) => ({ workspaceFolders: [{ uri: client.uri('one'), name: 'one' }] }),
    configuration: (scope) => (scope.endsWith('two') ? { diagnostics: { scope: 'workspace' } } : {}),
  });
  const two = [{ uri: client.uri('two'), name: 'two' }];
  await client.open('one/a.php');
  await client.notify('workspace/didChangeWorkspaceFolders', { event: { added: two, removed: [] } });
  await client.diagnostics('two/a.php', UNDEFINED);
  await client.diagnostics('one/a.php', []);
  await client.notify('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: two } });
  await client.diagnostics('two/a.php', []);
});

test('a nested composer.json stays in the project, and a nested kphp-ls.json starts its own', async (context) => {
  const files = {
    'lib.php': LIBRARY,
    'package/composer.json': '{}',
    'package/a.php': CALLER,
    'app/kphp-ls.json': '{}',
    'app/a.php': CALLER,
  };
  const client = await startClient(context, { files });
  await client.open('package/a.php');
  await client.open('app/a.php');
  await client.diagnostics('package/a.php', []);
  await client.diagnostics('app/a.php', UNDEFINED);
});

test('settings merge key by key: the file, then initializationOptions, then what the client sends', async (context) => {
  const client = await startClient(context, {
    files: {
      'kphp-ls.json': JSON.stringify({ rules: { 'php/undefined-function': 'hint', 'php/undefined-class': 'info' } }),
    },
    initialize: () => ({ initializationOptions: { 'kphp-ls': severityRule('warning') } }),
  });
  const severitiesBecome = (expected) =>
    client.until(
      expected,
      () =>
        String(
          client
            .sent('textDocument/publishDiagnostics')
            .at(-1)
            ?.diagnostics.map(({ severity }) => severity),
        ) === expected,
    );
  await client.open('a.php', '<?php greet(); new Missing();');
  await severitiesBecome('2,3');
  await client.notify('workspace/didChangeConfiguration', {
    settings: { 'kphp-ls.rules': severityRule('error').rules, other: 1 },
  });
  await severitiesBecome('1,3');
  assert.deepEqual(client.sent('window/showMessage'), []);
});

test('asks for its section again after a change, and says once what is wrong with it', async (context) => {
  let settings = {};
  const client = await startClient(context, {
    capabilities: { workspace: { configuration: true } },
    configuration: () => settings,
  });
  await client.open('a.php', CALLER);
  await client.diagnostics('a.php', UNDEFINED);
  settings = { ...severityRule('off'), level: 7, inlayHints: { returnType: 'no' } };
  await client.notify('workspace/didChangeConfiguration', { settings: null });
  await client.diagnostics('a.php', []);
  await client.edit('a.php', 'greet', 'wave');
  await client.diagnostics('a.php', []);
  const [{ message }, ...others] = client.sent('window/showMessage');
  assert.match(message, /"inlayHints.returnType" must be true or false.*"level" must be one of/s);
  assert.deepEqual(others, []);
});

test('shows the problems of kphp-ls.json on it, and follows its unsaved text', async (context) => {
  const client = await startClient(context, { files: { 'kphp-ls.json': '{\n  "level": "high"\n}' } });
  const [problem] = await client.diagnostics('kphp-ls.json', ['syntax/kphp-ls-json']);
  assert.deepEqual(problem.range, client.range('kphp-ls.json', '"high"'));
  assert.match(problem.message, /^"level" must be one of/);
  await client.open('a.php', CALLER);
  await client.open('kphp-ls.json', JSON.stringify(severityRule('off')), 'jsonc');
  await client.diagnostics('kphp-ls.json', []);
  await client.diagnostics('a.php', []);
});
