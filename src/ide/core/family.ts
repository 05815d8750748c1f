// Members that are one and the same to their callers: a method with all that override or implement it.
import type { Task } from '../../base/task.ts';
import type { ClassInfo, MemberInfo, Project } from '../../index/project.ts';
import type { MemberSymbol } from '../../index/symbols.ts';
import { distinct } from './distinct.ts';
import { findMember, isConstructor } from './entity.ts';
import { allSubtypes } from './subtypes.ts';

export type Member = MemberInfo<MemberSymbol>;

export interface Family {
  readonly members: readonly Member[];
  /** Every class that has one of them. */
  readonly classes: readonly ClassInfo[];
}

/**
 * Goes up and down until nothing is added, for one class can tie unrelated members together: those of two of its
 * interfaces, or its parent's and its interface's.
 */
export function* familyOf(project: Project, start: Member): Task<Family> {
  const { kind, name } = start.symbol;
  if (isConstructor(start.symbol)) return { members: [start], classes: [start.owner] };
  const members = new Map([[start.symbol.owner, start]]);
  const classes = new Set<ClassInfo>();
  for (const member of members.values()) {
    const { owner, symbol } = member;
    // All that implements a library's interface would be a crowd of strangers.
    const goesDown = member === start || project.originOf(symbol.file) === 'user';
    const isInherited = symbol.visibility !== 'private' || owner.symbol.classKind === 'trait';
    for (const info of [owner, ...(goesDown && isInherited ? yield* allSubtypes(project, owner) : [])]) {
      if (classes.has(info)) continue;
      classes.add(info);
      for (const other of [findMember(info, kind, name), ...overridden(info, symbol)])
        if (other && !members.has(other.symbol.owner)) members.set(other.symbol.owner, other);
    }
  }
  return { members: [...members.values()], classes: [...classes] };
}

/** The members of that name in the traits and ancestors of a class, but for its own; nearest first. */
export function overridden(info: ClassInfo, { kind, name }: MemberSymbol): Member[] {
  const own = findMember(info, kind, name)?.symbol.owner;
  const fromTraits = info.traits.map((trait) => findMember(trait, kind, name));
  const inherited = [...info.ancestors.values()]
    .map((ancestor) => findMember(ancestor, kind, name))
    .filter((member) => member?.symbol.visibility !== 'private');
  const others = [...fromTraits, ...inherited].flatMap((member) =>
    member && member.symbol.owner !== own ? [member] : [],
  );
  return distinct(others, ({ symbol }) => symbol.owner);
}

/** What the subtypes of a member's class put in its place. */
export function* overriding(project: Project, { owner, symbol }: Member): Task<Member[]> {
  if (symbol.visibility === 'private' && !symbol.isAbstract) return [];
  const subtypes = yield* allSubtypes(project, owner);
  const members = subtypes.flatMap((info) => findMember(info, symbol.kind, symbol.name) ?? []);
  const others = members.filter((each) => each.symbol.owner !== symbol.owner && each.symbol.origin !== 'assignment');
  return distinct(others, (each) => each.symbol.owner);
}
