import {
  type Connection,
  DidChangeConfigurationNotification,
  DidChangeTextDocumentNotification,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  DidSaveTextDocumentNotification,
  type ProtocolNotificationType,
  type Registration,
  RegistrationRequest,
} from 'vscode-languageserver';
import type { Background } from './background/background.ts';
import type { Client } from './client.ts';
import { pathOfUri } from './convert/uris.ts';
import type { Documents } from './projects/documents.ts';
import { changedFolders } from './projects/folders.ts';
import type { Projects } from './projects/projects.ts';
import { SECTION } from './settings/schema.ts';
import type { SettingsSource } from './settings/settings-source.ts';
import { sendAndForget } from './wire/connection.ts';

/** Events only make changes show sooner; the disk is polled whatever the client sends. */
const WATCHED_FILES = '**/{*.php,*.phtml,*.inc,*.h,kphp-ls*.json,composer.json,installed.json,.modulite.yaml}';

export interface SyncParts {
  readonly connection: Connection;
  readonly documents: Documents;
  readonly projects: Projects;
  readonly settings: SettingsSource;
  readonly background: Background;
}

/** Follows the client's documents, folders, settings and file events. */
export function followChanges({ connection, documents, projects, settings, background }: SyncParts): void {
  const on = <Params>(type: ProtocolNotificationType<Params, unknown>, apply: (params: Params) => void): void => {
    connection.onNotification(type, (params) => {
      apply(params);
      background.restart();
    });
  };
  const lookAgainAt = (uri: string): void => {
    const path = pathOfUri(uri);
    if (path !== undefined) projects.lookAgainAt(path);
  };

  on(DidOpenTextDocumentNotification.type, ({ textDocument }) => projects.update(documents.open(textDocument)));
  on(DidChangeTextDocumentNotification.type, ({ textDocument: { uri, version }, contentChanges }) => {
    const document = documents.change(uri, version, contentChanges);
    if (document) projects.update(document);
  });
  on(DidSaveTextDocumentNotification.type, ({ textDocument }) => lookAgainAt(textDocument.uri));
  on(DidCloseTextDocumentNotification.type, ({ textDocument }) => {
    const document = documents.close(textDocument.uri);
    if (document) projects.close(document);
  });
  on(DidChangeWatchedFilesNotification.type, ({ changes }) => {
    for (const { uri } of changes) lookAgainAt(uri);
    projects.changed();
  });
  on(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
    documents.folders = changedFolders(documents.folders, event);
    projects.changed();
  });
  on(DidChangeConfigurationNotification.type, (params) => {
    settings.changed(params?.settings);
    projects.reloadSettings();
  });
}

export function subscribeToChanges(connection: Connection, { workspace }: Client): void {
  const registrations: Registration[] = [];
  const add = (method: string, registerOptions: object): void => {
    registrations.push({ id: method, method, registerOptions });
  };
  if (workspace.didChangeWatchedFiles?.dynamicRegistration) {
    add(DidChangeWatchedFilesNotification.method, { watchers: [{ globPattern: WATCHED_FILES }] });
  }
  if (workspace.didChangeConfiguration?.dynamicRegistration) {
    add(DidChangeConfigurationNotification.method, workspace.configuration ? {} : { section: SECTION });
  }
  if (registrations.length > 0)
    sendAndForget(() => connection.sendRequest(RegistrationRequest.type, { registrations }));
}
