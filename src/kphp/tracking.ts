// Whoever reads a Source while computing a Cached value is made stale when that Source changes.
import { appended } from '../base/lists.ts';

/** A list of readers is searched for repeats each time that it has doubled, from this length on. */
const LONG_LIST = 64;

export class Source {
  /** Most have one reader or none. A list may name a reader twice, or one that no longer reads it. */
  readers: Cached<unknown> | Cached<unknown>[] | undefined = undefined;
}

export class Tracker {
  current: Cached<unknown> | undefined = undefined;

  read(source: Source): void {
    const { current } = this;
    if (!current) return;
    current.hasInputs = true;
    const { readers } = source;
    if (readers === current) return;
    if (!readers) source.readers = current;
    else if (!Array.isArray(readers)) source.readers = [readers, current];
    else if (readers[readers.length - 1] !== current) source.readers = pruned(appended(readers, current));
  }

  change(source: Source): void {
    if (!source.readers) return;
    const pending = [source];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { readers = [] } = next;
      next.readers = undefined;
      for (const reader of Array.isArray(readers) ? readers : [readers]) if (reader.markStale()) pending.push(reader);
    }
  }

  invalidate(cached: Cached<unknown>): void {
    if (cached.markStale()) this.change(cached);
  }
}

function pruned(readers: Cached<unknown>[]): Cached<unknown>[] {
  const { length } = readers;
  const isPowerOfTwo = (length & (length - 1)) === 0;
  if (length < LONG_LIST || !isPowerOfTwo) return readers;
  const current = [...new Set(readers)].filter((reader) => reader.isFresh || reader.isComputing);
  // A list that had lost only a few would soon be searched again.
  return current.length <= length / 2 ? current : readers;
}

export class Cached<T> extends Source {
  private state: 'stale' | 'computing' | 'fresh' = 'stale';
  /** The last value computed, fresh or not. Reading it here records nothing. */
  latest: T | undefined = undefined;
  /** A value that has read no Source can never change, so its own readers are not recorded. */
  hasInputs = false;

  constructor(
    private readonly tracker: Tracker,
    private readonly compute: (subject: never) => T,
    private readonly onStale?: (subject: never, cached: never) => void,
    private readonly subject?: unknown,
  ) {
    super();
  }

  /** For the values that each function has, where closures would take more memory than the rest. */
  static of<Subject, T>(
    tracker: Tracker,
    subject: Subject,
    compute: (subject: Subject) => T,
    onStale?: (subject: Subject, cached: Cached<T>) => void,
  ): Cached<T> {
    return new Cached(tracker, compute, onStale, subject);
  }

  get isFresh(): boolean {
    return this.state === 'fresh';
  }

  /** Callers that can meet a cycle must ask this before `get`. */
  get isComputing(): boolean {
    return this.state === 'computing';
  }

  get(): T {
    if (this.state !== 'fresh') this.refresh();
    if (this.hasInputs) this.tracker.read(this);
    return this.latest as T;
  }

  private refresh(): void {
    if (this.state === 'computing') throw new Error('A value depends on itself');
    const { tracker } = this;
    const outer = tracker.current;
    this.state = 'computing';
    tracker.current = this;
    try {
      this.latest = this.compute(this.subject as never);
      this.state = 'fresh';
    } catch (error) {
      this.state = 'stale';
      throw error;
    } finally {
      tracker.current = outer;
    }
  }

  /** For the tracker. True if it was fresh. */
  markStale(): boolean {
    if (this.state !== 'fresh') return false;
    this.state = 'stale';
    this.onStale?.(this.subject as never, this as never);
    return true;
  }
}

/** A Source for each name, made when the name is first looked up, whether or not it is found. */
export class NamedSources {
  private readonly sources = new Map<string, Source>();

  constructor(private readonly tracker: Tracker) {}

  read(name: string): void {
    if (!this.tracker.current) return;
    let source = this.sources.get(name);
    if (!source) {
      source = new Source();
      this.sources.set(name, source);
    }
    this.tracker.read(source);
  }

  change(name: string): void {
    const source = this.sources.get(name);
    if (!source) return;
    this.sources.delete(name);
    this.tracker.change(source);
  }
}
