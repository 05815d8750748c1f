// Calls, offsets and member accesses after an expression.
import { matchEnd } from '../../lexer/characters.ts';
import { isWord, Token } from '../../lexer/tokens.ts';
import { MAX_CHAIN_LENGTH } from '../../limits.ts';
import type { Argument, Call, Expr, Identifier, Name } from '../../tree.ts';
import { emptyIdentifier, takeIdentifier } from '../nodes.ts';
import type { Parser } from '../parser.ts';
import { isVariableLike } from '../refusals.ts';
import { CALLABLE_PLACEHOLDER, readArguments } from './arguments.ts';
import { readBracedExpr, readSimpleVariable, startsNextStatement } from './names.ts';
import { readPrimary } from './primary.ts';

/** PHP 7's `$s{0}`, as opposed to a block after a condition whose `)` is not typed yet. */
const BRACED_OFFSET = /\{[^;{}\r\n]*[^;{}\s][ \t]*\}/y;

export function addLink(p: Parser): void {
  if (++p.chainLength > MAX_CHAIN_LENGTH) p.giveUp(`This chain has more than ${MAX_CHAIN_LENGTH} links`);
}

/** Reads what can be written to or referred to. */
export function readVariable(p: Parser): Expr {
  const { chainLength } = p;
  p.descend();
  p.chainLength = 0;
  const expr = readPrimary(p);
  if (chainLength > p.chainLength) p.chainLength = chainLength;
  p.ascend();
  if (!isVariableLike(expr)) p.failAt(expr, 'syntax/unexpected', 'Expected a variable, an element or a property');
  return expr;
}

/** `allowsCalls` is false in the class of `new`, where parentheses hold the constructor's arguments. */
export function readChain(p: Parser, start: number, first: Expr, allowsCalls: boolean): Expr {
  let expr = first;
  for (;;) {
    switch (p.kind) {
      case Token.Arrow:
      case Token.NullsafeArrow:
        expr = readInstanceMember(p, start, expr, allowsCalls);
        break;
      case Token.OpenBracket:
        expr = readOffset(p, start, expr, Token.CloseBracket);
        break;
      case Token.DoubleColon:
        expr = readStaticMember(p, start, expr, allowsCalls);
        break;
      case Token.OpenParen:
        if (!allowsCalls) return expr;
        expr = readCall(p, start, expr);
        break;
      case Token.OpenBrace:
        if (!isVariableLike(expr) || matchEnd(BRACED_OFFSET, p.source, p.start) < 0) return expr;
        expr = readOffset(p, start, expr, Token.CloseBrace);
        break;
      default:
        return expr;
    }
    addLink(p);
  }
}

export function readCall(p: Parser, start: number, callee: Name | Expr): Call {
  const argsStart = p.start;
  return makeCall(p, start, callee, argsStart, readArguments(p));
}

export function makeCall(
  p: Parser,
  start: number,
  callee: Name | Expr,
  argsStart: number,
  args: readonly Argument[],
): Call {
  const isFirstClassCallable = args === CALLABLE_PLACEHOLDER;
  return { kind: 'call', start, end: p.lastEnd, callee, args, argsStart, isFirstClassCallable };
}

function readOffset(p: Parser, start: number, base: Expr, closer: Token): Expr {
  const offset = p.next().at(closer) ? undefined : p.read_expr();
  p.consume(closer);
  return { kind: 'offset', start, end: p.lastEnd, base, offset };
}

function readMemberName(p: Parser, expected: string): Identifier | Expr {
  if (!startsNextStatement(p)) {
    if (isWord(p.kind)) return takeIdentifier(p);
    if (p.kind === Token.Variable || p.kind === Token.Dollar) return readSimpleVariable(p);
    if (p.kind === Token.OpenBrace) return readBracedExpr(p);
  }
  p.fail(expected);
  return emptyIdentifier(p.lastEnd);
}

function readInstanceMember(p: Parser, start: number, object: Expr, allowsCalls: boolean): Expr {
  const nullsafe = p.kind === Token.NullsafeArrow;
  const name = readMemberName(p.next(), 'the name of a property or method');
  if (!allowsCalls || !p.at(Token.OpenParen)) {
    return { kind: 'propertyFetch', start, end: p.lastEnd, object, name, nullsafe };
  }
  const argsStart = p.start;
  const args = readArguments(p);
  const isFirstClassCallable = args === CALLABLE_PLACEHOLDER;
  return { kind: 'methodCall', start, end: p.lastEnd, object, name, nullsafe, args, argsStart, isFirstClassCallable };
}

export function readStaticMember(p: Parser, start: number, owner: Name | Expr, allowsCalls: boolean): Expr {
  const isBraced = p.next().at(Token.OpenBrace);
  const name = readMemberName(p, 'the name of a constant, method or static property');
  if (allowsCalls && p.at(Token.OpenParen)) {
    const argsStart = p.start;
    const args = readArguments(p);
    const isFirstClassCallable = args === CALLABLE_PLACEHOLDER;
    return { kind: 'staticCall', start, end: p.lastEnd, class: owner, name, args, argsStart, isFirstClassCallable };
  }
  const end = p.lastEnd;
  if (isBraced || (name.kind !== 'variable' && name.kind !== 'variableVariable')) {
    return { kind: 'classConstantFetch', start, end, class: owner, name };
  }
  const property: Identifier | Expr =
    name.kind === 'variable' ? { kind: 'identifier', start: name.start, end: name.end, name: name.name } : name.name;
  return { kind: 'staticPropertyFetch', start, end, class: owner, name: property };
}
