// A large program keeps millions of short lists, and an array that was pushed to has room for seventeen items.

/** Up to this length, a list is copied to its exact size whenever it grows. */
const SHORT_LIST = 8;

/** Shared by all empty lists. */
export const NONE: readonly [] = [];

/** A copy to keep, with no spare room. V8 learns to put literals straight into the old generation, but not slices. */
export function compact<T>(list: readonly T[]): readonly T[] {
  switch (list.length) {
    case 0:
      return NONE;
    case 1:
      return [list[0] as T];
    case 2:
      return [list[0] as T, list[1] as T];
    case 3:
      return [list[0] as T, list[1] as T, list[2] as T];
    default:
      return list.slice();
  }
}

/** The list with one more item. A short list is never changed, so an empty one can be shared. */
export function appended<T>(list: T[], item: T): T[] {
  if (list.length === 0) return [item];
  if (list.length < SHORT_LIST) return list.toSpliced(list.length, 0, item);
  list.push(item);
  return list;
}

export function sameList<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

interface Keyed<Key> {
  keys(): Iterable<Key>;
  has(key: Key): boolean;
}

/** The keys that only one of two sets or maps has. */
export function difference<Key>(a: Keyed<Key>, b: Keyed<Key>): Key[] {
  const keys: Key[] = [];
  for (const key of a.keys()) if (!b.has(key)) keys.push(key);
  for (const key of b.keys()) if (!a.has(key)) keys.push(key);
  return keys;
}
