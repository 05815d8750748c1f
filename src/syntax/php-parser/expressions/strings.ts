import { compact } from '../../../base/lists.ts';
import type { Span } from '../../../base/span.ts';
import { Char, isDigit, isWordStart, lineBreakEnd, wordEnd } from '../../lexer/characters.ts';
import { hasInvalidCodePoint, unescapeDoubleQuoted, unescapeSingleQuoted } from '../../lexer/literals.ts';
import { isWord, Token } from '../../lexer/tokens.ts';
import type { Expr, InterpolatedString, StringLiteral, Variable } from '../../tree.ts';
import type { Parser } from '../parser.ts';
import { isVariableLike } from '../refusals.ts';
import { readChain } from './chains.ts';

type Quote = 'single' | 'double' | 'backtick' | 'heredoc' | 'nowdoc';

/** A literal part whose value waits for the indentation of a heredoc's closing label. */
interface RawText extends Span {
  readonly kind: 'text';
}

const CLOSERS: Readonly<Record<Quote, string>> = { single: "'", double: '"', backtick: '`', heredoc: '', nowdoc: '' };

function unescapeText(p: Parser, span: Span, raw: string, quote: Quote): string {
  if (quote === 'nowdoc') return raw;
  if (quote === 'single') return unescapeSingleQuoted(raw);
  if (hasInvalidCodePoint(raw)) p.refuse(span, 'A \\u{…} escape needs hexadecimal digits, up to 10FFFF');
  return unescapeDoubleQuoted(raw, CLOSERS[quote]);
}

export function readWholeString(p: Parser): StringLiteral {
  const { source, start, end } = p;
  const quote = source.charCodeAt(end - 1) === Char.Quote ? 'single' : 'double';
  const prefixLength = isWordStart(source.charCodeAt(start)) ? 2 : 1;
  const value = unescapeText(p, p, source.slice(start + prefixLength, end - 1), quote);
  p.next();
  return { kind: 'string', start, end, value, quote };
}

function quoteOf(opener: string): Quote {
  if (opener.includes('<')) return opener.endsWith("'") ? 'nowdoc' : 'heredoc';
  if (opener === '`') return 'backtick';
  return opener.endsWith('"') ? 'double' : 'single';
}

export function readStringInParts(p: Parser): StringLiteral | InterpolatedString {
  const { start, end: bodyStart } = p;
  const quote = quoteOf(p.text());
  const pieces: (RawText | Expr)[] = [];
  p.next();
  while (!p.at(Token.StringEnd) && !p.at(Token.End)) pieces.push(readPiece(p));
  if (p.start === p.end) {
    const closer = CLOSERS[quote] || 'its label on a line of its own';
    p.failAt({ start, end: bodyStart }, 'syntax/unclosed', `This string has no end; close it with ${closer}`);
  }
  const indentation = CLOSERS[quote] ? undefined : (/[ \t]+/.exec(p.text())?.[0] ?? '');
  const parts = pieces.flatMap((piece): Expr[] => {
    if (piece.kind !== 'text') return [piece];
    const from =
      piece.start === bodyStart && indentation !== undefined ? lineBreakEnd(p.source, bodyStart) : piece.start;
    const raw = indentation ? dedent(p, piece, indentation, bodyStart) : p.source.slice(from, piece.end);
    if (from === piece.end) return [];
    return [{ kind: 'string', start: from, end: piece.end, value: unescapeText(p, piece, raw, quote), quote: 'part' }];
  });
  const end = p.next().lastEnd;
  if (
    quote === 'backtick' ||
    ((quote === 'double' || quote === 'heredoc') && pieces.some((piece) => piece.kind !== 'text'))
  ) {
    return { kind: 'interpolated', start, end, quote, parts: compact(parts) };
  }
  return { kind: 'string', start, end, value: parts[0]?.kind === 'string' ? parts[0].value : '', quote };
}

/** Removes the closing label's indentation from each line. The current token is that label. */
function dedent(p: Parser, piece: RawText, indentation: string, bodyStart: number): string {
  const raw = p.source.slice(piece.start, piece.end);
  const skipped = piece.start === bodyStart ? lineBreakEnd(raw, 0) : 0;
  const text = raw.replace(/(\r\n?|\n)([ \t]*)/g, (whole, lineBreak: string, blanks: string, index: number) => {
    const end = piece.start + index + whole.length;
    const isBlankLine = /[\r\n]/.test(p.source.charAt(end));
    if (!(isBlankLine ? indentation.startsWith(blanks.slice(0, indentation.length)) : blanks.startsWith(indentation))) {
      const span = { start: end - blanks.length, end: end + 1 };
      p.failAt(span, 'syntax/invalid', 'Each line of a heredoc must start with the indentation of its closing label');
    }
    return lineBreak + blanks.slice(indentation.length);
  });
  return text.slice(skipped);
}

function readPiece(p: Parser): RawText | Expr {
  const { start, end } = p;
  if (p.accept(Token.StringText)) return { kind: 'text', start, end };
  if (p.at(Token.StringVariable)) return readEmbeddedVariable(p);
  const expr = p.at(Token.StringDollarBrace) ? readDollarBraced(p) : readBraced(p.next());
  if (!p.at(Token.CloseBrace)) p.fail("'}'");
  skipToStringText(p);
  return expr;
}

function readBraced(p: Parser): Expr {
  const expr = p.read_expr();
  if (!isVariableLike(expr) && p.at(Token.CloseBrace))
    p.reportKphpOnly(expr, 'an operator inside a string; use concatenation');
  return expr;
}

/** Steps over the `}` that ends an interpolation, and over whatever stands in its way. */
function skipToStringText(p: Parser): void {
  for (let depth = 0; !p.at(Token.End); p.next()) {
    if (p.kind === Token.StringStart) depth++;
    else if (depth > 0) depth -= p.kind === Token.StringEnd ? 1 : 0;
    else if (p.kind >= Token.StringText && p.kind <= Token.StringEnd) return;
  }
}

/** `${a}` and `${a[0]}` name a variable; anything else in the braces computes its name. */
function readDollarBraced(p: Parser): Expr {
  const { start, end: nameStart } = p;
  p.next();
  const following = p.source.charCodeAt(p.end);
  if (isWord(p.kind) && p.start === nameStart && (following === Char.CloseBrace || following === Char.OpenBracket)) {
    const variable: Variable = { kind: 'variable', start: nameStart, end: p.end, name: p.text() };
    return readChain(p.next(), nameStart, variable, false);
  }
  const name = p.read_expr();
  return { kind: 'variableVariable', start, end: p.at(Token.CloseBrace) ? p.end : p.lastEnd, name };
}

function readEmbeddedVariable(p: Parser): Expr {
  const { source, start, end } = p;
  const nameEnd = wordEnd(source, start + 1);
  const variable: Variable = { kind: 'variable', start, end: nameEnd, name: p.word(start + 1, nameEnd) };
  p.next();
  if (source.charCodeAt(nameEnd) === Char.OpenBracket) {
    if (nameEnd < end)
      return { kind: 'offset', start, end, base: variable, offset: embeddedOffset(source, nameEnd + 1, end - 1) };
    const message = 'In a string, an offset is a bare word, a number or a variable; put anything else in {$…}';
    p.failAt({ start, end: end + 1 }, 'syntax/unexpected', message);
  }
  if (nameEnd === end) return variable;
  const nullsafe = source.charCodeAt(nameEnd) === Char.Question;
  const nameStart = source.indexOf('>', nameEnd) + 1;
  const name = { kind: 'identifier', start: nameStart, end, name: source.slice(nameStart, end) } as const;
  return { kind: 'propertyFetch', start, end, object: variable, name, nullsafe };
}

function embeddedOffset(source: string, start: number, end: number): Expr {
  const text = source.slice(start, end);
  if (text.startsWith('$')) return { kind: 'variable', start, end, name: text.slice(1) };
  const isInt = isDigit(source.charCodeAt(end - 1)) && String(Number(text)) === text;
  return isInt
    ? { kind: 'int', start, end, value: Number(text) }
    : { kind: 'string', start, end, value: text, quote: 'part' };
}
