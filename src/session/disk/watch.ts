import { runInSlices, SLICE_MS } from '../slices.ts';
import type { FileStore } from './file-store.ts';

const MIN_INTERVAL_MS = 1000;
/** The pause is this many times what a look cost, which bounds the share of a core that a huge project takes. */
const IDLE_FACTOR = 40;

/**
 * Calls back after the disk has changed, until the returned function is called. It polls, since system watchers run
 * out on large trees, miss network and container mounts, and are not recursive everywhere on Node 20.
 */
export function watchDisk(store: FileStore, onChange: () => void, keepsProcessAlive = false): () => void {
  let timer: NodeJS.Timeout;
  let isStopped = false;
  const schedule = (delay: number): void => {
    timer = setTimeout(look, delay);
    if (!keepsProcessAlive) timer.unref();
  };
  const look = async (): Promise<void> => {
    const before = store.changeCount;
    let slices = 0;
    await runInSlices(store.lookAgain(), () => slices++);
    if (isStopped) return;
    schedule(Math.max(MIN_INTERVAL_MS, slices * SLICE_MS * IDLE_FACTOR));
    if (store.changeCount !== before) onChange();
  };
  schedule(MIN_INTERVAL_MS);
  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
