import { KEYWORDS } from '../lexer/keywords.ts';
import { PUNCTUATION } from '../lexer/symbols.ts';
import { Token } from '../lexer/tokens.ts';

const LONGEST_QUOTED_TOKEN = 30;

const SPELLINGS: ReadonlyMap<Token, string> = new Map(
  Object.entries({ ...PUNCTUATION, ...KEYWORDS }).map(([text, token]) => [token, `'${text}'`]),
);

export function describeExpected(token: Token): string {
  return SPELLINGS.get(token) ?? (token === Token.Variable ? 'a variable' : 'a name');
}

export function describeFound(token: Token, text: string): string {
  switch (token) {
    case Token.End:
      return 'end of file';
    case Token.InlineHtml:
      return 'text outside the PHP tags';
    case Token.String:
    case Token.StringStart:
    case Token.StringText:
      return 'string';
    case Token.StringEnd:
      return 'end of string';
    case Token.HaltCompiler:
      return "'__halt_compiler'";
    case Token.Invalid:
      return `character U+${text.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
    default:
      return `'${text.length > LONGEST_QUOTED_TOKEN ? `${text.slice(0, LONGEST_QUOTED_TOKEN)}…` : text.trimEnd()}'`;
  }
}
