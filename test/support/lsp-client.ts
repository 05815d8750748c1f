import assert from 'node:assert/strict';
import { type ChildProcess, fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import type { TestContext } from 'node:test';
import { pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  generateRandomPipeName,
  IPCMessageReader,
  IPCMessageWriter,
  type MessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { COMMAND, temporaryFolder } from './folder.ts';

/** Only there to turn a hang into a failure that says what was awaited. */
const TIMEOUT_MS = 60_000;

export interface Launch {
  transport?: 'stdio' | 'node-ipc' | 'socket' | 'pipe';
  /** The flags for a port or pipe name, if not the usual ones. */
  flags?: (address: string) => string[];
  command?: string;
}

export interface Conversation extends Launch {
  files?: Record<string, string | Buffer>;
  capabilities?: object;
  /** Merged over the initialize parameters, which by default open the temporary folder. */
  initialize?: (client: LspClient) => object;
  /** The answer to workspace/configuration, by scope. */
  configuration?: (scopeUri: string) => unknown;
}

/** Starts the built server as an editor would. */
export async function launchServer(context: TestContext, { transport = 'stdio', flags, command = COMMAND }: Launch) {
  const started = (child: ChildProcess) => {
    context.after(() => void child.kill());
    return child;
  };
  if (transport === 'node-ipc') {
    const child = started(fork(command, ['--node-ipc'], { execArgv: [], silent: true }));
    return {
      child,
      reader: new IPCMessageReader(child),
      writer: new IPCMessageWriter(child),
      hangUp: () => child.disconnect(),
    };
  }
  if (transport === 'stdio') {
    const child = spawn(process.execPath, [command, ...(flags?.('') ?? ['--stdio'])]);
    started(child);
    const [reader, writer] = [new StreamMessageReader(child.stdout), new StreamMessageWriter(child.stdin)];
    return { child, reader, writer, hangUp: () => child.stdin.end() };
  }
  const listener = net
    .createServer()
    .listen(transport === 'pipe' ? generateRandomPipeName() : { host: '127.0.0.1', port: 0 });
  await once(listener, 'listening');
  const bound = listener.address();
  const address = typeof bound === 'string' ? bound : String(bound?.port);
  const child = started(spawn(process.execPath, [command, ...(flags?.(address) ?? [`--${transport}=${address}`])]));
  const [socket] = await once(listener, 'connection');
  listener.close();
  return {
    child,
    reader: new StreamMessageReader(socket),
    writer: new StreamMessageWriter(socket),
    hangUp: () => socket.end(),
  };
}

export class LspClient {
  /** All that the server has sent of its own accord. */
  readonly received = [];
  capabilities;
  stderr = '';
  private readonly documents = new Map<string, { text: string; version: number }>();
  private readonly waiting = new Set<() => void>();

  constructor(
    readonly root: string,
    readonly connection: MessageConnection,
    readonly child: ChildProcess,
    readonly hangUp: () => void,
    configuration: Conversation['configuration'],
  ) {
    const record = (method, params) => {
      this.received.push({ method, params });
      for (const wake of this.waiting) wake();
    };
    child.stderr?.on('data', (data) => (this.stderr += data));
    connection.onNotification(record);
    connection.onUnhandledProgress((params) => record('$/progress', params));
    connection.onRequest((method, params) => {
      record(method, params);
      return method === 'workspace/configuration'
        ? params.items.map((item) => configuration?.(item.scopeUri) ?? null)
        : null;
    });
    connection.listen();
  }

  /** A name with a scheme is taken as it is. */
  uri(name = ''): string {
    return /^\w+:/.test(name) ? name : pathToFileURL(name ? `${this.root}/${name}` : this.root).href;
  }

  request(method: string, params?: unknown, token?) {
    return this.connection.sendRequest(method, ...[params, token].filter((each) => each !== undefined));
  }

  notify(method: string, params: object) {
    return this.connection.sendNotification(method, params);
  }

  text(name: string): string {
    return this.documents.get(name)?.text ?? fs.readFileSync(`${this.root}/${name}`, 'utf8');
  }

  open(name: string, text = this.text(name), languageId = 'php') {
    this.documents.set(name, { text, version: 1 });
    return this.notify('textDocument/didOpen', { textDocument: { uri: this.uri(name), languageId, version: 1, text } });
  }

  /** Replaces the first occurrence, as a ranged change. */
  edit(name: string, before: string, after: string) {
    const change = { range: this.range(name, before), text: after };
    return this.change(
      name,
      [change],
      this.text(name).replace(before, () => after),
    );
  }

  change(name: string, contentChanges: object[], text: string) {
    const version = (this.documents.get(name)?.version ?? 0) + 1;
    this.documents.set(name, { text, version });
    return this.notify('textDocument/didChange', { textDocument: { uri: this.uri(name), version }, contentChanges });
  }

  close(name: string) {
    this.documents.delete(name);
    return this.notify('textDocument/didClose', this.document(name));
  }

  document(name: string) {
    return { textDocument: { uri: this.uri(name) } };
  }

  /** The parameters for the place in the first `snippet` that a `|` marks, or for its start. */
  at(name: string, snippet: string) {
    const offset = this.find(name, snippet.replace('|', '')) + Math.max(snippet.indexOf('|'), 0);
    return { ...this.document(name), position: this.position(name, offset) };
  }

  range(name: string, snippet: string) {
    const start = this.find(name, snippet);
    return { start: this.position(name, start), end: this.position(name, start + snippet.length) };
  }

  sent(method: string) {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }

  /** Waits until `find` gives something, asking again after each message. */
  until<T>(what: string, find: () => T | undefined | false): Promise<T> {
    return new Promise((resolve, reject) => {
      const last = () => JSON.stringify(this.received.slice(-5));
      const timer = setTimeout(
        () => reject(new Error(`Waited for ${what}; last came ${last()}\n${this.stderr}`)),
        TIMEOUT_MS,
      );
      const check = () => {
        const found = find();
        if (!found) return;
        clearTimeout(timer);
        this.waiting.delete(check);
        resolve(found);
      };
      this.waiting.add(check);
      check();
    });
  }

  /** The diagnostics pushed for the document's current version, once they have exactly these codes (if given). */
  async diagnostics(name: string, codes?: string[]) {
    const published = await this.until(`${codes ?? 'diagnostics'} in ${name}`, () => {
      const last = this.sent('textDocument/publishDiagnostics').findLast(({ uri }) => uri === this.uri(name));
      const isCurrent = last && (!this.documents.has(name) || last.version === this.documents.get(name)?.version);
      return isCurrent && (!codes || String(last.diagnostics.map(({ code }) => code)) === String(codes)) && last;
    });
    return published.diagnostics;
  }

  async exitCode() {
    return this.child.exitCode ?? (await once(this.child, 'exit'))[0];
  }

  private find(name: string, snippet: string): number {
    const offset = this.text(name).indexOf(snippet);
    assert.notEqual(offset, -1, `${name} has no "${snippet}"`);
    return offset;
  }

  private position(name: string, offset: number) {
    const lines = this.text(name)
      .slice(0, offset)
      .split(/\r\n?|\n/);
    const last = lines.at(-1) ?? '';
    return {
      line: lines.length - 1,
      character: this.capabilities.positionEncoding === 'utf-8' ? Buffer.byteLength(last) : last.length,
    };
  }
}

/** An initialized server on a temporary folder. The test fails if the server logs a fault. */
export async function startClient(context: TestContext, conversation: Conversation = {}): Promise<LspClient> {
  const { files, capabilities = {}, initialize, configuration } = conversation;
  const { child, reader, writer, hangUp } = await launchServer(context, conversation);
  const root = temporaryFolder(context, files);
  const client = new LspClient(root, createMessageConnection(reader, writer), child, hangUp, configuration);
  context.after(() => {
    client.connection.dispose();
    assert.equal(client.stderr, '');
  });
  const params = { processId: process.pid, rootUri: client.uri(), capabilities, ...initialize?.(client) };
  client.capabilities = (await client.request('initialize', params)).capabilities;
  await client.notify('initialized', {});
  return client;
}
