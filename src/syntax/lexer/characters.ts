export enum Char {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Ampersand = 38,
  Quote = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  At = 64,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Caret = 94,
  Underscore = 95,
  Backtick = 96,
  LowerA = 97,
  LowerB = 98,
  LowerZ = 122,
  OpenBrace = 123,
  Bar = 124,
  CloseBrace = 125,
  Tilde = 126,
  FirstNonAscii = 128,
}

export const CASE_BIT = 0x20;

/** -1 past the end. A read out of bounds would make V8 drop the fast code of its caller. */
export function charAt(text: string, offset: number): number {
  return offset < text.length ? text.charCodeAt(offset) : -1;
}

export function toLower(char: number): number {
  return char | CASE_BIT;
}

export function isDigit(char: number): boolean {
  return char >= Char.Zero && char <= Char.Nine;
}

export function isWordStart(char: number): boolean {
  const lower = char | CASE_BIT;
  return (lower >= Char.LowerA && lower <= Char.LowerZ) || char === Char.Underscore || char >= Char.FirstNonAscii;
}

/** By ASCII code. The loops over a word make no calls, which are most of their cost until V8 has optimised them. */
const IS_IN_WORD = Uint8Array.from({ length: Char.FirstNonAscii }, (_, char) =>
  Number(isWordStart(char) || isDigit(char)),
);

export function isBlank(char: number): boolean {
  return char === Char.Space || char === Char.Tab;
}

export function isLineBreak(char: number): boolean {
  return char === Char.LineFeed || char === Char.Return;
}

export function wordEnd(text: string, from: number): number {
  let offset = from;
  for (; offset < text.length; offset++) {
    const char = text.charCodeAt(offset);
    if (char < Char.FirstNonAscii && IS_IN_WORD[char] === 0) break;
  }
  return offset;
}

export function blanksEnd(text: string, from: number): number {
  let offset = from;
  while (isBlank(charAt(text, offset))) offset++;
  return offset;
}

export function whitespaceEnd(text: string, from: number): number {
  let offset = from;
  for (; offset < text.length; offset++) {
    const char = text.charCodeAt(offset);
    if (char > Char.Space || !(isBlank(char) || isLineBreak(char))) break;
  }
  return offset;
}

export function lineEnd(text: string, from: number): number {
  let offset = from;
  while (offset < text.length && !isLineBreak(text.charCodeAt(offset))) offset++;
  return offset;
}

/** Steps over one line break, if there is one. */
export function lineBreakEnd(text: string, offset: number): number {
  const char = charAt(text, offset);
  if (char === Char.Return && charAt(text, offset + 1) === Char.LineFeed) return offset + 2;
  return isLineBreak(char) ? offset + 1 : offset;
}

export function hasLineBreak(text: string, start: number, end: number): boolean {
  for (let offset = start; offset < end; offset++) if (isLineBreak(text.charCodeAt(offset))) return true;
  return false;
}

/** Past this many characters a line is generated code, whose layout says nothing and is costly to measure. */
const LONGEST_MEASURED_LINE = 500;
const TAB_WIDTH = 4;

/** The width of the blanks that start the line of `offset`. */
export function indentationAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineBreak(text.charCodeAt(start - 1))) {
    if (offset - --start > LONGEST_MEASURED_LINE) return 0;
  }
  let width = 0;
  for (; isBlank(charAt(text, start)); start++) width += text.charCodeAt(start) === Char.Tab ? TAB_WIDTH : 1;
  return width;
}

/** The end of a sticky pattern's match at `offset`, or -1. */
export function matchEnd(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : -1;
}
