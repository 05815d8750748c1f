import { ExitNotification, type InitializeResult } from 'vscode-languageserver';
import { buildInfo } from '../session/installation.ts';
import { setHeapGrowth } from './heap.ts';
import { type StartedServer, startServer } from './start.ts';
import { connect, logFault, type Phase } from './wire/connection.ts';
import { Traffic } from './wire/traffic.ts';
import { openLink, type Transport } from './wire/transport.ts';

/** How long the answers still under way may delay the exit. */
const EXIT_PATIENCE_MS = 1000;

/** Serves one client until it says so or has gone. The library itself watches `processId` and `--clientProcessId`. */
export async function serve(transport: Transport): Promise<void> {
  setHeapGrowth('steady');
  const link = await openLink(transport);
  const traffic = new Traffic();
  let phase: Phase = 'new';
  let server: StartedServer | undefined;
  const connection = connect(link, traffic, () => phase);
  const exit = (): void => {
    server?.stop();
    void traffic.lull(EXIT_PATIENCE_MS).then(() => process.exit(phase === 'shutDown' ? 0 : 1));
  };

  connection.onInitialize((params): InitializeResult => {
    server = startServer(connection, traffic, params);
    phase = 'running';
    return { capabilities: server.capabilities, serverInfo: { name: 'kphp-ls', version: buildInfo().version } };
  });
  connection.onShutdown(() => {
    server?.stop();
    phase = 'shutDown';
  });
  // In place of the library's handler, which would cut off the answer to a shutdown just before it.
  connection.onNotification(ExitNotification.method, exit);
  // Editors restart a crashed server only a few times, and one fault rarely spoils the next request.
  process.on('uncaughtException', (error) => logFault('the server', error));
  // With a broken standard error, logging that fault would cause the next one.
  process.stderr.on('error', () => undefined);
  connection.listen();
  link.onInput(() => traffic.note());
  link.onEnd(exit);
}
