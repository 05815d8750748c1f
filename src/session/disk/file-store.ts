import { baseName, childPath, folderOf, isInside, relativePath } from '../../base/paths.ts';
import type { Task } from '../../base/task.ts';
import { compareText } from '../../base/text.ts';
import type { SourceFiles } from '../../index/file-tables.ts';
import { type DiskEntry, listFolder, readBytes, readFirstLine, type Stamp, stampOf } from './disk.ts';
import { decode, type Encoding, type SourceEncoding } from './encoding.ts';

interface Content {
  readonly text: string | undefined;
  readonly encoding?: Encoding;
  readonly failure?: string;
}

interface SeenFile {
  stamp: Stamp;
  content?: Content;
}

interface SeenFolder {
  stamp: Stamp;
  readonly entries: readonly DiskEntry[];
}

/** `added` and `removed` hold folders too. A file that came or went is also in `changed`. */
export interface FileChanges {
  readonly changed: Set<string>;
  readonly added: Set<string>;
  readonly removed: Set<string>;
}

const noChanges = (): FileChanges => ({ changed: new Set(), added: new Set(), removed: new Set() });

/**
 * The disk as it was when first looked at, under the unsaved edits. Nothing here changes until it is told to look
 * again, which is what gives each request one revision.
 */
export class FileStore implements SourceFiles {
  private readonly files = new Map<string, SeenFile>();
  private readonly folders = new Map<string, SeenFolder>();
  /** Undefined stands for a file that is to count as deleted. */
  private readonly overlays = new Map<string, string | undefined>();
  private changes = noChanges();
  private encodingSetting: SourceEncoding = 'auto';

  /** How many changes there have ever been. */
  changeCount = 0;

  get hasChanges(): boolean {
    return this.changes.changed.size > 0;
  }

  get overlaid(): ReadonlyMap<string, string | undefined> {
    return this.overlays;
  }

  takeChanges(): FileChanges {
    const { changes } = this;
    this.changes = noChanges();
    return changes;
  }

  useEncoding(setting: SourceEncoding): void {
    if (setting === this.encodingSetting) return;
    this.encodingSetting = setting;
    for (const seen of this.files.values()) seen.content = undefined;
  }

  read(file: string): string | undefined {
    return this.overlays.has(file) ? this.overlays.get(file) : this.contentOf(file).text;
  }

  /** How the file on disk failed to be read or was decoded; empty while an overlay hides it. */
  storageOf(file: string): Omit<Content, 'text'> {
    return this.overlays.has(file) ? {} : this.contentOf(file);
  }

  firstLine(file: string): string {
    if (this.overlays.has(file)) return this.overlays.get(file)?.split(/[\r\n]/, 1)[0] ?? '';
    return this.seen(file).stamp.kind === 'file' ? readFirstLine(file) : '';
  }

  isFile(file: string): boolean {
    return this.overlays.has(file) ? this.overlays.get(file) !== undefined : this.seen(file).stamp.kind === 'file';
  }

  list(folder: string): readonly DiskEntry[] {
    let seen = this.folders.get(folder);
    if (!seen) {
      seen = { stamp: stampOf(folder), entries: listFolder(folder).sort(byName) };
      this.folders.set(folder, seen);
    }
    return this.overlays.size === 0 ? seen.entries : this.withOverlays(folder, seen.entries);
  }

  wasListed(folder: string): boolean {
    return this.folders.has(folder);
  }

  release(file: string): void {
    const seen = this.files.get(file);
    if (seen) seen.content = undefined;
  }

  overlay(file: string, text: string | undefined): void {
    this.changing(file, () => this.overlays.set(file, text));
  }

  dropOverlay(file: string): void {
    this.changing(file, () => {
      this.overlays.delete(file);
      this.files.delete(file);
    });
    this.lookAgainAt(file);
  }

  /** For a file or folder that is said to have changed. */
  lookAgainAt(path: string): void {
    this.checkFile(path);
    if (this.folders.has(path)) this.checkTree(path);
    for (let folder = folderOf(path); ; folder = folderOf(folder)) {
      this.checkFolder(folder);
      if (folder === folderOf(folder)) return;
    }
  }

  /** Compares all that was ever looked at, missing files included, with the disk as it is now. */
  *lookAgain(): Task<void> {
    for (const folder of [...this.folders.keys()]) yield this.checkFolder(folder);
    for (const file of [...this.files.keys()]) yield this.checkFile(file);
  }

  private checkTree(root: string): void {
    for (const folder of [...this.folders.keys()]) if (isInside(root, folder)) this.checkFolder(folder);
    for (const file of [...this.files.keys()]) if (isInside(root, file)) this.checkFile(file);
  }

  private checkFile(file: string): void {
    const seen = this.files.get(file);
    if (!seen) return;
    const stamp = stampOf(file);
    const isSameVersion = stamp.version === seen.stamp.version;
    if (isSameVersion && (seen.stamp.isSettled || !seen.content)) return;
    const now: SeenFile = { stamp, content: seen.content && this.load(file, stamp) };
    this.files.set(file, now);
    if (seen.content && seen.content.text === now.content?.text && stamp.kind === seen.stamp.kind) {
      now.content = seen.content;
    } else if (!this.overlays.has(file)) {
      this.noteChange(file, seen.stamp.kind === 'file', stamp.kind === 'file');
    }
  }

  private checkFolder(folder: string): void {
    const seen = this.folders.get(folder);
    if (!seen) return;
    const stamp = stampOf(folder);
    if (stamp.version === seen.stamp.version && seen.stamp.isSettled) return;
    const entries = listFolder(folder).sort(byName);
    this.folders.set(folder, { stamp, entries });
    const describe = ({ name, isFolder, target }: DiskEntry): string => `${isFolder} ${name}\0${target}`;
    const differences = (from: readonly DiskEntry[], to: readonly DiskEntry[]): DiskEntry[] => {
      const kept = new Set(to.map(describe));
      return from.filter((entry) => !kept.has(describe(entry)));
    };
    for (const [moved, exists] of [
      [differences(seen.entries, entries), false],
      [differences(entries, seen.entries), true],
    ] as const) {
      for (const { name, isFolder } of moved) {
        const path = childPath(folder, name);
        if (!this.overlays.has(path)) this.noteChange(path, !exists, exists);
        if (isFolder) this.checkTree(path);
        else this.checkFile(path);
      }
    }
  }

  private changing(file: string, change: () => void): void {
    const before = this.read(file);
    change();
    const after = this.read(file);
    if (before !== after) this.noteChange(file, before !== undefined, after !== undefined);
  }

  private noteChange(path: string, existed: boolean, exists: boolean): void {
    this.changeCount++;
    this.changes.changed.add(path);
    if (existed !== exists) this.changes[exists ? 'added' : 'removed'].add(path);
  }

  private seen(file: string): SeenFile {
    let seen = this.files.get(file);
    if (!seen) {
      seen = { stamp: stampOf(file) };
      this.files.set(file, seen);
    }
    return seen;
  }

  private contentOf(file: string): Content {
    const seen = this.seen(file);
    seen.content ??= this.load(file, seen.stamp);
    return seen.content;
  }

  private load(file: string, stamp: Stamp): Content {
    if (stamp.kind !== 'file') return { text: undefined };
    const bytes = readBytes(file, stamp);
    return typeof bytes === 'string' ? { text: undefined, failure: bytes } : decode(bytes, this.encodingSetting);
  }

  private withOverlays(folder: string, onDisk: readonly DiskEntry[]): readonly DiskEntry[] {
    let entries: Map<string, DiskEntry> | undefined;
    for (const [file, text] of this.overlays) {
      if (file === folder || !isInside(folder, file)) continue;
      entries ??= new Map(onDisk.map((entry) => [entry.name, entry]));
      const [name = '', ...below] = relativePath(folder, file).split('/');
      if (text === undefined && below.length === 0) entries.delete(baseName(file));
      else if (text !== undefined && !entries.has(name)) entries.set(name, { name, isFolder: below.length > 0 });
    }
    return entries ? [...entries.values()].sort(byName) : onDisk;
  }
}

function byName(a: DiskEntry, b: DiskEntry): number {
  return compareText(a.name, b.name);
}
