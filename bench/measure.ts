import { spawnSync } from 'node:child_process';
import { fileURLToPath, pathToFileURL } from 'node:url';

const here = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

export const COMMAND = here('../dist/kphp-ls.js');
/** Node flags that make a process report its peak memory, threads included, as it exits. */
export const MEMORY_PROBE = ['--import', pathToFileURL(here('memory-probe.mjs')).href];

export interface Run {
  readonly ms: number;
  readonly peakMegabytes: number;
  readonly stdout: string;
}

export function peakMegabytesIn(stderr: string): number {
  return Number(/peak-kilobytes (\d+)/.exec(stderr)?.[1]) / 1024;
}

/** Times the command as a user runs it, the start of Node included. */
export function runCommand(args: readonly string[], cacheFolder: string): Run {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [...MEMORY_PROBE, COMMAND, ...args], {
    env: { ...process.env, XDG_CACHE_HOME: cacheFolder },
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const ms = performance.now() - started;
  if (status !== 0 && status !== 1) throw new Error(`kphp-ls ${args.join(' ')} failed: ${stderr}`);
  return { ms, peakMegabytes: peakMegabytesIn(stderr), stdout };
}

/** P: what stock php-parser takes for these files, in a fresh process. */
export function stockParseTime(files: readonly string[]): number {
  const { stdout, stderr, status } = spawnSync(process.execPath, [here('stock-parse.mjs')], {
    input: files.join('\0'),
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`The stock parser failed: ${stderr}`);
  return Number(stdout);
}

export function percentile(samples: readonly number[], share: number): number {
  return (
    samples.toSorted((a, b) => a - b)[Math.min(samples.length - 1, Math.floor(samples.length * share))] ?? Number.NaN
  );
}

export function median(samples: readonly number[]): number {
  return percentile(samples, 0.5);
}

/** Prints rows as they are measured, with times also as multiples of P. */
export class Report {
  constructor(private readonly stockMs: number) {
    this.time('P: stock php-parser, one thread', stockMs);
  }

  time(label: string, ms: number): void {
    this.row(label, `${ms.toFixed(ms < 100 ? 1 : 0).padStart(7)} ms  ${(ms / this.stockMs).toFixed(4).padStart(8)} P`);
  }

  memory(label: string, megabytes: number): void {
    this.row(label, `${megabytes.toFixed(0).padStart(7)} MB`);
  }

  private row(label: string, value: string): void {
    console.log(`${label.padEnd(58)}${value}`);
  }
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}
