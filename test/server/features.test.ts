import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { CancellationTokenSource } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { startClient } from '../support/lsp-client.ts';
import { SUBLIME } from './capabilities.ts';

const FILES = {
  'composer.json': '{"autoload": {"psr-4": {"App\\\\": "src/"}}}',
  'src/Shape.php':
    '<?php\nnamespace App;\n\ninterface Shape\n{\n    public function area(int $scale, bool $round): float;\n}\n',
  'src/Square.php': `<?php
namespace App;

class Square implements Shape
{
    /** The area, *scaled*. */
    public function area(int $scale, bool $round): float
    {
        return sqrt($scale) * ($round ? 1 : 2);
    }
}
`,
  'main.php': `<?php
require __DIR__ . '/src/Shape.php';

function show()
{
    $square = new App\\Square();
    echo '😀', $square->area(2, true);
    return new Square;
}
`,
  'page.php': '<?php $a=1; ?>\n<div>\n  <sp>\n</div>\n<script>let x;</script>\n',
};

const applied = (text: string, edits) => TextDocument.applyEdits(TextDocument.create('', 'php', 0, text), edits);
const names = (items) => items.map(({ name }) => name);

test('one conversation uses every feature', async (context) => {
  const initializationOptions = { codeLens: { implementations: true }, diagnostics: { channel: 'push' } };
  const client = await startClient(context, {
    files: FILES,
    capabilities: SUBLIME,
    initialize: () => ({ initializationOptions }),
  });
  const ask = (method: string, params: object) => client.request(`textDocument/${method}`, params);
  const uris = (locations) => locations.map(({ uri }) => uri.slice(client.uri().length + 1)).sort();
  const run = (command: string, argument?: object) =>
    client.request('workspace/executeCommand', { command, arguments: [argument] });
  await client.open('main.php');
  const main = client.document('main.php');
  const call = client.at('main.php', '->ar|ea');
  const whole = client.range('main.php', client.text('main.php'));

  await context.test('hover and signature help', async () => {
    const { contents, range } = await ask('hover', call);
    assert.equal(contents.kind, 'markdown');
    assert.match(contents.value, /Square::area\(int \$scale, bool \$round\): float.*The area, \*scaled\*/s);
    assert.deepEqual(range, client.range('main.php', 'area'));
    const { signatures, activeParameter } = await ask('signatureHelp', client.at('main.php', '2, |true'));
    assert.equal(signatures[0].label.slice(...signatures[0].parameters[activeParameter].label), 'bool $round');
  });

  await context.test('completion', async () => {
    const { items } = await ask('completion', call);
    const area = items.find(({ label }) => label === 'area');
    assert.deepEqual(area.textEdit.replace, client.range('main.php', 'area'));
    assert.match((await client.request('completionItem/resolve', area)).documentation.value, /The area/);
  });

  await context.test('navigation', async () => {
    const [definition] = await ask('definition', call);
    assert.deepEqual(
      [definition.uri, definition.range.start],
      [client.uri('src/Square.php'), client.at('src/Square.php', 'area(').position],
    );
    assert.deepEqual(uris(await ask('declaration', call)), ['src/Shape.php']);
    assert.deepEqual(uris(await ask('typeDefinition', client.at('main.php', '$square->'))), ['src/Square.php']);
    assert.deepEqual(uris(await ask('implementation', client.at('src/Shape.php', 'area'))), ['src/Square.php']);
    assert.deepEqual(uris(await ask('references', { ...call, context: { includeDeclaration: false } })), ['main.php']);
    assert.deepEqual(
      (await ask('documentHighlight', client.at('main.php', '$square'))).map(({ kind }) => kind),
      [3, 2],
    );
    assert.equal((await client.request('workspace/symbol', { query: 'sqre' }))[0].name, 'Square');
  });

  await context.test('a built-in is defined in a real file, which opens without findings', async () => {
    const [{ uri, range }] = await ask('definition', client.at('src/Square.php', 'sqrt'));
    const text = fs.readFileSync(fileURLToPath(uri), 'utf8');
    assert.equal(TextDocument.create(uri, 'php', 0, text).getText(range), 'sqrt');
    await client.open(uri, text);
    await client.diagnostics(uri, []);
  });

  await context.test('hierarchies and lenses', async () => {
    const [method] = await ask('prepareCallHierarchy', call);
    const [incoming] = await client.request('callHierarchy/incomingCalls', { item: method });
    assert.deepEqual([incoming.from.name, incoming.fromRanges], ['show', [client.range('main.php', 'area')]]);
    assert.deepEqual(
      names((await client.request('callHierarchy/outgoingCalls', { item: method })).map(({ to }) => to)),
      ['sqrt'],
    );
    const [square] = await ask('prepareTypeHierarchy', client.at('main.php', 'App\\|Square'));
    const [shape] = await client.request('typeHierarchy/supertypes', { item: square });
    assert.deepEqual(names([shape, ...(await client.request('typeHierarchy/subtypes', { item: shape }))]), [
      'Shape',
      'Square',
    ]);
    const [lens] = await ask('codeLens', client.document('src/Shape.php'));
    const { command } = await client.request('codeLens/resolve', lens);
    assert.deepEqual([command.title, uris(command.arguments[2])], ['1 implementation', ['src/Square.php']]);
  });

  await context.test('presentation', async () => {
    assert.deepEqual(names((await ask('documentSymbol', client.document('src/Square.php')))[1].children), ['area']);
    assert.deepEqual(await ask('foldingRange', main), [{ startLine: 3, endLine: 7 }]);
    const [selection] = await ask('selectionRange', { ...main, positions: [call.position] });
    assert.deepEqual(selection.parent.range, client.range('main.php', '$square->area(2, true)'));
    assert.equal((await ask('documentLink', main))[0].target, client.uri('src/Shape.php'));
    const hints = await ask('inlayHint', { ...main, range: whole });
    assert.deepEqual(hints.find(({ label }) => label === 'scale:').position, client.at('main.php', '2, true').position);
    const stoppedLocation = client.range('main.php', 'echo');
    const values = await ask('inlineValue', { ...main, range: whole, context: { frameId: 1, stoppedLocation } });
    assert.deepEqual(
      values.map(({ variableName }) => variableName),
      ['$square', '$square'],
    );
    const { tokenTypes } = client.capabilities.semanticTokensProvider.legend;
    assert.deepEqual((await ask('semanticTokens/full', main)).data.slice(0, 4), [
      3,
      9,
      4,
      tokenTypes.indexOf('function'),
    ]);
    const { data } = await ask('semanticTokens/range', { ...main, range: client.range('main.php', 'area') });
    assert.ok(data.includes(tokenTypes.indexOf('method')));
  });

  await context.test('rename, with a file move and a refusal', async () => {
    const square = client.at('src/Square.php', 'Square');
    assert.equal((await ask('prepareRename', square)).placeholder, 'Square');
    const { documentChanges } = await ask('rename', { ...square, newName: 'Box' });
    const inMain = documentChanges.find((change) => change.textDocument?.uri === main.textDocument.uri);
    assert.equal(inMain.textDocument.version, 1);
    assert.match(applied(client.text('main.php'), inMain.edits), /new App\\Box\(\)/);
    assert.deepEqual(documentChanges.at(-1), {
      kind: 'rename',
      oldUri: client.uri('src/Square.php'),
      newUri: client.uri('src/Box.php'),
    });
    await assert.rejects(ask('rename', { ...square, newName: 'Shape' }), { code: -32803, message: /Shape/ });
    const files = [{ oldUri: client.uri('src/Square.php'), newUri: client.uri('src/Flat/Square.php') }];
    assert.match(JSON.stringify(await client.request('workspace/willRenameFiles', { files })), /Flat/);
  });

  await context.test('HTML, formatting and commands', async () => {
    const { items } = await ask('completion', client.at('page.php', '<sp|'));
    assert.ok(items.some(({ label }) => label === 'span'));
    assert.match((await ask('hover', client.at('page.php', '<d|iv'))).contents.value, /div element/);
    assert.equal((await run('kphp-ls.embeddedScript', client.at('page.php', 'let'))).trim(), 'let x;');
    const options = { tabSize: 4, insertSpaces: true };
    assert.match(
      applied(FILES['page.php'], await ask('formatting', { ...client.document('page.php'), options })),
      /\$a = 1;/,
    );
    const edits = await ask('rangeFormatting', { ...main, options, range: client.range('main.php', 'return') });
    assert.equal(applied(FILES['main.php'], edits), FILES['main.php'].replace('new Square;', 'new Square();'));
    const { matches } = await run('kphp-ls.search', { pattern: '$x->area($a, $_)' });
    assert.deepEqual(
      [matches[0].range, matches[0].captures.a],
      [client.range('main.php', '$square->area(2, true)'), '2'],
    );
    await assert.rejects(run('kphp-ls.search', { pattern: '(' }), { code: -32803 });
    assert.equal(await run('kphp-ls.clearCache'), null);
  });

  await context.test('a quick fix mends its diagnostic', async () => {
    const diagnostics = await client.diagnostics('main.php', ['php/undefined-class']);
    const [action] = await ask('codeAction', {
      ...main,
      range: diagnostics[0].range,
      context: { diagnostics, only: ['quickfix'] },
    });
    assert.deepEqual(action.diagnostics, diagnostics);
    const text = applied(client.text('main.php'), action.edit.documentChanges[0].edits);
    await client.change('main.php', [{ text }], text);
    await client.diagnostics('main.php', []);
  });
});

test('a client that announces nothing gets plain text, flat symbols, commands and no file moves', async (context) => {
  const client = await startClient(context, { files: FILES });
  const ask = (method: string, params: object) => client.request(`textDocument/${method}`, params);
  await client.open('main.php');
  assert.doesNotMatch((await ask('hover', client.at('main.php', '->ar|ea'))).contents.value, /```/);
  assert.equal(
    (await ask('signatureHelp', client.at('main.php', '2, |true'))).signatures[0].parameters[1].label,
    'bool $round',
  );
  assert.equal((await ask('documentSymbol', client.document('src/Square.php')))[2].containerName, 'Square');
  assert.deepEqual(await ask('codeLens', client.document('src/Shape.php')), []);

  const { changes } = await ask('rename', { ...client.at('src/Square.php', 'Square'), newName: 'Box' });
  assert.equal(Object.keys(changes).length, 2);
  assert.match(client.sent('window/showMessage')[0].message, /move src\/Square.php to src\/Box.php/);

  const [command] = await ask('codeAction', {
    ...client.document('main.php'),
    range: client.range('main.php', 'Square;'),
    context: { diagnostics: [] },
  });
  await client.request('workspace/executeCommand', command);
  assert.match(JSON.stringify(client.sent('workspace/applyEdit')), /use App\\\\Square;/);

  await client.edit('main.php', 'area(2, true)', 'ar');
  const [item] = (await ask('completion', client.at('main.php', '->ar|'))).items;
  assert.deepEqual(
    [item.insertTextFormat, item.textEdit.newText.includes('$'), item.labelDetails],
    [undefined, false, undefined],
  );
});

test('long work gives way: to other requests, to a cancellation, and to an edit', async (context) => {
  const body = 'function NAME() { return shared(1) + shared(2); }\n';
  const user = (file: number) =>
    `<?php\n${Array.from({ length: 40 }, (_, index) => body.replace('NAME', `f${file}_${index}`)).join('')}`;
  const files = Object.fromEntries(Array.from({ length: 100 }, (_, file) => [`user${file}.php`, user(file)]));
  const client = await startClient(context, {
    files: { ...files, 'lib.php': '<?php function shared($a) { return $a; }' },
  });
  await client.open('lib.php');
  await client.open('user0.php');
  const references = (token?) =>
    client.request('textDocument/references', { ...client.at('lib.php', 'shared'), context: {} }, token);

  const source = new CancellationTokenSource();
  const cancelled = references(source.token);
  source.cancel();
  await assert.rejects(cancelled, { code: -32800 });

  const outdated = references();
  void client.edit('lib.php', '<?php ', '<?php\n');
  await assert.rejects(outdated, { code: -32801 });

  const restarted = references();
  void client.change('user0.php', [{ text: '<?php' }], '<?php');
  const hovered = client.request('textDocument/hover', client.at('lib.php', 'shared'));
  assert.equal(await Promise.race([hovered.then(() => 'hover'), restarted.then(() => 'references')]), 'hover');
  assert.equal((await restarted).length, 99 * 80);
});
