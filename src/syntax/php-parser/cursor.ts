import type { Span } from '../../base/span.ts';
import { Char, charAt, hasLineBreak, indentationAt, isBlank, whitespaceEnd } from '../lexer/characters.ts';
import { spells } from '../lexer/keywords.ts';
import { Lexer, type LexerOptions } from '../lexer/lexer.ts';
import { Token } from '../lexer/tokens.ts';
import { emptyTrivia, type Trivia } from '../lexer/trivia.ts';
import { MAX_ERRORS, MAX_NESTING } from '../limits.ts';
import type { Comment, ParseError } from '../tree.ts';
import { describeExpected, describeFound } from './messages.ts';
import { fromStockToken, STOCK_TOKENS, StockParser, type StockToken } from './stock.ts';

/** Unwinding the deepest nesting makes up fewer tokens at one place than this, so more means a loop without progress. */
const MAX_INSERTIONS = MAX_NESTING * 8;
const NEWEST_GRAMMAR = 805;

/**
 * Feeds php-parser's productions from our lexer, and recovers from their errors: where one expects a token that is not
 * there, an empty one is made up, so that it goes on as if the code were whole and swallows nothing.
 */
export class Cursor extends StockParser {
  /** The current token; `token` is the same in php-parser's terms. */
  kind = Token.End;
  override token = STOCK_TOKENS[Token.End] as StockToken;
  start = 0;
  end = 0;
  /** The end of the token before. */
  previousEnd = 0;
  /** Where a node that is finished now ends: `previousEnd`, but before a `?>` and after the gap of half-typed code. */
  lastEnd = 0;
  readonly trivia: Trivia = emptyTrivia();
  readonly scanner: Lexer;
  /** Set by an error and cleared by the next statement or member, so that one mistake gives one error. */
  isRecovering = false;
  /** Of the innermost statement or member. */
  statementStart = 0;
  failedStatementStart = 0;
  /** Where parsing first went wrong, or -1. */
  firstFailure = -1;
  private readonly words = new Map<string, string>();
  private lastFailure = -1;
  private isInserted = false;
  private insertions = 0;
  private hasGivenUp = false;
  private nesting = 0;

  constructor(
    readonly source: string,
    options: LexerOptions,
  ) {
    super();
    this.version = NEWEST_GRAMMAR;
    this.scanner = new Lexer(source, options, this.trivia);
  }

  next(): this {
    const { scanner } = this;
    if (!this.isCloseTag()) this.lastEnd = this.end;
    if (this.isInserted) this.isInserted = false;
    else {
      this.previousEnd = this.end;
      this.insertions = 0;
      scanner.next();
    }
    if (this.hasGivenUp) this.become(Token.End, this.lastEnd, this.lastEnd);
    else this.become(scanner.token, scanner.start, scanner.end);
    return this;
  }

  private become(kind: Token, start: number, end: number): void {
    this.kind = kind;
    this.token = STOCK_TOKENS[kind] as StockToken;
    this.start = start;
    this.end = end;
  }

  /** `?>` ends a statement without being part of it. */
  isCloseTag(): boolean {
    return this.kind === Token.Semicolon && this.end - this.start > 1;
  }

  /** Unlike a comparison, this does not make TypeScript assume that the token stays the same. */
  at(kind: Token): boolean {
    return this.kind === kind;
  }

  atWord(lowerCase: string): boolean {
    return spells(this.source, this.start, this.end, lowerCase);
  }

  accept(kind: Token): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  /** Steps over a token that must be here. */
  consume(kind: Token): void {
    if (!this.accept(kind)) this.fail(describeExpected(kind));
  }

  text(): string {
    return this.source.slice(this.start, this.end);
  }

  word(start: number, end: number): string {
    return this.shared(this.source.slice(start, end));
  }

  /** Each name is stored once, which also spares the analysis hashing it again. */
  shared(word: string): string {
    const known = this.words.get(word);
    if (known === undefined) this.words.set(word, word);
    return known ?? word;
  }

  peekToken(): Token {
    return this.scanner.fork().next();
  }

  /** Whether a lone colon follows, as after a label or an argument's name. */
  isBeforeColon(): boolean {
    const offset = whitespaceEnd(this.source, this.end);
    const char = charAt(this.source, offset);
    if (char === Char.Slash || char === Char.Hash) return this.peekToken() === Token.Colon;
    return char === Char.Colon && charAt(this.source, offset + 1) !== Char.Colon;
  }

  startsLine(): boolean {
    return hasLineBreak(this.source, this.previousEnd, this.start);
  }

  /** Whether the current line is indented deeper than that of an offset. */
  isIndentedUnder(offset: number): boolean {
    return indentationAt(this.source, this.start) > indentationAt(this.source, offset);
  }

  /** The doc comments between the last token and this one. */
  docsBefore(): Comment[] | undefined {
    const { comments } = this.trivia;
    let docs: Comment[] | undefined;
    for (let index = comments.length - 1; index >= 0; index--) {
      const comment = comments[index] as Comment;
      if (comment.start < this.previousEnd) break;
      if (comment.style !== 'doc') continue;
      docs ??= [];
      docs.push(comment);
    }
    return docs?.toReversed();
  }

  /** The place of something that is not typed yet: after the last token and one blank, where the cursor would be. */
  gap(): number {
    const { source, lastEnd } = this;
    const isAfterBlank = lastEnd > 0 && isBlank(source.charCodeAt(lastEnd - 1));
    if (!isAfterBlank && lastEnd < this.start && isBlank(source.charCodeAt(lastEnd))) this.lastEnd++;
    return this.lastEnd;
  }

  /** Where a node began, given the start of the token that was current then. It may have turned out empty. */
  from(start: number): number {
    return Math.min(start, this.lastEnd);
  }

  expect(expected: StockToken | StockToken[]): boolean {
    if (this.token === expected) return true;
    if (Array.isArray(expected)) {
      if (expected.includes(this.token)) return true;
      this.error(expected);
      return false;
    }
    const kind = fromStockToken(expected);
    this.fail(describeExpected(kind));
    if (++this.insertions > MAX_INSERTIONS) this.hasGivenUp = true;
    const offset = kind === Token.Identifier || kind === Token.Variable ? this.gap() : this.lastEnd;
    this.become(kind, offset, offset);
    this.isInserted = true;
    return true;
  }

  error(expected?: StockToken[]): void {
    this.fail(expected?.map((token) => describeExpected(fromStockToken(token))).join(' or '));
  }

  /** Reports that the current token is not what must come. At the end of a line, the fault is what the line lacks. */
  fail(expected: string | undefined): void {
    if (this.isRecovering) {
      this.lastFailure = this.start;
      return;
    }
    if (expected && this.lastEnd > 0 && (this.kind === Token.End || this.startsLine())) {
      this.failAt(
        { start: this.lastEnd - 1, end: this.lastEnd },
        'syntax/unexpected',
        `Expected ${expected} after this`,
      );
    } else {
      const found = describeFound(this.kind, this.text());
      this.failAt(this, 'syntax/unexpected', `Unexpected ${found}${expected ? `; expected ${expected}` : ''}`);
    }
  }

  failAt(span: Span, code: ParseError['code'], message: string): void {
    if (!this.isRecovering && this.lastFailure !== this.start) this.report(span, code, message);
    if (this.firstFailure < 0) this.firstFailure = this.start;
    if (!this.isRecovering) this.failedStatementStart = this.statementStart;
    this.lastFailure = this.start;
    this.isRecovering = true;
  }

  /** Reports code that parses but that PHP refuses to compile. */
  refuse(span: Span, message: string): void {
    if (!this.isRecovering) this.report(span, 'syntax/invalid', message);
  }

  reportKphpOnly(span: Span, whatAndRemedy: string): void {
    if (!this.isRecovering) this.report(span, 'syntax/kphp-only', `Only KPHP, not PHP, accepts ${whatAndRemedy}`);
  }

  private report({ start, end }: Span, code: ParseError['code'], message: string): void {
    const { errors } = this.trivia;
    if (!this.hasGivenUp && errors.length < MAX_ERRORS) errors.push({ code, start, end, message });
  }

  descend(): void {
    if (++this.nesting > MAX_NESTING) this.giveUp(`This code is nested more than ${MAX_NESTING} levels deep`);
  }

  ascend(): void {
    this.nesting--;
  }

  /** Ends the file here; what has been read so far stays in the tree. */
  giveUp(reason: string): void {
    this.report(this, 'syntax/limit', `${reason}, so the rest of the file is not analysed; split it into steps`);
    this.hasGivenUp = true;
    this.become(Token.End, this.lastEnd, this.lastEnd);
  }

  get isAbandoned(): boolean {
    return this.hasGivenUp;
  }
}
