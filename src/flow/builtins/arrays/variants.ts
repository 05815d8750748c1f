// Runs an array function on a shape exactly, once for each choice of its optional keys.
import type { AnyArray } from '../../../types/arrays.ts';
import { isList } from '../../../types/arrays.ts';
import { MAX_FIELDS } from '../../../types/limits.ts';
import { type ArrayKey, type Field, field, type ShapeType, shapeOf } from '../../../types/type.ts';
import { union } from '../../../types/union.ts';

/** Each optional key doubles the variants. */
const MAX_OPTIONAL_KEYS = 4;

/** Fields of which none is optional. */
export type Variant = readonly Field[];

/** The fullest comes first. Undefined for a general array, and when there are too many. */
export function variantsOf(array: AnyArray): Variant[] | undefined {
  if (array.kind !== 'shape') return undefined;
  const present = array.fields.map(({ key, type }) => field(key, type));
  const optional = array.fields.flatMap(({ isOptional }, index) => (isOptional ? [index] : []));
  if (optional.length > MAX_OPTIONAL_KEYS) return undefined;
  if (isList(array)) return [present, ...optional.toReversed().map((length) => present.slice(0, length))];
  return Array.from({ length: 2 ** optional.length }, (_, omitted) =>
    present.filter((_field, index) => !optional.includes(index) || !(omitted & (1 << optional.indexOf(index)))),
  );
}

export function mapVariants(array: AnyArray, change: (variant: Variant) => Variant): ShapeType | undefined {
  const variants = variantsOf(array);
  return variants && mergeVariants(variants.map(change));
}

/** One shape for all of them; undefined if it would be too large. */
export function mergeVariants(variants: readonly Variant[]): ShapeType | undefined {
  const merged = new Map<ArrayKey, { own: Field; count: number }>();
  for (const variant of variants) {
    for (const next of variant) {
      const { own, count } = merged.get(next.key) ?? { own: next, count: 0 };
      merged.set(next.key, { own: field(next.key, union(own.type, next.type)), count: count + 1 });
    }
  }
  if (merged.size > MAX_FIELDS) return undefined;
  return shapeOf([...merged.values()].map(({ own, count }) => field(own.key, own.type, count < variants.length)));
}

/** Counts integer keys from 0; of two equal string keys the later value takes the earlier place. */
export function renumber(fields: Variant): Variant {
  let next = 0;
  return withoutRepeats(fields.map((own) => (typeof own.key === 'number' ? field(next++, own.type) : own)));
}

export function withoutRepeats(fields: Variant): Variant {
  return [...new Map(fields.map((own) => [own.key, own])).values()];
}

export function asList(fields: Variant): Variant {
  return fields.map(({ type }, index) => field(index, type));
}
