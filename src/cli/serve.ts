import type { ParseArgsConfig } from 'node:util';
import { InputError } from '../base/input-error.ts';
import type { Transport } from '../server/wire/transport.ts';
import { parseArguments, wholeNumber } from './command.ts';

const MAX_PORT = 65535;

const OPTIONS = {
  stdio: { type: 'boolean' },
  'node-ipc': { type: 'boolean' },
  socket: { type: 'string' },
  port: { type: 'string' },
  pipe: { type: 'string' },
  // Read by the protocol library, which exits when that process has gone.
  clientProcessId: { type: 'string' },
} as const satisfies ParseArgsConfig['options'];

export function isServerFlag(argument: string): boolean {
  return Object.hasOwn(OPTIONS, /^--([^=]*)/.exec(argument)?.[1] ?? '');
}

export async function runServer(args: readonly string[]): Promise<void> {
  const transport = transportOf(args);
  const { serve } = await import('../server/main.ts');
  await serve(transport);
}

function transportOf(args: readonly string[]): Transport {
  // The protocol's specification allows `--socket --port=N`.
  const hasPort = args.some((argument) => argument.startsWith('--port'));
  const flags = args.filter((argument) => !hasPort || argument !== '--socket');
  const { values } = parseArguments({ args: flags, options: OPTIONS }, 'kphp-ls');
  const transports: Transport[] = [];
  if (values.stdio) transports.push({ kind: 'stdio' });
  if (values['node-ipc']) transports.push({ kind: 'node-ipc' });
  if (values.socket !== undefined) transports.push({ kind: 'socket', port: portOf('socket', values.socket) });
  if (values.port !== undefined) transports.push({ kind: 'socket', port: portOf('port', values.port) });
  if (values.pipe !== undefined) transports.push({ kind: 'pipe', name: values.pipe });
  const [transport, another] = transports;
  if (!transport || another) throw new InputError('Give one of --stdio, --node-ipc, --socket=PORT and --pipe=NAME');
  return transport;
}

function portOf(flag: string, value: string): number {
  const port = wholeNumber(flag, value, 1);
  if (port > MAX_PORT) throw new InputError(`--${flag} must be a port of at most ${MAX_PORT}, not ${value}`);
  return port;
}
