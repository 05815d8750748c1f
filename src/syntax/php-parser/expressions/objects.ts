import { NONE } from '../../../base/lists.ts';
import { isName, nestingChange, Token } from '../../lexer/tokens.ts';
import { Precedence } from '../../precedence.ts';
import type { Argument, Expr, Name, New } from '../../tree.ts';
import { buildClass } from '../declarations/classes.ts';
import { readHead } from '../declarations/heads.ts';
import { readClassBody } from '../declarations/members.ts';
import type { Parser } from '../parser.ts';
import { CALLABLE_PLACEHOLDER, readArguments } from './arguments.ts';
import { readCall, readChain, readStaticMember } from './chains.ts';
import { className, makeName, missingName, readSimpleVariable, startsNextStatement, takeNameText } from './names.ts';
import { readExpr } from './operators.ts';
import { readParenthesized } from './primary.ts';

/** The class after `new` or `instanceof`. */
export function readClassReference(p: Parser): Name | Expr {
  const { start, kind } = p;
  if (startsNextStatement(p)) return missingName(p, 'a class name');
  if (kind === Token.OpenParen) return readParenthesized(p);
  if (kind === Token.Variable || kind === Token.Dollar) return readChain(p, start, readSimpleVariable(p), false);
  if (!isName(kind) && kind !== Token.Static) return missingName(p, 'a class name');
  const name = className(p, start, takeNameText(p));
  if (!p.at(Token.DoubleColon)) return name;
  const member = readStaticMember(p, start, name, false);
  if (member.kind === 'classConstantFetch')
    p.refuse(member, 'A constant cannot name the class here; put it in parentheses');
  return readChain(p, start, member, false);
}

export function readNew(p: Parser): Expr {
  const { start } = p;
  const { kind } = p.next();
  const isAnonymous =
    kind === Token.Class || kind === Token.AttributeStart || (kind === Token.Readonly && p.peekToken() === Token.Class);
  if (isAnonymous) return readChain(p, start, readAnonymousClass(p, start), true);
  const target = readClassReference(p);
  if (!p.at(Token.OpenParen)) return makeNew(p, start, target, -1, NONE);
  const argsStart = p.start;
  return readChain(p, start, makeNew(p, start, target, argsStart, readArguments(p)), true);
}

function makeNew(p: Parser, start: number, target: New['class'], argsStart: number, args: readonly Argument[]): New {
  const end = p.lastEnd;
  if (args === CALLABLE_PLACEHOLDER) p.refuse({ start, end }, 'Cannot make a closure of new; wrap it in fn');
  return { kind: 'new', start, end, class: target, args, argsStart, isFirstClassCallable: false };
}

function readAnonymousClass(p: Parser, start: number): New {
  const head = readHead(p, true);
  p.consume(Token.Class);
  const argsStart = p.at(Token.OpenParen) ? p.start : -1;
  const args = argsStart < 0 ? NONE : readArguments(p);
  const parent = p.read_extends_from();
  const interfaces = p.read_implements_list();
  p.expect('{');
  p.head = head;
  const declaration = buildClass(p, 'class', readClassBody(p.next(), 'class'), { parent, interfaces });
  return makeNew(p, start, declaration, argsStart, args);
}

export function readClone(p: Parser): Expr {
  const { start } = p;
  const text = p.text();
  if (p.next().at(Token.OpenParen) && holdsArguments(p)) return readCall(p, start, makeName(start, text, 'clone'));
  const operand = readExpr(p, Precedence.Clone);
  return { kind: 'clone', start, end: p.lastEnd, operand };
}

/** Tells PHP 8.5's `clone($a, […])`, `clone(object: $a)` and `clone(...)` from an operand in parentheses. */
function holdsArguments(p: Parser): boolean {
  const ahead = p.scanner.fork();
  if (ahead.next() === Token.Ellipsis) return true;
  if (isName(ahead.token) && ahead.fork().next() === Token.Colon) return true;
  for (let depth = 0; depth >= 0 && ahead.token !== Token.End; ahead.next()) {
    if (depth === 0 && (ahead.token === Token.Comma || ahead.token === Token.Semicolon))
      return ahead.token === Token.Comma;
    depth += nestingChange(ahead.token);
  }
  return false;
}
