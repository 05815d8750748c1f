import { isName, Token } from '../../lexer/tokens.ts';
import type { TypeHint } from '../../tree.ts';
import { className, missingName, takeNameText } from '../expressions/names.ts';
import type { Parser } from '../parser.ts';

const BUILTIN_TYPES: ReadonlySet<string> = new Set(
  'array bool callable false float int iterable mixed never null object string true void'.split(' '),
);

function startsNamedType(token: Token): boolean {
  return isName(token) || token === Token.Array || token === Token.Callable || token === Token.Static;
}

export function readOptionalType(p: Parser): TypeHint | undefined {
  const isThere = startsNamedType(p.kind) || p.kind === Token.Question || p.kind === Token.OpenParen;
  return isThere ? readType(p) : undefined;
}

export function readType(p: Parser): TypeHint {
  const { start } = p;
  if (p.accept(Token.Question)) {
    const type = readNamedType(p);
    return { kind: 'nullableHint', start, end: p.lastEnd, type };
  }
  const isGrouped = p.at(Token.OpenParen);
  const first = isGrouped ? readUnionMember(p) : readIntersection(p);
  if (isGrouped && !p.at(Token.Bar)) p.fail("'|'");
  if (!p.at(Token.Bar)) return first;
  if (!isGrouped && first.kind === 'intersectionHint') p.refuse(first, 'An intersection in a union needs parentheses');
  const types = [first];
  while (p.accept(Token.Bar)) types.push(readUnionMember(p));
  return { kind: 'unionHint', start: Math.min(start, first.start), end: p.lastEnd, types };
}

function readUnionMember(p: Parser): TypeHint {
  if (!p.accept(Token.OpenParen)) return readNamedType(p);
  const type = readIntersection(p);
  if (type.kind !== 'intersectionHint') p.fail("'&'");
  p.consume(Token.CloseParen);
  return type;
}

/** An `&` before a variable or `...` marks a reference instead. */
function readIntersection(p: Parser): TypeHint {
  const first = readNamedType(p);
  if (!p.at(Token.Ampersand)) return first;
  const types = [first];
  while (p.at(Token.Ampersand) && startsNamedType(p.peekToken())) types.push(readNamedType(p.next()));
  return types.length === 1 ? first : { kind: 'intersectionHint', start: first.start, end: p.lastEnd, types };
}

function readNamedType(p: Parser): TypeHint {
  if (!startsNamedType(p.kind)) return missingName(p, 'a type');
  const { start, end } = p;
  const text = takeNameText(p);
  const name = text.toLowerCase();
  return BUILTIN_TYPES.has(name) ? { kind: 'builtinHint', start, end, name } : className(p, start, text);
}
