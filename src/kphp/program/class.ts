import type { Location } from '../../base/span.ts';
import type {
  ClassDeclaration,
  ClassKind,
  PropertyDeclaration,
  PropertyItem,
  SourceFile,
  Visibility,
} from '../../syntax/tree.ts';
import type { BuiltinClass, BuiltinProperty } from '../builtins/model.ts';
import type { Cell } from '../inference/graph.ts';
import { KphpType } from '../lattice/type.ts';
import { type Cached, NamedSources, Source, type Tracker } from '../tracking.ts';
import type { KphpConstant } from './constants.ts';
import type { KphpFunction } from './function.ts';

/** Where something is written. An edit that leaves its meaning alone only swaps this. */
export interface Written<Declaration> {
  readonly file: string;
  readonly tree: SourceFile;
  readonly node: Declaration;
}

export interface CallableSignature {
  readonly params: readonly KphpType[];
  readonly returns: KphpType;
}

export interface ClassHeader {
  readonly name: string;
  readonly kind: ClassKind;
  readonly isAbstract?: boolean;
  readonly isFinal?: boolean;
  readonly parent?: KphpClass | undefined;
  readonly interfaces?: readonly KphpClass[];
  readonly traits?: readonly KphpClass[];
  /** An ancestor or trait was not found. */
  readonly hasGap?: boolean;
  readonly builtin?: BuiltinClass;
  readonly callable?: CallableSignature;
  readonly lambda?: KphpFunction;
}

/** A class's own members, with those of its traits. */
export interface Members {
  readonly methods: Map<string, KphpFunction>;
  readonly fields: Map<string, KphpField>;
  readonly constants: Map<string, KphpConstant>;
}

export function noMembers(): Members {
  return { methods: new Map(), fields: new Map(), constants: new Map() };
}

/** It lasts while its header and ancestors do. Names of members are case-sensitive, as in KPHP. */
export class KphpClass {
  readonly name: string;
  readonly kind: ClassKind;
  readonly isAbstract: boolean;
  readonly isFinal: boolean;
  readonly parent: KphpClass | undefined;
  readonly interfaces: readonly KphpClass[];
  /** Its parent, then its interfaces. */
  readonly bases: readonly KphpClass[];
  readonly traits: readonly KphpClass[];
  /** Itself, its parents and all their interfaces, nearest first. */
  readonly ancestors: ReadonlySet<KphpClass>;
  /** False if an ancestor or trait was not found, so that a missing member proves nothing. */
  readonly isComplete: boolean;
  readonly builtin: BuiltinClass | undefined;
  /** Set for the interface behind a typed `callable(…)`, and for the class behind a lambda. */
  readonly callable: CallableSignature | undefined;
  readonly lambda: KphpFunction | undefined;
  readonly type: KphpType;

  // These belong to the linker; all others go through the methods below, which record what was read.
  written: Written<ClassDeclaration> | undefined = undefined;
  members: Members = noMembers();
  children: readonly KphpClass[] = [];
  initializer: KphpFunction | undefined = undefined;
  readonly memberSources: NamedSources;
  readonly contentSource = new Source();
  readonly childrenSource = new Source();

  constructor(
    private readonly tracker: Tracker,
    readonly id: number,
    header: ClassHeader,
  ) {
    this.name = header.name;
    this.kind = header.kind;
    this.isAbstract = header.isAbstract === true || header.kind === 'interface';
    this.isFinal = header.isFinal === true;
    this.parent = header.parent;
    this.interfaces = header.interfaces ?? [];
    this.traits = header.traits ?? [];
    this.builtin = header.builtin;
    this.callable = header.callable;
    this.lambda = header.lambda;
    this.bases = this.parent ? [this.parent, ...this.interfaces] : this.interfaces;
    this.ancestors = new Set([this, ...this.bases.flatMap((base) => [...base.ancestors])]);
    this.isComplete = !header.hasGap && [...this.bases, ...this.traits].every((base) => base.isComplete);
    this.type = new KphpType('instance', 0, { classes: [this] });
    this.memberSources = new NamedSources(tracker);
  }

  /** Undefined for a built-in class, a lambda or a typed callable. */
  get declaration(): Written<ClassDeclaration> | undefined {
    this.tracker.read(this.contentSource);
    return this.written;
  }

  /** Of its name. */
  get location(): Location | undefined {
    const { declaration } = this;
    if (!declaration) return undefined;
    const { start, end } = declaration.node.name ?? declaration.node;
    return { file: declaration.file, start, end };
  }

  isSubtypeOf(other: KphpClass): boolean {
    return this.ancestors.has(other);
  }

  isSubtypeOfName(name: string): boolean {
    for (const ancestor of this.ancestors) if (ancestor.name === name) return true;
    return false;
  }

  own(): Readonly<Members> {
    this.tracker.read(this.contentSource);
    return this.members;
  }

  /** The compiled classes and interfaces that extend or implement it directly. */
  derived(): readonly KphpClass[] {
    this.tracker.read(this.childrenSource);
    return this.children;
  }

  /** At any depth, without itself. */
  descendants(): KphpClass[] {
    const found = new Set(this.derived());
    for (const each of found) for (const child of each.derived()) found.add(child);
    return [...found];
  }

  /** A parent's method comes before an interface's. */
  findMethod(name: string): KphpFunction | undefined {
    this.memberSources.read(name);
    for (let each: KphpClass | undefined = this; each; each = each.parent) {
      const method = each.members.methods.get(name);
      if (method) return method;
    }
    return this.inherited('methods', name);
  }

  findField(name: string): KphpField | undefined {
    this.memberSources.read(name);
    return this.members.fields.get(name) ?? this.inherited('fields', name);
  }

  findConstant(name: string): KphpConstant | undefined {
    this.memberSources.read(name);
    return this.inherited('constants', name);
  }

  private inherited<Table extends keyof Members>(table: Table, name: string): ReturnType<Members[Table]['get']> {
    let found: unknown;
    for (const ancestor of this.ancestors) found ??= ancestor.members[table].get(name);
    return found as ReturnType<Members[Table]['get']>;
  }
}

interface FieldDeclaration {
  readonly group: PropertyDeclaration;
  readonly item: PropertyItem;
}

export class KphpField {
  /** Undefined for a built-in field. A trait's field is written in the trait, and owned by the class that uses it. */
  written: Written<FieldDeclaration> | undefined = undefined;
  builtin: BuiltinProperty | undefined = undefined;
  /** See `cellOfField`. */
  cell: Cached<Cell> | undefined = undefined;

  constructor(
    readonly owner: KphpClass,
    readonly name: string,
    readonly visibility: Visibility,
    readonly isStatic: boolean,
  ) {}

  get displayName(): string {
    return `${this.owner.name}::$${this.name}`;
  }

  /** Of its name. */
  get location(): Location | undefined {
    if (!this.written) return undefined;
    const { start, end } = this.written.node.item.name;
    return { file: this.written.file, start, end };
  }
}
