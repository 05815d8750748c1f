// Where comments, strings, numbers and HTML end: shared by the lexer and the brace matcher.
import type { Cast } from '../tree.ts';
import {
  blanksEnd,
  Char,
  charAt,
  isDigit,
  isLineBreak,
  isWordStart,
  lineBreakEnd,
  lineEnd,
  matchEnd,
  wordEnd,
} from './characters.ts';

/** The offset after a byte-order mark and a shebang line. */
export function contentStart(text: string): number {
  const start = text.startsWith('\ufeff') ? 1 : 0;
  return text.startsWith('#!', start) ? lineBreakEnd(text, lineEnd(text, start)) : start;
}

// A short tag counts only where code can follow, so that `<?xml` and the `<?` of a script's regular expression stay HTML.
const OPEN_TAG = /<\?(?:php(?=\s|$)|=|(?!xml|xpacket|mso-)(?=[\s\w$/#@}(\\]|$))/iy;

export function openTagEnd(text: string, offset: number): number {
  return matchEnd(OPEN_TAG, text, offset);
}

export function htmlEnd(text: string, from: number): number {
  let offset = text.indexOf('<?', from);
  while (offset >= 0 && openTagEnd(text, offset) < 0) offset = text.indexOf('<?', offset + 2);
  return offset < 0 ? text.length : offset;
}

export function lineCommentEnd(text: string, from: number): number {
  let offset = from;
  for (; offset < text.length; offset++) {
    const char = text.charCodeAt(offset);
    if (isLineBreak(char) || (char === Char.Question && charAt(text, offset + 1) === Char.Greater)) break;
  }
  return offset;
}

/** -1 if it has none. Looks for the slash, since doc comments are full of stars. */
export function blockCommentEnd(text: string, start: number): number {
  let slash = text.indexOf('/', start + 3);
  while (slash >= 0 && text.charCodeAt(slash - 1) !== Char.Star) slash = text.indexOf('/', slash + 1);
  return slash < 0 ? -1 : slash + 1;
}

const ATTRIBUTE_START = /#\[[ \t]*(?:[a-z_\\\x80-\uffff][\w\\\x80-\uffff]*[ \t]*)?(?:[(,\]\r\n#]|\/[/*]|$)/iy;

/** Before PHP 8, `#[` began a comment, and what cannot be an attribute still does. */
export function startsAttribute(text: string, offset: number): boolean {
  return matchEnd(ATTRIBUTE_START, text, offset) >= 0;
}

/** The offset after the closing quote, or -1. */
export function singleQuotedEnd(text: string, from: number): number {
  for (let offset = from; offset < text.length; offset++) {
    const char = text.charCodeAt(offset);
    if (char === Char.Quote) return offset + 1;
    if (char === Char.Backslash) offset++;
  }
  return -1;
}

function startsInterpolation(text: string, offset: number, char: number): boolean {
  if (char === Char.OpenBrace) return charAt(text, offset + 1) === Char.Dollar;
  if (char !== Char.Dollar) return false;
  const next = charAt(text, offset + 1);
  return next === Char.OpenBrace || isWordStart(next);
}

/** The offset of the closing quote or the next interpolation, else `limit`. */
export function quotedTextEnd(text: string, from: number, quote: number, limit: number): number {
  for (let offset = from; offset < limit; offset++) {
    const char = text.charCodeAt(offset);
    if (char === quote || startsInterpolation(text, offset, char)) return offset;
    if (char === Char.Backslash) offset++;
  }
  return limit;
}

export const HEREDOC_START = /<<<[ \t]*(["']?)([a-z_\x80-\uffff][\w\x80-\uffff]*)\1(?=[\r\n])/iy;

/** Takes the offset of a line break; gives the end of the closing label on the next line, or -1. */
export function closingLabelEnd(text: string, lineBreak: number, label: string): number {
  if (!isLineBreak(charAt(text, lineBreak))) return -1;
  const start = blanksEnd(text, lineBreakEnd(text, lineBreak));
  const end = start + label.length;
  return text.startsWith(label, start) && wordEnd(text, end) === end ? end : -1;
}

/** The offset of the line break before the closing label or of the next interpolation, else `limit`. */
export function heredocTextEnd(text: string, from: number, label: string, isRaw: boolean, limit: number): number {
  for (let offset = from; offset < limit; offset++) {
    const char = text.charCodeAt(offset);
    if (isLineBreak(char) && closingLabelEnd(text, offset, label) >= 0) return offset;
    if (isRaw) continue;
    if (startsInterpolation(text, offset, char)) return offset;
    if (char === Char.Backslash && !isLineBreak(charAt(text, offset + 1))) offset++;
  }
  return limit;
}

const EMBEDDED_SUFFIX = /\[(?:-?\d\w*|\$?[a-z_\x80-\uffff][\w\x80-\uffff]*)\]|\??->[a-z_\x80-\uffff][\w\x80-\uffff]*/iy;

/** The end of `$a`, `$a[0]` or `$a->b` in a string. */
export function embeddedVariableEnd(text: string, dollar: number): number {
  const end = wordEnd(text, dollar + 1);
  return Math.max(end, matchEnd(EMBEDDED_SUFFIX, text, end));
}

const PREFIXED_INT = /0(?:x[\da-f]+(?:_[\da-f]+)*|b[01]+(?:_[01]+)*|o[0-7]+(?:_[0-7]+)*)/iy;
const DECIMAL_INT = /\d+(?:_\d+)*/y;
const FRACTION_AND_EXPONENT = /(?:\.(?:\d+(?:_\d+)*)?)?(?:e[+-]?\d+(?:_\d+)*)?/iy;

/** The end of the integer at `start`; `start` itself in `.5`. */
export function intEnd(text: string, start: number): number {
  let offset = start;
  while (isDigit(charAt(text, offset))) offset++;
  if (!isWordStart(charAt(text, offset))) return offset;
  return Math.max(matchEnd(PREFIXED_INT, text, start), matchEnd(DECIMAL_INT, text, start));
}

/** The end of the number whose integer part is given. */
export function numberEnd(text: string, start: number, integerEnd: number): number {
  const next = charAt(text, integerEnd);
  if ((next !== Char.Dot && !isWordStart(next)) || matchEnd(PREFIXED_INT, text, start) >= 0) return integerEnd;
  return matchEnd(FRACTION_AND_EXPONENT, text, integerEnd);
}

const CAST_TYPES: ReadonlyMap<string, Cast['to']> = new Map([
  ['int', 'int'],
  ['integer', 'int'],
  ['float', 'float'],
  ['double', 'float'],
  ['real', 'float'],
  ['string', 'string'],
  ['binary', 'string'],
  ['bool', 'bool'],
  ['boolean', 'bool'],
  ['array', 'array'],
  ['object', 'object'],
  ['unset', 'unset'],
  ['void', 'void'],
]);

/** The type that the parenthesis at `start` casts to, if it begins a cast. */
export function castTypeAt(text: string, start: number): Cast['to'] | undefined {
  const nameStart = blanksEnd(text, start + 1);
  if (charAt(text, nameStart) < Char.At) return undefined;
  const nameEnd = wordEnd(text, nameStart);
  if (charAt(text, blanksEnd(text, nameEnd)) !== Char.CloseParen) return undefined;
  return CAST_TYPES.get(text.slice(nameStart, nameEnd).toLowerCase());
}
