import { shortName } from '../../syntax/names.ts';
import { nameKey } from '../builtins.ts';
import type { NameKind } from '../project.ts';

/** Something that a result looked up: a letter for the sort of look-up, then what was asked for. */
export type ReadKey = string;

/** What a result looked up, each with a fingerprint of the answer. The result stands while all of them do. */
export type Reads = ReadonlyMap<ReadKey, string>;

export interface Tracked<T> {
  readonly value: T;
  readonly reads: Reads;
}

export const READ = {
  class: 'c',
  function: 'f',
  constant: 'k',
  /** Stands before the key of a function or constant that was sought through all of `vendor/`. */
  vendor: 'v',
  subtypes: 's',
  text: 't',
  isFile: 'e',
  folder: 'l',
  meta: 'm',
  fact: 'x',
} as const;

export function declarationKey(kind: NameKind, name: string): ReadKey {
  return READ[kind] + nameKey(kind, name);
}

/** By the short name, which is all that a scan can tell without resolving imports. */
export function subtypesKey(name: string): ReadKey {
  return READ.subtypes + shortName(name).toLowerCase();
}

export function factKey(kindName: string, file: string, key: string): ReadKey {
  return `${READ.fact}${kindName}\0${file}\0${key}`;
}

export function splitFactKey(read: ReadKey): { kindName: string; file: string; key: string } {
  const [kindName = '', file = '', ...key] = read.slice(1).split('\0');
  return { kindName, file, key: key.join('\0') };
}
