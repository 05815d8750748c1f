import { arrayOf, ARRAY, BOOL, CALLABLE, DECLARED_MIXED, FLOAT, INT, ITERABLE, NULL, NUMBER, NUMERIC_STRING, OBJECT, objectOf, RESOURCE, SCALAR, STRING, type Type } from '../../types/type.ts';
import { union } from '../../types/union.ts';

/** The functions that are true for exactly the values of one type. */
export const TYPE_CHECKS: ReadonlyMap<string, Type> = new Map<string, Type>([
  ['is_null', NULL],
  ['is_bool', BOOL],
  ['is_int', INT],
  ['is_integer', INT],
  ['is_long', INT],
  ['is_float', FLOAT],
  ['is_double', FLOAT],
  ['is_string', STRING],
  ['is_numeric', union(NUMBER, NUMERIC_STRING)],
  ['is_scalar', SCALAR],
  ['is_array', arrayOf(DECLARED_MIXED, DECLARED_MIXED)],
  ['is_iterable', ITERABLE],
  ['is_countable', union(ARRAY, objectOf('Countable'))],
  ['is_object', OBJECT],
  ['is_callable', CALLABLE],
  ['is_resource', RESOURCE],
]);

/** What `gettype()` calls each type. */
export const TYPE_NAMES: ReadonlyMap<string, Type> = new Map<string, Type>([
  ['NULL', NULL],
  ['boolean', BOOL],
  ['integer', INT],
  ['double', FLOAT],
  ['string', STRING],
  ['array', ARRAY],
  ['object', OBJECT],
  ['resource', RESOURCE],
  ['resource (closed)', RESOURCE],
]);
