// One view of the ways to use a member.
import type { Span } from '../../base/span.ts';
import type { MemberTarget, Resolution } from '../../flow/result.ts';
import type { ClassInfo, MemberInfo } from '../../index/project.ts';
import type { MemberSymbol } from '../../index/symbols.ts';
import type { NodeOf } from '../../syntax/tree.ts';
import type { RuleContext } from '../rule.ts';
import type { Receiver } from '../support/certainty.ts';

export const MEMBER_USES = [
  'methodCall',
  'staticCall',
  'new',
  'propertyFetch',
  'staticPropertyFetch',
  'classConstantFetch',
] as const;

export type MemberUse = NodeOf<(typeof MEMBER_USES)[number]>;

export function receiverOf(use: MemberUse): Receiver {
  return use.kind === 'methodCall' || use.kind === 'propertyFetch' ? use.object : use.class;
}

export function nameSpanOf(use: MemberUse): Span {
  if (use.kind !== 'new') return use.name;
  return use.class.kind === 'class' ? { start: use.start, end: use.start + 'new'.length } : use.class;
}

/** The member, if the use can mean only one. */
export function soleTarget(use: MemberUse, { flow }: RuleContext): MemberTarget<MemberSymbol> | undefined {
  switch (use.kind) {
    case 'propertyFetch':
    case 'staticPropertyFetch':
      return only(flow.propertyOf(use));
    case 'classConstantFetch':
      return only(flow.classConstantOf(use));
    default:
      return only(flow.callOf(use))?.method;
  }
}

/** The member that code declares, as opposed to one from a tag, a mixin or magic. */
export function declaredMember(target: MemberTarget<MemberSymbol> | undefined): MemberInfo<MemberSymbol> | undefined {
  const member = target?.via === 'class' ? target.member : undefined;
  return member?.symbol.origin === 'tag' || member?.symbol.origin === 'assignment' ? undefined : member;
}

export function findLike(info: ClassInfo, { kind, name }: MemberSymbol): MemberInfo<MemberSymbol> | undefined {
  if (kind === 'method') return info.findMethod(name);
  return kind === 'property' ? info.findProperty(name) : info.findConstant(name);
}

export function only<Target>(resolution: Resolution<Target> | undefined): Target | undefined {
  return resolution?.targets.length === 1 && !resolution.isOpen ? resolution.targets[0] : undefined;
}
