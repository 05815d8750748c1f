import type { EventEmitter } from 'node:events';
import net from 'node:net';
import {
  IPCMessageReader,
  IPCMessageWriter,
  type MessageReader,
  type MessageWriter,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { describeError, InputError } from '../../base/input-error.ts';

export type Transport =
  | { readonly kind: 'stdio' }
  | { readonly kind: 'node-ipc' }
  | { readonly kind: 'socket'; readonly port: number }
  | { readonly kind: 'pipe'; readonly name: string };

export interface Link {
  readonly reader: MessageReader;
  readonly writer: MessageWriter;
  /** Called as soon as bytes come, which is some turns of the event loop before their message is handled. */
  onInput(listener: () => void): void;
  onEnd(listener: () => void): void;
}

export async function openLink(transport: Transport): Promise<Link> {
  switch (transport.kind) {
    case 'stdio':
      return streamLink(process.stdin, process.stdout);
    case 'node-ipc':
      return ipcLink();
    case 'socket':
      return socketLink({ host: '127.0.0.1', port: transport.port, noDelay: true }, `port ${transport.port}`);
    case 'pipe':
      return socketLink({ path: transport.name }, `the pipe ${transport.name}`);
  }
}

function streamLink(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): Link {
  const reader = new StreamMessageReader(input);
  // Its timer for half a message renews itself for ever.
  reader.partialMessageTimeout = 0;
  return {
    reader,
    writer: new StreamMessageWriter(output),
    onInput: (listener) => input.on('data', listener),
    onEnd: (listener) => input.once('end', listener).once('close', listener),
  };
}

function ipcLink(): Link {
  if (!process.send) throw new InputError('--node-ipc needs a parent that opened an IPC channel; use --stdio');
  const events: EventEmitter = process;
  return {
    reader: new IPCMessageReader(process),
    writer: new IPCMessageWriter(process),
    onInput: (listener) => events.on('message', listener),
    onEnd: (listener) => events.once('disconnect', listener),
  };
}

function socketLink(address: net.NetConnectOpts, name: string): Promise<Link> {
  return new Promise((resolve, reject) => {
    const socket = net.connect(address, () => resolve(streamLink(socket, socket)));
    socket.once('error', (error) => reject(new InputError(`No client listens on ${name}: ${describeError(error)}`)));
  });
}
