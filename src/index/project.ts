// The analysis layers' view of one revision. Every look-up through it is recorded as a dependency of the result
// being computed, so a result must not reach symbols or trees in any other way.
import type { Files } from '../base/files.ts';
import type { Settings } from '../base/settings.ts';
import type { ResolvedName } from '../syntax/names.ts';
import type { ClassDeclaration, FunctionDeclaration, MethodDeclaration, SourceFile } from '../syntax/tree.ts';
import type { ComposerProject } from './composer.ts';
import type { MetaOverride } from './phpstorm-meta.ts';
import type {
  ClassConstantSymbol,
  ClassSymbol,
  ConstantSymbol,
  FileSymbols,
  FunctionSymbol,
  MemberSymbol,
  MethodSymbol,
  PropertySymbol,
} from './symbols.ts';

export type NameKind = 'class' | 'function' | 'constant';
export type FileOrigin = 'user' | 'stub' | 'vendor' | 'builtin';

export interface Project {
  readonly settings: Settings;
  readonly files: Files;
  readonly composer: ComposerProject;

  /** The project's own PHP files, sorted. */
  userFiles(): readonly string[];
  /** Those, then the vendor, include path and user stub files. */
  allFiles(): readonly string[];
  originOf(file: string): FileOrigin;

  /** From a bounded cache. The KPHP view hides `#ifndef KPHP` blocks, and is the same tree if there are none. */
  tree(file: string, view?: 'php' | 'kphp'): SourceFile | undefined;
  symbols(file: string): FileSymbols;
  /** The function's node, with its body. */
  declarationOf(symbol: FunctionSymbol | MethodSymbol): FoundDeclaration | undefined;

  /**
   * Of several declarations, the one in `from` wins, then user stubs, user code and vendor code; PHP's own wins over
   * all but user stubs. An alias gives its target, under the target's name. A built-in that the target PHP lacks is
   * found too if nothing else is: see its `builtin` facts.
   */
  findClass(name: string, from?: string): ClassInfo | undefined;
  findFunction(name: ResolvedName, from?: string): FunctionSymbol | undefined;
  findConstant(name: ResolvedName, from?: string): ConstantSymbol | undefined;
  /** The class that this very declaration makes, anonymous or a duplicate as it may be. */
  classAt(file: string, declaration: ClassDeclaration): ClassInfo | undefined;
  /** The classes outside `vendor/`, anonymous ones too, that extend or implement this one. */
  directSubtypes(name: string): readonly ClassInfo[];
  /** Every declaration of a name, best first. */
  declarations(kind: 'class', name: string): readonly ClassSymbol[];
  declarations(kind: 'function', name: string): readonly FunctionSymbol[];
  declarations(kind: 'constant', name: string): readonly ConstantSymbol[];
  /** Every known name of a kind, without parsing. Not recorded as a dependency, so for editor features only. */
  names(kind: NameKind): readonly KnownName[];
  /** The files in which a class may extend, implement or use this one. Like `names`, for editor features only. */
  subtypeFiles(name: string, includeVendor: boolean): readonly string[];

  /** What `.phpstorm.meta.php` files say, by the lower-case name of a function or `class::method`. */
  metaOverrides(): ReadonlyMap<string, readonly MetaOverride[]>;

  /** A value derived from one file and kept across revisions while all that it read stands. */
  fact<T>(kind: FactKind<T>, file: string, key: string): T;
}

export interface FoundDeclaration {
  readonly tree: SourceFile;
  readonly node: FunctionDeclaration | MethodDeclaration;
}

export interface KnownName {
  readonly name: string;
  readonly file: string;
  readonly origin: FileOrigin;
}

export interface FactKind<T> {
  readonly name: string;
  /**
   * Must not ask for itself, even indirectly: put a falling depth in the key. Keys hold names, not offsets, so that
   * they outlive edits. The value must hold no symbols or nodes.
   */
  compute(project: Project, file: string, key: string): T;
  /** Readers are recomputed only when this changes. */
  fingerprint(value: T): string;
}

/** A member as a class has it. */
export interface MemberInfo<T extends MemberSymbol> {
  /** With the name and visibility that a trait alias gave it. */
  readonly symbol: T;
  /** The class that `self` means in it: for a trait's member, the class that uses the trait. */
  readonly declaringClass: ClassInfo;
  /** The class or trait whose templates its types name. */
  readonly owner: ClassInfo;
}

/** A class with its hierarchy resolved. It lives for one revision; cycles are cut. */
export interface ClassInfo {
  readonly name: string;
  readonly symbol: ClassSymbol;
  readonly parent: ClassInfo | undefined;
  /** The direct ones that were found. */
  readonly interfaces: readonly ClassInfo[];
  readonly traits: readonly ClassInfo[];
  /** This class, its parents and all their interfaces, nearest first, by lower-case name. */
  readonly ancestors: ReadonlyMap<string, ClassInfo>;
  /** False if a parent, interface or trait is missing at any depth, so that a missing member proves nothing. */
  readonly isComplete: boolean;
  /** It is among its own ancestors or traits. */
  readonly isCyclic: boolean;

  /** True for the class itself, and for a named ancestor that was not found. */
  isSubtypeOf(name: string): boolean;
  /** The nearest wins, and in one class a declaration over a tag. A parent's private members count; mixins do not. */
  findMethod(name: string): MemberInfo<MethodSymbol> | undefined;
  findProperty(name: string): MemberInfo<PropertySymbol> | undefined;
  findConstant(name: string): MemberInfo<ClassConstantSymbol> | undefined;
  methods(): readonly MemberInfo<MethodSymbol>[];
  properties(): readonly MemberInfo<PropertySymbol>[];
  constants(): readonly MemberInfo<ClassConstantSymbol>[];
  /** What this class's method of that name overrides or implements, nearest first. */
  overriddenMethods(name: string): readonly MemberInfo<MethodSymbol>[];
}
