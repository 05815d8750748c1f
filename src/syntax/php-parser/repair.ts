// A missing quote or brace shows only far below its place, after it has spoiled all that lies between. So a file that
// may lack one is parsed again with each likely culprit closed, and the least damaged reading is kept.
import { hasLineBreak } from '../lexer/characters.ts';
import type { SourceFile } from '../tree.ts';
import { Parser, type ParserOptions } from './parser.ts';

interface Reading {
  readonly parser: Parser;
  readonly file: SourceFile;
}

/** Each costs one more parse of a broken file. */
const MAX_SUSPECT_STRINGS = 3;

/** About a line: so much code taken for a string is as bad as one error. */
const CHARACTERS_PER_ERROR = 40;

function read(text: string, options: ParserOptions): Reading {
  const parser = new Parser(text, options);
  return { parser, file: parser.readFile() };
}

export function parseAndRepair(text: string, options: ParserOptions): SourceFile {
  const first = read(text, options);
  if (!mayLackBrace(first) && suspectStrings(first).length === 0) return first.file;
  const whole = options.skipBody ? read(text, { ...options, skipBody: undefined }) : first;
  return repairBraces(repairStrings(whole)).file;
}

function repairStrings(first: Reading): Reading {
  const { source, options } = first.parser;
  let best = first;
  for (const start of suspectStrings(first)) {
    const other = read(source, { ...options, openStrings: [start] });
    if (damage(other) < damage(best)) best = other;
  }
  return best;
}

function damage({ parser, file }: Reading): number {
  const inStrings = parser.trivia.longStrings.reduce((sum, { start, end }) => sum + end - start, 0);
  return file.errors.length + inStrings / CHARACTERS_PER_ERROR;
}

/** The starts of the last strings that cross a line, if one of them shares a line with the first error. */
function suspectStrings({ parser: { source, trivia, firstFailure } }: Reading): number[] {
  if (firstFailure < 0) return [];
  const last = trivia.longStrings.findLastIndex(
    ({ start }) => start <= firstFailure || !hasLineBreak(source, firstFailure, start),
  );
  const nearest = trivia.longStrings[last];
  if (!nearest || hasLineBreak(source, nearest.end, firstFailure)) return [];
  return trivia.longStrings.slice(Math.max(last + 1 - MAX_SUSPECT_STRINGS, 0), last + 1).map(({ start }) => start);
}

function mayLackBrace({ parser, file }: Reading): boolean {
  return !parser.isAbandoned && parser.firstFailure >= 0 && (parser.hasUnclosedBrace || file.errors.length > 1);
}

function repairBraces(first: Reading): Reading {
  if (!mayLackBrace(first)) return first;
  const other = read(first.parser.source, { ...first.parser.options, trustsIndentation: true });
  const spared = first.file.errors.length - other.file.errors.length;
  return spared > 0 || (spared === 0 && first.parser.hasUnclosedBrace) ? other : first;
}
