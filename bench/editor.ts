import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  type MessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { LineMap } from '../src/base/line-map.ts';
import { COMMAND, MEMORY_PROBE, peakMegabytesIn } from './measure.ts';

interface Published {
  readonly uri: string;
  readonly version?: number;
  readonly diagnostics: readonly { readonly severity: number }[];
}

const uriOf = (file: string): string => pathToFileURL(file).href;

/** The built server as a child process, and as much of an editor as it takes to time it. */
export class Editor {
  /** True while the server says that it is indexing or analysing. */
  isBusy = true;
  private readonly child;
  private readonly connection: MessageConnection;
  private readonly documents = new Map<string, { lines: LineMap; version: number }>();
  private readonly published = new Map<string, Published>();
  private wake = (): void => {};
  private stderr = '';

  constructor(cacheFolder: string) {
    this.child = spawn(process.execPath, [...MEMORY_PROBE, COMMAND, '--stdio'], {
      env: { ...process.env, XDG_CACHE_HOME: cacheFolder },
    });
    this.child.stderr.on('data', (data) => (this.stderr += data));
    this.connection = createMessageConnection(
      new StreamMessageReader(this.child.stdout),
      new StreamMessageWriter(this.child.stdin),
    );
    this.connection.onNotification('textDocument/publishDiagnostics', (published: Published) => {
      this.published.set(published.uri, published);
      this.wake();
    });
    this.connection.onNotification('kphp-ls/status', ({ projects }: { projects: { activity?: unknown }[] }) => {
      this.isBusy = projects.some(({ activity }) => activity);
      this.wake();
    });
    this.connection.listen();
  }

  async initialize(root: string, initializationOptions: object = {}): Promise<void> {
    const capabilities = { experimental: { kphpLsStatus: true } };
    await this.connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri: uriOf(root),
      capabilities,
      initializationOptions,
    });
    await this.connection.sendNotification('initialized', {});
  }

  open(file: string): Promise<void> {
    const text = fs.readFileSync(file, 'utf8');
    this.documents.set(file, { lines: new LineMap(text), version: 1 });
    return this.connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri: uriOf(file), languageId: 'php', version: 1, text },
    });
  }

  /** Resolves when the diagnostics of the new version have come. */
  async edit(file: string, start: number, end: number, inserted: string, sync: 'ranged' | 'full'): Promise<void> {
    const { lines, version: previous } = this.document(file);
    const text = lines.text.slice(0, start) + inserted + lines.text.slice(end);
    const version = previous + 1;
    const range = { start: this.position(file, start), end: this.position(file, end) };
    const contentChanges = [sync === 'full' ? { text } : { range, text: inserted }];
    await this.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri: uriOf(file), version },
      contentChanges,
    });
    this.documents.set(file, { lines: new LineMap(text), version });
    await this.until(() => this.diagnosticsOf(file)?.version === version);
  }

  ask(method: string, file: string, offset: number, extra: object = {}): Promise<unknown> {
    return this.connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri: uriOf(file) },
      position: this.position(file, offset),
      ...extra,
    });
  }

  diagnosticsOf(file: string): Published | undefined {
    return this.published.get(uriOf(file));
  }

  async until(isReached: () => boolean): Promise<void> {
    while (!isReached()) await new Promise<void>((resolve) => (this.wake = resolve));
  }

  /** Gives the peak memory of the server's life. */
  async stop(): Promise<number> {
    const closed = once(this.child, 'close');
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    await closed;
    this.connection.dispose();
    return peakMegabytesIn(this.stderr);
  }

  private document(file: string): { lines: LineMap; version: number } {
    const document = this.documents.get(file);
    if (!document) throw new Error(`${file} is not open`);
    return document;
  }

  private position(file: string, offset: number): object {
    const { line, column } = this.document(file).lines.positionAt(offset);
    return { line: line - 1, character: column - 1 };
  }
}
