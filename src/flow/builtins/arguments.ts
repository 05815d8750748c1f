// Reads what a call's argument types say of their values.
import { toInt } from '../../types/casts.ts';
import { boundOf } from '../../types/inspect.ts';
import { MAX_COMBINATIONS } from '../../types/limits.ts';
import { truthOf } from '../../types/truthiness.ts';
import { type IntType, intLiteral, MIXED, type Type } from '../../types/type.ts';
import { intValueOf, literalsOf } from '../../types/values.ts';
import { hullOf } from '../../types/widen.ts';
import type { Builtin, BuiltinCall, BuiltinTable } from './call.ts';

/** One handler for several functions, whose names are separated by spaces. */
export function forEach(names: string, builtin: Builtin): BuiltinTable {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, builtin]));
}

/** Undefined only if the argument is surely omitted. */
export function given({ args, rest }: BuiltinCall, position: number): Type | undefined {
  return position < args.length ? args[position] : rest;
}

export function argument(call: BuiltinCall, position: number, fallback: Type = MIXED): Type {
  return given(call, position) ?? fallback;
}

/** Those from a position on, without the unpacked rest. */
export function argumentsFrom({ args }: BuiltinCall, position: number): Type[] {
  return args.slice(position).map((type) => type ?? MIXED);
}

/** For a flag that is off by default; undefined if it may be either. */
export function isOn(call: BuiltinCall, position: number): boolean | undefined {
  const type = given(call, position);
  return type ? truthOf(type) : false;
}

export function intArgument(call: BuiltinCall, position: number, fallback?: number): number | undefined {
  const type = given(call, position);
  return type && type.kind !== 'null' ? intValueOf(boundOf(type)) : fallback;
}

export function rangeArgument(call: BuiltinCall, position: number, fallback: number): IntType {
  const type = given(call, position);
  return type && type.kind !== 'null' ? hullOf(toInt(type)) : intLiteral(fallback);
}

/** Whether a bit is set in a flags argument that is 0 by default; undefined if it may be either. */
export function hasFlag(flags: Type | undefined, bit: number): boolean | undefined {
  if (!flags) return false;
  const values = intsOf(flags)?.map((value) => (value & bit) !== 0);
  return values?.every((isSet) => isSet === values[0]) ? values[0] : undefined;
}

/** Each value of a type made of a few integers. */
function intsOf(type: Type): number[] | undefined {
  const values = literalsOf(boundOf(type))?.map(intValueOf);
  return values?.every((value) => value !== undefined) ? values : undefined;
}

/** Each way to pick one value from each list; undefined if a list is unknown or there are too many. */
export function combinations<T>(lists: readonly (readonly T[] | undefined)[]): T[][] | undefined {
  let picks: T[][] = [[]];
  for (const list of lists) {
    if (!list || picks.length * list.length > MAX_COMBINATIONS) return undefined;
    picks = picks.flatMap((pick) => list.map((value) => [...pick, value]));
  }
  return picks;
}
