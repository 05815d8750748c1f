import { MAX_SOURCE_LENGTH } from './limits.ts';
import { GLOBAL_SCOPE } from './names.ts';
import { Parser, type ParserOptions } from './php-parser/parser.ts';
import type { SourceFile } from './tree.ts';

export interface ParseOptions {
  /** Reads the file as KPHP does, without what stands between `#ifndef KPHP` and `#endif`. */
  readonly hidePhpOnly?: boolean;
  /**
   * Asked for the braces of each named function and method. A skipped body is an empty block, and its comments and
   * errors may be left out. A file with an unclosed string or brace is read again in full, whatever the answers were.
   */
  readonly skipBody?: (start: number, end: number) => boolean;
}

interface Attempt {
  readonly parser: Parser;
  readonly file: SourceFile;
}

/** Each costs one more parse of a broken file. */
const MAX_SUSPECT_STRINGS = 3;

/** Gives a tree for any text. */
export function parse(text: string, { hidePhpOnly = false, skipBody }: ParseOptions = {}): SourceFile {
  if (text.length > MAX_SOURCE_LENGTH) return oversized(text);
  const options: ParserOptions = { hidePhpOnly, skipBody, openStrings: [], trustsIndentation: false };
  const first = attempt(text, options);
  if (first.parser.firstFailure < 0 || first.parser.isAbandoned) return first.file;
  const { parser } = first;
  if (!parser.hasUnclosedBrace && suspectStrings(parser).length === 0) return first.file;
  return repair(skipBody ? attempt(text, { ...options, skipBody: undefined }) : first).file;
}

function attempt(text: string, options: ParserOptions): Attempt {
  const parser = new Parser(text, options);
  return { parser, file: parser.readFile() };
}

/**
 * A missing quote or brace shows only far below its place, after it has spoiled all that lies between. So parse again
 * with each likely culprit closed, and keep the reading with the fewest errors.
 */
function repair(first: Attempt): Attempt {
  const { source, options } = first.parser;
  let best = first;
  for (const start of suspectStrings(first.parser)) {
    const other = attempt(source, { ...options, openStrings: [start] });
    const margin = best === first && first.file.errors.some(({ code }) => code === 'syntax/unclosed') ? 1 : 0;
    if (other.file.errors.length < best.file.errors.length + margin) best = other;
  }
  if (!best.parser.hasUnclosedBrace) return best;
  const byIndentation = attempt(source, { ...best.parser.options, trustsIndentation: true });
  return byIndentation.file.errors.length <= best.file.errors.length ? byIndentation : best;
}

/** The starts of the strings that cross a line, around the first error. */
function suspectStrings({ trivia: { longStrings }, firstFailure }: Parser): number[] {
  const after = longStrings.findIndex(({ end }) => end > firstFailure);
  const end = after < 0 ? longStrings.length : after + 1;
  return longStrings.slice(Math.max(end - MAX_SUSPECT_STRINGS, 0), end).map(({ start }) => start);
}

function oversized(text: string): SourceFile {
  const message = `This file has more than ${MAX_SOURCE_LENGTH / 1e6} million characters, so it is not analysed; split or exclude it`;
  return {
    kind: 'file',
    start: 0,
    end: text.length,
    text,
    body: [],
    comments: [],
    errors: [{ code: 'syntax/limit', start: 0, end: 0, message }],
    phpOnlyRegions: [],
    nameScopes: [GLOBAL_SCOPE],
    strictTypes: false,
  };
}
