import type { Files } from '../../base/files.ts';
import { difference, sameList } from '../../base/lists.ts';
import { baseName } from '../../base/paths.ts';
import type { Settings } from '../../base/settings.ts';
import type { Task } from '../../base/task.ts';
import type { Project } from '../../index/project.ts';
import type { KphpBuiltins } from '../builtins/model.ts';
import { createForeignInterface } from '../ffi/interface.ts';
import type { ForeignInterface } from '../foreign.ts';
import type { Cell } from '../inference/graph.ts';
import { MANIFEST_NAME } from '../modulite/manifest.ts';
import { Modulites } from '../modulite/modulites.ts';
import { Cached, NamedSources, Source, Tracker } from '../tracking.ts';
import { type CallableSignature, type ClassHeader, KphpClass } from './class.ts';
import { constantValueOf, KphpConstant } from './constants.ts';
import { Declarations, type FileDeclarations } from './declarations.ts';
import { KphpFunction } from './function.ts';
import { Globals } from './globals.ts';
import { linkBuiltinClass } from './linker.ts';
import { type FoundClasses, Loader } from './loader.ts';
import { Locator } from './locate.ts';
import type { Outline } from './outline.ts';
import { outlineOf, ReferenceKeys } from './outliner.ts';

/** The files that the compiler would read, and what they declare. Each look-up is tracked. */
export class Program {
  readonly tracker = new Tracker();
  readonly declarations: Declarations;
  /** Reads through it are tracked. */
  readonly files: Files;
  readonly locator: Locator;
  readonly modulites: Modulites;
  /** Without exactly one entry, the files need not be one program, so their names and globals may clash harmlessly. */
  readonly isSingleProgram: boolean;
  /** Declarations came or went since the call graph last asked. */
  hasNewShape = true;
  /** How many constants are being evaluated, and functions bound, inside one another. */
  constantDepth = 0;
  bindingDepth = 0;
  /** The functions that must be bound again. */
  readonly staleBodies = new Set<KphpFunction>();

  private loaded: Loader | undefined;
  private entryFiles: readonly string[] = [];
  private nextClassId = 0;
  private readonly outlines = new Map<string, Outline | undefined>();
  private readonly foundClasses: FoundClasses = new Map();
  private readonly referenceKeys = new ReferenceKeys();
  private readonly existence = new Map<string, boolean>();
  private readonly textSources = new NamedSources(this.tracker);
  private readonly existenceSources = new NamedSources(this.tracker);
  private readonly requiredSources = new NamedSources(this.tracker);
  private readonly membershipSource = new Source();
  private readonly foreignCallsSource = new Source();
  private readonly builtinFunctions = new Memo((name) => {
    const builtin = this.builtins.findFunction(name);
    return builtin && new KphpFunction(this, { kind: 'builtin', name, builtin });
  });
  private readonly builtinClasses: Memo<KphpClass> = new Memo((name) => {
    const builtin = this.builtins.findClass(name);
    return builtin && linkBuiltinClass(this, builtin);
  });
  private readonly builtinConstants = new Memo((name) => {
    const builtin = this.builtins.findConstant(name);
    return builtin && new KphpConstant(this, name, undefined, 'public', builtin);
  });
  private readonly callables = new Map<string, KphpClass>();
  private readonly globals = new Globals(this);
  private readonly cachedForeign = new Cached(this.tracker, () => this.readForeign());

  constructor(
    private project: Project,
    readonly settings: Settings,
    readonly builtins: KphpBuiltins,
  ) {
    this.declarations = new Declarations(this);
    this.isSingleProgram = settings.kphp.entries.length === 1;
    this.files = {
      read: (file) => {
        this.textSources.read(file);
        return this.project.files.read(file);
      },
      isFile: (file) => {
        this.existenceSources.read(file);
        return memoized(this.existence, file, () => this.project.files.isFile(file));
      },
      list: (folder) => this.project.files.list(folder),
    };
    this.locator = new Locator(this.files, settings);
    this.modulites = new Modulites(this.tracker, this.files, settings.kphp.composerRoot);
  }

  /** Gives the files that were edited, or that entered or left the program. */
  *update(project: Project, changed: ReadonlySet<string>): Task<Set<string>> {
    this.project = project;
    const entries = this.hasEntries
      ? this.settings.kphp.entries
      : project.userFiles().filter((file) => !this.locator.isTest(file));
    let mustLoad = !this.loaded || !sameList(entries, this.entryFiles);
    this.entryFiles = entries;
    for (const file of changed) if (this.reread(file)) mustLoad = true;
    const touched = new Set([...changed].filter((file) => this.declarations.byFile.has(file)));
    if (mustLoad) for (const file of yield* this.load()) touched.add(file);
    for (const file of touched) {
      const outline = this.loaded?.reasons.has(file) ? this.outlines.get(file) : undefined;
      const old = this.declarations.byFile.get(file)?.outline;
      if (outline?.foreignCalls.length || old?.foreignCalls.length) this.tracker.change(this.foreignCallsSource);
      if (!outline) this.outlines.delete(file);
      this.textSources.change(file);
      this.declarations.set(file, outline);
      this.globals.set(file, old, outline);
      yield;
    }
    this.declarations.link();
    return touched;
  }

  get hasEntries(): boolean {
    return this.settings.kphp.entries.length > 0;
  }

  get entries(): readonly string[] {
    return this.entryFiles;
  }

  get loadReasons(): Loader['reasons'] {
    this.tracker.read(this.membershipSource);
    return this.loaded?.reasons ?? new Map();
  }

  get foreign(): ForeignInterface {
    return this.cachedForeign.get();
  }

  /** Undefined unless the file is compiled. */
  declaredIn(file: string): FileDeclarations | undefined {
    this.textSources.read(file);
    return this.declarations.byFile.get(file);
  }

  /** For `require`, which must not be bound again at each edit of the file that it names. */
  scriptOf(file: string): KphpFunction | undefined {
    this.existenceSources.read(file);
    return this.declarations.byFile.get(file)?.script;
  }

  /** The project's own code, as against a package's. */
  isOwnFile(file: string): boolean {
    return this.project.originOf(file) !== 'vendor';
  }

  /** Without entries, we cannot tell whether a script beside a Composer package is meant for KPHP or for PHP alone. */
  mayBePhpOnly(file: string): boolean {
    return !this.hasEntries && this.locator.isOutsidePackage(file);
  }

  isLoadedByPsr0(file: string): boolean {
    return this.loaded?.psr0Files.has(file) === true;
  }

  /** Whether the compiler reads a function, or a `Class::staticMethod`, because something calls it by name. */
  isRequired(name: string): boolean {
    this.requiredSources.read(name);
    return this.loaded?.required.has(name) === true;
  }

  findFunction(name: string, from: string): KphpFunction | undefined {
    return this.findBuiltinFunction(name) ?? this.declarations.functions.find(name, from);
  }

  findClass(name: string, from: string): KphpClass | undefined {
    return this.findBuiltinClass(name) ?? this.declarations.classes.find(name, from)?.class;
  }

  findConstant(name: string, from: string): KphpConstant | undefined {
    return this.builtinConstants.get(name) ?? this.declarations.constants.find(name, from);
  }

  findBuiltinFunction(name: string): KphpFunction | undefined {
    return this.builtinFunctions.get(name);
  }

  findBuiltinClass(name: string): KphpClass | undefined {
    return this.builtinClasses.get(name);
  }

  newClass(header: ClassHeader): KphpClass {
    return new KphpClass(this.tracker, this.nextClassId++, header);
  }

  /** The interface that all closures given to one `callable(…):…` implement. */
  callableInterface(callable: CallableSignature): KphpClass {
    const key = [callable.returns, ...callable.params].map((type) => type.key).join();
    return memoized(this.callables, key, () => {
      const owner = this.newClass({ name: 'callable', kind: 'interface', callable });
      owner.members.methods.set('__invoke', new KphpFunction(this, { kind: 'dispatcher', name: '__invoke', owner }));
      return owner;
    });
  }

  globalCell(name: string, from: string): Cell {
    return this.globals.cellOf(name, from);
  }

  noteNewShape(): void {
    this.hasNewShape = true;
  }

  /** Says whether the program's files may be different now. */
  private reread(file: string): boolean {
    const existed = this.existence.get(file);
    const cameOrWent = existed !== undefined && existed !== this.project.files.isFile(file);
    if (cameOrWent) {
      this.existence.set(file, !existed);
      this.foundClasses.clear();
      this.existenceSources.change(file);
    }
    this.textSources.change(file);
    if (!this.outlines.has(file)) return cameOrWent || baseName(file) === MANIFEST_NAME;
    const old = this.outlines.get(file);
    this.outlines.delete(file);
    const fresh = this.outline(file);
    return cameOrWent || !old || !fresh || !this.loaded?.standsWith(old, fresh);
  }

  private outline(file: string): Outline | undefined {
    return memoized(this.outlines, file, () => {
      const tree = this.project.tree(file, 'kphp');
      return tree && outlineOf(file, tree, this.referenceKeys);
    });
  }

  /** Gives the files that entered or left. */
  private *load(): Task<string[]> {
    const isWhollyRequired = (file: string): boolean => !this.hasEntries && this.isOwnFile(file);
    const loader = new Loader(
      (file) => this.outline(file),
      this.locator,
      this.foundClasses,
      this.builtins,
      this.modulites,
      isWhollyRequired,
    );
    yield* loader.load(this.entryFiles);
    const old = this.loaded;
    this.loaded = loader;
    if (!old) return [...loader.reasons.keys()];
    for (const name of difference(old.required, loader.required)) this.requiredSources.change(name);
    const moved = difference(old.reasons, loader.reasons);
    for (const file of moved) this.existenceSources.change(file);
    if (moved.length > 0) this.tracker.change(this.membershipSource);
    return moved;
  }

  private readForeign(): ForeignInterface {
    this.tracker.read(this.foreignCallsSource);
    const outlines = [...this.declarations.byFile.values()]
      .map(({ outline }) => outline)
      .filter(({ foreignCalls }) => foreignCalls.length > 0);
    const declarations = outlines
      .sort((a, b) => (a.file < b.file ? -1 : 1))
      .flatMap(({ file, foreignCalls, classes }) =>
        foreignCalls.map((node) => {
          const around = classes.find((each) => each.node.start <= node.start && node.end <= each.node.end);
          const scope = { file, owner: around && this.findClass(around.name, file) };
          const value = node.args[0] && constantValueOf(this, node.args[0].value, scope);
          return { file, node, argument: typeof value === 'string' ? value : undefined };
        }),
      );
    const locate = (path: string, from: string): string | undefined => this.locator.included(path, from)?.[0];
    return createForeignInterface({ declarations, isSingleProgram: this.isSingleProgram, files: this.files, locate });
  }
}

/** Makes the value for a name once, even if there is none. */
class Memo<T> {
  private readonly known = new Map<string, T | null>();

  constructor(private readonly make: (name: string) => T | undefined) {}

  get(name: string): T | undefined {
    let value = this.known.get(name);
    if (value === undefined) {
      value = this.make(name) ?? null;
      this.known.set(name, value);
    }
    return value ?? undefined;
  }
}

function memoized<K, V>(known: Map<K, V>, key: K, compute: () => V): V {
  const value = known.get(key);
  if (value !== undefined || known.has(key)) return value as V;
  const computed = compute();
  known.set(key, computed);
  return computed;
}
