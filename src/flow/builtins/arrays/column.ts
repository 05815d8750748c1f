// array_column, over rows that are arrays or objects.
import { type AnyArray, hasOffset, isArray, isNonEmpty, readOffset, valuesOf } from '../../../types/arrays.ts';
import { toArrayKey } from '../../../types/casts.ts';
import { boundOf, isObject } from '../../../types/inspect.ts';
import { type Atom, atomsOf, field, INT, MIXED, NEVER, type Type } from '../../../types/type.ts';
import { union, unionOf } from '../../../types/union.ts';
import { stringValueOf } from '../../../types/values.ts';
import { findProperty } from '../../symbols/members.ts';
import { argument, given } from '../arguments.ts';
import type { BuiltinCall, BuiltinTable } from '../call.ts';
import { keyFromValue, makeArray, makeList, mapArrays } from './operands.ts';
import { mapVariants, type Variant } from './variants.ts';

interface Cell {
  readonly type: Type;
  /** Each row has it. */
  readonly isCertain: boolean;
}

function cellOfAtom(call: BuiltinCall, row: Atom, column: Type): Cell {
  if (isArray(row)) {
    const key = toArrayKey(column);
    return { type: readOffset(row, key), isCertain: hasOffset(row, key) === 'yes' };
  }
  const name = stringValueOf(column);
  const [property] = isObject(row) && name !== undefined ? findProperty(call.classes, row, name).targets : [];
  if (property) return { type: property.type, isCertain: property.member?.symbol.visibility === 'public' };
  return { type: row.kind === 'null' ? NEVER : MIXED, isCertain: false };
}

function cellOf(call: BuiltinCall, rows: Type, column: Type): Cell {
  if (column.kind === 'null') return { type: rows, isCertain: true };
  const cells = atomsOf(boundOf(rows)).map((row) => cellOfAtom(call, row, column));
  return { type: unionOf(cells.map(({ type }) => type)), isCertain: cells.every(({ isCertain }) => isCertain) };
}

function column(call: BuiltinCall, array: AnyArray): Type {
  const [name, index] = [argument(call, 1), given(call, 2)];
  const { type, isCertain } = cellOf(call, valuesOf(array), name);
  const isFilled = isCertain && isNonEmpty(array);
  if (!index || index.kind === 'null') {
    const cells = (rows: Variant): Variant => rows.map((row, at) => field(at, cellOf(call, row.type, name).type));
    return (isCertain && mapVariants(array, cells)) || makeList(type, isFilled);
  }
  // A row without the index column is appended.
  const keys = cellOf(call, valuesOf(array), index);
  return makeArray(union(keyFromValue(keys.type), keys.isCertain ? NEVER : INT), type, isFilled);
}

export const COLUMNS: BuiltinTable = {
  array_column: { result: (call) => mapArrays(given(call, 0), (array) => column(call, array)) },
};
