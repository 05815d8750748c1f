import * as vscode from 'vscode';
import { ExecuteCommandRequest, type LanguageClient, type Middleware } from 'vscode-languageclient/node';
import { COMMANDS } from '../../../src/server/extensions.ts';

const SCHEME = 'kphp-ls-script';

/** Hands requests inside a template's `<script>` to VS Code's JavaScript service, on a copy with all else blanked. */
export function forwardScripts(context: vscode.ExtensionContext, client: () => LanguageClient): Middleware {
  let latest = { count: 0, text: '' };
  context.subscriptions.push(
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, { provideTextDocumentContent: () => latest.text }),
  );

  async function scriptAt(document: vscode.TextDocument, position: vscode.Position): Promise<vscode.Uri | undefined> {
    // Spares all other requests a round trip.
    const before = document.getText().slice(0, document.offsetAt(position)).toLowerCase();
    if (before.lastIndexOf('<script') <= before.lastIndexOf('</script')) return undefined;
    const at = client().code2ProtocolConverter.asTextDocumentPositionParams(document, position);
    const text = await client().sendRequest(ExecuteCommandRequest.type, {
      command: COMMANDS.embeddedScript,
      arguments: [at],
    });
    if (typeof text !== 'string') return undefined;
    // VS Code keeps a document's text once read, so each new text gets a new name.
    if (text !== latest.text) latest = { count: latest.count + 1, text };
    const uri = vscode.Uri.from({ scheme: SCHEME, path: `/${latest.count}.js` });
    await vscode.workspace.openTextDocument(uri);
    return uri;
  }

  const ask = vscode.commands.executeCommand;
  return {
    async provideCompletionItem(document, position, completion, token, next) {
      const script = await scriptAt(document, position);
      if (!script) return next(document, position, completion, token);
      return ask<vscode.CompletionList>(
        'vscode.executeCompletionItemProvider',
        script,
        position,
        completion.triggerCharacter,
      );
    },
    async provideHover(document, position, token, next) {
      const script = await scriptAt(document, position);
      if (!script) return next(document, position, token);
      return (await ask<vscode.Hover[]>('vscode.executeHoverProvider', script, position))[0];
    },
    async provideSignatureHelp(document, position, signature, token, next) {
      const script = await scriptAt(document, position);
      if (!script) return next(document, position, signature, token);
      return ask<vscode.SignatureHelp>('vscode.executeSignatureHelpProvider', script, position);
    },
  };
}
