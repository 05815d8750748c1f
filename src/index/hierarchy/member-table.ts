import { sameName } from '../../types/hierarchy.ts';
import type { ClassInfo, MemberInfo } from '../project.ts';
import type { ClassSymbol, MemberSymbol, MethodSymbol, TraitRule } from '../symbols.ts';

export type MemberTable<T extends MemberSymbol> = ReadonlyMap<string, MemberInfo<T>>;

export interface MemberSources<T extends MemberSymbol> {
  readonly own: readonly T[];
  readonly fromTraits: readonly MemberInfo<T>[];
  /** The parent's, then the interfaces'. */
  readonly inherited: readonly MemberInfo<T>[];
}

export function memberKey({ kind, name }: Pick<MemberSymbol, 'kind' | 'name'>): string {
  return kind === 'method' ? name.toLowerCase() : name;
}

export function buildMemberTable<T extends MemberSymbol>(info: ClassInfo, sources: MemberSources<T>): MemberTable<T> {
  const table = new Map<string, MemberInfo<T>>();
  const add = (members: readonly MemberInfo<T>[], isWanted: (symbol: T) => boolean): void => {
    for (const member of members) {
      const key = memberKey(member.symbol);
      if (isWanted(member.symbol) && !table.has(key)) table.set(key, member);
    }
  };
  const own = sources.own.map((symbol) => ({ symbol, declaringClass: info, owner: info }));
  const fromTraits = sources.fromTraits.map((member) => ({ ...member, declaringClass: info }));
  const isAssigned = (symbol: T): boolean => symbol.origin === 'assignment';
  const isDeclared = (symbol: T): boolean => symbol.origin !== 'tag' && !isAssigned(symbol);
  const isTagged = (symbol: T): boolean => symbol.origin === 'tag';

  add(own, isDeclared);
  add(fromTraits, (symbol) => isDeclared(symbol) && !symbol.isAbstract);
  add(own, isTagged);
  add(sources.inherited, (symbol) => isDeclared(symbol) && !symbol.isAbstract);
  add(fromTraits, (symbol) => !isAssigned(symbol));
  add(sources.inherited, (symbol) => !isAssigned(symbol));
  for (const members of [sources.inherited, fromTraits, own]) add(members, isAssigned);
  return table;
}

/** The methods that a class gets from its traits, after `insteadof` and `as`. */
export function traitMethods(symbol: ClassSymbol, traits: readonly ClassInfo[]): MemberInfo<MethodSymbol>[] {
  const rules = symbol.traitRules ?? [];
  return traits.flatMap((trait) =>
    trait.methods().flatMap((method) => {
      const about = rules.filter((rule) => sameName(rule.method, method.symbol.name));
      if (about.length === 0) return [method];
      const own = about.filter((rule) => rule.trait === undefined || sameName(rule.trait, trait.name));
      const aliases = own.filter((rule) => rule.alias !== undefined).map((rule) => adapted(method, rule));
      if (about.some((rule) => rule.insteadOf.some((loser) => sameName(loser, trait.name)))) return aliases;
      const newVisibility = own.find((rule) => rule.alias === undefined && rule.visibility);
      return [newVisibility ? adapted(method, newVisibility) : method, ...aliases];
    }),
  );
}

function adapted(method: MemberInfo<MethodSymbol>, { alias, visibility }: TraitRule): MemberInfo<MethodSymbol> {
  const { symbol } = method;
  return { ...method, symbol: { ...symbol, name: alias ?? symbol.name, visibility: visibility ?? symbol.visibility } };
}
