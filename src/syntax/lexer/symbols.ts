import type { BinaryOperator, CompoundOperator } from '../tree.ts';
import { Char, charAt } from './characters.ts';
import { Token } from './tokens.ts';

interface OperatorSymbol {
  readonly text: string;
  readonly token: Token;
  /** Meaningless unless the symbol is a binary operator or a compound assignment. */
  readonly operator: BinaryOperator;
}

export const PUNCTUATION: Readonly<Record<string, Token>> = {
  '(': Token.OpenParen,
  ')': Token.CloseParen,
  '[': Token.OpenBracket,
  ']': Token.CloseBracket,
  '{': Token.OpenBrace,
  '}': Token.CloseBrace,
  ',': Token.Comma,
  ';': Token.Semicolon,
  $: Token.Dollar,
  '#[': Token.AttributeStart,
  '->': Token.Arrow,
  '?->': Token.NullsafeArrow,
  '=>': Token.DoubleArrow,
  '::': Token.DoubleColon,
  ':': Token.Colon,
  '?': Token.Question,
  '...': Token.Ellipsis,
  '=': Token.Assign,
  '++': Token.Increment,
  '--': Token.Decrement,
  '!': Token.Not,
  '~': Token.Tilde,
  '@': Token.At,
  '+': Token.Plus,
  '-': Token.Minus,
  '&': Token.Ampersand,
  '|': Token.Bar,
};

const COMPOUND: readonly CompoundOperator[] = ['+', '-', '*', '/', '%', '**', '.', '&', '|', '^', '<<', '>>', '??'];
const PLAIN: readonly BinaryOperator[] = ['&&', '||', '==', '!=', '===', '!==', '<', '<=', '>', '>=', '<=>', '|>'];

const SYMBOLS: readonly OperatorSymbol[] = [
  ...[...COMPOUND, ...PLAIN].map((text) => ({ text, token: PUNCTUATION[text] ?? Token.Operator, operator: text })),
  ...COMPOUND.map((operator) => ({ text: `${operator}=`, token: Token.CompoundAssign, operator })),
  { text: '<>', token: Token.Operator, operator: '!=' },
  ...Object.entries(PUNCTUATION).map(([text, token]): OperatorSymbol => ({ text, token, operator: '+' })),
];

const LONGEST_FIRST: readonly (readonly OperatorSymbol[])[] = Array.from({ length: Char.FirstNonAscii }, (_, char) =>
  SYMBOLS.filter(({ text }) => text.charCodeAt(0) === char).sort((a, b) => b.text.length - a.text.length),
);

export function symbolAt(source: string, start: number): OperatorSymbol | undefined {
  const candidates = LONGEST_FIRST[source.charCodeAt(start)] ?? [];
  const second = charAt(source, start + 1);
  for (let index = 0; index < candidates.length; index++) {
    const symbol = candidates[index] as OperatorSymbol;
    const { text } = symbol;
    if (text.length === 1) return symbol;
    if (text.charCodeAt(1) !== second) continue;
    if (text.length === 2 || text.charCodeAt(2) === charAt(source, start + 2)) return symbol;
  }
  return undefined;
}
