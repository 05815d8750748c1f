/** Long work that yields every few milliseconds, so that a server can answer requests or abandon it in between. */
export type Task<T> = Generator<void, T, void>;

export function finish<T>(task: Task<T>): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}
