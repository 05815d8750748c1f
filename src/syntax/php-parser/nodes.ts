import type { Expr, Identifier, MissingExpr } from '../tree.ts';
import type { Cursor } from './cursor.ts';

export function missingExpr(p: Cursor, expected: string): MissingExpr {
  p.fail(expected);
  const offset = p.gap();
  return { kind: 'missing', start: offset, end: offset };
}

export function emptyIdentifier(offset: number): Identifier {
  return { kind: 'identifier', start: offset, end: offset, name: '' };
}

/** Takes the current token, whatever it is, as an identifier. */
export function takeIdentifier(p: Cursor): Identifier {
  const identifier: Identifier = { kind: 'identifier', start: p.start, end: p.end, name: p.word(p.start, p.end) };
  p.next();
  return identifier;
}

export function readIdentifierIf(p: Cursor, isThere: boolean, expected: string): Identifier {
  if (isThere) return takeIdentifier(p);
  p.fail(expected);
  return emptyIdentifier(p.gap());
}

export function markParenthesized(expr: Expr): Expr {
  (expr as { parenthesized?: true }).parenthesized = true;
  return expr;
}
