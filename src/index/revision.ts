import type { Files } from '../base/files.ts';
import type { Settings } from '../base/settings.ts';
import { startingAt } from '../base/span.ts';
import type { ResolvedName } from '../syntax/names.ts';
import type { ClassDeclaration, SourceFile } from '../syntax/tree.ts';
import { pathAt } from '../syntax/walk.ts';
import type { Builtins } from './builtins.ts';
import type { Catalogue } from './catalogue.ts';
import type { ComposerProject } from './composer.ts';
import type { Declaration, FileTables } from './file-tables.ts';
import { Hierarchy } from './hierarchy/hierarchy.ts';
import { type MetaOverride, readMetaOverrides } from './phpstorm-meta.ts';
import type { ClassInfo, FactKind, FileOrigin, FoundDeclaration, KnownName, NameKind, Project } from './project.ts';
import { Resolver } from './resolver.ts';
import type { ClassSymbol, ConstantSymbol, FileSymbols, FunctionSymbol, MethodSymbol } from './symbols.ts';
import type { FactContext, FactStore } from './tracking/facts.ts';
import { hashText } from './tracking/hash.ts';
import { READ, type ReadKey, splitFactKey, subtypesKey } from './tracking/read-key.ts';
import { Recorder } from './tracking/recorder.ts';

const ANONYMOUS_CLASS = /^class@anonymous (\d+) (.*)$/s;

/** What outlives an edit. */
export interface Stores {
  readonly settings: Settings;
  readonly files: Files;
  readonly builtins: Builtins;
  readonly tables: FileTables;
  readonly catalogue: Catalogue;
  readonly facts: FactStore;
}

/** The project between two edits. All that it resolves is dropped with it; results are kept by what they read. */
export class Revision implements Project, FactContext {
  readonly settings: Settings;
  readonly files: Files;
  readonly project: Project = this;
  readonly recorder = new Recorder((key) => this.fingerprint(key));
  private readonly resolver: Resolver;
  private readonly hierarchy: Hierarchy;
  private readonly knownNames = new Map<NameKind, readonly KnownName[]>();
  private overrides: Map<string, MetaOverride[]> | undefined;

  constructor(
    private readonly stores: Stores,
    readonly revision: number,
  ) {
    this.settings = stores.settings;
    this.resolver = new Resolver(stores.catalogue, stores.tables, stores.builtins, this.recorder);
    this.hierarchy = new Hierarchy(this.resolver, this.recorder);
    this.files = {
      read: (file) => this.noting(READ.text + file, stores.files.read(file)),
      isFile: (file) => this.noting(READ.isFile + file, stores.files.isFile(file)),
      list: (folder) => this.noting(READ.folder + folder, stores.files.list(folder)),
    };
  }

  get composer(): ComposerProject {
    return this.stores.catalogue.layout().composer;
  }

  userFiles(): readonly string[] {
    return this.stores.catalogue.layout().userFiles;
  }

  allFiles(): readonly string[] {
    const layout = this.stores.catalogue.layout();
    const all = new Set([...layout.userFiles, ...layout.supportFiles, ...layout.vendorFiles()]);
    return [...all].filter((file) => layout.originOf(file) !== 'builtin');
  }

  originOf(file: string): FileOrigin {
    return this.stores.catalogue.layout().originOf(file);
  }

  tree(file: string, view: 'php' | 'kphp' = 'php'): SourceFile | undefined {
    return this.noting(READ.text + file, this.stores.tables.tree(file, view));
  }

  symbols(file: string): FileSymbols {
    return this.noting(READ.text + file, this.stores.tables.symbols(file));
  }

  declarationOf(symbol: FunctionSymbol | MethodSymbol): FoundDeclaration | undefined {
    const tree = symbol.builtin ? undefined : this.tree(symbol.file);
    const node =
      tree &&
      pathAt(tree, symbol.nameSpan.start).findLast((each) => each.start === symbol.start && each.kind === symbol.kind);
    return tree && (node?.kind === 'function' || node?.kind === 'method') ? { tree, node } : undefined;
  }

  findClass(name: string, from?: string): ClassInfo | undefined {
    const anonymous = name.startsWith('class@') ? ANONYMOUS_CLASS.exec(name) : null;
    return anonymous ? this.classStartingAt(anonymous[2] ?? '', Number(anonymous[1])) : this.hierarchy.find(name, from);
  }

  classAt(file: string, declaration: ClassDeclaration): ClassInfo | undefined {
    return this.classStartingAt(file, declaration.start);
  }

  directSubtypes(name: string): readonly ClassInfo[] {
    return this.hierarchy.directSubtypes(name);
  }

  findFunction(name: ResolvedName, from?: string): FunctionSymbol | undefined {
    const found = this.findValue('function', name, from);
    return found?.kind === 'function' ? found : undefined;
  }

  findConstant(name: ResolvedName, from?: string): ConstantSymbol | undefined {
    const found = this.findValue('constant', name, from);
    return found?.kind === 'constant' ? found : undefined;
  }

  declarations(kind: 'class', name: string): readonly ClassSymbol[];
  declarations(kind: 'function', name: string): readonly FunctionSymbol[];
  declarations(kind: 'constant', name: string): readonly ConstantSymbol[];
  declarations(kind: NameKind, name: string): readonly Declaration[] {
    return this.resolver.declarations(kind, name, true).filter((declaration) => declaration.kind === kind);
  }

  names(kind: NameKind): readonly KnownName[] {
    let names = this.knownNames.get(kind);
    if (!names) {
      const layout = this.stores.catalogue.layout();
      const declared = this.stores.catalogue
        .names(kind)
        .map(({ name, file }) => ({ name, file, origin: layout.originOf(file) }));
      names = [...declared, ...this.stores.builtins.names(kind)];
      this.knownNames.set(kind, names);
    }
    return names;
  }

  subtypeFiles(name: string, includeVendor: boolean): readonly string[] {
    const { catalogue } = this.stores;
    const key = subtypesKey(name);
    return [...catalogue.nearFiles(key), ...(includeVendor ? catalogue.vendorFiles(key) : [])];
  }

  metaOverrides(): ReadonlyMap<string, readonly MetaOverride[]> {
    this.overrides ??= this.readOverrides();
    return this.noting(READ.meta, this.overrides);
  }

  fact<T>(kind: FactKind<T>, file: string, key: string): T {
    return this.stores.facts.value(this, kind, file, key);
  }

  /** The files whose content decides what a look-up gives. */
  filesBehind(read: ReadKey): readonly string[] {
    switch (read[0]) {
      case READ.text:
      case READ.isFile:
        return [read.slice(1)];
      case READ.fact:
        return [splitFactKey(read).file];
      case READ.meta:
        return this.stores.catalogue.layout().metaFiles;
      case READ.folder:
        return [];
      default:
        return this.resolver.filesBehind(read);
    }
  }

  private fingerprint(read: ReadKey): string {
    const { tables, files, facts } = this.stores;
    switch (read[0]) {
      case READ.text:
        return tables.hash(read.slice(1));
      case READ.isFile:
        return String(files.isFile(read.slice(1)));
      case READ.folder:
        return hashText(JSON.stringify(files.list(read.slice(1))));
      case READ.meta:
        return this.filesBehind(read)
          .map((file) => tables.hash(file))
          .join();
      case READ.fact:
        return facts.fingerprint(this, read);
      default:
        return this.resolver.fingerprint(read);
    }
  }

  private noting<T>(read: ReadKey, answer: T): T {
    this.recorder.note(read);
    return answer;
  }

  private classStartingAt(file: string, start: number): ClassInfo | undefined {
    const symbol = startingAt(this.symbols(file).classes, start);
    return symbol && this.hierarchy.infoOf(symbol);
  }

  /** Both candidate names are tried nearby before `vendor/` is scanned: most calls in a namespace are to built-ins. */
  private findValue(kind: NameKind, { resolved, fallback }: ResolvedName, from?: string): Declaration | undefined {
    const choose = (searchVendor: boolean): Declaration | undefined =>
      this.resolver.choose(kind, resolved, from, searchVendor) ??
      (fallback === undefined ? undefined : this.resolver.choose(kind, fallback, from, searchVendor));
    const near = choose(false);
    return near && this.resolver.isUsable(near) ? near : choose(true);
  }

  private readOverrides(): Map<string, MetaOverride[]> {
    const overrides = new Map<string, MetaOverride[]>();
    for (const file of this.filesBehind(READ.meta)) {
      const tree = this.stores.tables.tree(file, 'php');
      for (const [callee, override] of tree ? readMetaOverrides(tree) : []) {
        overrides.set(callee, [...(overrides.get(callee) ?? []), override]);
      }
    }
    return overrides;
  }
}
