// What the rules for undefined methods, properties and constants share.

import type { Resolution } from '../../flow/result.ts';
import type { ClassInfo } from '../../index/project.ts';
import { objectsOf } from '../../types/inspect.ts';
import { isOfOutsideFamily } from '../names/existence.ts';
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
import { isClassAsserted } from '../support/test-code.ts';
import { isForOtherVersions } from '../support/versions.ts';

const CALLEE = /\w$(?<!\b(?:isset|empty|is_null|is_object))/;

export interface Absence {
  readonly grade: Grade;
  /** The first class that lacks the member. */
  readonly info: ClassInfo;
}

/** `offers` tells whether a subclass has the member, by magic too. */
export function findAbsence(
  context: RuleContext,
  receiver: Receiver,
  { lacking, targets, isOpen, receiver: type }: Resolution<unknown>,
  offers: (info: ClassInfo) => boolean,
): Absence | undefined {
  if (lacking.length === 0 || isOpen || isForOtherVersions(context, receiver)) return undefined;
  if (targets.length > 0 && (context.settings.level < 2 || (type.kind === 'union' && type.isLenient))) return undefined;
  const classes = lacking.flatMap(objectsOf).flatMap(({ name, isExact }) => {
    const info = context.codebase.findClass(name);
    return info ? [{ info, isExact: isExact || namesExactClass(receiver) }] : [];
  });
  const info = classes[0]?.info;
  if (!info || classes.some((each) => hasAmbiguousAncestor(context, each.info))) return undefined;
  const extensible = classes.filter(({ isExact }) => !isExact).map((each) => each.info);
  const mayBeSubclass =
    extensible.some((each) => someSubclass(context, each, offers)) ||
    (extensible.length > 0 && (isTestedByHelper(receiver, context) || isClassAsserted(context, receiver)));
  if (targets.length > 0 || mayBeSubclass) {
    return { info, grade: { level: 2 } };
  }
  // PHPDoc often says `stdClass` or `Closure` of what is really any object or callable.
  if (!isCertainReceiver(context, receiver) && /^(?:stdClass|Closure)$/.test(info.name))
    return { info, grade: { level: 1 } };
  const isSure =
    isCertainReceiver(context, receiver) && !extensible.some((each) => mayHaveUnseenSubclasses(context, each));
  return { info, grade: gradeByCertainty(context, isSure) };
}

/** Each driver adds members under its own name, such as `PDO::SQLSRV_ENCODING_BINARY`, and some have no stubs here. */
export function isOfOutsideDriver({ name }: ClassInfo, member: string): boolean {
  return name === 'PDO' && isOfOutsideFamily(member);
}

export function memberNames(members: readonly { readonly symbol: { readonly name: string } }[]): string[] {
  return members.map(({ symbol }) => symbol.name);
}

/** A condition on the way here hands the receiver to a function, such as `isHttpError($e)`, that may test its class. */
function isTestedByHelper(receiver: Receiver, { ancestors, tree }: RuleContext): boolean {
  const text = tree.text.slice(receiver.start, receiver.end);
  const spellings = text === '$this' || text === 'static' ? ['$this', 'static::class'] : [text];
  return ancestors.some((node) => {
    const condition =
      node.kind === 'ifBranch' || node.kind === 'ternary'
        ? node.condition
        : node.kind === 'binary' && node.operator === '&&'
          ? node.left
          : undefined;
    if (!condition || condition.end > receiver.start) return false;
    const source = tree.text.slice(condition.start, condition.end).replace(/\s+/g, '');
    return spellings.some((each) =>
      source
        .split(`(${each})`)
        .slice(0, -1)
        .some((before) => CALLEE.test(before)),
    );
  });
}
