// The search for a member through the parts of a type, their mixins and what they require of their users.
import type { ClassInfo } from '../../index/project.ts';
import { objectsOf } from '../../types/inspect.ts';
import { type Atom, atomsOf, MIXED, NONE, type Type } from '../../types/type.ts';
import type { Resolution } from '../result.ts';
import type { Codebase } from './codebase.ts';
import { resolveType } from './resolve-type.ts';
import { type Receiver, specialiseType } from './specialise.ts';

/** Mixins of mixins are usual (a model, its builder, the query builder); a cycle of them is not. */
const MAX_MIXIN_DEPTH = 3;

export interface MemberSearch<Target> {
  /** A member that the class declares or documents. */
  inClass(receiver: Receiver, via: 'class' | 'mixin'): Target | undefined;
  /** For a static call, a mixin's fluent methods give the mixin; otherwise they give the receiver. */
  readonly isStatic?: boolean;
  byMagic?(receiver: Receiver): Target | undefined;
  /** In an object shape or the like. */
  inShape?(part: Atom, whole: Atom): Target | undefined;
}

/** By far the most usual case, which needs no search if the class has the member. */
export function soleReceiver(codebase: Codebase, type: Type): Receiver | undefined {
  if (type.kind !== 'object') return undefined;
  const info = codebase.findClass(type.name);
  return info && { whole: type, object: type, info };
}

export function soleTarget<Target>(target: Target, receiver: Type = MIXED): Resolution<Target> {
  return { targets: [target], receiver, lacking: NONE, invalid: NONE, isOpen: false };
}

export function resolveMember<Target>(
  codebase: Codebase,
  receiver: Type,
  search: MemberSearch<Target>,
): Resolution<Target> {
  const targets: Target[] = [];
  let lacking: readonly Atom[] = NONE;
  let invalid: readonly Atom[] = NONE;
  let isOpen = false;
  const visit = (atom: Atom, whole: Atom): void => {
    if (atom.kind === 'template') {
      for (const bound of atomsOf(atom.bound)) visit(bound, atom.bound.kind === 'union' ? { ...atom, bound } : whole);
      return;
    }
    const found = searchAtom(codebase, atom, whole, search);
    if (found === 'open') isOpen = true;
    else if (found === 'lacking') lacking = [...lacking, atom];
    else if (found === 'invalid') invalid = [...invalid, atom];
    else targets.push(found);
  };
  for (const atom of atomsOf(receiver)) visit(atom, atom);
  return { targets, receiver, lacking, invalid, isOpen };
}

/** The classes that an atom is an instance of; undefined for one that was not found. */
export function receiversOf(codebase: Codebase, atom: Atom, whole: Atom): (Receiver | undefined)[] {
  return (atom.kind === 'object' ? [atom] : objectsOf(atom)).map((object) => {
    const info = codebase.findClass(object.name);
    return info && { whole, object, info };
  });
}

function searchAtom<Target>(
  codebase: Codebase,
  atom: Atom,
  whole: Atom,
  search: MemberSearch<Target>,
): Target | 'open' | 'lacking' | 'invalid' {
  if (atom.kind === 'mixed' || atom.kind === 'callable' || atom.kind === 'iterable') return 'open';
  if (atom.kind !== 'object' && atom.kind !== 'intersection' && atom.kind !== 'objectShape') return 'invalid';
  const parts = atom.kind === 'intersection' ? atom.types : [atom];
  const shaped = firstOf(parts, (part) => (part.kind === 'objectShape' ? search.inShape?.(part, whole) : undefined));
  const receivers = receiversOf(codebase, atom, whole);
  const declared =
    shaped ?? firstOf(mostDerivedFirst(receivers), (receiver) => receiver && search.inClass(receiver, 'class'));
  if (declared) return declared;
  const proxied = firstOf(receivers, (receiver) =>
    receiver && isProxy(receiver.info) ? search.byMagic?.(receiver) : undefined,
  );
  if (proxied) return proxied;
  const borrowed = receivers.flatMap((receiver) => (receiver ? borrowedFrom(codebase, receiver, search.isStatic) : []));
  const all = [...receivers, ...borrowed];
  const found =
    firstOf(borrowed, (receiver) => receiver && search.inClass(receiver, 'mixin')) ??
    firstOf(parts, (part) => search.inShape?.(part, whole)) ??
    firstOf(all, (receiver) => receiver && search.byMagic?.(receiver));
  if (found) return found;
  const isKnown =
    all.length > 0 && all.every((each) => each?.info.isComplete && each.info.symbol.classKind !== 'trait');
  return isKnown ? 'lacking' : 'open';
}

/** It takes the members of whatever it wraps and of something else too, so their results are not its own. */
function isProxy({ symbol: { mixins = NONE } }: ClassInfo): boolean {
  return mixins.length > 1 && mixins.some(({ kind }) => kind === 'template');
}

function mostDerivedFirst(receivers: (Receiver | undefined)[]): (Receiver | undefined)[] {
  const depth = (receiver: Receiver | undefined): number => receiver?.info.ancestors.size ?? 0;
  return receivers.length > 1 ? receivers.toSorted((a, b) => depth(b) - depth(a)) : receivers;
}

function firstOf<Item, Result>(items: readonly Item[], find: (item: Item) => Result | undefined): Result | undefined {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

function withTraits(info: ClassInfo): ClassInfo[] {
  return [info, ...info.traits.flatMap(withTraits)];
}

/** The classes whose members a receiver has through `@mixin`, `@require-extends` and `@require-implements`. */
export function borrowedFrom(
  codebase: Codebase,
  receiver: Receiver,
  isStatic = false,
  depth = MAX_MIXIN_DEPTH,
): (Receiver | undefined)[] {
  if (depth === 0) return [];
  const borrowed: (Receiver | undefined)[] = [];
  for (const owner of [...receiver.info.ancestors.values()].flatMap(withTraits)) {
    const { mixins = NONE, requiresExtends = NONE, requiresImplements = NONE } = owner.symbol;
    for (const node of [...requiresExtends, ...requiresImplements, ...mixins]) {
      const type = specialiseType(codebase, resolveType(codebase, node, { selfClass: owner }), owner, receiver);
      const objects = objectsOf(type);
      if (objects.length === 0) borrowed.push(undefined);
      for (const object of objects) {
        const [lender] = receiversOf(codebase, object, isStatic && mixins.includes(node) ? object : receiver.whole);
        if (lender?.info === receiver.info) continue;
        borrowed.push(lender, ...(lender ? borrowedFrom(codebase, lender, false, depth - 1) : NONE));
      }
    }
  }
  return borrowed;
}
