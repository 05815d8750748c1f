import type { Expr, Identifier, MissingExpr } from '../tree.ts';
import type { Cursor } from './cursor.ts';

/** Shared by the many empty lists of a tree. */
export const NONE: readonly never[] = [];

/** An array that was filled by `push` keeps room for 17 items, and most lists of a tree have one or two. */
export function trimmed<T>(list: readonly T[]): readonly T[] {
  if (list.length === 0) return NONE;
  // V8 learns to put a literal that lives long straight into the old generation, but never the result of `slice`.
  if (list.length === 1) return [list[0] as T];
  return list.length === 2 ? [list[0] as T, list[1] as T] : list.slice();
}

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
