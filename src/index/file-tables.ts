import { LRUCache } from 'lru-cache';
import type { Files } from '../base/files.ts';
import { parse } from '../syntax/parse.ts';
import { scanDeclarations } from '../syntax/scan.ts';
import type { SourceFile } from '../syntax/tree.ts';
import { canSkipBody } from './build/body-facts.ts';
import { buildSymbols, NO_SYMBOLS } from './build/file-symbols.ts';
import type { NameKind } from './project.ts';
import { type ClassAlias, type FileSymbols, supertypesOf, type TopLevelSymbol } from './symbols.ts';
import { hashIgnoringPositions, hashText } from './tracking/hash.ts';
import { declarationKey, type ReadKey, subtypesKey } from './tracking/read-key.ts';

/** In characters of source; a tree takes about ten times as many bytes. */
const TREE_CACHE_SIZE = 6_000_000;

export type DeclaredNames = Readonly<Record<NameKind | 'supertype', readonly string[]>>;
export type Declaration = TopLevelSymbol | (ClassAlias & { readonly kind: 'alias'; readonly file: string });

/** What the cache keeps of a file: enough to confirm other files' results without parsing it. */
export interface FileDigest {
  readonly hash: string;
  readonly names: DeclaredNames | undefined;
  readonly signatures: Readonly<Record<ReadKey, string>>;
}

export interface SourceFiles extends Files {
  /** A hint that the text will not be needed soon. */
  release(file: string): void;
}

interface Entry {
  hash?: string;
  names?: DeclaredNames;
  symbols?: FileSymbols;
  declarations?: Map<ReadKey, Declaration[]>;
  readonly signatures: Record<ReadKey, string>;
}

/** All that follows from the text of one file alone, each part made when first asked for. */
export class FileTables {
  private readonly entries = new Map<string, Entry>();
  private readonly unconfirmed = new Map<string, FileDigest>();
  private readonly trees = new LRUCache<string, SourceFile>({
    maxSize: TREE_CACHE_SIZE,
    // A file larger than the whole cache must still fit, or each look-up would parse it again.
    sizeCalculation: (tree) => Math.min(tree.text.length + 1, TREE_CACHE_SIZE / 2),
  });

  constructor(private readonly files: SourceFiles) {}

  forget(file: string): void {
    this.entries.delete(file);
    this.trees.delete(file);
    this.trees.delete(kphpViewKey(file));
  }

  tree(file: string, view: 'php' | 'kphp'): SourceFile | undefined {
    const text = this.files.read(file);
    if (text === undefined) return undefined;
    const hidePhpOnly = view === 'kphp' && text.includes('#ifndef');
    const key = hidePhpOnly ? kphpViewKey(file) : file;
    let tree = this.trees.get(key);
    if (!tree) {
      tree = parse(text, { hidePhpOnly });
      this.trees.set(key, tree);
    }
    return tree;
  }

  /** Empty for a file that does not exist. */
  hash(file: string): string {
    const entry = this.entry(file);
    entry.hash ??= this.hashOfText(file);
    return entry.hash;
  }

  names(file: string): DeclaredNames {
    const entry = this.entry(file);
    if (!entry.names) {
      const { classes, functions, constants, supertypes } = scanDeclarations(this.files.read(file) ?? '');
      entry.names = { class: classes, function: functions, constant: constants, supertype: supertypes };
    }
    return entry.names;
  }

  /** For files that will most likely never be opened. The copy frees the names from the text they were cut from. */
  namesWithoutText(file: string): DeclaredNames {
    const entry = this.entry(file);
    entry.names = structuredClone(this.names(file));
    if (!entry.symbols) this.files.release(file);
    return entry.names;
  }

  symbols(file: string): FileSymbols {
    const entry = this.entry(file);
    if (!entry.symbols) {
      const tree = this.trees.get(file) ?? this.outline(file);
      entry.symbols = tree ? buildSymbols(file, tree) : NO_SYMBOLS;
    }
    return entry.symbols;
  }

  declarations(file: string, key: ReadKey): readonly Declaration[] {
    const entry = this.entry(file);
    entry.declarations ??= groupDeclarations(file, this.symbols(file));
    return entry.declarations.get(key) ?? [];
  }

  /** Changes when what the file declares under the key does, but not when it moves or its body changes. */
  signature(file: string, key: ReadKey): string {
    const { signatures } = this.entry(file);
    if (signatures[key] === undefined) {
      const declarations = this.declarations(file, key);
      signatures[key] = declarations.length === 0 ? '' : hashIgnoringPositions(declarations);
    }
    return signatures[key];
  }

  *digests(): Iterable<[string, FileDigest]> {
    for (const [file, { names, signatures }] of this.entries) {
      if (names || Object.keys(signatures).length > 0) yield [file, { hash: this.hash(file), names, signatures }];
    }
  }

  /** The digest counts only if the file still has the text that it was made from. */
  restore(file: string, digest: FileDigest): void {
    const entry = this.entries.get(file);
    if (!entry) this.unconfirmed.set(file, digest);
    else if (this.hash(file) === digest.hash) Object.assign(entry.signatures, digest.signatures);
  }

  private entry(file: string): Entry {
    let entry = this.entries.get(file);
    if (entry) return entry;
    entry = { signatures: Object.create(null) };
    const digest = this.unconfirmed.get(file);
    if (digest) {
      this.unconfirmed.delete(file);
      entry.hash = this.hashOfText(file);
      if (entry.hash === digest.hash) {
        entry.names = digest.names;
        Object.assign(entry.signatures, digest.signatures);
      }
    }
    this.entries.set(file, entry);
    return entry;
  }

  private hashOfText(file: string): string {
    const text = this.files.read(file);
    return text === undefined ? '' : hashText(text);
  }

  private outline(file: string): SourceFile | undefined {
    const text = this.files.read(file);
    return text === undefined ? undefined : parse(text, { skipBody: (start, end) => canSkipBody(text, start, end) });
  }
}

function kphpViewKey(file: string): string {
  return `${file}\0kphp`;
}

function groupDeclarations(file: string, symbols: FileSymbols): Map<ReadKey, Declaration[]> {
  const aliases = symbols.classAliases.map((alias): Declaration => ({ kind: 'alias', file, ...alias }));
  const groups = new Map<ReadKey, Declaration[]>();
  const add = (key: ReadKey, declaration: Declaration): void => {
    const group = groups.get(key);
    if (!group) groups.set(key, [declaration]);
    else if (group.at(-1) !== declaration) group.push(declaration);
  };
  for (const each of [...symbols.classes, ...symbols.functions, ...symbols.constants, ...aliases]) {
    add(declarationKey(each.kind === 'alias' ? 'class' : each.kind, each.name), each);
  }
  for (const each of symbols.classes) for (const { name } of supertypesOf(each)) add(subtypesKey(name), each);
  return groups;
}
