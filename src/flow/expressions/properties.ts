import type { Expr, Identifier, MethodCall, Name, PropertyFetch, StaticPropertyFetch } from '../../syntax/tree.ts';
import { mayBeNull } from '../../types/inspect.ts';
import { withoutNull } from '../../types/narrow.ts';
import { ERROR, MIXED, NEVER, NONE, objectOf, type Type } from '../../types/type.ts';
import { join, nullable } from '../../types/union.ts';
import { stringValueOf } from '../../types/values.ts';
import type { Analyser } from '../analyser.ts';
import type { Resolution } from '../result.ts';
import { instanceOf } from '../symbols/callables.ts';
import { Doubt, doubtOf } from '../symbols/declared-type.ts';
import { ownInstance } from '../symbols/generics.ts';
import { findProperty } from '../symbols/members.ts';
import { evaluate } from './evaluate.ts';
import { evaluateQuietly } from './isset.ts';
import { rememberedEntry } from './slot-of.ts';

export function openResolution(receiver: Type): Resolution<never> {
  return { targets: NONE, receiver, lacking: NONE, invalid: NONE, isOpen: true };
}

/** Undefined for a name that is computed and not known. */
export function memberName(analyser: Analyser, name: Identifier | Expr): string | undefined {
  if (name.kind === 'identifier') return name.name === '' ? undefined : name.name;
  const type = evaluate(analyser, name);
  return analyser.record.doubtOf(name) === Doubt.none ? stringValueOf(type) : undefined;
}

/** An instance of the class on the left of `::`, or after `new` or `instanceof`. */
export function evaluateClassReference(analyser: Analyser, node: Name | Expr): Type {
  if (node.kind !== 'name') return instanceOf(evaluate(analyser, node));
  const { codebase, frame } = analyser;
  switch (node.resolved) {
    case 'self':
      return frame.selfClass ? objectOf(frame.selfClass.name) : MIXED;
    case 'static':
      return frame.selfClass ? ownInstance(codebase, frame.selfClass, 'static') : MIXED;
    case 'parent': {
      const parent = frame.selfClass?.parent?.name ?? frame.selfClass?.symbol.parent?.name;
      return parent ? objectOf(parent) : MIXED;
    }
    default:
      return objectOf(codebase.findClass(node.resolved)?.name ?? node.resolved);
  }
}

export interface Link {
  readonly receiver: Type;
  /** This link or an earlier one has `?->` on something that may be null. */
  readonly maySkip: boolean;
}

/** The receiver of `->` or `?->`, whose object has been evaluated. */
export function linkOf({ record }: Analyser, { object, nullsafe }: PropertyFetch | MethodCall, type: Type): Link {
  const unskipped = record.unskipped.size > 0 ? record.unskipped.get(object) : undefined;
  const receiver = unskipped ?? type;
  const skipsHere = nullsafe && mayBeNull(receiver);
  return { receiver: skipsHere ? withoutNull(receiver) : receiver, maySkip: skipsHere || unskipped !== undefined };
}

export function finishLink({ record }: Analyser, expr: Expr, { maySkip, receiver }: Link, type: Type): Type {
  if (!maySkip) return type;
  record.unskipped.set(expr, type);
  return nullable(receiver.kind === 'never' ? NEVER : type);
}

export function evaluateProperty(
  analyser: Analyser,
  expr: PropertyFetch | StaticPropertyFetch,
  isQuiet: boolean,
): Type {
  if (expr.kind === 'staticPropertyFetch')
    return readProperty(analyser, expr, evaluateClassReference(analyser, expr.class));
  const link = linkOf(
    analyser,
    expr,
    isQuiet ? evaluateQuietly(analyser, expr.object) : evaluate(analyser, expr.object),
  );
  const type = readProperty(analyser, expr, link.receiver);
  return link.maySkip && rememberedEntry(analyser, expr) ? type : finishLink(analyser, expr, link, type);
}

function readProperty(analyser: Analyser, expr: PropertyFetch | StaticPropertyFetch, receiver: Type): Type {
  const receiverDoubt = analyser.doubt;
  const name = memberName(analyser, expr.name);
  const resolution =
    name === undefined || receiver.kind === 'mixed'
      ? openResolution(receiver)
      : findProperty(analyser.codebase, receiver, name);
  analyser.record.expressions.at(expr).property = resolution;
  const { targets, isOpen } = resolution;
  const isOwn =
    name !== undefined &&
    expr.kind === 'propertyFetch' &&
    expr.object.kind === 'variable' &&
    expr.object.name === 'this';
  const known = rememberedEntry(analyser, expr)?.type ?? (isOwn ? analyser.established?.get(name) : undefined);
  analyser.doubt = receiverDoubt === Doubt.all || targets.length === 0 ? Doubt.all : Doubt.none;
  let type: Type = isOpen ? MIXED : NEVER;
  for (const target of targets) {
    type = join(analyser.codebase, type, target.type);
    // Any call may change a property, so only its native type is certain.
    analyser.addDoubt(doubtOf(known ?? target.type, target.nativeType));
  }
  return known ?? (targets.length === 0 && !isOpen && receiver.kind !== 'never' ? ERROR : type);
}
