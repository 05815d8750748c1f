import type { Span } from '../base/span.ts';
import { Lexer, PLAIN_PHP } from './lexer/lexer.ts';
import { isName, isWord, Token } from './lexer/tokens.ts';
import { emptyTrivia } from './lexer/trivia.ts';

export type TokenKind = 'html' | 'comment' | 'variable' | 'name' | 'keyword' | 'number' | 'string' | 'cast' | 'symbol';

export interface SourceToken extends Span {
  readonly kind: TokenKind;
}

/**
 * Every token and comment in order; only whitespace and `<?php` lie between them. A string with interpolation comes in
 * pieces. A word after `->` is a name, and so are `enum`, `fn`, `match` and `readonly`, which only the tree can tell.
 */
export function tokenize(text: string): SourceToken[] {
  const trivia = emptyTrivia();
  const lexer = new Lexer(text, PLAIN_PHP, trivia);
  const tokens: SourceToken[] = [];
  for (;;) {
    const isMember = lexer.token === Token.Arrow || lexer.token === Token.NullsafeArrow;
    const token = lexer.next();
    for (const { start, end } of trivia.comments.splice(0)) tokens.push({ kind: 'comment', start, end });
    if (token === Token.End) return tokens;
    const { start, end } = lexer;
    if (end > start) tokens.push({ kind: isMember && isWord(token) ? 'name' : kindOf(token), start, end });
  }
}

function kindOf(token: Token): TokenKind {
  switch (token) {
    case Token.InlineHtml:
    case Token.HaltCompiler:
      return 'html';
    case Token.Variable:
    case Token.StringVariable:
      return 'variable';
    case Token.Int:
    case Token.Float:
      return 'number';
    case Token.String:
    case Token.StringStart:
    case Token.StringText:
    case Token.StringEnd:
      return 'string';
    case Token.Cast:
      return 'cast';
    default:
      if (isName(token)) return 'name';
      return isWord(token) ? 'keyword' : 'symbol';
  }
}
