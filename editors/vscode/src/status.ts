import * as vscode from 'vscode';
import { type LanguageClient, State } from 'vscode-languageclient/node';
import { type ProjectStatus, STATUS_NOTIFICATION, type Status } from '../../../src/server/extensions.ts';

/** The dialect of the active PHP file's project, and what the server is doing. */
export function showStatus(context: vscode.ExtensionContext, client: LanguageClient): void {
  const item = vscode.window.createStatusBarItem('kphp-ls.status', vscode.StatusBarAlignment.Right);
  item.name = 'KPHP and PHP Language Server';
  let projects: readonly ProjectStatus[] = [];

  const update = (): void => {
    const document = vscode.window.activeTextEditor?.document;
    const project = document?.languageId === 'php' ? projectOf(projects, document.uri) : undefined;
    void vscode.commands.executeCommand('setContext', 'kphp-ls.isKphp', project?.dialect === 'kphp');
    if (client.state === State.Stopped) {
      item.text = '$(error) kphp-ls';
      item.tooltip = 'The language server has stopped. Click to start it.';
      item.command = 'kphp-ls.restart';
    } else if (project) {
      const name = project.dialect === 'kphp' ? 'KPHP' : `PHP ${project.phpVersion}`;
      item.text = project.activity ? `$(sync~spin) ${name}` : name;
      item.tooltip = project.activity ?? `${name}, because ${project.reason}`;
      item.command = { title: 'Show the commands', command: 'workbench.action.quickOpen', arguments: ['>KPHP: '] };
    }
    if (project || client.state === State.Stopped) item.show();
    else item.hide();
  };

  context.subscriptions.push(
    item,
    client.onNotification(STATUS_NOTIFICATION, (status: Status) => {
      projects = status.projects;
      update();
    }),
    client.onDidChangeState(update),
    vscode.window.onDidChangeActiveTextEditor(update),
  );
}

function projectOf(projects: readonly ProjectStatus[], file: vscode.Uri): ProjectStatus | undefined {
  const around = projects.filter(({ uri }) => file.toString().startsWith(`${vscode.Uri.parse(uri)}/`));
  return around.sort((a, b) => b.uri.length - a.uri.length)[0] ?? projects[0];
}
