// Functions from a string to a string.
import { posix } from 'node:path';
import { EMPTY_STRING, ERROR, NEVER, NUMERIC_STRING, Refinement, type Type } from '../../../types/type.ts';
import { forEach, given, rangeArgument } from '../arguments.ts';
import { sliceBounds } from '../arrays/reshape.ts';
import type { Builtin, BuiltinCall, BuiltinTable } from '../call.ts';
import {
  FILLED,
  type Fold,
  foldLiterals,
  LETTER_CASE,
  literalsFrom,
  refineStrings,
  sharedRefinements,
  stringKeeping,
  textsOf,
} from './text.ts';

const { literal, lowercase, nonEmpty, nonFalsy, numeric, uppercase } = Refinement;
const WHITE_SPACE = ' \n\r\t\v\0';
/** A longer run is padding or test data, whose exact text helps no one. */
const MAX_REPEATED_LENGTH = 100;

/** The result has the `kept` refinements of the first argument. */
function keeping(kept: number, fold?: Fold, added = 0): Builtin {
  return { result: (call) => (fold && foldLiterals(call, fold)) ?? stringKeeping(given(call, 0), kept, added) };
}

/** For a result that is no longer than the first argument, and `'0'` only if that holds it. */
function provingContent(builtin: Builtin): Builtin {
  return {
    ...builtin,
    narrows: (call, result) => ({ 0: refineStrings(call, given(call, 0), sharedRefinements(result) & FILLED) }),
  };
}

function trimming(side: 'start' | 'end' | 'both'): Builtin {
  const fold: Fold = (text, characters = WHITE_SPACE) => {
    // Two dots make a range, and an empty list may have been mb_trim's null.
    if (characters === '' || characters.includes('..')) return undefined;
    let [start, end] = [0, text.length];
    while (side !== 'end' && start < end && characters.includes(text.charAt(start))) start++;
    while (side !== 'start' && start < end && characters.includes(text.charAt(end - 1))) end--;
    return text.slice(start, end);
  };
  return provingContent(keeping(LETTER_CASE, fold));
}

const LEFT_TRIM = trimming('start');

/** `ltrim($class, '\\')` still names the class. */
function unqualifiesClassName(call: BuiltinCall): boolean {
  const name = given(call, 0);
  const isClassString = !textsOf(name) && (sharedRefinements(name) & Refinement.className) !== 0;
  return isClassString && textsOf(given(call, 1))?.join() === '\\';
}

/** Null becomes the empty string on the way here, which stands for an omitted length. */
function foldSubstring(text: string, offset: string, length = ''): string | undefined {
  const [start, end] = sliceBounds(text.length, Number(offset), length === '' ? Infinity : Number(length));
  return Number.isInteger(start + end) ? text.slice(start, end) : undefined;
}

function substring(call: BuiltinCall): Type | undefined {
  const [offset, length] = [rangeArgument(call, 1, 0), rangeArgument(call, 2, Number.MAX_SAFE_INTEGER)];
  let kept = LETTER_CASE;
  if (offset.max <= 0 && length.min >= 1) kept |= nonEmpty;
  const takesTwo = length.min >= 2 && (offset.max <= -2 || (offset.min === 0 && offset.max === 0));
  if (takesTwo) kept |= nonFalsy;
  const result = foldLiterals(call, foldSubstring) ?? stringKeeping(given(call, 0), kept);
  // PHP 7 gives false for an offset past the end, as its stub says.
  return call.version < 80000 && !(sharedRefinements(result) & nonEmpty) ? undefined : result;
}

function repeat(call: BuiltinCall): Type {
  const times = rangeArgument(call, 1, 0);
  if (times.max <= 0) return times.max < 0 ? NEVER : EMPTY_STRING;
  const folded = foldLiterals(call, (text, count) =>
    Number(count) >= 0 && text.length * Number(count) < MAX_REPEATED_LENGTH ? text.repeat(Number(count)) : undefined,
  );
  const isDigits = textsOf(given(call, 0))?.every((text) => /^\d+$/.test(text));
  const kept = literal | lowercase | (times.min > 0 ? FILLED | (isDigits ? numeric : 0) : 0);
  return folded ?? stringKeeping(given(call, 0), kept);
}

function pad(call: BuiltinCall): Type {
  const { min } = rangeArgument(call, 1, 0);
  const filler = given(call, 2);
  const kept = FILLED | ((literal | lowercase) & (filler ? sharedRefinements(filler) : ~0));
  return stringKeeping(given(call, 0), kept, min > 0 ? nonEmpty : 0);
}

function numberFormat(call: BuiltinCall): Type | undefined {
  const point = given(call, 2);
  const hasPlainPoint = point?.kind === 'null' || textsOf(point)?.every((text) => text === '.' || text === '');
  const separator = given(call, 3);
  return hasPlainPoint && separator?.kind === 'string' && separator.value === '' ? NUMERIC_STRING : undefined;
}

const DIGIT_RUNS = ['0123456789', 'abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** Counts by one as an odometer does, each character within its own run. */
function stepText(text: string, step: 1 | -1): string | undefined {
  if (!/^[a-z\d]+$/i.test(text) || (step < 0 && /^(?:0|[aA]$)/.test(text))) return undefined;
  const characters = [...text];
  for (let index = text.length - 1; index >= 0; index--) {
    const run = DIGIT_RUNS.find((each) => each.includes(text.charAt(index))) ?? '';
    const place = run.indexOf(text.charAt(index)) + step;
    characters[index] = run.charAt((place + run.length) % run.length);
    if (place >= 0 && place < run.length)
      return step < 0 ? characters.join('').replace(/^0(?=.)/, '') : characters.join('');
  }
  const wrapped = characters.join('');
  return step < 0 ? wrapped.slice(1) : (wrapped.startsWith('0') ? '1' : wrapped.charAt(0)) + wrapped;
}

/** It throws for a text that cannot be stepped. */
function stepping(step: 1 | -1): Builtin {
  return {
    result: (call) => {
      const stepped = textsOf(given(call, 0))?.flatMap((text) => stepText(text, step) ?? []);
      return stepped?.length === 0 ? ERROR : literalsFrom(stepped);
    },
  };
}

function recasing(kept: number, fold: Fold, added = 0): Builtin {
  return provingContent(keeping(kept, fold, added));
}

export const TRANSFORMING: BuiltinTable = {
  ...forEach(
    'strtolower mb_strtolower',
    recasing(FILLED | numeric, (text) => text.toLowerCase(), lowercase),
  ),
  ...forEach(
    'strtoupper mb_strtoupper',
    recasing(FILLED | numeric, (text) => text.toUpperCase(), uppercase),
  ),
  ...forEach(
    'ucfirst mb_ucfirst',
    recasing(FILLED | numeric, (text) => text.charAt(0).toUpperCase() + text.slice(1)),
  ),
  ...forEach(
    'lcfirst mb_lcfirst',
    recasing(FILLED | numeric | lowercase, (text) => text.charAt(0).toLowerCase() + text.slice(1)),
  ),
  ucwords: recasing(FILLED | numeric, (text, separators) =>
    separators === undefined ? text.replace(/(?<=^|\s)[a-z]/g, (letter) => letter.toUpperCase()) : undefined,
  ),
  mb_convert_case: recasing(FILLED, () => undefined),
  ...forEach('trim mb_trim', trimming('both')),
  mb_ltrim: LEFT_TRIM,
  ltrim: { ...LEFT_TRIM, result: (call) => (unqualifiesClassName(call) ? given(call, 0) : LEFT_TRIM.result?.(call)) },
  ...forEach('rtrim chop mb_rtrim', trimming('end')),
  ...forEach('substr mb_substr', provingContent({ result: substring })),
  ...forEach(
    `addslashes addcslashes escapeshellarg escapeshellcmd htmlspecialchars htmlentities nl2br preg_quote quotemeta
    rawurldecode rawurlencode urldecode urlencode base64_encode str_rot13 wordwrap`,
    keeping(FILLED),
  ),
  str_shuffle: keeping(FILLED | LETTER_CASE),
  strrev: keeping(FILLED | LETTER_CASE, (text) => [...text].reverse().join('')),
  basename: keeping(0, (path, suffix) =>
    suffix === undefined && !path.includes('\\') ? posix.basename(path) : undefined,
  ),
  str_repeat: { result: repeat },
  ...forEach('str_pad mb_str_pad', { result: pad }),
  number_format: { result: numberFormat },
  str_increment: stepping(1),
  str_decrement: stepping(-1),
};
