import { InputError } from '../base/input-error.ts';
import { buildInfo } from '../session/installation.ts';
import { type Command, EXIT, twoColumns } from './command.ts';
import { isServerFlag, runServer } from './serve.ts';
import { printable } from './terminal.ts';

interface Entry {
  readonly summary: string;
  /** Commands load on demand, so that none pays for another's code. */
  readonly load: () => Promise<{ readonly command: Command }>;
}

const COMMANDS: ReadonlyMap<string, Entry> = new Map([
  ['check', { summary: 'Report what is wrong in a project', load: () => import('./commands/check.ts') }],
  ['explain', { summary: 'Say what a diagnostic code means', load: () => import('./commands/explain.ts') }],
  ['format', { summary: 'Format PHP files to PER Coding Style', load: () => import('./commands/format.ts') }],
  ['grep', { summary: 'Find code by its structure, and rewrite it', load: () => import('./commands/grep.ts') }],
  [
    'types',
    { summary: 'Show where KPHP infers mixed, and what spreads it', load: () => import('./commands/types.ts') },
  ],
  ['init', { summary: 'Write a starting kphp-ls.json', load: () => import('./commands/init.ts') }],
  [
    'doctor',
    {
      summary: 'Say what was detected, and why a file is or is not compiled',
      load: () => import('./commands/doctor.ts'),
    },
  ],
]);

const TRANSPORTS: readonly (readonly [string, string])[] = [
  ['--stdio', 'Serve on standard input and output'],
  ['--node-ipc', "Serve on Node's IPC channel"],
  ['--socket=PORT', 'Connect to a client that listens on this local port'],
  ['--pipe=NAME', 'Connect to a client that listens on this named pipe'],
];

function help(): string {
  return `kphp-ls: a static analyser and language server for PHP and KPHP

Commands (each takes --help):
${twoColumns([...COMMANDS].map(([name, { summary }]) => [name, summary]))}
Language server:
${twoColumns(TRANSPORTS)}
Options:
${twoColumns([
  ['-h, --help', 'Show this help'],
  ['-v, --version', 'Show the version'],
])}`;
}

async function main([first, ...rest]: readonly string[]): Promise<number | undefined> {
  const entry = first === undefined ? undefined : COMMANDS.get(first);
  if (entry) return (await entry.load()).command.run(rest);
  if (first !== undefined && isServerFlag(first)) return runServer([first, ...rest]).then(() => undefined);
  if (first === '--version' || first === '-v') process.stdout.write(`${buildInfo().version}\n`);
  else if (first === '--help' || first === '-h' || first === 'help') process.stdout.write(help());
  else if (first === undefined) throw new InputError(`Expected a command or --stdio.\n\n${help()}`);
  else throw new InputError(`Unknown ${first.startsWith('-') ? 'option' : 'command'} "${first}"; see kphp-ls --help`);
  return EXIT.clean;
}

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  const message =
    error instanceof InputError ? error.message : `internal error: ${error instanceof Error ? error.stack : error}`;
  process.stderr.write(`kphp-ls: ${message.trimEnd().split('\n').map(printable).join('\n')}\n`);
  process.exitCode = EXIT.failed;
}
