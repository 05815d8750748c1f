// What a C value becomes when PHP code reads it, and which PHP values C accepts.
import type { Location } from '../../base/span.ts';
import type { Op } from '../binding/ops.ts';
import type { ForeignOperation, ForeignParameter } from '../foreign.ts';
import { printType } from '../lattice/print.ts';
import { BOOL, FLOAT, INT, type KphpType, OR_NULL, STRING, VOID } from '../lattice/type.ts';
import { type CScalarName, type CType, isCString, printCType } from './c/types.ts';
import { CValue, cdataType, cValueOf } from './values.ts';

export interface CDeclaration {
  /** As C, with typedefs resolved. */
  readonly text: string;
  readonly location: Location;
}

export interface COperation extends ForeignOperation {
  /** The C value that `returns` is converted from. Handed straight back to C, it is never converted at all. */
  readonly unconverted?: CValue;
  readonly declaration?: CDeclaration;
}

export function cOperationOf(op: Op | undefined): COperation | undefined {
  return op?.kind === 'foreign' ? op.operation : undefined;
}

function scalarInPhp(name: CScalarName): KphpType {
  if (name === 'float' || name === 'double') return FLOAT;
  if (name === 'char') return STRING;
  if (name === 'void') return VOID;
  return name === 'bool' ? BOOL : INT;
}

export function typeInPhp(scope: string, type: CType): KphpType {
  if (isCString(type)) return STRING.with(OR_NULL);
  return type.kind === 'scalar' ? scalarInPhp(type.name) : cdataType(scope, type);
}

export function reading(scope: string, type: CType, params: COperation['params']): COperation {
  return { returns: typeInPhp(scope, type), params, unconverted: new CValue(scope, type) };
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
      if (place !== 'element' && cOperationOf(argument)?.unconverted) return undefined;
      const advice = mismatch(new CValue(scope, type), given, argument, place === 'argument');
      return advice && `Cannot convert ${printType(given)} to the C type ${printCType(type)}; ${advice}`;
    },
  };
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
