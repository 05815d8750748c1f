// `new()` and `cast()`, whose first argument is a C type as a string.
import type { Expr } from '../../syntax/tree.ts';
import type { ForeignCall } from '../foreign.ts';
import { UNKNOWN } from '../lattice/type.ts';
import { parseCType } from './c/parse.ts';
import { type CType, innermost, printCType } from './c/types.ts';
import { ANY_C_VALUE, type COperation, cOperationOf } from './conversions.ts';
import type { Scope } from './scopes.ts';
import { C_SCOPE, type CValue, cdataType, cValueOf } from './values.ts';

export const UNKNOWN_RESULT: COperation = { returns: UNKNOWN, params: [] };

/** The C value in an argument, as it is before any conversion to PHP. */
export function cArgument(call: ForeignCall, index: number): CValue | undefined {
  return cOperationOf(call.argument(index))?.unconverted ?? cValueOf(call.assumedType(index));
}

/** `scope` is undefined for the static methods of `FFI`. */
export function allocate(call: ForeignCall, scope: Scope | undefined): COperation | string {
  if (call.node.args.length < 1 || call.node.args.length > 2) return 'new() takes a C type, and optionally $owned';
  const type = readTypeArgument(call, scope);
  if (typeof type === 'string') return type;
  return type ? { returns: cdataType(scope?.name ?? C_SCOPE, type), params: [] } : UNKNOWN_RESULT;
}

export function cast(call: ForeignCall, scope: Scope | undefined): COperation | string {
  if (call.node.args.length !== 2) return 'cast() takes a C type and a C value';
  const type = readTypeArgument(call, scope);
  if (typeof type === 'string') return type;
  const from = cArgument(call, 1)?.type;
  if (!type || !from) return { ...UNKNOWN_RESULT, params: [undefined, ANY_C_VALUE] };
  const advice = castMismatch(from, type);
  if (advice) return `Cannot cast the C type ${printCType(from)} to ${printCType(type)}; ${advice}`;
  const isBorrowed = type.kind === 'scalar' || type.kind === 'struct';
  return { returns: cdataType(scope?.name ?? C_SCOPE, type, isBorrowed), params: [] };
}

function castMismatch(from: CType, to: CType): string | undefined {
  if (from.kind === 'array') return to.kind === 'pointer' ? undefined : 'an array casts only to a pointer';
  if (to.kind === 'array') {
    if (from.kind !== 'pointer') return 'only a pointer casts to an array';
    return to.target.kind === 'array' ? 'cast it to an array of one dimension' : undefined;
  }
  // The compiler judges the address of a scalar as that scalar, and which pointers are such addresses is not kept.
  const { base } = innermost(from);
  if (to.kind !== 'scalar' || (base.kind === 'scalar' && base.name !== 'void')) return undefined;
  return from.kind === 'pointer' ? 'use ffi_cast_ptr2addr()' : 'read one of its fields';
}

/** Gives a message if the type is refused, and undefined if a fault in the scope's declarations hides it. */
function readTypeArgument(call: ForeignCall, scope: Scope | undefined): CType | string | undefined {
  const argument = call.node.args[0]?.value;
  const text = argument && (call.constantString(argument) ?? textAroundSize(argument));
  if (text === undefined) return "KPHP reads the C type while compiling; only an array's length may vary in it";
  if (scope?.header.error) return undefined;
  const type = parseCType(text, scope?.header.typedefs);
  if ('message' in type) return `KPHP cannot read the C type "${text}": ${type.message}`;
  const { base, depth } = innermost(type);
  if (base.kind !== 'struct' && base.kind !== 'union') return type;
  if (!scope) return `${call.name}() knows only C's own types; call it on the scope that declares ${base.name}`;
  if (scope.header.records.has(base.name)) return type;
  return depth > 0 ? undefined : `The FFI scope ${scope.name} declares no ${printCType(base)}; check the name`;
}

/** The constant parts of `"int[$size]"` or `'int[' . $size . ']'`. */
function textAroundSize(argument: Expr): string | undefined {
  let text = '';
  let computedParts = 0;
  const pending = [argument];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part.kind === 'binary' && part.operator === '.') pending.push(part.right, part.left);
    else if (part.kind === 'interpolated') pending.push(...part.parts.toReversed());
    else if (part.kind === 'string') text += part.value;
    else computedParts++;
  }
  return computedParts <= 1 && text !== '' ? text : undefined;
}
