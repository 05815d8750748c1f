import {
  type Connection,
  createConnection,
  type DataCallback,
  ErrorCodes,
  Message,
  type MessageReader,
  MessageType,
  type ResponseMessage,
  ShowMessageNotification,
  type ShowMessageParams,
} from 'vscode-languageserver/node';
import { asObject } from '../../base/json.ts';
import type { Traffic } from './traffic.ts';
import type { Link } from './transport.ts';

export type Phase = 'new' | 'running' | 'shutDown';

/** Editors keep standard error in their logs, and it works when the connection does not. */
export function logFault(during: string, error: unknown): void {
  process.stderr.write(`kphp-ls: internal error in ${during}: ${error instanceof Error ? error.stack : error}\n`);
}

/** For messages whose failure only means that the client has gone or does not care. */
export function sendAndForget(sending: () => Promise<unknown>): void {
  (async () => sending())().catch(() => undefined);
}

/** Not `window.showWarningMessage`, which is a request that some editors turn into a prompt. */
export function warn(connection: Connection, message: string): void {
  const params: ShowMessageParams = { type: MessageType.Warning, message: `kphp-ls: ${message}` };
  sendAndForget(() => connection.sendNotification(ShowMessageNotification.type, params));
}

/** A connection that answers what is malformed or out of turn with an error, where the library would stay silent. */
export function connect(link: Link, traffic: Traffic, phase: () => Phase): Connection {
  const refuse = (id: unknown, code: number, message: string): void => {
    const knownId = typeof id === 'string' || typeof id === 'number' ? id : null;
    const response: ResponseMessage = { jsonrpc: '2.0', id: knownId, error: { code, message } };
    sendAndForget(() => link.writer.write(response));
  };

  const reader: MessageReader = {
    onError: link.reader.onError,
    onPartialMessage: link.reader.onPartialMessage,
    // The server ends the connection itself, once it has answered what came before the end.
    onClose: () => ({ dispose: () => undefined }),
    dispose: () => link.reader.dispose(),
    listen: (deliver: DataCallback) =>
      link.reader.listen((message) => {
        traffic.note();
        if (isWellFormed(message)) deliver(message);
        else
          refuse(asObject(message).id, ErrorCodes.InvalidRequest, 'Expected a request, a response or a notification');
      }),
  };
  link.reader.onError((error) => refuse(null, ErrorCodes.ParseError, `Cannot read the message: ${error.message}`));

  const handleMessage = (message: Message, handle: (message: Message) => unknown): Promise<void> =>
    traffic.during(() => {
      if (isInTurn(message, phase())) return handle(message);
      if (!Message.isRequest(message)) return undefined;
      if (phase() === 'new') return refuse(message.id, ErrorCodes.ServerNotInitialized, 'Send initialize first');
      const cause = phase() === 'running' ? 'The server is initialized already' : 'The server has been shut down';
      return refuse(message.id, ErrorCodes.InvalidRequest, cause);
    });
  return createConnection(reader, link.writer, { messageStrategy: { handleMessage } });
}

function isWellFormed(message: Message): boolean {
  if (!Message.isNotification(message)) return Message.isRequest(message) || Message.isResponse(message);
  return message.method !== '$/cancelRequest' || 'id' in asObject(message.params);
}

function isInTurn(message: Message, phase: Phase): boolean {
  if (!Message.isRequest(message) && !Message.isNotification(message)) return true;
  return message.method === 'exit' || phase === (message.method === 'initialize' ? 'new' : 'running');
}
