import { Char, charAt, matchEnd } from './characters.ts';
import { blockCommentEnd, htmlEnd, lineCommentEnd, singleQuotedEnd, startsAttribute } from './extents.ts';
import { spells } from './keywords.ts';
import type { Lexer } from './lexer.ts';
import { Token } from './tokens.ts';

export interface BracedBody {
  readonly end: number;
  /** It may hold a `yield` or a PHP-only region, which only parsing can place. */
  readonly needsParsing: boolean;
}

/** Up to the next character that matters here. The bound keeps the backtracking stack small. */
const PLAIN_RUN = /(?:[^{}'"`<?/#yY]+|[yY](?![iI])|'[^'\\]*'){0,1000}/y;

/** Finds the end of the block whose `{` is the lexer's token, without reading tokens. Undefined if it has none. */
export function matchBraces(lexer: Lexer): BracedBody | undefined {
  const { text } = lexer;
  let depth = 1;
  let needsParsing = false;
  let offset = lexer.end;
  while (offset >= 0 && offset < text.length) {
    const start = matchEnd(PLAIN_RUN, text, offset);
    offset = start + 1;
    const char = charAt(text, start);
    switch (char) {
      case Char.OpenBrace:
        depth++;
        break;
      case Char.CloseBrace:
        if (--depth === 0) return { end: offset, needsParsing };
        break;
      case Char.Quote:
        offset = singleQuotedEnd(text, offset);
        break;
      case Char.DoubleQuote:
      case Char.Backtick:
        offset = tokenEnd(lexer, start);
        break;
      case Char.Less:
        if (charAt(text, offset) === Char.Less) offset = tokenEnd(lexer, start);
        break;
      case Char.Question:
        if (charAt(text, offset) === Char.Greater) offset = htmlEnd(text, offset);
        break;
      case Char.Slash:
        offset = slashEnd(text, offset);
        break;
      case Char.Hash:
        if (text.startsWith('ifndef KPHP', offset)) {
          needsParsing = true;
          offset = nextTokenStart(lexer, start);
        } else if (!startsAttribute(text, start)) offset = lineCommentEnd(text, offset);
        break;
      default:
        needsParsing ||= offset + 4 < text.length && spells(text, start, start + 5, 'yield');
    }
  }
  return undefined;
}

function slashEnd(text: string, afterSlash: number): number {
  const next = charAt(text, afterSlash);
  if (next === Char.Slash) return lineCommentEnd(text, afterSlash);
  return next === Char.Star ? blockCommentEnd(text, afterSlash - 1) : afterSlash;
}

function lexerAt(lexer: Lexer, offset: number): Lexer {
  const ahead = lexer.fork();
  ahead.moveTo(offset);
  ahead.next();
  return ahead;
}

function nextTokenStart(lexer: Lexer, offset: number): number {
  return lexerAt(lexer, offset).start;
}

/** The end of the token at `start`, or of the whole string that it opens. */
function tokenEnd(lexer: Lexer, start: number): number {
  const ahead = lexerAt(lexer, start);
  while (ahead.isInString) if (ahead.next() === Token.End) return -1;
  return ahead.end;
}
