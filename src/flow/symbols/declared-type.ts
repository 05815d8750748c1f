// A native type and a documented one as one type, and how far that can be trusted.
import { isArray, keysOf, valuesOf } from '../../types/arrays.ts';
import { sameType } from '../../types/equal.ts';
import { type Hierarchy, NO_CLASSES, sameName } from '../../types/hierarchy.ts';
import { boundOf, mayBeNull } from '../../types/inspect.ts';
import { intersect } from '../../types/narrow.ts';
import { contains } from '../../types/relations.ts';
import { type Atom, everyAtom, MIXED, NEVER, someAtom, type Type } from '../../types/type.ts';
import { lenient, mapAtoms } from '../../types/union.ts';

/** How much of a type rests on claims that PHP does not enforce. */
export enum Doubt {
  none,
  /** Its kinds and classes are certain; its elements, arguments and refinements are not. */
  details,
  all,
}

export function greaterDoubt(a: Doubt, b: Doubt): Doubt {
  return a > b ? a : b;
}

export function lesserDoubt(a: Doubt, b: Doubt): Doubt {
  return a < b ? a : b;
}

/** PHPDoc refines each member of the native type that it speaks of, and cannot contradict it. */
export function mergeDeclared(classes: Hierarchy, native: Type | undefined, documented: Type | undefined): Type {
  if (!native || !documented) return documented ?? native ?? MIXED;
  if (native.kind === 'mixed' || documented.kind === 'never') return documented;
  if (documented.kind === 'mixed') return native;
  if (documented.kind === 'template' && native.kind !== 'union') return documented;
  const merged = mapAtoms(native, (atom) => {
    const part = mapAtoms(documented, (claimed) => refine(classes, atom, claimed));
    return part.kind === 'never' ? atom : part;
  });
  return documented.kind === 'union' && documented.isLenient ? lenient(merged) : merged;
}

function refine(classes: Hierarchy, native: Atom, claimed: Atom): Type {
  if (contains(NO_CLASSES, native, claimed)) return claimed;
  if (claimed.kind === 'template') {
    const coversNull = claimed.bound.kind !== 'mixed' && mayBeNull(claimed);
    return native.kind !== 'null' || coversNull ? claimed : NEVER;
  }
  // `Item[]` on a collection speaks of what it yields.
  if (native.kind === 'object' && isArray(claimed) && classes.classFacts(native.name)?.isSubtypeOf('Traversable')) {
    const key = claimed.kind === 'array' ? claimed.key : keysOf(claimed);
    return { kind: 'intersection', types: [{ kind: 'iterable', key, value: valuesOf(claimed) }, native] };
  }
  return intersect(classes, claimed, native);
}

/** For a value of `type` of which PHP enforces only `native`. */
export function doubtOf(type: Type, native: Type | undefined): Doubt {
  if (type === native || type.kind === 'mixed') return Doubt.none;
  if (!native) return Doubt.all;
  if (sameType(type, native)) return Doubt.none;
  const claimed = boundOf(type);
  const isKept = everyAtom(native, (atom) => someAtom(claimed, (own) => isOfSameKind(own, atom)));
  return isKept ? Doubt.details : Doubt.all;
}

function isOfSameKind(own: Atom, native: Atom): boolean {
  if (native.kind === 'object') return own.kind === 'object' && sameName(own.name, native.name);
  if (native.kind === 'intersection') return sameType(own, native);
  return own.kind === native.kind || (isArray(own) && isArray(native));
}

/** The stubs' PHPDoc is exact, so it may rule out members of the native type. */
export function mergerFor(symbol: { readonly builtin?: object }): typeof mergeDeclared {
  return symbol.builtin ? (_, native, documented) => documented ?? native ?? MIXED : mergeDeclared;
}
