import { isName, nestingChange, Token } from '../../lexer/tokens.ts';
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
  if (continuesDocType(p, name)) return readDocType(p, start, name);
  return BUILTIN_TYPES.has(name) ? { kind: 'builtinHint', start, end, name } : className(p, start, text);
}

function continuesDocType(p: Parser, name: string): boolean {
  if (p.kind === Token.OpenBracket) return p.peekToken() === Token.CloseBracket;
  if (p.kind === Token.OpenParen || p.kind === Token.Cast) return /^\\?(?:tuple|shape|callable)$/.test(name);
  return p.kind === Token.Operator && p.start === p.lastEnd && p.scanner.operator === '<';
}

/** Steps over the brackets of a doc type; the layer above reads its text. */
function readDocType(p: Parser, start: number, firstName: string): TypeHint {
  do skipBrackets(p);
  while (p.at(Token.OpenBracket));
  if (firstName === 'callable' && p.accept(Token.Colon)) {
    p.descend();
    readType(p);
    p.ascend();
  }
  const end = p.lastEnd;
  const text = p.source.slice(start, end);
  p.reportKphpOnly({ start, end }, 'this type outside a doc comment; move it to @param, @return or @var');
  let name = text.endsWith(']') || firstName === 'array' ? 'array' : 'mixed';
  if (firstName === 'callable') name = firstName;
  return { kind: 'builtinHint', start, end, name, docType: { text, scope: p.scope } };
}

function skipBrackets(p: Parser): void {
  let depth = 0;
  do {
    const angles = p.at(Token.Operator) ? p.text() : '';
    if (angles === '<') depth++;
    else depth += /^>+$/.test(angles) ? -angles.length : nestingChange(p.kind);
    p.next();
  } while (
    depth > 0 &&
    ![Token.End, Token.Variable, Token.Semicolon, Token.OpenBrace, Token.CloseBrace].includes(p.kind)
  );
  if (depth > 0) p.fail('the end of the type');
}
