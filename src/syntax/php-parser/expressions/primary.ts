import { NONE } from '../../../base/lists.ts';
import { numberValue } from '../../lexer/literals.ts';
import { isIdentifier, nestingChange, Token } from '../../lexer/tokens.ts';
import type { Call, Expr } from '../../tree.ts';
import { readClosure } from '../declarations/functions.ts';
import { readHead } from '../declarations/heads.ts';
import { markParenthesized, missingExpr } from '../nodes.ts';
import type { Parser } from '../parser.ts';
import { closeBrace } from '../statements/blocks.ts';
import { CALLABLE_PLACEHOLDER, readArguments } from './arguments.ts';
import { makeCall, readCall, readChain, readStaticMember } from './chains.ts';
import { className, makeName, readPlainVariable, readSimpleVariable, takeNameText, valueName } from './names.ts';
import { readNew } from './objects.ts';
import { readStringInParts, readWholeString } from './strings.ts';

/** An operand without prefix operators, with the calls, offsets and members that follow it. */
export function readPrimary(p: Parser): Expr {
  const { start, end } = p;
  switch (p.kind) {
    case Token.Variable:
      return readChain(p, start, readPlainVariable(p), true);
    case Token.String:
      return readChain(p, start, readWholeString(p), true);
    case Token.Identifier:
    case Token.QualifiedName:
    case Token.Enum:
    case Token.Match:
    case Token.Readonly:
      return readNamed(p);
    case Token.Int:
    case Token.Float:
      return readNumber(p);
    case Token.Array:
    case Token.OpenBracket:
      return readChain(p, start, p.read_array(), true);
    case Token.OpenParen:
      return readChain(p, start, readParenthesized(p), true);
    case Token.StringStart: {
      const string = readStringInParts(p);
      return string.quote === 'double' ? readChain(p, start, string, true) : string;
    }
    case Token.New:
      return readNew(p);
    case Token.Isset:
    case Token.Empty:
    case Token.Eval:
    case Token.Include:
    case Token.IncludeOnce:
    case Token.Require:
    case Token.RequireOnce:
      return p.read_internal_functions_in_yacc();
    case Token.MagicConstant: {
      const name = p.text().toUpperCase();
      return readChain(p.next(), start, { kind: 'magicConstant', start, end, name }, true);
    }
    case Token.Static:
      return p.peekToken() === Token.DoubleColon ? readNamed(p) : readClosure(p, readHead(p, true));
    case Token.Fn:
      return startsArrowFunction(p) ? readClosure(p, readHead(p, false)) : readNamed(p);
    case Token.Function:
      if (p.startsLine() && isIdentifier(p.peekToken())) return missingExpr(p, 'an expression');
      return readClosure(p, readHead(p, false));
    case Token.AttributeStart:
      return readClosure(p, readHead(p, true));
    case Token.List:
      return p.read_foreach_variable();
    case Token.Exit:
      return readExit(p);
    case Token.Dollar:
      return readChain(p, start, readSimpleVariable(p), true);
    default:
      return missingExpr(p, 'an expression');
  }
}

export function readParenthesized(p: Parser): Expr {
  const expr = p.next().read_expr();
  p.consume(Token.CloseParen);
  return markParenthesized(expr);
}

function readNumber(p: Parser): Expr {
  const { start, end } = p;
  const { kind, value } = numberValue(p.text(), p.kind === Token.Float);
  if (Number.isNaN(value)) p.refuse(p, 'An octal number cannot have the digits 8 and 9; remove the leading zero');
  p.next();
  return { kind, start, end, value: value || 0 };
}

const LITERAL_NAME = /^\\?(?:true|false|null)$/i;

function readNamed(p: Parser): Expr {
  const { start, end, kind } = p;
  const text = takeNameText(p);
  if (p.kind === Token.OpenParen) {
    const call = readCall(p, start, valueName(p, 'function', start, text));
    return kind === Token.Match && p.at(Token.OpenBrace) ? readMatch(p, call) : readChain(p, start, call, true);
  }
  if (p.kind === Token.DoubleColon) {
    return readChain(p, start, readStaticMember(p, start, className(p, start, text), true), true);
  }
  if (!LITERAL_NAME.test(text)) {
    return readChain(p, start, { kind: 'constant', start, end, name: valueName(p, 'constant', start, text) }, true);
  }
  const word = text.slice(-4).toLowerCase();
  const literal: Expr =
    word === 'null' ? { kind: 'null', start, end } : { kind: 'bool', start, end, value: word === 'true' };
  return readChain(p, start, literal, true);
}

/** Up to its brace, `match` reads like a call of the function that PHP 7 code may have under that name. */
function readMatch(p: Parser, { start, end, args }: Call): Expr {
  const [argument, extra] = args;
  if (!argument || extra) p.refuse({ start, end }, 'A match takes exactly one subject');
  const subject: Expr = argument?.value ?? { kind: 'missing', start: end - 1, end: end - 1 };
  const brace = p.start;
  if (p.next().at(Token.Comma)) p.fail('a condition');
  while (p.at(Token.Comma)) p.next();
  const arms = p.read_match_arms();
  if (p.at(Token.End)) closeBrace(p, brace);
  else p.consume(Token.CloseBrace);
  return { kind: 'match', start, end: p.lastEnd, subject, arms };
}

/** Before PHP 7.4, `fn` could name a function, class or constant. */
function startsArrowFunction(p: Parser): boolean {
  const ahead = p.scanner.fork();
  if (ahead.next() === Token.Ampersand) ahead.next();
  if (ahead.token !== Token.OpenParen) return false;
  for (let depth = 1; depth > 0; ) {
    const token = ahead.next();
    if (token === Token.End || token === Token.Semicolon || token === Token.Fn) return true;
    depth += nestingChange(token);
  }
  const following = ahead.next();
  return following === Token.DoubleArrow || following === Token.Colon;
}

/** Since PHP 8.4 `exit` is a function too, which shows only in `exit(...)` and unpacked arguments. */
function readExit(p: Parser): Expr {
  const { start } = p;
  const text = p.text();
  const argsStart = p.next().start;
  const args = p.at(Token.OpenParen) ? readArguments(p) : NONE;
  if (args === CALLABLE_PLACEHOLDER || args.length > 1 || args[0]?.unpack) {
    return makeCall(p, start, makeName(start, text, 'exit'), argsStart, args);
  }
  return { kind: 'exit', start, end: p.lastEnd, operand: args[0]?.value };
}
