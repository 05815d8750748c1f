import type { Builtin } from './call.ts';

const BUILTINS: ReadonlyMap<string, Builtin> = new Map();

/** Takes a key as `BuiltinTable` has them. */
export function findBuiltin(key: string): Builtin | undefined {
  return BUILTINS.get(key);
}
