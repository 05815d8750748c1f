import { MAX_SOURCE_LENGTH } from './limits.ts';
import { GLOBAL_SCOPE } from './names.ts';
import { parseAndRepair } from './php-parser/repair.ts';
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

/** Gives a tree for any text. */
export function parse(text: string, { hidePhpOnly = false, skipBody }: ParseOptions = {}): SourceFile {
  if (text.length > MAX_SOURCE_LENGTH) return oversized(text);
  return parseAndRepair(text, { hidePhpOnly, skipBody, openStrings: [], trustsIndentation: false });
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
