import {
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { asObject } from '../base/json.ts';
import { Background } from './background/background.ts';
import { Progress } from './background/progress.ts';
import { describeClient } from './client.ts';
import { refreshDecorations } from './decorations.ts';
import { PullChannel } from './diagnostics/pull.ts';
import { PushChannel } from './diagnostics/push.ts';
import { Reporter } from './diagnostics/reporter.ts';
import { servePulledDiagnostics } from './features/diagnostics.ts';
import { serveFeatures } from './features/serve-features.ts';
import { Documents } from './projects/documents.ts';
import { initialFolders } from './projects/folders.ts';
import { Projects } from './projects/projects.ts';
import { Requests } from './requests.ts';
import { readSettings } from './settings/read-settings.ts';
import { SettingsSource } from './settings/settings-source.ts';
import { followChanges, subscribeToChanges } from './sync.ts';
import type { Traffic } from './wire/traffic.ts';

export interface StartedServer {
  readonly capabilities: ServerCapabilities;
  stop(): void;
}

/** Puts the parts together for one client. Nothing is read from the project until `initialize` has been answered. */
export function startServer(connection: Connection, traffic: Traffic, params: InitializeParams): StartedServer {
  const { initializationOptions } = params;
  const client = describeClient(asObject(params.capabilities), readSettings([initializationOptions]).editor);
  const documents = new Documents(client.positionEncoding);
  documents.folders = initialFolders(params);
  const settings = new SettingsSource(connection, client, initializationOptions);
  const projects = new Projects(documents, settings, () => {
    background.restart();
    refreshDecorations(connection, client);
  });
  const channel = client.pullsDiagnostics
    ? new PullChannel(connection, documents, client)
    : new PushChannel(connection, documents);
  const reporter = new Reporter({ connection, client, documents, projects, channel });
  const background: Background = new Background(
    projects,
    reporter,
    new Progress(connection, client, documents),
    traffic,
  );
  const requests = new Requests(connection, client, documents, projects);

  followChanges({ connection, documents, projects, settings, background });
  connection.onInitialized(() => {
    settings.initialized();
    subscribeToChanges(connection, client);
    projects.rearrange();
    background.restart();
  });

  const features = serveFeatures(requests, projects);
  const capabilities: ServerCapabilities = {
    ...features,
    positionEncoding: client.positionEncoding,
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    workspace: { ...features.workspace, workspaceFolders: { supported: true, changeNotifications: true } },
    ...(channel instanceof PullChannel ? servePulledDiagnostics(requests, channel, background) : {}),
  };
  return { capabilities, stop: () => background.stop() };
}
