import type { ReadKey, Reads, Tracked } from './read-key.ts';

/** Notes what the computation under way looks up, and later tells whether the answers are still the same. */
export class Recorder {
  private current: Set<ReadKey> | undefined;
  private readonly fingerprints = new Map<ReadKey, string>();

  /** One recorder serves one revision, within which a fingerprint cannot change. */
  constructor(private readonly computeFingerprint: (key: ReadKey) => string) {}

  note(key: ReadKey): void {
    this.current?.add(key);
  }

  noteAll(keys: Iterable<ReadKey>): void {
    if (this.current) for (const key of keys) this.current.add(key);
  }

  track<T>(compute: () => T): Tracked<T> {
    const keys = new Set<ReadKey>();
    const value = this.recordInto(keys, compute);
    const reads = new Map<ReadKey, string>();
    for (const key of keys) reads.set(key, this.fingerprint(key));
    return { value, reads };
  }

  /** Look-ups go to `keys` alone, not to the computation around this one. */
  recordInto<T>(keys: Set<ReadKey> | undefined, compute: () => T): T {
    const outer = this.current;
    this.current = keys;
    try {
      return compute();
    } finally {
      this.current = outer;
    }
  }

  stillHold(reads: Reads): boolean {
    for (const [key, fingerprint] of reads) if (this.fingerprint(key) !== fingerprint) return false;
    return true;
  }

  private fingerprint(key: ReadKey): string {
    let fingerprint = this.fingerprints.get(key);
    if (fingerprint === undefined) {
      fingerprint = this.recordInto(undefined, () => this.computeFingerprint(key));
      this.fingerprints.set(key, fingerprint);
    }
    return fingerprint;
  }
}
