import {
  CodeLensRefreshRequest,
  type Connection,
  DidChangeConfigurationNotification,
  DidChangeTextDocumentNotification,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  DidSaveTextDocumentNotification,
  type InitializeParams,
  InlayHintRefreshRequest,
  type ProtocolNotificationType,
  type Registration,
  RegistrationRequest,
  SemanticTokensRefreshRequest,
} from 'vscode-languageserver';
import { toInternalPath } from '../session/disk/native-path.ts';
import type { Background } from './background/background.ts';
import type { Client } from './client.ts';
import { pathOfUri, uriOfPath } from './convert/uris.ts';
import type { Documents, Folder } from './projects/documents.ts';
import { mayBeProject } from './projects/place.ts';
import type { Projects } from './projects/projects.ts';
import { SECTION } from './settings/schema.ts';
import type { SettingsSource } from './settings/settings-source.ts';
import { sendAndForget } from './wire/connection.ts';

/** Events only make changes show sooner; the disk is polled whatever the client sends. */
const WATCHED_FILES = '**/{*.php,*.phtml,*.inc,kphp-ls*.json,composer.json,installed.json,.modulite.yaml}';

export interface SyncParts {
  readonly connection: Connection;
  readonly documents: Documents;
  readonly projects: Projects;
  readonly settings: SettingsSource;
  readonly background: Background;
}

export function initialFolders({ workspaceFolders, rootUri, rootPath }: InitializeParams): Folder[] {
  if (workspaceFolders?.length) return toFolders(workspaceFolders);
  const uri = rootUri || (rootPath ? uriOfPath(toInternalPath(rootPath)) : undefined);
  return uri ? toFolders([{ uri }]) : [];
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
  on(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
    const gone = new Set(toFolders([...removed, ...added]).map(({ root }) => root));
    documents.folders = [...documents.folders.filter(({ root }) => !gone.has(root)), ...toFolders(added)];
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

/** Tells the client that what it drew over its documents may be stale, although they did not change. */
export function refreshDecorations(connection: Connection, { workspace }: Client): void {
  const requests = [
    [workspace.semanticTokens, SemanticTokensRefreshRequest.method],
    [workspace.inlayHint, InlayHintRefreshRequest.method],
    [workspace.codeLens, CodeLensRefreshRequest.method],
  ] as const;
  for (const [support, method] of requests) {
    if (support?.refreshSupport) sendAndForget(() => connection.sendRequest(method));
  }
}

function toFolders(folders: readonly { readonly uri: string }[]): Folder[] {
  return folders.flatMap(({ uri }) => {
    const root = pathOfUri(uri);
    return root !== undefined && mayBeProject(root) ? [{ uri, root }] : [];
  });
}
