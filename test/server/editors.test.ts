import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { parse as parseJsonc } from 'jsonc-parser';
import { configuration } from '../../editors/vscode/scripts/manifest.ts';
import { readSettings } from '../../src/server/settings/read-settings.ts';
import { EDITOR_SCHEMA } from '../../src/server/settings/schema.ts';
import { CONFIG_SCHEMA } from '../../src/session/config/schema.ts';
import { validate } from '../../src/session/config/validate.ts';
import { COMMAND, REPOSITORY, temporaryFolder } from '../support/folder.ts';
import { startClient } from '../support/lsp-client.ts';
import { HELIX, SUBLIME } from './capabilities.ts';

const FILES = {
  'kphp-ls.json': '{}',
  'my lib.php': '<?php\n/** Says hello. */\nfunction greet() {}\n',
  'package/composer.json': '{}',
  'package/main.php': "<?php\necho '😀я'; gret();\n",
};

const editorFile = (name: string) => fs.readFileSync(path.join(REPOSITORY, 'editors', name), 'utf8');
const hasNeovim = spawnSync('nvim', ['--version']).status === 0;

test('Neovim shows diagnostics, hovers, jumps and renames', {
  skip: !hasNeovim && 'nvim is not installed',
}, (context) => {
  const [root, home] = [temporaryFolder(context, FILES), temporaryFolder(context)];
  const env = {
    ...process.env,
    NODE: process.execPath,
    KPHP_LS: COMMAND,
    REPOSITORY,
    XDG_CACHE_HOME: home,
    XDG_STATE_HOME: home,
  };
  const script =
    "lua vim.opt.runtimepath:append(vim.env.REPOSITORY .. 'editors/neovim'); dofile(vim.env.REPOSITORY .. 'test/server/neovim.lua')";
  const { stdout, stderr } = spawnSync('nvim', ['--headless', '--clean', '-n', '-c', script], {
    cwd: root,
    env,
    encoding: 'utf8',
    timeout: 120_000,
  });
  const { hover, ...seen } = JSON.parse(stdout || `{"failure": ${JSON.stringify(stderr)}}`);
  assert.deepEqual(seen, {
    diagnostics: [['php/undefined-function', 2, 'gret']],
    definition: ['my lib.php', 'greet'],
    renamed: "echo '😀я'; wave();",
  });
  assert.match(hover, /Says hello/);
});

test("with Helix's capabilities and configuration, diagnostics are pushed in UTF-8 positions", async (context) => {
  const toml = editorFile('helix/languages.toml');
  const args = JSON.parse(/^args = (.*)$/m.exec(toml)?.[1] ?? '');
  const [, section, key, value] = /^\[language-server\.kphp-ls\.config\.(.*)\]\n(\S+) = "(.*)"$/m.exec(toml) ?? [];
  const config = { [section]: { [key]: value } };
  const client = await startClient(context, {
    files: FILES,
    capabilities: HELIX,
    flags: () => args,
    initialize: () => ({ initializationOptions: config }),
    configuration: () => config['kphp-ls'],
  });
  await client.notify('workspace/didChangeConfiguration', { settings: config });
  await client.open('package/main.php');
  const [{ range }] = await client.diagnostics('package/main.php', ['php/undefined-function']);
  assert.deepEqual([range.start.character, client.capabilities.diagnosticProvider], [15, undefined]);
  const { items } = await client.request('textDocument/completion', client.at('package/main.php', 'gre|t'));
  assert.equal(items.find(({ label }) => label === 'greet').textEdit.insert.end.character, 18);
  assert.deepEqual(client.sent('window/showMessage'), []);
});

test("with Sublime's capabilities and configuration, diagnostics are pulled", async (context) => {
  const { command, settings } = parseJsonc(editorFile('sublime/LanguageServers.sublime-settings'))['kphp-ls'];
  const client = await startClient(context, {
    files: FILES,
    capabilities: SUBLIME,
    flags: () => command.slice(1),
    configuration: () => settings,
  });
  await client.open('package/main.php');
  const { items } = await client.request('textDocument/diagnostic', client.document('package/main.php'));
  assert.deepEqual(items[0].range, client.range('package/main.php', 'gret'));
  await client.request('workspace/diagnostic', { previousResultIds: [] });
  assert.deepEqual([...client.sent('textDocument/publishDiagnostics'), ...client.sent('window/showMessage')], []);
});

test("VS Code's settings are described, and the server takes each under its key", () => {
  const properties = Object.entries(configuration().properties);
  assert.deepEqual(
    properties.filter(([, { markdownDescription }]) => !markdownDescription),
    [],
  );
  const { editor, layer, problems } = readSettings([
    Object.fromEntries(properties.map(([key, setting]) => [key, setting.default])),
  ]);
  assert.deepEqual([problems, validate(layer.value, CONFIG_SCHEMA).violations], [[], []]);
  assert.deepEqual([editor.inlayHints.returnType, layer.value.kphp.performance], [true, 'annotated']);
});

test("VS Code's grammars match KPHP's tags and directives only", () => {
  const matcher = (name: string) =>
    new RegExp(JSON.parse(editorFile(`vscode/syntaxes/${name}.tmLanguage.json`)).patterns[0].match, 'gm');
  assert.deepEqual(' * @kphp-warn-performance all, me@kphp-list'.match(matcher('tags')), ['@kphp-warn-performance']);
  assert.deepEqual('#ifndef KPHP\n#ifndef OTHER\n#endif\n#endifs'.match(matcher('directives')), [
    '#ifndef KPHP',
    '#endif',
  ]);
});

test('the manual lists each editor setting as the schema describes it', () => {
  const rows = (path: string[], schema) =>
    schema.properties
      ? Object.entries(schema.properties).flatMap(([name, inner]) => rows([...path, name], inner))
      : [`| \`${path.join('.')}\` | \`${JSON.stringify(schema.default)}\` | ${schema.description} |`];
  const table = rows([], EDITOR_SCHEMA).join('\n');
  assert.ok(editorFile('../docs/editors.md').includes(table), `docs/editors.md should have:\n${table}`);
});
