import type { Settings } from '../base/settings.ts';
import type { Task } from '../base/task.ts';
import type { Builtins } from './builtins.ts';
import { Catalogue } from './catalogue.ts';
import { type FileDigest, FileTables, type SourceFiles } from './file-tables.ts';
import type { Layout } from './layout.ts';
import type { ScanProgress } from './name-table.ts';
import type { Project } from './project.ts';
import { Revision, type Stores } from './revision.ts';
import { FactStore, type FactSummary } from './tracking/facts.ts';
import { READ, type ReadKey, type Reads, type Tracked } from './tracking/read-key.ts';

/** What another thread or a later run needs in order to confirm results without computing them. */
export interface IndexSummary {
  readonly digests: readonly (readonly [file: string, digest: FileDigest])[];
  readonly facts: readonly (readonly [read: ReadKey, fact: FactSummary])[];
}

/** A project's symbols across revisions, under one set of settings. */
export class SymbolIndex {
  private readonly stores: Stores;
  private current: Revision;

  /** `layout` gives the same object for as long as no file comes or goes. */
  constructor(settings: Settings, files: SourceFiles, builtins: Builtins, layout: () => Layout) {
    const tables = new FileTables(files);
    const catalogue = new Catalogue(files, tables, layout);
    this.stores = { settings, files, builtins, tables, catalogue, facts: new FactStore() };
    this.current = new Revision(this.stores, 0);
  }

  /** A new object after each change. */
  get project(): Project {
    return this.current;
  }

  get progress(): ScanProgress {
    return this.stores.catalogue.progress;
  }

  filesChanged(files: Iterable<string>): void {
    for (const file of files) {
      this.stores.tables.forget(file);
      this.stores.catalogue.fileChanged(file);
    }
    this.current = new Revision(this.stores, this.current.revision + 1);
  }

  scan(includeVendor: boolean): Task<void> {
    return this.stores.catalogue.scan(includeVendor);
  }

  track<T>(compute: (project: Project) => T): Tracked<T> {
    return this.current.recorder.track(() => compute(this.current));
  }

  stillHold(reads: Reads): boolean {
    return this.current.recorder.stillHold(reads);
  }

  /** Whether a change to the file could change a result with these reads. */
  dependsOn(reads: Reads, file: string): boolean {
    for (const read of this.withFacts([reads])) if (this.current.filesBehind(read).includes(file)) return true;
    return false;
  }

  summarise(results: readonly Reads[]): IndexSummary {
    const facts: [ReadKey, FactSummary][] = [];
    for (const read of this.withFacts(results)) {
      const fact = read.startsWith(READ.fact) ? this.stores.facts.summary(read) : undefined;
      if (fact) facts.push([read, { fingerprint: fact.fingerprint, reads: fact.reads }]);
    }
    return { digests: [...this.stores.tables.digests()], facts };
  }

  restore({ digests, facts }: IndexSummary): void {
    for (const [file, digest] of digests) this.stores.tables.restore(file, digest);
    for (const [read, fact] of facts) this.stores.facts.restore(read, fact);
  }

  /** The given reads, and those of every fact that they lead to. */
  private withFacts(results: readonly Reads[]): Set<ReadKey> {
    const all = new Set<ReadKey>();
    for (const reads of results) for (const read of reads.keys()) all.add(read);
    for (const read of all) {
      if (read.startsWith(READ.fact))
        for (const inner of this.stores.facts.summary(read)?.reads.keys() ?? []) all.add(inner);
    }
    return all;
  }
}
