import type { Task } from '../base/task.ts';
import type { DeclaredNames } from './file-tables.ts';
import type { NameKind } from './project.ts';
import { declarationKey, type ReadKey, subtypesKey } from './tracking/read-key.ts';

const NAME_KINDS: readonly NameKind[] = ['class', 'function', 'constant'];

export interface ScanProgress {
  readonly done: number;
  readonly total: number;
}

/** Which of a set of files may declare which name, by a scan that builds no tree. */
export class NameTable {
  private readonly filesByKey = new Map<ReadKey, string[]>();
  private readonly scanned = new Map<string, DeclaredNames>();
  private readonly unscanned = new Set<string>();

  constructor(private readonly namesOf: (file: string) => DeclaredNames) {}

  get progress(): ScanProgress {
    return { done: this.scanned.size, total: this.scanned.size + this.unscanned.size };
  }

  setFiles(files: readonly string[]): void {
    const wanted = new Set(files);
    for (const file of [...this.scanned.keys(), ...this.unscanned]) if (!wanted.delete(file)) this.remove(file);
    for (const file of wanted) this.unscanned.add(file);
  }

  has(file: string): boolean {
    return this.scanned.has(file) || this.unscanned.has(file);
  }

  fileChanged(file: string): void {
    if (!this.has(file)) return;
    this.remove(file);
    this.unscanned.add(file);
  }

  /** Look-ups scan what is left anyway; this lets a server do it in slices beforehand. */
  *scan(): Task<void> {
    for (const file of this.unscanned) {
      this.add(file);
      yield;
    }
  }

  /** Sorted, so that the order of edits leaves no trace. */
  filesDeclaring(key: ReadKey): readonly string[] {
    this.scanRest();
    return this.filesByKey.get(key) ?? [];
  }

  *names(kind: NameKind): Iterable<{ name: string; file: string }> {
    this.scanRest();
    for (const [file, names] of this.scanned) for (const name of names[kind]) yield { name, file };
  }

  private scanRest(): void {
    if (this.unscanned.size > 0) for (const file of this.unscanned) this.add(file);
  }

  private add(file: string): void {
    const names = this.namesOf(file);
    this.unscanned.delete(file);
    this.scanned.set(file, names);
    for (const key of keysOf(names)) {
      const files = this.filesByKey.get(key);
      if (files) files.splice(files.findLastIndex((other) => other < file) + 1, 0, file);
      else this.filesByKey.set(key, [file]);
    }
  }

  private remove(file: string): void {
    const names = this.scanned.get(file);
    this.scanned.delete(file);
    this.unscanned.delete(file);
    for (const key of names ? keysOf(names) : []) {
      const others = this.filesByKey.get(key)?.filter((other) => other !== file) ?? [];
      if (others.length > 0) this.filesByKey.set(key, others);
      else this.filesByKey.delete(key);
    }
  }
}

function keysOf(names: DeclaredNames): Set<ReadKey> {
  const declared = NAME_KINDS.flatMap((kind) => names[kind].map((name) => declarationKey(kind, name)));
  return new Set([...declared, ...names.supertype.map(subtypesKey)]);
}
