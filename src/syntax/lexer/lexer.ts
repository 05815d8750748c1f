import type { BinaryOperator } from '../tree.ts';
import {
  Char,
  charAt,
  hasLineBreak,
  isDigit,
  isWordStart,
  lineBreakEnd,
  lineEnd,
  matchEnd,
  toLower,
  whitespaceEnd,
  wordEnd,
} from './characters.ts';
import {
  blockCommentEnd,
  castTypeAt,
  closingLabelEnd,
  contentStart,
  embeddedVariableEnd,
  HEREDOC_START,
  heredocTextEnd,
  htmlEnd,
  intEnd,
  lineCommentEnd,
  numberEnd,
  openTagEnd,
  quotedTextEnd,
  singleQuotedEnd,
  startsAttribute,
} from './extents.ts';
import { wordToken } from './keywords.ts';
import { symbolAt } from './symbols.ts';
import { Token } from './tokens.ts';
import type { Trivia } from './trivia.ts';

export interface LexerOptions {
  readonly hidePhpOnly: boolean;
  /** The offsets of strings to end at the end of their line, because their closing quote is missing. */
  readonly openStrings: readonly number[];
}

export const PLAIN_PHP: LexerOptions = { hidePhpOnly: false, openStrings: [] };

enum Mode {
  Code,
  Html,
  String,
}

/** A string that is being read in parts. */
interface OpenString {
  readonly start: number;
  /** The closing character, or the label of a heredoc. */
  readonly closer: number | string;
  readonly isRaw: boolean;
  readonly limit: number;
  readonly outer: OpenString | undefined;
  readonly outerBraces: number;
}

const PHP_ONLY_START = '#ifndef KPHP';
const PHP_ONLY_END = '#endif';
const HALT_COMPILER_REST = /\s*\(\s*\)\s*(?:;|\?>)/y;
/** PHP wants whitespace after the two stars, and KPHP does not. */
const DOC_COMMENT = /^\/\*\*(?:\s|[^@]*@)/;
const OPEN_COMMENT = /.*(?:[\r\n]+[ \t]*\*.*)*/y;

/** Gives one token at a time, as a kind and a span, and makes no strings. */
export class Lexer {
  token = Token.End;
  start = 0;
  end = 0;
  /** Of a binary operator or a compound assignment. */
  operator: BinaryOperator = '+';
  private mode = Mode.Html;
  private string: OpenString | undefined = undefined;
  /** The braces that are open in the innermost `{$…}`. */
  private braces = 0;
  /** Searches that have failed once fail from any later offset too. */
  private hasCommentEnd = true;
  private hasPhpOnlyEnd = true;

  constructor(
    readonly text: string,
    private readonly options: LexerOptions,
    private readonly trivia: Trivia | undefined,
  ) {
    this.end = contentStart(text);
  }

  /** A copy for looking ahead, which records nothing. */
  fork(): Lexer {
    const copy = new Lexer(this.text, this.options, undefined);
    copy.token = this.token;
    copy.start = this.start;
    copy.end = this.end;
    copy.mode = this.mode;
    copy.string = this.string;
    copy.braces = this.braces;
    copy.hasCommentEnd = this.hasCommentEnd;
    copy.hasPhpOnlyEnd = this.hasPhpOnlyEnd;
    return copy;
  }

  /** Goes on from an offset in code. */
  moveTo(offset: number): void {
    this.end = offset;
    this.mode = Mode.Code;
  }

  get isInCode(): boolean {
    return this.mode === Mode.Code;
  }

  get isInString(): boolean {
    return this.string !== undefined;
  }

  next(): Token {
    if (this.mode === Mode.Code) this.token = this.readCode();
    else this.token = this.string && this.mode === Mode.String ? this.readStringPart(this.string) : this.readHtml();
    return this.token;
  }

  private take(token: Token, end: number): Token {
    this.end = end;
    return token;
  }

  private readHtml(): Token {
    this.start = this.end;
    const end = htmlEnd(this.text, this.start);
    if (end > this.start) return this.take(Token.InlineHtml, end);
    if (end === this.text.length) return Token.End;
    this.moveTo(openTagEnd(this.text, end));
    return this.text.charCodeAt(this.end - 1) === Char.Equals ? Token.Echo : this.readCode();
  }

  private readCode(): Token {
    const { text } = this;
    let start = whitespaceEnd(text, this.end);
    let char = charAt(text, start);
    while (char === Char.Slash || char === Char.Hash) {
      const end = this.readComment(start);
      if (end === start) break;
      start = whitespaceEnd(text, end);
      char = charAt(text, start);
    }
    this.start = start;
    if (this.string && start >= this.string.limit) return this.closeString(this.string, this.end, this.end);
    if (isWordStart(char)) return this.readWord(start);
    switch (char) {
      case -1:
        return this.take(Token.End, start);
      case Char.Dollar:
        if (isWordStart(charAt(text, start + 1))) return this.take(Token.Variable, wordEnd(text, start + 2));
        return this.take(Token.Dollar, start + 1);
      case Char.OpenParen:
        if (castTypeAt(text, start)) return this.take(Token.Cast, text.indexOf(')', start) + 1);
        return this.take(Token.OpenParen, start + 1);
      case Char.CloseParen:
        return this.take(Token.CloseParen, start + 1);
      case Char.Comma:
        return this.take(Token.Comma, start + 1);
      case Char.Semicolon:
        return this.take(Token.Semicolon, start + 1);
      case Char.OpenBrace:
        this.braces++;
        return this.take(Token.OpenBrace, start + 1);
      case Char.CloseBrace:
        if (this.string && this.braces === 0) this.mode = Mode.String;
        else this.braces--;
        return this.take(Token.CloseBrace, start + 1);
      case Char.Quote:
      case Char.DoubleQuote:
      case Char.Backtick:
        return this.readQuoted(start);
      case Char.Backslash:
        return this.readQualifiedName(start);
      default:
        return this.readNumberOrSymbol(start, char);
    }
  }

  private readNumberOrSymbol(start: number, char: number): Token {
    const { text } = this;
    const next = charAt(text, start + 1);
    if (isDigit(char) || (char === Char.Dot && isDigit(next))) {
      const integerEnd = intEnd(text, start);
      const end = numberEnd(text, start, integerEnd);
      return this.take(end === integerEnd ? Token.Int : Token.Float, end);
    }
    if (char === Char.Question && next === Char.Greater) {
      this.mode = Mode.Html;
      return this.take(Token.Semicolon, lineBreakEnd(text, start + 2));
    }
    if (char === Char.Less && next === Char.Less && this.openHeredoc(start)) return Token.StringStart;
    const symbol = symbolAt(text, start);
    if (!symbol) return this.take(Token.Invalid, start + 1);
    this.operator = symbol.operator;
    return this.take(symbol.token, start + symbol.text.length);
  }

  private readWord(start: number): Token {
    const { text } = this;
    const end = wordEnd(text, start + 1);
    const next = charAt(text, end);
    if (next === Char.Backslash) return this.readQualifiedName(end);
    if (end === start + 1 && toLower(text.charCodeAt(start)) === Char.LowerB) {
      if (next === Char.Quote || next === Char.DoubleQuote) return this.readQuoted(end);
      if (next === Char.Less && this.openHeredoc(end)) return Token.StringStart;
    }
    const token = wordToken(text, start, end);
    if (token !== Token.HaltCompiler) return this.take(token, end);
    if (this.token === Token.Arrow || matchEnd(HALT_COMPILER_REST, text, end) < 0) {
      return this.take(Token.Identifier, end);
    }
    return this.take(token, text.length);
  }

  /** A last backslash belongs to the name, as in `use A\{B}` and a half-typed `A\`. */
  private readQualifiedName(backslash: number): Token {
    let end = backslash;
    while (charAt(this.text, end) === Char.Backslash) {
      if (!isWordStart(charAt(this.text, ++end))) break;
      end = wordEnd(this.text, end);
    }
    return this.take(Token.QualifiedName, end);
  }

  /** Gives the end of the comment at `start`, or `start` if there is none. */
  private readComment(start: number): number {
    const { text } = this;
    const next = charAt(text, start + 1);
    if (text.charCodeAt(start) === Char.Hash) {
      if (next === Char.OpenBracket && startsAttribute(text, start)) return start;
      const hiddenEnd = text.startsWith(PHP_ONLY_START, start) ? this.readPhpOnlyRegion(start) : -1;
      return hiddenEnd >= 0 ? hiddenEnd : this.addComment('line', start, lineCommentEnd(text, start));
    }
    if (next === Char.Slash) return this.addComment('line', start, lineCommentEnd(text, start));
    if (next !== Char.Star) return start;
    const end = this.hasCommentEnd ? blockCommentEnd(text, start) : -1;
    if (end >= 0) return this.addComment('block', start, end);
    this.hasCommentEnd = false;
    this.reportUnclosed(start, start + 2, 'This comment has no end; close it with */');
    return this.addComment('block', start, matchEnd(OPEN_COMMENT, text, start));
  }

  private addComment(form: 'line' | 'block', start: number, end: number): number {
    if (!this.trivia) return end;
    const text = this.text.slice(start, end);
    const style = form === 'block' && DOC_COMMENT.test(text) ? 'doc' : form;
    this.trivia.comments.push({ kind: 'comment', start, end, style, text });
    return end;
  }

  /** Gives the region's end if it is to be hidden, else -1. KPHP takes the first `#endif`, even one in a string. */
  private readPhpOnlyRegion(start: number): number {
    const regions = this.trivia?.phpOnlyRegions;
    const { hidePhpOnly } = this.options;
    if (!hidePhpOnly && (!regions || start < (regions.at(-1)?.end ?? 0))) return -1;
    const close = this.hasPhpOnlyEnd ? this.text.indexOf(PHP_ONLY_END, start) : -1;
    if (close < 0) {
      this.hasPhpOnlyEnd = false;
      const message = `KPHP finds no end of this ${PHP_ONLY_START}; close it with ${PHP_ONLY_END}`;
      if (hidePhpOnly) this.reportUnclosed(start, start + PHP_ONLY_START.length, message);
      return -1;
    }
    const end = close + PHP_ONLY_END.length;
    regions?.push({ start, end });
    return hidePhpOnly ? end : -1;
  }

  private readQuoted(quoteOffset: number): Token {
    const { text } = this;
    const quote = text.charCodeAt(quoteOffset);
    const from = quoteOffset + 1;
    const isRaw = quote === Char.Quote;
    if (this.options.openStrings.includes(this.start)) return this.openString(quote, isRaw, from, lineEnd(text, from));
    const end = isRaw ? singleQuotedEnd(text, from) : quotedTextEnd(text, from, quote, text.length) + 1;
    if (end < 0 || quote === Char.Backtick || charAt(text, end - 1) !== quote) {
      return this.openString(quote, isRaw, from, text.length);
    }
    this.noteIfLong(this.start, end);
    return this.take(Token.String, end);
  }

  private noteIfLong(start: number, end: number): void {
    if (this.trivia && hasLineBreak(this.text, start, end)) this.trivia.longStrings.push({ start, end });
  }

  /** The start token leaves out its line break, so that an empty heredoc's end is found like any other. */
  private openHeredoc(offset: number): boolean {
    HEREDOC_START.lastIndex = offset;
    const match = HEREDOC_START.exec(this.text);
    if (!match?.[2]) return false;
    const end = offset + match[0].length;
    this.openString(match[2], match[1] === "'", end, this.options.openStrings.includes(this.start) ? end : Infinity);
    return true;
  }

  private openString(closer: number | string, isRaw: boolean, from: number, limit: number): Token {
    const outer = this.string;
    const bound = Math.min(limit, outer?.limit ?? this.text.length);
    this.string = { start: this.start, closer, isRaw, limit: Math.max(bound, from), outer, outerBraces: this.braces };
    this.mode = Mode.String;
    return this.take(Token.StringStart, from);
  }

  private readStringPart(string: OpenString): Token {
    const { text, end: start } = this;
    const { closer, isRaw, limit } = string;
    this.start = start;
    if (start >= limit) return this.closeString(string, start, start);
    let end = limit;
    if (typeof closer === 'string') end = heredocTextEnd(text, start, closer, isRaw, limit);
    else if (!isRaw) end = quotedTextEnd(text, start, closer, limit);
    if (end > start) return this.take(Token.StringText, end);
    const char = text.charCodeAt(start);
    if (char !== Char.Dollar && char !== Char.OpenBrace) {
      return this.closeString(
        string,
        start,
        typeof closer === 'string' ? closingLabelEnd(text, start, closer) : end + 1,
      );
    }
    if (char === Char.Dollar && charAt(text, start + 1) !== Char.OpenBrace) {
      return this.take(Token.StringVariable, embeddedVariableEnd(text, start));
    }
    this.mode = Mode.Code;
    this.braces = 0;
    return char === Char.Dollar
      ? this.take(Token.StringDollarBrace, start + 2)
      : this.take(Token.StringBrace, start + 1);
  }

  /** An empty end token means that the string was never closed. */
  private closeString(string: OpenString, start: number, end: number): Token {
    this.string = string.outer;
    this.braces = string.outerBraces;
    this.mode = Mode.Code;
    this.start = start;
    if (start === end) this.trivia?.longStrings.push({ start: string.start, end });
    else if (typeof string.closer === 'number' && !string.outer) this.noteIfLong(string.start, end);
    return this.take(Token.StringEnd, end);
  }

  private reportUnclosed(start: number, end: number, message: string): void {
    this.trivia?.errors.push({ code: 'syntax/unclosed', start, end, message });
  }
}
