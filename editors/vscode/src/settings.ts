import * as vscode from 'vscode';

/** Only what the user has set, by dotted key: VS Code's defaults would override the project's kphp-ls.json. */
export function chosenSettings(keys: readonly string[], scopeUri: string | undefined): Record<string, unknown> {
  const configuration = vscode.workspace.getConfiguration(undefined, scopeUri ? vscode.Uri.parse(scopeUri) : null);
  const isChosen = (key: string): boolean => {
    const { globalValue, workspaceValue, workspaceFolderValue } = configuration.inspect(key) ?? {};
    return (workspaceFolderValue ?? workspaceValue ?? globalValue) !== undefined;
  };
  return Object.fromEntries(keys.filter(isChosen).map((key) => [key, configuration.get(key)]));
}
