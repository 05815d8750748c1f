// What a C value becomes when PHP code reads it, and which PHP values C accepts.

import type { Op } from '../binding/ops.ts';
import type { ForeignOperation, ForeignParameter } from '../foreign.ts';
import { printType } from '../lattice/print.ts';
import { BOOL, FLOAT, INT, type KphpType, OR_NULL, STRING, VOID } from '../lattice/type.ts';
import { type CScalarName, type CType, isCString, printCType } from './c/types.ts';
import { CValue, cdataType, cValueOf } from './values.ts';

export interface COperation extends ForeignOperation {
  /** The C value that `returns` is converted from. Handed straight back to C, it is never converted at all. */
  readonly unconverted?: CValue;
}

export function cOperationOf(op: Op | undefined): COperation | undefined {
  return op?.kind === 'foreign' ? op.operation : undefined;
}

export const ANY_C_VALUE: ForeignParameter = {
  refusal(given, argument) {
    const isC = given.foreign || given.class?.name === 'FFI\\CData' || cOperationOf(argument)?.unconverted;
    return isC || (given.kind === 'any' && given.orNull)
      ? undefined
      : `${printType(given)} is not a C value; make one with FFI::new()`;
  },
};

function scalarInPhp(name: CScalarName): KphpType {
  if (name === 'float' || name === 'double') return FLOAT;
  if (name === 'char') return STRING;
  if (name === 'void') return VOID;
  return name === 'bool' ? BOOL : INT;
}

function typeInPhp(scope: string, type: CType): KphpType {
  if (isCString(type)) return STRING.with(OR_NULL);
  return type.kind === 'scalar' ? scalarInPhp(type.name) : cdataType(scope, type);
}

export function reading(scope: string, type: CType, params: COperation['params']): COperation {
  return { returns: typeInPhp(scope, type), params, unconverted: new CValue(scope, type) };
}

/** A struct that lies inside other C data is not copied when it is read. */
export function readingInPlace(scope: string, type: CType, params: COperation['params']): COperation {
  const operation = reading(scope, type, params);
  return type.kind === 'struct' ? { ...operation, returns: cdataType(scope, type, true) } : operation;
}

/** An `argument` lasts only as long as the call, which is why it alone may borrow a PHP string as `const char*`. */
export function parameterOfType(scope: string, type: CType, place: 'argument' | 'field' | 'element'): ForeignParameter {
  if (type.kind === 'function') {
    const params = type.params.map((param) => typeInCallback(scope, param.type));
    const returns = isCString(type.returns) ? cdataType(scope, type.returns) : typeInCallback(scope, type.returns);
    return { callback: { params, returns } };
  }
  return {
    refusal(given, argument) {
      const wanted = new CValue(scope, type);
      const direct = place === 'element' ? undefined : cOperationOf(argument)?.unconverted;
      if (direct) return direct.fits(wanted) ? undefined : directMismatch(direct.type, type);
      const advice = mismatch(wanted, given, argument, place === 'argument');
      return advice && `Cannot convert ${printType(given)} to the C type ${printCType(type)}; ${advice}`;
    },
  };
}

function directMismatch(given: CType, wanted: CType): string {
  const advice = given.kind === 'scalar' ? 'put it in a variable first, which converts it' : 'cast it with FFI::cast()';
  return `Cannot hand the C type ${printCType(given)} straight on as ${printCType(wanted)}; ${advice}`;
}

function typeInCallback(scope: string, type: CType): KphpType {
  return type.kind === 'scalar' && type.name === 'char' ? cdataType(scope, type) : typeInPhp(scope, type);
}

/** Says what to do, if the value does not convert. */
function mismatch(wanted: CValue, given: KphpType, argument: Op, mayBorrow: boolean): string | undefined {
  const { type } = wanted;
  if (type.kind === 'scalar') return scalarMismatch(scalarInPhp(type.name), given);
  if (given.orFalse) return 'rule out false, with not_false()';
  const value = cValueOf(given);
  if (type.kind === 'array') return 'copy the elements with FFI::memcpy() or ffi_array_set(), or declare a pointer';
  if (value?.isBorrowed && type.kind !== 'pointer') return 'it lies inside other C data, so clone it';
  if (type.kind !== 'pointer') return value?.baseKey === wanted.baseKey ? undefined : "make one with the scope's new()";
  const isNull = given.kind === 'any' && given.orNull && argument.kind !== 'variable';
  if (isNull) return undefined;
  if (isCString(type) && given.kind === 'string') {
    if (!mayBorrow) return 'C would keep a pointer to a string that PHP may free, so copy it into a char array';
    return given.orNull ? 'rule out null, with not_null()' : undefined;
  }
  if (value?.pointsToConst && !wanted.pointsToConst) return 'it points to const, so cast it with FFI::cast()';
  if (wanted.isVoidPointer) return undefined;
  if (!value) return isCString(type) ? 'cast it with (string)' : 'pass a C pointer or null';
  if (value.baseKey !== wanted.baseKey || value.type.kind === 'array') return 'cast it with FFI::cast()';
  if (value.pointerDepth === wanted.pointerDepth) return undefined;
  return value.pointerDepth < wanted.pointerDepth
    ? 'take its address with FFI::addr()'
    : 'read through it with ffi_array_get()';
}

function scalarMismatch(wanted: KphpType, given: KphpType): string | undefined {
  if (wanted === BOOL && given.kind === 'any' && given.orFalse) return undefined;
  if (given.kind !== wanted.kind)
    return given.foreign ? 'read its value with ->cdata' : `cast it with (${printType(wanted)})`;
  if (given.orFalse) return 'rule out false, with not_false()';
  return wanted === STRING && given.orNull ? 'rule out null, with not_null()' : undefined;
}
