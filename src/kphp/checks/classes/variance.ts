import { fits } from '../../lattice/fits.ts';
import { type KphpType, NULL, OR_NULL } from '../../lattice/type.ts';

/**
 * Whether one declared type may stand for another across an override; undefined is no declaration. This is stricter
 * than assignment, since PHP must accept the same hints: `int` is no `float`, and `?A` is no `A`.
 */
export function isNarrowerOrSame(narrow: KphpType | undefined, wide: KphpType | undefined): boolean {
  if (!wide || wide.hasUnknown || narrow?.hasUnknown || narrow?.equals(wide)) return true;
  if (!narrow) return false;
  if (wide.kind === 'array' && narrow.kind === 'array' && wide.flags === 0 && narrow.flags === 0) {
    return isNarrowerOrSame(narrow.element, wide.element);
  }
  if (isNullable(wide))
    return isNarrowerOrSame(isNullable(narrow) ? narrow.without(OR_NULL) : narrow, wide.without(OR_NULL));
  if (wide.kind === 'instance' && !wide.orFalse) {
    if (narrow.equals(NULL)) return !wide.class?.callable;
    return narrow.kind === 'instance' && narrow.flags === 0 && fits(narrow, wide);
  }
  return !(wide.kind === 'float' && narrow.kind === 'int') && fits(narrow, wide);
}

/** `?T`, as against `null` alone or `T|null|false`. */
function isNullable(type: KphpType): boolean {
  return type.orNull && !type.orFalse && type.kind !== 'any';
}
