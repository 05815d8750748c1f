// Whoever reads a Source while computing a Cached value is made stale when that Source changes.

/** A list of readers is cleared of repeats when it has doubled, but not while it is shorter than this. */
const SHORT_LIST = 32;

export class Source {
  /** Most have one reader or none. A list may name a reader twice, or one that no longer reads it. */
  readers: Cached<unknown> | Cached<unknown>[] | undefined = undefined;
  limit = SHORT_LIST;
}

export class Tracker {
  current: Cached<unknown> | undefined = undefined;

  read(source: Source): void {
    const { current } = this;
    const { readers } = source;
    if (!current || readers === current) return;
    if (!readers) source.readers = current;
    else if (!Array.isArray(readers)) source.readers = [readers, current];
    else if (readers[readers.length - 1] !== current && readers.push(current) > source.limit) {
      source.readers = [...new Set(readers)].filter((reader) => reader.isFresh || reader.isComputing);
      source.limit = 2 * source.readers.length + SHORT_LIST;
    }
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

  /** Runs `read` on behalf of `reader`, or of nobody. */
  as<T>(reader: Cached<unknown> | undefined, read: () => T): T {
    const outer = this.current;
    this.current = reader;
    try {
      return read();
    } finally {
      this.current = outer;
    }
  }
}

export class Cached<T> extends Source {
  private state: 'stale' | 'computing' | 'fresh' = 'stale';
  /** The last value computed, fresh or not. Reading it here records nothing. */
  latest: T | undefined = undefined;

  constructor(
    private readonly tracker: Tracker,
    private readonly compute: () => T,
    private readonly onStale?: () => void,
  ) {
    super();
  }

  get isFresh(): boolean {
    return this.state === 'fresh';
  }

  /** Callers that can meet a cycle must ask this before `get`. */
  get isComputing(): boolean {
    return this.state === 'computing';
  }

  get(): T {
    this.tracker.read(this);
    if (this.state === 'fresh') return this.latest as T;
    if (this.state === 'computing') throw new Error('A value depends on itself');
    this.state = 'computing';
    try {
      this.latest = this.tracker.as(this, this.compute);
      this.state = 'fresh';
      return this.latest;
    } finally {
      if (this.state !== 'fresh') this.state = 'stale';
    }
  }

  /** For the tracker. True if it was fresh. */
  markStale(): boolean {
    if (this.state !== 'fresh') return false;
    this.state = 'stale';
    this.onStale?.();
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
