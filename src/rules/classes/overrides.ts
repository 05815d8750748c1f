// The members that a class declares, each with those that it overrides.
import type { ClassInfo, MemberInfo } from '../../index/project.ts';
import type { MemberSymbol, MethodSymbol } from '../../index/symbols.ts';
import type { ClassDeclaration, MethodDeclaration } from '../../syntax/tree.ts';
import { findLike } from '../members/member-use.ts';
import type { RuleContext } from '../rule.ts';
import { hasAmbiguousAncestor } from '../support/certainty.ts';
import { classOf } from '../support/position.ts';
import { existsInTarget, isForLaterVersions, isForOtherVersions } from '../support/versions.ts';

export interface MethodOverride {
  readonly node: MethodDeclaration;
  readonly own: MemberInfo<MethodSymbol>;
  /** Nearest first. */
  readonly inherited: readonly MemberInfo<MethodSymbol>[];
}

export interface DataOverride {
  readonly own: MemberInfo<MemberSymbol>;
  readonly inherited: MemberInfo<MemberSymbol>;
}

export function methodOverrides(node: ClassDeclaration, context: RuleContext): MethodOverride[] {
  const info = classOf(context, node);
  if (!info || (info.ancestors.size === 1 && info.traits.length === 0)) return [];
  return node.members.flatMap((method) => {
    const own = method.kind === 'method' ? info.findMethod(method.name.name) : undefined;
    if (method.kind !== 'method' || own?.symbol.start !== method.start) return [];
    const inherited = info.overriddenMethods(method.name.name).filter(({ symbol }) => existsInTarget(context, symbol));
    return inherited.length > 0 ? [{ node: method, own, inherited }] : [];
  });
}

/** Properties and constants. */
export function dataOverrides(node: ClassDeclaration, context: RuleContext): DataOverride[] {
  const info = classOf(context, node);
  const parent = info?.parent;
  if (!parent) return [];
  return [...info.symbol.properties, ...info.symbol.constants].flatMap((symbol) => {
    const inherited = isDeclared(symbol) ? findLike(parent, symbol) : undefined;
    const own = inherited && findLike(info, symbol);
    return own && isDeclared(inherited.symbol) && inherited.symbol.visibility !== 'private' ? [{ own, inherited }] : [];
  });
}

/** Whether the class will really be linked to the supertypes that were found for it. */
export function isLinkedAsSeen(info: ClassInfo, context: RuleContext): boolean {
  return (
    !isForLaterVersions(context, info.symbol) &&
    !isForOtherVersions(context, info.symbol) &&
    !hasAmbiguousAncestor(context, info)
  );
}

function isDeclared({ origin }: MemberSymbol): boolean {
  return origin === undefined || origin === 'promoted';
}
