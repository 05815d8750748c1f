import { watchDisk } from '../session/disk/watch.ts';
import type { Workspace } from '../session/workspace.ts';
import { printable } from './terminal.ts';

/** Runs `report` now and after each change on disk, until the process is stopped. */
export async function reportOnChanges(workspace: Workspace, report: () => Promise<unknown>): Promise<never> {
  for (;;) {
    if (process.stdout.isTTY) process.stdout.write('\x1b[2J\x1b[H');
    await report();
    for (const { message } of workspace.configProblems) process.stderr.write(`kphp-ls: ${printable(message)}\n`);
    process.stderr.write('Watching for changes…\n');
    await new Promise<void>((resolve) => {
      const stop = watchDisk(workspace.store, () => resolve(stop()), true);
    });
  }
}
