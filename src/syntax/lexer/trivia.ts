import type { Span } from '../../base/span.ts';
import type { Comment, ParseError } from '../tree.ts';

/** What the lexer finds between the tokens. */
export interface Trivia {
  readonly comments: Comment[];
  readonly phpOnlyRegions: Span[];
  readonly errors: ParseError[];
  /** The quoted strings that cross a line or have no end: one may be a string whose closing quote is not typed yet. */
  readonly longStrings: Span[];
}

export function emptyTrivia(): Trivia {
  return { comments: [], phpOnlyRegions: [], errors: [], longStrings: [] };
}
