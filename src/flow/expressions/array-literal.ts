import type { ArrayLiteral } from '../../syntax/tree.ts';
import { type AnyArray, appendValue, generalArray, writeOffset } from '../../types/arrays.ts';
import { toArrayKey } from '../../types/casts.ts';
import { MAX_FIELDS } from '../../types/limits.ts';
import {
  type ArrayKey,
  EMPTY_ARRAY,
  everyAtom,
  type Field,
  field,
  INT,
  MIXED,
  NEVER,
  NON_NEGATIVE_INT,
  NONE,
  shapeOf,
  type Type,
} from '../../types/type.ts';
import { filterAtoms, union } from '../../types/union.ts';
import { keyLiteral, keyValueOf } from '../../types/values.ts';
import { generalise, limitSize } from '../../types/widen.ts';
import type { Analyser } from '../analyser.ts';
import { shareReference } from './assign.ts';
import { evaluate } from './evaluate.ts';
import { iterationOf } from './iteration.ts';

/** Collects fields in place for as long as each key is known, since a write to an array type copies it. */
class ArrayBuilder {
  private readonly fields = new Map<ArrayKey, Field>();
  private nextIndex = 0;
  private array: AnyArray | undefined;

  constructor(private readonly isTable: boolean) {}

  add(key: Type | undefined, value: Type): void {
    const literal = key ? keyValueOf(key) : this.nextIndex;
    if (!this.array && literal !== undefined && !this.isTable) {
      this.fields.set(literal, field(literal, value));
      if (typeof literal === 'number' && literal >= this.nextIndex) this.nextIndex = literal + 1;
    } else if (this.isTable) {
      const general = generalArray(this.build());
      const isList = general.isList && !key;
      const keys = isList ? NON_NEGATIVE_INT : union(general.key, key ? generalise(key) : INT);
      this.array = { ...general, key: keys, value: union(general.value, generalise(value)), isList, isNonEmpty: true };
    } else this.array = key ? writeOffset(this.build(), key, value) : appendValue(this.build(), value);
  }

  /** String keys are kept, and integer keys numbered anew. */
  spread(source: Type, keys: Type, values: Type): void {
    if (
      source.kind === 'shape' &&
      source.fields.every(({ isOptional }) => !isOptional) &&
      this.fields.size < MAX_FIELDS
    ) {
      for (const { key, type } of source.fields) this.add(typeof key === 'string' ? keyLiteral(key) : undefined, type);
      return;
    }
    if (
      source.kind === 'shape' &&
      !this.array &&
      this.fields.size < MAX_FIELDS &&
      source.fields.every(({ key }) => typeof key === 'string')
    ) {
      for (const { key, type, isOptional } of source.fields) {
        const earlier = isOptional ? this.fields.get(key) : undefined;
        this.fields.set(
          key,
          field(key, union(earlier?.type ?? NEVER, type), isOptional && earlier?.isOptional !== false),
        );
      }
      return;
    }
    const general = generalArray(this.build());
    const named = filterAtoms(keys, ({ kind }) => kind !== 'int');
    const numbered = named === keys && keys.kind !== 'mixed' ? general : generalArray(appendValue(general, values));
    this.array = {
      kind: 'array',
      key: keys.kind === 'union' && keys.isLenient ? MIXED : union(numbered.key, named),
      value: union(general.value, values),
      isList: general.isList && named.kind === 'never',
      isNonEmpty: general.isNonEmpty || everyAtom(source, (atom) => atom.kind === 'array' && atom.isNonEmpty),
      known: NONE,
    };
  }

  build(): AnyArray {
    return this.array ?? shapeOf([...this.fields.values()]);
  }
}

export function evaluateArray(analyser: Analyser, { items }: ArrayLiteral): Type {
  if (items.length === 0) return EMPTY_ARRAY;
  const builder = new ArrayBuilder(items.length > MAX_FIELDS);
  let isNested = false;
  for (const item of items) {
    if (!item) continue;
    const key = item.key && toArrayKey(evaluate(analyser, item.key));
    if (item.byRef) shareReference(analyser, item.value);
    const value = item.byRef ? referencedValue(analyser.typeOf(item.value)) : evaluate(analyser, item.value);
    isNested ||= value.kind === 'shape' || value.kind === 'array' || value.kind === 'union' || value.kind === 'object';
    if (item.unpack) builder.spread(value, ...iterationOf(analyser, value));
    else builder.add(key, value);
  }
  analyser.trustKind();
  return isNested ? limitSize(builder.build()) : builder.build();
}

/** `[&$this, 'method']` is an old way to write a callable; any other reference may come to hold anything. */
function referencedValue(type: Type): Type {
  return type.kind === 'object' ? type : MIXED;
}
