import { baseName, folderOf, isInside } from '../base/paths.ts';
import { type Builtins, nameKey } from './builtins.ts';
import type { Catalogue } from './catalogue.ts';
import type { Declaration, FileTables } from './file-tables.ts';
import type { NameKind } from './project.ts';
import type { TopLevelSymbol } from './symbols.ts';
import { declarationKey, READ, type ReadKey, subtypesKey } from './tracking/read-key.ts';
import type { Recorder } from './tracking/recorder.ts';

/** Always compiled in, so a user's declaration of one of their names can only be a polyfill. */
const CORE_EXTENSIONS = new Set(['core', 'standard', 'spl', 'date', 'pcre', 'reflection', 'json', 'hash']);

const RANK = {
  userStub: 0,
  coreBuiltin: 1,
  user: 2,
  optionalBuiltin: 3,
  conditionalUser: 4,
  emptyFunction: 5,
  vendor: 6,
  ideHelper: 7,
  kphpBuiltin: 8,
  absentBuiltin: 9,
} as const;

/** Decides, for one revision, which declarations a name stands for. */
export class Resolver {
  private readonly ranked = new Map<ReadKey, readonly Declaration[]>();
  private readonly ranks = new Map<Declaration, number>();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly tables: FileTables,
    private readonly builtins: Builtins,
    private readonly recorder: Recorder,
  ) {}

  /** Best first. With `searchVendor`, all of `vendor/` is scanned if nothing usable is nearer. */
  declarations(kind: NameKind, name: string, searchVendor: boolean): readonly Declaration[] {
    // An autoloader needs the exact spelling, so a class is recorded under it.
    const read = kind === 'class' ? READ.class + name : declarationKey(kind, name);
    const near = this.rankedFor(read);
    if (!searchVendor || near.some((declaration) => this.isUsable(declaration))) return near;
    return this.rankedFor(READ.vendor + read);
  }

  /** The declaration that code in `from` means. */
  choose(kind: NameKind, name: string, from: string | undefined, searchVendor: boolean): Declaration | undefined {
    const own = from === undefined ? undefined : this.inUnindexedFile(kind, name, from);
    if (own) return own;
    const all = this.declarations(kind, name, searchVendor);
    const best = all[0];
    if (!best || all.length === 1 || from === undefined) return best;
    const rank = this.rank(best);
    const inFile = all.find((each) => each.file === from);
    const isPolyfill = inFile && isConditional(inFile) && (rank === RANK.coreBuiltin || rank === RANK.optionalBuiltin);
    if (inFile && !isPolyfill) return inFile;
    return nearestTo(
      from,
      all.filter((each) => this.rank(each) === rank),
    );
  }

  /** False for a built-in that the target version lacks, and for what only describes a class declared elsewhere. */
  isUsable(declaration: Declaration): boolean {
    const rank = this.rank(declaration);
    return rank !== RANK.absentBuiltin && rank !== RANK.ideHelper;
  }

  /** Whether two declarations of a name describe one class, as a helper file and a vendor class do. */
  complements(chosen: Declaration, other: Declaration): boolean {
    const ranks: number[] = [this.rank(chosen), this.rank(other)];
    if (other.file === chosen.file || other.kind !== 'class') return false;
    if (ranks.includes(RANK.userStub) || ranks.includes(RANK.ideHelper)) return true;
    return ranks[0] === RANK.user && ranks[1] === RANK.vendor;
  }

  /** The classes that name a supertype with the same short name. */
  possibleSubtypes(name: string): Declaration[] {
    const read = subtypesKey(name);
    this.recorder.note(read);
    return this.filesBehind(read).flatMap((file) => this.tables.declarations(file, read));
  }

  filesBehind(read: ReadKey): readonly string[] {
    if (read.startsWith(READ.subtypes)) return this.catalogue.nearFiles(read);
    const searchVendor = read.startsWith(READ.vendor);
    const { kind, name, key } = decode(searchVendor ? read.slice(1) : read);
    const near = this.catalogue.nearFiles(key);
    const autoloaded = kind === 'class' ? this.catalogue.autoloadedFiles(name) : [];
    if (!searchVendor && autoloaded.length === 0) return near;
    return [...new Set([...near, ...autoloaded, ...(searchVendor ? this.catalogue.vendorFiles(key) : [])])];
  }

  fingerprint(read: ReadKey): string {
    const { key } = decode(read.startsWith(READ.vendor) ? read.slice(1) : read);
    let fingerprint = '';
    for (const file of this.filesBehind(read)) {
      const signature = this.tables.signature(file, key);
      // The origin decides the rank, and naming a vendor file on the command line changes it.
      if (signature) fingerprint += `${signature}${this.catalogue.layout().originOf(file)}${file}\0`;
    }
    return fingerprint;
  }

  private rankedFor(read: ReadKey): readonly Declaration[] {
    this.recorder.note(read);
    let declarations = this.ranked.get(read);
    if (!declarations) {
      const { kind, name, key } = decode(read.startsWith(READ.vendor) ? read.slice(1) : read);
      const found = this.filesBehind(read).flatMap((file) => this.tables.declarations(file, key));
      const builtin = this.builtin(kind, nameKey(kind, name));
      if (builtin) found.push(builtin);
      declarations = found.sort((a, b) => this.rank(a) - this.rank(b));
      this.ranked.set(read, declarations);
    }
    return declarations;
  }

  /** A file outside the index, such as a lone script or a vendor file, still sees its own declarations. */
  private inUnindexedFile(kind: NameKind, name: string, file: string): Declaration | undefined {
    if (this.catalogue.isNear(file) || this.builtins.isStubFile(file)) return undefined;
    this.recorder.note(READ.text + file);
    const own = this.tables.declarations(file, declarationKey(kind, name))[0];
    const isIndexedToo = own && this.declarations(kind, name, false).includes(own);
    return isIndexedToo ? undefined : own;
  }

  private builtin(kind: NameKind, key: string): TopLevelSymbol | undefined {
    if (kind === 'class') return this.builtins.findClass(key);
    return kind === 'function' ? this.builtins.findFunction(key) : this.builtins.findConstant(key);
  }

  private rank(declaration: Declaration): number {
    let rank = this.ranks.get(declaration);
    if (rank === undefined) {
      rank = this.rankByOrigin(declaration);
      this.ranks.set(declaration, rank);
    }
    return rank;
  }

  private rankByOrigin(declaration: Declaration): number {
    const builtin = declaration.kind === 'alias' ? undefined : declaration.builtin;
    if (builtin) {
      const { version } = this.builtins;
      if ((builtin.since ?? 0) > version || (builtin.removedIn ?? Infinity) <= version) return RANK.absentBuiltin;
      return CORE_EXTENSIONS.has(builtin.extension.toLowerCase()) ? RANK.coreBuiltin : RANK.optionalBuiltin;
    }
    if (baseName(declaration.file).startsWith('_ide_helper')) return RANK.ideHelper;
    switch (this.catalogue.layout().originOf(declaration.file)) {
      case 'stub':
        return RANK.userStub;
      case 'vendor':
        return RANK.vendor;
      case 'builtin':
        return RANK.kphpBuiltin;
      case 'user':
        if (declaration.kind === 'function' && declaration.isEmpty) return RANK.emptyFunction;
        return isConditional(declaration) ? RANK.conditionalUser : RANK.user;
    }
  }
}

function isConditional(declaration: Declaration): boolean {
  return declaration.kind === 'alias' || declaration.isConditional === true;
}

function decode(read: ReadKey): { kind: NameKind; name: string; key: ReadKey } {
  const name = read.slice(1);
  if (read.startsWith(READ.class)) return { kind: 'class', name, key: declarationKey('class', name) };
  return { kind: read.startsWith(READ.function) ? 'function' : 'constant', name, key: read };
}

/** Nested packages and example folders repeat names; each means the copy beside it. */
function nearestTo(file: string, declarations: readonly Declaration[]): Declaration | undefined {
  for (let folder = folderOf(file); declarations.length > 1 && folder !== folderOf(folder); folder = folderOf(folder)) {
    const inside = declarations.find((each) => isInside(folder, each.file));
    if (inside) return inside;
  }
  return declarations[0];
}
