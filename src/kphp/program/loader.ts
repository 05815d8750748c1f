import type { Task } from '../../base/task.ts';
import { isRelativeClassName } from '../../syntax/names.ts';
import type { KphpBuiltins } from '../builtins/model.ts';
import { exportedClasses } from '../modulite/manifest.ts';
import type { ManifestFile, Modulites } from '../modulite/modulites.ts';
import type { ClassFile, Locator } from './locate.ts';
import {
  type ClassOutline,
  changedReferences,
  type FunctionOutline,
  type Outline,
  type Reference,
  type References,
} from './outline.ts';

/** What first made the compiler read a file. The reference is named by its key, which outlives edits. */
interface LoadReason {
  readonly from: string;
  readonly key: string;
}

interface Work {
  readonly file: string;
  readonly references: References;
  readonly self?: ClassOutline;
  /** The class that `static` means. */
  readonly context?: string;
}

interface Located<T> {
  readonly file: string;
  readonly outline: T;
}

/** Where each class was last found, and from which file it was looked for. It holds until a file comes or goes. */
export type FoundClasses = Map<string, { readonly from: string; readonly found: ClassFile | undefined }>;

const WORK_BETWEEN_YIELDS = 512;

/** Follows requires and class names from the entries. A function's names count only once something names it. */
export class Loader {
  /** In the order of loading; an entry has no reason. */
  readonly reasons = new Map<string, LoadReason | undefined>();
  readonly psr0Files = new Set<string>();
  /** The functions and `Class::method`s that are named in code that the compiler reads. */
  readonly required = new Set<string>();
  /** For the key of each reference, the file in which it was first followed. */
  private readonly firstUses = new Map<string, string>();
  /** The keys of the references that there is no use in following again, from whatever file. */
  private readonly settled = new Set<string>();
  private readonly unread: string[] = [];
  private readonly work: Work[] = [];
  private readonly functions = new Map<string, Located<FunctionOutline>[]>();
  private readonly classes = new Map<string, Located<ClassOutline>>();
  /** Static calls that wait for a class to be declared, by its name. */
  private readonly waiting = new Map<string, [method: string, context: string][]>();
  private readonly staticCalls = new Set<string>();
  private readonly manifests = new Set<ManifestFile>();

  constructor(
    private readonly outlineOf: (file: string) => Outline | undefined,
    private readonly locator: Locator,
    private readonly foundClasses: FoundClasses,
    private readonly builtins: KphpBuiltins,
    private readonly modulites: Modulites,
    /** Without entries, the project's own functions all count as named. */
    private readonly isWhollyRequired: (file: string) => boolean,
  ) {}

  *load(entries: readonly string[]): Task<void> {
    for (const entry of entries) this.include(entry, undefined);
    for (let done = 0, read = 0; done < this.work.length || read < this.unread.length; ) {
      // Files go first, so that a class which a required file declares is not searched for by its name.
      if (read < this.unread.length) {
        this.declare(this.unread[read++] as string);
        yield;
      } else {
        this.follow(this.work[done++] as Work);
        if (done % WORK_BETWEEN_YIELDS === 0) yield;
      }
    }
    this.work.length = 0;
  }

  /** Whether an edit leaves the same files loaded: each name that came or went is built in, or was followed earlier. */
  standsWith(old: Outline, fresh: Outline): boolean {
    const changes = changedReferences(old, fresh);
    return (
      changes?.every(([key, { kind, name }, isAdded]) => {
        if (kind === 'function' ? this.builtins.findFunction(name) : kind !== 'file' && this.builtins.findClass(name))
          return true;
        const firstUse = this.firstUses.get(key);
        if (kind === 'file' || isRelativeClassName(name)) return kind === 'class';
        if (kind !== 'function' && !this.classes.has(name)) return false;
        return firstUse !== undefined && (isAdded || firstUse !== old.file);
      }) ?? false
    );
  }

  private include(file: string, reason: LoadReason | undefined): void {
    if (this.reasons.has(file)) return;
    this.reasons.set(file, reason);
    this.unread.push(file);
  }

  private declare(file: string): void {
    const outline = this.outlineOf(file);
    if (!outline) {
      this.reasons.delete(file);
      return;
    }
    const isAllNeeded = this.isWhollyRequired(file);
    this.work.push({ file, references: outline.references });
    this.followExports(file);
    for (const each of outline.functions) {
      const { name } = each.node.name;
      this.functions.set(name, [...(this.functions.get(name) ?? []), { file, outline: each }]);
      if (this.required.has(name)) this.work.push({ file, references: each.references });
      else if (each.isForced || isAllNeeded) this.requireFunction(name);
    }
    for (const self of outline.classes) {
      if (!this.classes.has(self.name)) this.classes.set(self.name, { file, outline: self });
      this.work.push({ file, references: self.references, self });
      for (const [name, { isForced }] of self.staticMethods) {
        if (isForced || isAllNeeded) this.requireMethod(self.name, name, self.name);
      }
      const calls = this.waiting.get(self.name) ?? [];
      this.waiting.delete(self.name);
      for (const [method, context] of calls) this.requireMethod(self.name, method, context);
    }
  }

  /** The compiler loads each class that a modulite exports, used or not. */
  private followExports(file: string): void {
    for (const each of this.modulites.manifestsOver(file)) {
      if (this.manifests.has(each)) continue;
      this.manifests.add(each);
      this.work.push({ file: each.file, references: exportedClasses(each.manifest) });
    }
  }

  private follow(work: Work): void {
    for (const key of work.references.keys()) {
      if (this.settled.has(key)) continue;
      const reference = work.references.get(key) as Reference;
      const { kind, name } = reference;
      if (!this.firstUses.has(key)) this.firstUses.set(key, work.file);
      if (kind === 'function') this.requireFunction(name);
      else if (kind === 'file') {
        for (const file of this.locator.included(name, work.file) ?? []) this.include(file, { from: work.file, key });
      } else this.followClass(key, reference, work);
      if (kind === 'function' || (kind !== 'file' && this.classes.has(name))) this.settled.add(key);
    }
  }

  private followClass(
    key: string,
    { kind, name, method }: Reference,
    { file, self, context = self?.name }: Work,
  ): void {
    const relative = name === 'self' ? self?.name : name === 'parent' ? self?.node.parent?.resolved : context;
    const isRelative = isRelativeClassName(name);
    const className = isRelative ? relative : name;
    if (className === undefined) return;
    if (!this.classes.has(className) && !this.builtins.findClass(className)) {
      const found = this.classFile(className, file);
      if (found) this.include(found.file, { from: file, key });
      if (found?.isPsr0) this.psr0Files.add(found.file);
    }
    if (kind === 'staticMethod') this.requireMethod(className, method, isRelative ? (context ?? className) : className);
  }

  private classFile(name: string, from: string): ClassFile | undefined {
    const known = this.foundClasses.get(name);
    if (known?.from === from) return known.found;
    const found = this.locator.classFile(name, from);
    this.foundClasses.set(name, { from, found });
    return found;
  }

  private requireFunction(name: string): void {
    if (this.required.has(name)) return;
    this.required.add(name);
    for (const { file, outline } of this.functions.get(name) ?? []) {
      this.work.push({ file, references: outline.references });
    }
  }

  private requireMethod(className: string, method: string, context: string): void {
    const passed = new Set<string>();
    for (let name: string | undefined = className; name !== undefined && !passed.has(name); ) {
      passed.add(name);
      const found = this.classes.get(name);
      if (!found) {
        const calls = this.waiting.get(name) ?? [];
        this.waiting.set(name, calls);
        calls.push([method, context]);
        return;
      }
      const references = found.outline.staticMethods.get(method)?.references;
      if (references) {
        const key = `${name}::${method}`;
        this.required.add(key);
        if (this.staticCalls.has(`${key} ${context}`)) return;
        this.staticCalls.add(`${key} ${context}`);
        this.work.push({ file: found.file, references, self: found.outline, context });
        return;
      }
      name = found.outline.node.parent?.resolved;
    }
  }
}
