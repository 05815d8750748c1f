import { setImmediate } from 'node:timers/promises';
import type { Task } from '../base/task.ts';

/** Short enough that a request which waits for one slice still feels instant. */
export const SLICE_MS = 8;

/** Runs a task, letting the event loop turn between slices. `checkpoint` runs after each turn; it throws to cancel. */
export async function runInSlices<T>(task: Task<T>, checkpoint?: () => void): Promise<T> {
  for (;;) {
    const deadline = performance.now() + SLICE_MS;
    do {
      const step = task.next();
      if (step.done) return step.value;
    } while (performance.now() < deadline);
    await setImmediate();
    checkpoint?.();
  }
}
