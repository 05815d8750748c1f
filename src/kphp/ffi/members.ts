// C functions, variables and fields.
import type { ForeignCall } from '../foreign.ts';
import { UNKNOWN_RESULT } from './allocation.ts';
import { type CSymbol, innermost, printCFunction, printCType } from './c/types.ts';
import { type COperation, parameterOfType, reading, readingInPlace } from './conversions.ts';
import type { Scope } from './scopes.ts';
import { C_SCOPE, type CValue } from './values.ts';

export function callFunction(scope: Scope, { name, node }: ForeignCall): COperation | string {
  const symbol = scope.header.functions.get(name);
  if (!symbol) return missing(scope, `The FFI scope ${scope.name} declares no function ${name}()`);
  const { params, returns, isVariadic } = symbol.type;

  const given = node.args.length;
  const isCounted = !node.args.some(({ unpack }) => unpack);
  if (isCounted && (given < params.length || (given > params.length && !isVariadic))) {
    return `This call passes ${given} of ${params.length} arguments to ${printCFunction(symbol.type, name)}; pass one for each parameter`;
  }
  if (returns.kind === 'union' || returns.kind === 'function') {
    return `KPHP cannot take ${printCType(returns)} from a C function; wrap ${name}() in one that returns a pointer`;
  }
  const conversions = isCounted ? params.map(({ type }) => parameterOfType(scope.name, type, 'argument')) : [];
  return reading(scope.name, returns, conversions);
}

export function accessVariable(scope: Scope, name: string, isWrite: boolean): COperation | string {
  const symbol = scope.header.variables.get(name);
  if (symbol) return access(scope, symbol, isWrite);
  return missing(scope, `The FFI scope ${scope.name} declares no variable or enum constant ${name}`);
}

/** `->` reaches through any number of pointers. */
export function accessField(
  value: CValue,
  scope: Scope | undefined,
  name: string,
  isWrite: boolean,
): COperation | string {
  const { base } = innermost(value.type);
  if (value.type.kind === 'array') return `A C array has no field ${name}; take an element with ffi_array_get()`;
  if (base.kind === 'scalar' && name === 'cdata') {
    return reading(C_SCOPE, base, isWrite ? [parameterOfType(C_SCOPE, base, 'field')] : []);
  }
  if (base.kind === 'scalar' || base.kind === 'function')
    return `${printCType(base)} has no field ${name}; use ->cdata`;
  const record = scope?.header.records.get(base.name);
  if (!scope || !record) return UNKNOWN_RESULT;
  const field = record.fields.get(name);
  return field ? access(scope, field, isWrite) : missing(scope, `${base.kind} ${base.name} has no field ${name}`);
}

function access(scope: Scope, { name, type }: CSymbol, isWrite: boolean): COperation | string {
  if (type.kind === 'function')
    return `KPHP cannot read or write the function pointer ${name}; go through a C function`;
  return readingInPlace(scope.name, type, isWrite ? [parameterOfType(scope.name, type, 'field')] : []);
}

/** What stands after a syntax error was never read, and that error is reported already. */
function missing(scope: Scope, message: string): COperation | string {
  return scope.header.error ? UNKNOWN_RESULT : `${message}; check the name, or add it to the C declarations`;
}
