// The filter extension: the result follows from the filter, its flags and its options.
import { type AnyArray, fieldOf, hasOffset, isArray, readOffset } from '../../types/arrays.ts';
import { toFloat, toStringType } from '../../types/casts.ts';
import { boundOf } from '../../types/inspect.ts';
import { intersect } from '../../types/narrow.ts';
import { contains } from '../../types/relations.ts';
import { truthOf } from '../../types/truthiness.ts';
import {
  type Atom,
  arrayOf,
  BOOL,
  FALSE,
  type Field,
  FLOAT,
  field,
  INT,
  type IntType,
  intLiteral,
  intRange,
  MIXED,
  NEVER,
  NON_FALSY_STRING,
  NONE,
  NULL,
  Refinement,
  STRING,
  shapeOf,
  type Type,
} from '../../types/type.ts';
import { mapAtoms, nullable, union } from '../../types/union.ts';
import { intValueOf, keyLiteral } from '../../types/values.ts';
import { argument, given, hasFlag } from './arguments.ts';
import { mapArrays, storedKey } from './arrays/operands.ts';
import type { BuiltinCall, BuiltinTable } from './call.ts';
import { stringKeeping } from './strings/text.ts';

const Filter = {
  int: 257,
  bool: 258,
  float: 259,
  regexp: 272,
  url: 273,
  email: 274,
  ip: 275,
  mac: 276,
  domain: 277,
  raw: 516,
  callback: 1024,
} as const;
const Flag = {
  octalOrHex: 3,
  requireArray: 1 << 24,
  forceArray: 1 << 26,
  nullOnFailure: 1 << 27,
  throwOnFailure: 1 << 28,
} as const;

interface FilterUse {
  readonly filter: number | undefined;
  readonly flags: Type | undefined;
  /** Each is undefined if not given. The whole is undefined if it is not known which are given. */
  readonly options: readonly Field[] | undefined;
}

/** `settings` is the flags, or an array of `flags` and `options`. */
function useOf(filter: Type | undefined, settings: Type | undefined): FilterUse {
  const id = filter ? intValueOf(filter) : Filter.raw;
  if (settings?.kind !== 'shape') return { filter: id, flags: settings, options: [] };
  const options = fieldOf(settings.fields, 'options')?.type;
  const flags = fieldOf(settings.fields, 'flags');
  return {
    filter: id,
    flags: flags?.isOptional ? INT : flags?.type,
    options: options ? (options.kind === 'shape' ? options.fields : undefined) : [],
  };
}

interface Outcome {
  readonly value: Type;
  readonly mayFail: boolean;
}

function validateInt(call: BuiltinCall, atom: Atom, { flags, options = [] }: FilterUse): Outcome {
  const [min, max] = ['min_range', 'max_range'].map((name) => fieldOf(options, name));
  const bound = (option: Field | undefined): IntType =>
    option?.type.kind === 'int' && !option.isOptional ? option.type : INT;
  const allowed = intRange(bound(min).min, bound(max).max);
  const surelyAllowed = intRange(min ? bound(min).max : -Infinity, max ? bound(max).min : Infinity);
  const text = atom.kind === 'int' ? undefined : toStringType(atom);
  let value: Type = atom.kind === 'int' ? atom : INT;
  if (text?.kind === 'string' && text.value !== undefined) {
    if (/^\s*[+-]?(?:0|[1-9]\d{0,14})\s*$/.test(text.value)) value = intLiteral(Number(text.value) + 0);
    else if (hasFlag(flags, Flag.octalOrHex) === false && text.value.length < 15) value = NEVER;
  }
  const isInt = atom.kind === 'int' || intValueOf(value) !== undefined;
  return {
    value: intersect(call.classes, value, allowed),
    mayFail: !isInt || !contains(call.classes, surelyAllowed, value),
  };
}

function filterScalar(call: BuiltinCall, atom: Atom, use: FilterUse): Outcome {
  if (isArray(atom)) return { value: NEVER, mayFail: true };
  const isPlain = use.options?.length === 0;
  switch (use.filter) {
    case Filter.int:
      return validateInt(call, atom, use);
    case Filter.bool:
      return atom.kind === 'bool' ? { value: atom, mayFail: false } : { value: BOOL, mayFail: true };
    case Filter.float:
      return isPlain && (atom.kind === 'int' || atom.kind === 'float')
        ? { value: toFloat(atom), mayFail: false }
        : { value: FLOAT, mayFail: true };
    case Filter.url:
    case Filter.email:
    case Filter.ip:
    case Filter.mac:
      return { value: NON_FALSY_STRING, mayFail: true };
    case Filter.regexp:
    case Filter.domain:
      return { value: stringKeeping(atom, Refinement.nonEmpty), mayFail: true };
    default: {
      const isUnchanged =
        use.filter === Filter.raw && !use.flags && ['string', 'int', 'float', 'bool'].includes(atom.kind);
      return isUnchanged ? { value: toStringType(atom), mayFail: false } : { value: STRING, mayFail: true };
    }
  }
}

function failureOf({ flags, options }: FilterUse): Type {
  if (hasFlag(flags, Flag.throwOnFailure)) return NEVER;
  const fallback = options && fieldOf(options, 'default');
  if (fallback && !fallback.isOptional) return fallback.type;
  return union(hasFlag(flags, Flag.nullOnFailure) ? NULL : FALSE, fallback?.type ?? NEVER);
}

function filtered(call: BuiltinCall, input: Type, use: FilterUse): Type {
  const [requiresArray, forcesArray] = [hasFlag(use.flags, Flag.requireArray), hasFlag(use.flags, Flag.forceArray)];
  const isKnown =
    use.options &&
    requiresArray !== undefined &&
    forcesArray !== undefined &&
    hasFlag(use.flags, Flag.nullOnFailure) !== undefined;
  if (!isKnown || use.filter === undefined || use.filter === Filter.callback) return MIXED;
  const each = (type: Type): Type =>
    mapAtoms(boundOf(type), (atom) => {
      const { value, mayFail } = filterScalar(call, atom, use);
      return union(value, mayFail ? failureOf(use) : NEVER);
    });
  if (!requiresArray && !forcesArray) return each(input);
  return union(arrayOf(MIXED, each(MIXED)), requiresArray ? failureOf(use) : NEVER);
}

/** A definition is a filter, or an array of `filter`, `flags` and `options`. */
function useOfDefinition(definition: Type): FilterUse {
  return definition.kind === 'shape'
    ? useOf(fieldOf(definition.fields, 'filter')?.type, definition)
    : useOf(definition, undefined);
}

function filteredArray(
  call: BuiltinCall,
  input: AnyArray,
  definitions: Type | undefined,
  addsEmpty: Type | undefined,
): Type {
  if (definitions && definitions.kind !== 'shape' && definitions.kind !== 'int')
    return arrayOf(storedKey(input), MIXED);
  if (definitions?.kind !== 'shape') {
    const each = (value: Type): Type => filtered(call, value, useOf(definitions, undefined));
    if (input.kind === 'array') return { ...input, value: each(input.value), known: NONE };
    return shapeOf(input.fields.map(({ key, type, isOptional }) => field(key, each(type), isOptional)));
  }
  const adds = addsEmpty ? truthOf(addsEmpty) : true;
  const fields = definitions.fields.flatMap(({ key, type: definition, isOptional }): Field[] => {
    const isThere = hasOffset(input, keyLiteral(key));
    const value =
      isThere === 'no' ? NEVER : filtered(call, readOffset(input, keyLiteral(key)), useOfDefinition(definition));
    const type = isThere === 'yes' || adds === false ? value : nullable(value);
    return type.kind === 'never' ? [] : [field(key, type, isOptional || (isThere !== 'yes' && !adds))];
  });
  return shapeOf(fields);
}

/** A missing input variable gives the one of null and false that a failure does not. */
function filterInput(call: BuiltinCall): Type {
  const use = useOf(given(call, 2), given(call, 3));
  const missing = use.options && fieldOf(use.options, 'default')?.type;
  return union(filtered(call, MIXED, use), missing ?? (hasFlag(use.flags, Flag.nullOnFailure) ? FALSE : NULL));
}

export const FILTERS: BuiltinTable = {
  filter_var: { result: (call) => filtered(call, argument(call, 0), useOf(given(call, 1), given(call, 2))) },
  filter_input: { result: filterInput },
  filter_var_array: {
    result: (call) => mapArrays(given(call, 0), (input) => filteredArray(call, input, given(call, 1), given(call, 2))),
  },
  filter_input_array: {
    result: (call) => nullable(filteredArray(call, arrayOf(STRING, MIXED), given(call, 1), given(call, 2))),
  },
};
