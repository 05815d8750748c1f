// What the rules for undefined methods, properties and constants share.
import type { Resolution } from '../../flow/result.ts';
import type { ClassInfo } from '../../index/project.ts';
import { objectsOf } from '../../types/inspect.ts';
import type { Grade, RuleContext } from '../rule.ts';
import {
  gradeByCertainty,
  hasAmbiguousAncestor,
  isCertainReceiver,
  mayHaveUnseenSubclasses,
  namesExactClass,
  type Receiver,
  someSubclass,
} from '../support/certainty.ts';
import { isForOtherVersions } from '../support/versions.ts';

export interface Absence {
  readonly grade: Grade;
  /** The first class that lacks the member. */
  readonly info: ClassInfo;
}

/** `offers` tells whether a subclass has the member, by magic too. */
export function findAbsence(
  context: RuleContext,
  receiver: Receiver,
  { lacking, targets, isOpen }: Resolution<unknown>,
  offers: (info: ClassInfo) => boolean,
): Absence | undefined {
  if (lacking.length === 0 || isOpen || isForOtherVersions(context, receiver)) return undefined;
  if (targets.length > 0 && context.settings.level < 2) return undefined;
  const classes = lacking.flatMap(objectsOf).flatMap(({ name, isExact }) => {
    const info = context.codebase.findClass(name);
    return info ? [{ info, isExact: isExact || namesExactClass(receiver) }] : [];
  });
  const info = classes[0]?.info;
  if (!info || classes.some((each) => hasAmbiguousAncestor(context, each.info))) return undefined;
  const extensible = classes.filter(({ isExact }) => !isExact).map((each) => each.info);
  if (targets.length > 0 || extensible.some((each) => someSubclass(context, each, offers))) {
    return { info, grade: { level: 2 } };
  }
  const isSure =
    isCertainReceiver(context, receiver) && !extensible.some((each) => mayHaveUnseenSubclasses(context, each));
  return { info, grade: gradeByCertainty(context, isSure) };
}

export function memberNames(members: readonly { readonly symbol: { readonly name: string } }[]): string[] {
  return members.map(({ symbol }) => symbol.name);
}
