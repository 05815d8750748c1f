// Serves PHP's own symbols from their prebuilt form. Nothing is read until a look-up needs it.
import type { Files } from '../../base/files.ts';
import { isInside } from '../../base/paths.ts';
import type { PhpVersion } from '../../base/settings.ts';
import { type Builtins, nameKey } from '../builtins.ts';
import type { KnownName, NameKind } from '../project.ts';
import type { ClassSymbol, ConstantSymbol, FunctionSymbol, TopLevelSymbol } from '../symbols.ts';
import { VersionDecoder } from './for-version.ts';
import { dataFile, type IndexEntry, indexFile, sourceFile, sourceFolder } from './packed.ts';

/** The stubs never change while we run, so all callers in the process share what has been read and decoded. */
const stores = new Map<string, StubStore>();

/** `folder` is the absolute path of `dist/stubs`. */
export function loadBuiltins(version: PhpVersion, files: Files, folder: string): Builtins {
  return new VersionBuiltins(
    version,
    files,
    cached(stores, folder, () => new StubStore(folder)),
  );
}

function cached<K, V>(cache: Map<K, V>, key: K, compute: () => V): V {
  const value = cache.get(key) ?? compute();
  cache.set(key, value);
  return value;
}

interface VersionCache {
  readonly decoder: VersionDecoder;
  readonly symbols: Map<IndexEntry, TopLevelSymbol | undefined>;
}

/** Takes `files` with each call, so that it keeps no caller's workspace alive. */
class StubStore {
  private readonly indexes = new Map<NameKind, ReadonlyMap<string, IndexEntry>>();
  private readonly data = new Map<string, string>();
  private readonly versions = new Map<PhpVersion, VersionCache>();

  constructor(readonly folder: string) {}

  index(files: Files, kind: NameKind): ReadonlyMap<string, IndexEntry> {
    return cached(this.indexes, kind, () => {
      const entries: IndexEntry[] = JSON.parse(read(files, indexFile(this.folder, kind)));
      const byKey = new Map<string, IndexEntry>();
      for (const entry of entries) byKey.set(nameKey(kind, entry[0]), entry);
      return byKey;
    });
  }

  symbol(files: Files, version: PhpVersion, entry: IndexEntry): TopLevelSymbol | undefined {
    const { decoder, symbols } = cached(this.versions, version, () => ({
      decoder: new VersionDecoder(version, JSON.parse(read(files, indexFile(this.folder, 'resource')))),
      symbols: new Map(),
    }));
    return cached(symbols, entry, () => {
      const [, extension, offset] = entry;
      const data = cached(this.data, extension, () => read(files, dataFile(this.folder, extension)));
      return decoder.decode(data.slice(offset, data.indexOf('\n', offset)), sourceFile(this.folder, extension));
    });
  }
}

function read(files: Files, file: string): string {
  const text = files.read(file);
  if (text === undefined) throw new Error(`PHP's stubs are incomplete: cannot read ${file}. Reinstall kphp-ls.`);
  return text;
}

class VersionBuiltins implements Builtins {
  private readonly knownNames = new Map<NameKind, readonly KnownName[]>();

  constructor(
    readonly version: PhpVersion,
    private readonly files: Files,
    private readonly store: StubStore,
  ) {}

  findClass(key: string): ClassSymbol | undefined {
    const symbol = this.find('class', key);
    return symbol?.kind === 'class' ? symbol : undefined;
  }

  findFunction(key: string): FunctionSymbol | undefined {
    const symbol = this.find('function', key);
    return symbol?.kind === 'function' ? symbol : undefined;
  }

  findConstant(key: string): ConstantSymbol | undefined {
    const symbol = this.find('constant', key);
    return symbol?.kind === 'constant' ? symbol : undefined;
  }

  names(kind: NameKind): readonly KnownName[] {
    return cached(this.knownNames, kind, () =>
      [...this.store.index(this.files, kind).values()]
        .filter(([, , , since, removedIn]) => since <= this.version && (removedIn === 0 || this.version < removedIn))
        .map(
          ([name, extension]): KnownName => ({
            name,
            file: sourceFile(this.store.folder, extension),
            origin: 'builtin',
          }),
        ),
    );
  }

  isStubFile(file: string): boolean {
    return isInside(sourceFolder(this.store.folder), file);
  }

  private find(kind: NameKind, key: string): TopLevelSymbol | undefined {
    const entry = this.store.index(this.files, kind).get(key);
    return entry && this.store.symbol(this.files, this.version, entry);
  }
}
