import type { ClassInfo, MemberInfo } from '../project.ts';
import {
  type ClassConstantSymbol,
  type ClassSymbol,
  type MemberSymbol,
  type MethodSymbol,
  type PropertySymbol,
  supertypesOf,
} from '../symbols.ts';
import { buildMemberTable, type MemberTable, traitMethods } from './member-table.ts';

export interface ClassParts {
  readonly symbol: ClassSymbol;
  /** Other declarations that add members, such as an IDE helper's. */
  readonly additions: readonly ClassSymbol[];
  readonly parent: ClassInfo | undefined;
  readonly interfaces: readonly ClassInfo[];
  readonly traits: readonly ClassInfo[];
  readonly isComplete: boolean;
  readonly isCyclic: boolean;
}

export class ResolvedClass implements ClassInfo {
  readonly name: string;
  readonly symbol: ClassSymbol;
  readonly parent: ClassInfo | undefined;
  readonly interfaces: readonly ClassInfo[];
  readonly traits: readonly ClassInfo[];
  readonly isComplete: boolean;
  readonly isCyclic: boolean;
  readonly ancestors = new Map<string, ClassInfo>();
  private readonly declarations: readonly ClassSymbol[];
  private readonly supertypes: readonly ClassInfo[];
  private ancestorNames: ReadonlySet<string> | undefined;
  private methodTable: MemberTable<MethodSymbol> | undefined;
  private propertyTable: MemberTable<PropertySymbol> | undefined;
  private constantTable: MemberTable<ClassConstantSymbol> | undefined;

  constructor(parts: ClassParts) {
    this.symbol = parts.symbol;
    this.name = parts.symbol.name;
    this.parent = parts.parent;
    this.interfaces = parts.interfaces;
    this.traits = parts.traits;
    this.isComplete = parts.isComplete;
    this.isCyclic = parts.isCyclic;
    this.declarations = [parts.symbol, ...parts.additions];
    this.supertypes = parts.parent ? [parts.parent, ...parts.interfaces] : parts.interfaces;
    for (let each: ClassInfo | undefined = this; each; each = each.parent)
      this.ancestors.set(each.name.toLowerCase(), each);
    for (const supertype of [...this.interfaces, ...this.supertypes]) {
      for (const [key, ancestor] of supertype.ancestors)
        if (!this.ancestors.has(key)) this.ancestors.set(key, ancestor);
    }
  }

  isSubtypeOf(name: string): boolean {
    this.ancestorNames ??= new Set(
      [...this.ancestors.values()]
        .flatMap(({ symbol }) => [symbol, ...supertypesOf(symbol)])
        .map((named) => named.name.toLowerCase()),
    );
    return this.ancestorNames.has(name.toLowerCase());
  }

  findMethod(name: string): MemberInfo<MethodSymbol> | undefined {
    return this.allMethods().get(name.toLowerCase());
  }

  findProperty(name: string): MemberInfo<PropertySymbol> | undefined {
    return this.allProperties().get(name);
  }

  findConstant(name: string): MemberInfo<ClassConstantSymbol> | undefined {
    return this.allConstants().get(name);
  }

  methods(): readonly MemberInfo<MethodSymbol>[] {
    return [...this.allMethods().values()];
  }

  properties(): readonly MemberInfo<PropertySymbol>[] {
    return [...this.allProperties().values()];
  }

  constants(): readonly MemberInfo<ClassConstantSymbol>[] {
    return [...this.allConstants().values()];
  }

  overriddenMethods(name: string): readonly MemberInfo<MethodSymbol>[] {
    const seen = new Set([this.findMethod(name)?.symbol]);
    const overridden: MemberInfo<MethodSymbol>[] = [];
    const add = (method: MemberInfo<MethodSymbol> | undefined): void => {
      if (!method || seen.has(method.symbol) || method.symbol.origin === 'tag') return;
      seen.add(method.symbol);
      overridden.push(method);
    };
    for (const trait of this.traits) {
      const method = trait.findMethod(name);
      if (method?.symbol.isAbstract) add({ ...method, declaringClass: this });
    }
    for (const ancestor of this.ancestors.values()) {
      const method = ancestor === this ? undefined : ancestor.findMethod(name);
      if (method?.symbol.visibility !== 'private') add(method);
    }
    return overridden;
  }

  private allMethods(): MemberTable<MethodSymbol> {
    this.methodTable ??= this.table(
      (symbol) => symbol.methods,
      (info) => info.methods(),
      traitMethods(this.symbol, this.traits),
    );
    return this.methodTable;
  }

  private allProperties(): MemberTable<PropertySymbol> {
    this.propertyTable ??= this.table(
      (symbol) => symbol.properties,
      (info) => info.properties(),
    );
    return this.propertyTable;
  }

  private allConstants(): MemberTable<ClassConstantSymbol> {
    this.constantTable ??= this.table(
      (symbol) => symbol.constants,
      (info) => info.constants(),
    );
    return this.constantTable;
  }

  private table<T extends MemberSymbol>(
    declaredBy: (symbol: ClassSymbol) => readonly T[],
    membersOf: (info: ClassInfo) => readonly MemberInfo<T>[],
    fromTraits: readonly MemberInfo<T>[] = this.traits.flatMap(membersOf),
  ): MemberTable<T> {
    return buildMemberTable(this, {
      own: this.declarations.flatMap(declaredBy),
      fromTraits,
      inherited: this.supertypes.flatMap(membersOf),
    });
  }
}
