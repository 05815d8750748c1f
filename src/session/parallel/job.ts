import type { WorkspaceOptions } from '../workspace.ts';

enum Progress {
  Waiting,
  Claimed,
}

/** What a worker is started with. Each thread opens the project for itself, and they share only these numbers. */
export interface Job {
  readonly options: WorkspaceOptions;
  readonly overlays: ReadonlyMap<string, string | undefined>;
  readonly files: readonly string[];
  /** A `Progress` for each file. */
  readonly claims: Int32Array;
  readonly done: Int32Array;
}

export function newJob(options: Job['options'], overlays: Job['overlays'], files: readonly string[]): Job {
  return { options, overlays, files, claims: sharedNumbers(files.length), done: sharedNumbers(1) };
}

function sharedNumbers(count: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(count * Int32Array.BYTES_PER_ELEMENT));
}

/**
 * The files that no other thread has taken yet. Neighbours use the same declarations, so a thread goes on through the
 * list until it meets another's work.
 */
export function* claimFiles({ files, claims, done }: Job): Iterable<string> {
  for (let start = roomiestStart(claims); start !== undefined; start = roomiestStart(claims)) {
    for (let index = start; index < files.length; index++) {
      if (Atomics.exchange(claims, index, Progress.Claimed) !== Progress.Waiting) break;
      yield files[index] as string;
      Atomics.add(done, 0, 1);
    }
  }
}

/** The middle of the longest run of waiting files, since some thread is working into its first half. */
function roomiestStart(claims: Int32Array): number | undefined {
  let longest = { start: 0, length: 0 };
  let start = 0;
  for (let index = 0; index < claims.length; index++) {
    if (Atomics.load(claims, index) !== Progress.Waiting) start = index + 1;
    else if (index + 1 - start > longest.length) longest = { start, length: index + 1 - start };
  }
  if (longest.length === 0) return undefined;
  return longest.start === 0 ? 0 : longest.start + Math.floor(longest.length / 2);
}

export function doneCount({ done }: Job): number {
  return Atomics.load(done, 0);
}
