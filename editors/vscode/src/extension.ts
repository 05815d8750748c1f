import * as vscode from 'vscode';
import {
  type FeatureState,
  LanguageClient,
  type Middleware,
  type StaticFeature,
  TransportKind,
} from 'vscode-languageclient/node';
import { SHOW_REFERENCES } from '../../../src/server/extensions.ts';
import { SECTION } from '../../../src/server/settings/schema.ts';
import { searchStructurally, showWhyMixed } from './commands.ts';
import { forwardScripts } from './scripts.ts';
import { chosenSettings } from './settings.ts';
import { showStatus } from './status.ts';

const ASKS_FOR_STATUS: StaticFeature = {
  fillClientCapabilities: (capabilities) => {
    capabilities.experimental = { ...capabilities.experimental, kphpLsStatus: true };
  },
  initialize: () => undefined,
  getState: (): FeatureState => ({ kind: 'static' }),
  clear: () => undefined,
};

let client: LanguageClient;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath('server/dist/kphp-ls.js'), transport: TransportKind.ipc };
  const keys = Object.keys(context.extension.packageJSON.contributes.configuration.properties);
  const middleware: Middleware = {
    ...forwardScripts(context, () => client),
    resolveCodeLens: async (lens, token, next) => withOwnArguments(await next(lens, token)),
    workspace: { configuration: ({ items }) => items.map(({ scopeUri }) => chosenSettings(keys, scopeUri)) },
  };
  client = new LanguageClient(SECTION, SECTION, server, {
    documentSelector: ['file', 'untitled'].map((scheme) => ({ language: 'php', scheme })),
    // VS Code would pull closed files' diagnostics only every two seconds.
    initializationOptions: { diagnostics: { channel: 'push' } },
    middleware,
  });
  client.registerFeature(ASKS_FOR_STATUS);
  showStatus(context, client);
  context.subscriptions.push(
    vscode.commands.registerCommand('kphp-ls.restart', () => (client.isRunning() ? client.restart() : client.start())),
    vscode.commands.registerCommand('kphp-ls.showWhyMixed', () => showWhyMixed(client)),
    vscode.commands.registerCommand('kphp-ls.searchStructurally', () =>
      searchStructurally(client, context.workspaceState),
    ),
  );
  await client.start();
}

export function deactivate(): Promise<void> | undefined {
  return client?.isRunning() ? client.stop() : undefined;
}

/** VS Code's command takes its own classes, not the protocol's data. */
function withOwnArguments(lens: vscode.CodeLens | null | undefined): vscode.CodeLens | null | undefined {
  if (lens?.command?.command !== SHOW_REFERENCES) return lens;
  const convert = client.protocol2CodeConverter;
  const [uri, position, locations] = lens.command.arguments ?? [];
  lens.command.arguments = [convert.asUri(uri), convert.asPosition(position), locations.map(convert.asLocation)];
  return lens;
}
