import { sameList } from '../../base/lists.ts';
import { baseName } from '../../base/paths.ts';
import { traitsOf } from '../../syntax/declared-names.ts';
import type { ClassDeclaration, FunctionDeclaration, Name } from '../../syntax/tree.ts';
import { NamedSources, Source } from '../tracking.ts';
import type { KphpClass, Written } from './class.ts';
import { KphpConstant } from './constants.ts';
import { KphpFunction } from './function.ts';
import { functionMeaning, headerKey, refillMembers, sameImports } from './linker.ts';
import type { Outline } from './outline.ts';
import type { Program } from './program.ts';

/** Real hierarchies are a dozen deep; past this, the ancestor counts as not found. */
const MAX_INHERITANCE_DEPTH = 256;

/** A class declaration, with the class that was last made of it. */
interface ClassSlot {
  written: Written<ClassDeclaration>;
  header: string;
  class: KphpClass | undefined;
}

export interface FileDeclarations {
  readonly outline: Outline;
  readonly script: KphpFunction;
  readonly functions: readonly KphpFunction[];
  readonly classes: readonly ClassSlot[];
  readonly constants: readonly KphpConstant[];
}

/** The declarations of each name, sorted by file. There are several only in separate programs, or by mistake. */
class NameTable<T> {
  private readonly entries = new Map<string, { readonly file: string; readonly value: T }[]>();
  readonly sources: NamedSources;

  constructor(private readonly program: Program) {
    this.sources = new NamedSources(program.tracker);
  }

  all(name: string): readonly T[] {
    this.sources.read(name);
    return (this.entries.get(name) ?? []).map(({ value }) => value);
  }

  find(name: string, from: string): T | undefined {
    this.sources.read(name);
    const entries = this.entries.get(name);
    if (!entries || entries.length === 1) return entries?.[0]?.value;
    return (entries.find(({ file }) => file === from) ?? entries[0])?.value;
  }

  replace(file: string, old: readonly T[], fresh: readonly T[], nameOf: (value: T) => string): boolean {
    if (old.length + fresh.length === 0) return false;
    const [before, after] = [new Set(old), new Set(fresh)];
    // Two declarations of a name in one file may have changed places.
    const isRepeated = (each: T): boolean =>
      (this.entries.get(nameOf(each))?.filter((entry) => entry.file === file).length ?? 0) > 1;
    const added = fresh.filter((each) => !before.has(each) || isRepeated(each));
    const names = new Set([...old.filter((each) => !after.has(each)), ...added].map(nameOf));
    for (const name of names) {
      this.entries.set(
        name,
        (this.entries.get(name) ?? []).filter((entry) => entry.file !== file),
      );
      this.sources.change(name);
    }
    for (const value of fresh) if (names.has(nameOf(value))) this.entries.get(nameOf(value))?.push({ file, value });
    for (const name of names) {
      const entries = this.entries.get(name)?.sort((a, b) => (a.file === b.file ? 0 : a.file < b.file ? -1 : 1));
      if (entries?.length === 0) this.entries.delete(name);
    }
    if (names.size > 0) this.program.noteNewShape();
    return names.size > 0;
  }
}

/** All that the compiled files declare. */
export class Declarations {
  readonly byFile = new Map<string, FileDeclarations>();
  readonly functions: NameTable<KphpFunction>;
  readonly classes: NameTable<ClassSlot>;
  readonly constants: NameTable<KphpConstant>;
  private sortedFiles: readonly string[] | undefined;
  private hierarchyChanged = false;
  private readonly hierarchySource = new Source();
  private readonly edited = new Set<ClassSlot>();
  private parents = new Set<KphpClass>();

  constructor(private readonly program: Program) {
    this.functions = new NameTable(program);
    this.classes = new NameTable(program);
    this.constants = new NameTable(program);
  }

  /** By their paths. */
  get inOrder(): FileDeclarations[] {
    this.sortedFiles ??= [...this.byFile.keys()].sort();
    return this.sortedFiles.map((file) => this.byFile.get(file) as FileDeclarations);
  }

  /** Its reader runs again when a class comes, goes or gets another header. */
  allClasses(): KphpClass[] {
    this.program.tracker.read(this.hierarchySource);
    return this.slots().flatMap((slot) => slot.class ?? []);
  }

  /** Takes a file's new outline, or none if it has left the program. `link` must follow. */
  set(file: string, outline: Outline | undefined): void {
    const old = this.byFile.get(file);
    const fresh = outline && this.declare(outline, old);
    if (fresh) this.byFile.set(file, fresh);
    else this.byFile.delete(file);
    if (!old || !fresh) {
      this.sortedFiles = undefined;
      this.program.noteNewShape();
    }
    this.functions.replace(file, old?.functions ?? [], fresh?.functions ?? [], ({ name }) => name);
    this.constants.replace(file, old?.constants ?? [], fresh?.constants ?? [], ({ name }) => name);
    if (this.classes.replace(file, old?.classes ?? [], fresh?.classes ?? [], nameOfSlot)) this.hierarchyChanged = true;
  }

  link(): void {
    if (this.hierarchyChanged) this.relinkHierarchy();
    this.hierarchyChanged = false;
    const edited = new Set([...this.edited].flatMap((slot) => slot.class ?? []));
    this.edited.clear();
    if ([...edited].some(({ kind }) => kind === 'trait')) {
      const usesEdited = (user: KphpClass): boolean =>
        user.traits.some((trait) => edited.has(trait) || usesEdited(trait));
      for (const slot of this.slots()) if (slot.class && usesEdited(slot.class)) edited.add(slot.class);
    }
    for (const each of edited) refillMembers(this.program, each);
  }

  private slots(): ClassSlot[] {
    return this.inOrder.flatMap(({ classes }) => classes);
  }

  private declare(outline: Outline, old: FileDeclarations | undefined): FileDeclarations {
    const { program } = this;
    const { file, tree } = outline;
    const script = old?.script ?? new KphpFunction(program, { kind: 'script', name: baseName(file) });
    script.source = { file, tree, node: tree };
    const isComparable = old !== undefined && sameImports(old.outline.tree, tree);

    const oldFunctions = keyed(isComparable ? old.functions : [], (fn) =>
      functionMeaning(fn.source as Written<FunctionDeclaration>),
    );
    const functions = outline.functions.map(({ node }) => {
      const written = { file, tree, node };
      const fn =
        oldFunctions(() => functionMeaning(written)) ??
        new KphpFunction(program, { kind: 'function', name: node.name.name });
      fn.source = written;
      return fn;
    });

    const constantKey = (
      name: string,
      { tree: { text }, node: { value } }: NonNullable<KphpConstant['written']>,
    ): string => `${name}=${text.slice(value.start, value.end)}`;
    const oldConstants = keyed(isComparable ? old.constants : [], ({ name, written }) =>
      written ? constantKey(name, written) : '',
    );
    const constants = outline.constants.map((node) => {
      const written = { file, tree, node };
      const constant =
        oldConstants(() => constantKey(node.name, written)) ??
        new KphpConstant(program, node.name, undefined, 'public');
      constant.written = written;
      return constant;
    });

    const oldClasses = keyed(old?.classes ?? [], (slot) => nameOfSlot(slot) + slot.header);
    const classes = outline.classes.map(({ name, node }) => {
      const written = { file, tree, node };
      const header = headerKey(node);
      const slot = oldClasses(() => name + header) ?? { written, header, class: undefined };
      slot.written = written;
      if (slot.class) place(slot.class, written);
      this.edited.add(slot);
      return slot;
    });
    return { outline, script, functions, classes, constants };
  }

  private relinkHierarchy(): void {
    this.program.tracker.change(this.hierarchySource);
    const slots = this.slots();
    const states = new Map<ClassSlot, 'linking' | 'linked'>();
    for (const slot of slots) this.linkClass(slot, states, 0);
    const children = new Map<KphpClass, KphpClass[]>([...this.parents].map((parent) => [parent, []]));
    const adopted = new Set<KphpClass>();
    const adopt = (child: KphpClass): void => {
      if (adopted.has(child)) return;
      adopted.add(child);
      for (const base of child.bases) {
        if (!children.has(base)) children.set(base, []);
        children.get(base)?.push(child);
        if (base.builtin) adopt(base);
      }
    };
    for (const slot of slots) if (slot.class) adopt(slot.class);
    for (const [parent, derived] of children) {
      if (sameList(parent.children, derived)) continue;
      parent.children = derived;
      this.program.tracker.change(parent.childrenSource);
    }
    this.parents = new Set([...children.keys()].filter((parent) => parent.children.length > 0));
  }

  private linkClass(
    slot: ClassSlot,
    states: Map<ClassSlot, 'linking' | 'linked'>,
    depth: number,
  ): KphpClass | undefined {
    if (states.has(slot)) return states.get(slot) === 'linked' ? slot.class : undefined;
    if (depth > MAX_INHERITANCE_DEPTH) return undefined;
    states.set(slot, 'linking');
    const { file, node } = slot.written;
    let hasGap = false;
    const resolve = ({ resolved }: Name): KphpClass[] => {
      const other = this.classes.find(resolved, file);
      const found = this.program.findBuiltinClass(resolved) ?? (other && this.linkClass(other, states, depth + 1));
      hasGap ||= !found;
      return found ? [found] : [];
    };
    const [parent] = node.parent ? resolve(node.parent) : [];
    const interfaces = node.interfaces.flatMap(resolve);
    const traits = traitsOf(node).flatMap(resolve);
    const old = slot.class;
    if (!old || old.parent !== parent || !sameList(old.interfaces, interfaces) || !sameList(old.traits, traits)) {
      const { isAbstract, isFinal } = node.modifiers;
      const name = nameOfSlot(slot);
      const owner = this.program.newClass({
        name,
        kind: node.classKind,
        isAbstract,
        isFinal,
        parent,
        interfaces,
        traits,
        hasGap,
      });
      owner.initializer = new KphpFunction(this.program, { kind: 'initializer', name, owner });
      place(owner, slot.written);
      slot.class = owner;
      this.edited.add(slot);
      this.classes.sources.change(name);
    }
    states.set(slot, 'linked');
    return slot.class;
  }
}

function place(target: KphpClass, written: Written<ClassDeclaration>): void {
  target.written = written;
  if (target.initializer) target.initializer.source = written;
}

function nameOfSlot({ written }: ClassSlot): string {
  return written.node.qualifiedName ?? '';
}

/** Hands out each old value once, to whoever comes with its key. */
function keyed<T>(values: readonly T[], keyOf: (value: T) => string): (key: () => string) => T | undefined {
  const unclaimed = new Map(values.map((value) => [keyOf(value), value]));
  return (key) => {
    if (unclaimed.size === 0) return undefined;
    const wanted = key();
    const value = unclaimed.get(wanted);
    unclaimed.delete(wanted);
    return value;
  };
}
