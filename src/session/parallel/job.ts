import type { WorkspaceOptions } from '../workspace.ts';

const NEXT = 0;
const DONE = 1;

/** What a worker is started with. Each thread opens the project for itself, and they share only two counters. */
export interface Job {
  readonly options: WorkspaceOptions;
  readonly overlays: ReadonlyMap<string, string | undefined>;
  readonly files: readonly string[];
  readonly counters: Int32Array;
}

export function newCounters(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
}

/** The files that no other thread has taken yet. */
export function* claimFiles({ files, counters }: Job): Iterable<string> {
  for (;;) {
    const file = files[Atomics.add(counters, NEXT, 1)];
    if (file === undefined) return;
    yield file;
    Atomics.add(counters, DONE, 1);
  }
}

export function doneCount({ counters }: Job): number {
  return Atomics.load(counters, DONE);
}
