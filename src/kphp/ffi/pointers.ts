// The built-ins whose types follow the C value that they are given.
import type { ForeignCall, ForeignParameter } from '../foreign.ts';
import { printType } from '../lattice/print.ts';
import { BOOL, STRING, VOID } from '../lattice/type.ts';
import { cArgument, UNKNOWN_RESULT } from './allocation.ts';
import { pointerTo } from './c/types.ts';
import { ANY_C_VALUE, type COperation, parameterOfType, readingInPlace } from './conversions.ts';
import { cdataType, cValueOf } from './values.ts';

type Handler = (call: ForeignCall) => COperation | string;

const INDEX: ForeignParameter = {
  refusal: (given) =>
    given.kind === 'int' ? undefined : `A C array is indexed by int, not ${printType(given)}; cast it with (int)`,
};

const TERMINATED_STRING: ForeignParameter = {
  refusal(given, argument) {
    const type = cValueOf(given)?.type;
    if (!type) return ANY_C_VALUE.refusal?.(given, argument);
    const isText = 'target' in type && type.target.kind === 'scalar' && type.target.name === 'char';
    return isText
      ? undefined
      : `FFI::string() finds the end only of char* or char[], not ${printType(given)}; pass the length too`;
  },
};

/** By name, with the number of arguments. Any other number is left to the built-in's own signature. */
export const POINTER_FUNCTIONS: ReadonlyMap<string, readonly [number, Handler]> = new Map<string, [number, Handler]>([
  ['FFI::addr', [1, takeAddress]],
  ['FFI::isNull', [1, () => ({ returns: BOOL, params: [ANY_C_VALUE] })]],
  ['FFI::string', [1, () => ({ returns: STRING, params: [TERMINATED_STRING] })]],
  ['ffi_array_get', [2, accessElement]],
  ['ffi_array_set', [3, accessElement]],
]);

function takeAddress(call: ForeignCall): COperation {
  const value = cArgument(call, 0);
  if (!value || value.type.kind === 'array') return { ...UNKNOWN_RESULT, params: [ANY_C_VALUE] };
  return { returns: cdataType(value.scope, pointerTo(value.type)), params: [] };
}

function accessElement(call: ForeignCall): COperation | string {
  const assumed = call.assumedType(0);
  if (assumed?.hasUnknown) return UNKNOWN_RESULT;
  const value = cValueOf(assumed);
  if (!value || !('target' in value.type)) {
    return `${call.name}() needs a value that is declared as a C array or pointer; add a type such as ffi_cdata<C, int32_t*>`;
  }
  const { target } = value.type;
  if (call.name === 'ffi_array_get') return readingInPlace(value.scope, target, [undefined, INDEX]);
  return { returns: VOID, params: [undefined, INDEX, parameterOfType(value.scope, target, 'element')] };
}
