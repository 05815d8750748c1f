import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Task } from '../../base/task.ts';
import { type PackedResults, unpack } from '../cache/format.ts';
import { WORKER_FILE } from '../installation.ts';
import { runInSlices } from '../slices.ts';
import type { Workspace, WorkspaceOptions } from '../workspace.ts';
import { claimFiles, doneCount, type Job, newJob } from './job.ts';

/** A worker must load the code and index the project for itself, which less work than this does not repay. */
const MIN_CHARACTERS_PER_THREAD = 1_000_000;
/** Each thread holds its own symbol tables, so memory grows with their number while the gain shrinks. */
const MAX_DEFAULT_THREADS = 6;

export interface ParallelOptions {
  readonly jobs?: number;
  readonly onProgress?: (done: number, total: number) => void;
}

/** Brings the files' results up to date. A dead worker's files go round once more, and then to whoever asks for them. */
export async function analyseFiles(
  workspace: Workspace,
  wanted: readonly string[],
  options: ParallelOptions,
): Promise<void> {
  const hasLostWorker = await runRound(workspace, wanted, options);
  if (hasLostWorker) await runRound(workspace, wanted, options);
}

async function runRound(workspace: Workspace, wanted: readonly string[], options: ParallelOptions): Promise<boolean> {
  const { results } = workspace.analysis;
  const files = wanted.filter((file) => !results.isCurrent(file));
  if (files.length === 0) return false;
  const job = newJob(optionsForWorkers(workspace), workspace.store.overlaid, files);
  const workers = Array.from({ length: threadCount(workspace, files, options.jobs) - 1 }, () => runWorker(job));

  function* ownShare(): Task<void> {
    yield* workspace.prepare();
    for (const file of claimFiles(job)) {
      results.findings(file);
      options.onProgress?.(doneCount(job), files.length);
      yield;
    }
  }
  await runInSlices(ownShare());
  const answers = await Promise.all(workers);
  for (const packed of answers) if (packed) results.adopt(unpack(packed));
  return answers.includes(undefined);
}

function optionsForWorkers(workspace: Workspace): WorkspaceOptions {
  const { options } = workspace;
  return options.scope === 'compiled' ? { ...options, compiledFiles: workspace.kphp()?.compiledFiles() } : options;
}

function threadCount({ store }: Workspace, files: readonly string[], jobs: number | undefined): number {
  if (jobs === 1) return 1;
  const characters = files.reduce((sum, file) => sum + (store.read(file)?.length ?? 0), 0);
  const worthwhile = Math.floor(characters / MIN_CHARACTERS_PER_THREAD);
  return Math.max(1, Math.min(files.length, jobs ?? Math.min(availableParallelism(), MAX_DEFAULT_THREADS, worthwhile)));
}

function runWorker(job: Job): Promise<PackedResults | undefined> {
  return new Promise((resolve) => {
    new Worker(WORKER_FILE, { workerData: job, execArgv: [] })
      .once('message', (json: string) => resolve(JSON.parse(json)))
      .once('error', () => resolve(undefined))
      .once('exit', () => resolve(undefined));
  });
}
