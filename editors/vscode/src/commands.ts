import * as vscode from 'vscode';
import { ExecuteCommandRequest, type LanguageClient, type Location } from 'vscode-languageclient/node';
import { describeError } from '../../../src/base/input-error.ts';
import { COMMANDS, type Explanation, type SearchAnswer } from '../../../src/server/extensions.ts';

const LAST_PATTERN = 'lastPattern';

export async function showWhyMixed(client: LanguageClient): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!editor) return;
  const at = client.code2ProtocolConverter.asTextDocumentPositionParams(editor.document, editor.selection.active);
  const explanation = await execute<Explanation | null>(client, COMMANDS.explainType, at);
  if (explanation === undefined) return;
  if (explanation === null) {
    void vscode.window.showInformationMessage('KPHP gives no type to what is at the cursor, or does not compile it.');
  } else if (explanation.steps.length === 0) {
    void vscode.window.showInformationMessage(`KPHP infers ${explanation.type} here.`);
  } else {
    await pickPlace(client, `Why this is ${explanation.type}`, explanation.steps, ({ message }) => message);
  }
}

export async function searchStructurally(client: LanguageClient, memory: vscode.Memento): Promise<void> {
  const pattern = await vscode.window.showInputBox({
    title: 'Search structurally',
    prompt: 'PHP code in which $x stands for any expression',
    placeHolder: 'in_array($x, $_)',
    value: memory.get<string>(LAST_PATTERN),
  });
  if (!pattern) return;
  await memory.update(LAST_PATTERN, pattern);
  const progress = { location: vscode.ProgressLocation.Window, title: 'Searching' };
  const answer = await vscode.window.withProgress(progress, () =>
    execute<SearchAnswer>(client, COMMANDS.search, { pattern }),
  );
  if (answer === undefined) return;
  const { matches, isTruncated } = answer;
  if (matches.length === 0) return void vscode.window.showInformationMessage('Nothing matches the pattern.');
  const title = `${isTruncated ? 'The first ' : ''}${matches.length} ${matches.length === 1 ? 'match' : 'matches'}`;
  await pickPlace(client, title, matches, ({ text }) => text.replace(/\s+/g, ' '));
}

/** Undefined after a failure, which has been shown. */
async function execute<T>(client: LanguageClient, command: string, argument: object): Promise<T | undefined> {
  try {
    return await client.sendRequest(ExecuteCommandRequest.type, { command, arguments: [argument] });
  } catch (error) {
    void vscode.window.showErrorMessage(describeError(error));
    return undefined;
  }
}

async function pickPlace<T extends Location>(
  client: LanguageClient,
  title: string,
  places: readonly T[],
  labelOf: (place: T) => string,
): Promise<void> {
  const items = places.map((place) => {
    const { uri, range } = client.protocol2CodeConverter.asLocation(place);
    // `$(name)` in a label would be drawn as an icon.
    const label = labelOf(place).replaceAll('$(', '\\$(');
    return { label, description: `${vscode.workspace.asRelativePath(uri)}:${range.start.line + 1}`, uri, range };
  });
  const picked = await vscode.window.showQuickPick(items, { title, matchOnDescription: true });
  if (picked) await vscode.window.showTextDocument(picked.uri, { selection: picked.range });
}
