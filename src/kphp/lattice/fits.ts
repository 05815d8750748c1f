import { ANY, type KphpType, NULL, OPEN_SHAPE } from './type.ts';

/** Whether a place declared as `expected` takes the value as it is. `any` in a declaration takes everything. */
export function fits(given: KphpType, expected: KphpType): boolean {
  if (expected.isEmpty || expected.kind === 'unknown' || given.kind === 'unknown') return true;
  if (expected.kind === 'mixed') return given.isPrimitive || (given.kind === 'array' && fits(given.element, expected));
  if (expected.kind === 'object') return given.isEmpty || given.kind === 'instance' || given.kind === 'foreign';
  if (given.orFalse && !expected.holdsFalse) return false;
  if (given.orNull && !expected.holdsNull) return false;
  if (given.kind === 'any') return true;
  if (given.foreign && expected.class) return given.foreign.isA(expected.class.name);
  if (given.kind !== expected.kind) return given.kind === 'int' && expected.kind === 'float';
  switch (expected.kind) {
    case 'instance':
      // `A|false` can be declared, but no instance can be stored in it.
      return !expected.orFalse && expected.classes.every((base) => given.classes.some((own) => own.isSubtypeOf(base)));
    case 'foreign':
      return expected.foreign !== undefined && given.foreign?.fits(expected.foreign) === true;
    case 'shape':
      return (
        expected.keys.every((key) => fits(given.field(key) ?? NULL, expected.field(key) ?? ANY)) &&
        ((expected.flags & OPEN_SHAPE) !== 0 ||
          (given.flags & OPEN_SHAPE) !== 0 ||
          given.keys.every((key) => expected.keys.includes(key)))
      );
    default:
      return (
        given.items.length === expected.items.length &&
        given.items.every((item, index) => fits(item, expected.items[index] ?? ANY))
      );
  }
}
