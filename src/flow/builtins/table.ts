import { CALLING_BACK } from './arrays/callbacks.ts';
import { COLUMNS } from './arrays/column.ts';
import { COMBINING } from './arrays/combine.ts';
import { CREATING } from './arrays/create.ts';
import { PICKING } from './arrays/elements.ts';
import { MUTATING } from './arrays/mutate.ts';
import { RESHAPING } from './arrays/reshape.ts';
import { SEARCHING } from './arrays/search.ts';
import type { Builtin } from './call.ts';
import { CONVERSIONS } from './conversions.ts';
import { DATES } from './dates.ts';
import { FILTERS } from './filters.ts';
import { NUMBERS } from './numbers.ts';
import { OPTION_DRIVEN } from './options.ts';
import { REFUSING } from './refusals.ts';
import { REGEXES } from './regex/preg.ts';
import { INSPECTING } from './strings/inspect.ts';
import { REPLACING } from './strings/replace.ts';
import { SPLITTING } from './strings/split-join.ts';
import { FORMATTING } from './strings/sprintf.ts';
import { TRANSFORMING } from './strings/transform.ts';
import { UNPACKING } from './strings/unpack.ts';

const ARRAY_TABLES = [CALLING_BACK, COLUMNS, COMBINING, CREATING, MUTATING, PICKING, RESHAPING, SEARCHING];
const STRING_TABLES = [FORMATTING, INSPECTING, REGEXES, REPLACING, SPLITTING, TRANSFORMING, UNPACKING];
const OTHER_TABLES = [CONVERSIONS, DATES, FILTERS, NUMBERS, OPTION_DRIVEN, REFUSING];

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  [...ARRAY_TABLES, ...STRING_TABLES, ...OTHER_TABLES].flatMap((table) => Object.entries(table)),
);

/** Takes a key as `BuiltinTable` has them. */
export function findBuiltin(key: string): Builtin | undefined {
  return BUILTINS.get(key);
}
