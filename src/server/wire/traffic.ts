import { setImmediate, setTimeout } from 'node:timers/promises';

/** A message spends one turn of the event loop in each of the reader's, the connection's and the writer's queues. */
const QUIET_TURNS = 3;

/**
 * Tells background work when the client needs nothing. A message takes several turns of the event loop from its first
 * byte to its reply, and a slice of work in each of them would add up to a delay that shows.
 */
export class Traffic {
  private quietTurns = 0;
  private handling = 0;

  note(): void {
    this.quietTurns = 0;
  }

  async during(handle: () => unknown): Promise<void> {
    this.handling++;
    try {
      await handle();
    } finally {
      this.handling--;
      this.note();
    }
  }

  /** Lets a handler wait without counting as busy. */
  async aside(waiting: Promise<void>): Promise<void> {
    this.handling--;
    try {
      await waiting;
    } finally {
      this.handling++;
    }
  }

  /** Resolves when nothing is being read, handled or written, or when patience runs out. */
  async lull(patienceMs: number): Promise<void> {
    const deadline = performance.now() + patienceMs;
    this.quietTurns = 0;
    while ((this.handling > 0 || this.quietTurns < QUIET_TURNS) && performance.now() < deadline) {
      await (this.quietTurns++ < QUIET_TURNS ? setImmediate() : setTimeout(1));
    }
  }
}
