import type { ClassInfo, FactKind, Project } from '../../index/project.ts';
import type { ConstantSymbol, FunctionSymbol } from '../../index/symbols.ts';
import type { ResolvedName } from '../../syntax/names.ts';
import { type ClassFacts, type Hierarchy, NO_CLASSES } from '../../types/hierarchy.ts';
import type { Atom, CallableSignature, ObjectType, Type } from '../../types/type.ts';
import { findCallable } from './callables.ts';
import { argumentsForAncestor } from './generics.ts';

/** How many calls deep the result of an untyped function is inferred. Each level may analyse a body once more. */
export const INFERENCE_DEPTH = 2;

/** Values that needed no look-up, so that they hold for every file for as long as their key lives. */
export type SharedCache<Key extends object, Value> = WeakMap<Key, Value>;

/**
 * The project as one file sees it. It remembers its look-ups, and the project records a dependency only when asked,
 * so one codebase serves one result.
 */
export class Codebase implements Hierarchy {
  private readonly classes = new Map<string, ClassInfo | null>();
  private readonly facts = new Map<string, ClassFacts | null>();
  private readonly functions = new Map<string, FunctionSymbol | null>();
  private readonly functionsWithFallback = new Map<string, FunctionSymbol | null>();
  private readonly local = new Map<object, Map<object, unknown>>();
  private lookups = 0;
  /** How many constants are being evaluated, one inside another. */
  openConstants = 0;
  readonly hasMetaOverrides: boolean;

  constructor(
    readonly project: Project,
    readonly file: string,
    readonly depth = INFERENCE_DEPTH,
  ) {
    this.hasMetaOverrides = project.metaOverrides().size > 0;
  }

  findClass(name: string): ClassInfo | undefined {
    this.lookups++;
    let found = this.classes.get(name);
    if (found === undefined) {
      found = (name !== '' && this.project.findClass(name, this.file)) || null;
      this.classes.set(name, found);
    }
    return found ?? undefined;
  }

  /** Makes a name mean the declaration under analysis, even if the file has it twice. */
  prefer(info: ClassInfo): void {
    this.classes.set(info.name, info);
    this.facts.delete(info.name);
  }

  findFunction(name: ResolvedName): FunctionSymbol | undefined {
    this.lookups++;
    const known = name.fallback === undefined ? this.functions : this.functionsWithFallback;
    let found = known.get(name.resolved);
    if (found === undefined) {
      found = this.project.findFunction(name, this.file) ?? null;
      known.set(name.resolved, found);
    }
    return found ?? undefined;
  }

  findConstant(name: ResolvedName): ConstantSymbol | undefined {
    this.lookups++;
    return this.project.findConstant(name, this.file);
  }

  fact<T>(kind: FactKind<T>, file: string, key: string): T {
    this.lookups++;
    return this.project.fact(kind, file, key);
  }

  /** Computes a value once: for all files if it took no look-up, else for this one. `whileBusy` ends a cycle. */
  cached<Key extends object, Value>(
    shared: SharedCache<NoInfer<Key>, Value>,
    key: Key,
    compute: (codebase: Codebase, key: Key) => Value,
    whileBusy?: Value,
  ): Value {
    const known = shared.get(key);
    if (known !== undefined) return known;
    let local = this.local.get(shared);
    if (!local) {
      local = new Map();
      this.local.set(shared, local);
    }
    const own = local.get(key);
    if (own !== undefined) {
      this.lookups++;
      return own as Value;
    }
    local.set(key, whileBusy);
    const before = this.lookups;
    const value = compute(this, key);
    if (this.lookups === before) shared.set(key, value);
    else local.set(key, value);
    return value;
  }

  classFacts(name: string): ClassFacts | undefined {
    this.lookups++;
    let facts = this.facts.get(name);
    if (facts === undefined) {
      const info = this.findClass(name);
      facts = info ? this.factsOf(info) : null;
      this.facts.set(name, facts);
    }
    return facts ?? undefined;
  }

  argumentsFor(type: ObjectType, ancestor: string): readonly Type[] | undefined {
    const info = this.findClass(type.name);
    if (!info) return NO_CLASSES.argumentsFor(type, ancestor);
    const target = info.ancestors.get(ancestor.toLowerCase());
    return target && argumentsForAncestor(this, info, type.args, target);
  }

  signatureOfCallable(type: Atom): CallableSignature | undefined {
    return findCallable(this, type)?.signature;
  }

  private factsOf(info: ClassInfo): ClassFacts {
    const { classKind, isFinal, isAnonymous, constants, templates = [] } = info.symbol;
    const isSubtypeOf = (name: string): boolean => {
      if (info.isSubtypeOf(name)) return true;
      const aliased = this.findClass(name)?.name;
      return aliased !== undefined && aliased !== name && info.isSubtypeOf(aliased);
    };
    return {
      name: info.name,
      classKind,
      isFinal: isFinal === true || isAnonymous === true || classKind === 'enum',
      isComplete: info.isComplete && classKind !== 'trait',
      enumCases: classKind === 'enum' ? constants.filter(({ isEnumCase }) => isEnumCase).map(({ name }) => name) : [],
      variances: templates.map(({ variance }) => variance),
      isSubtypeOf,
      hasMethod: (name) => info.findMethod(name) !== undefined,
    };
  }
}
