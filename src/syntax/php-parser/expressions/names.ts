import { Char } from '../../lexer/characters.ts';
import { isName, isWord, Token } from '../../lexer/tokens.ts';
import { resolveClassName, resolveValueName } from '../../names.ts';
import type { Expr, Name, Variable, VariableVariable } from '../../tree.ts';
import type { Parser } from '../parser.ts';
import { isStatementKeyword } from '../statements/recovery.ts';

export function makeName(start: number, text: string, resolved: string): Name {
  return { kind: 'name', start, end: start + text.length, text, resolved, fallback: undefined };
}

export function className(p: Parser, start: number, text: string): Name {
  return makeName(start, text, p.shared(resolveClassName(p.scope, text)));
}

export function valueName(p: Parser, kind: 'function' | 'constant', start: number, text: string): Name {
  const { resolved, fallback } = resolveValueName(p.scope, kind, text);
  return {
    kind: 'name',
    start,
    end: start + text.length,
    text,
    resolved: resolved === text ? text : p.shared(resolved),
    fallback,
  };
}

/** Steps over the name that is the current token, and gives its text. */
export function takeNameText(p: Parser): string {
  const { start, end } = p;
  const text = p.word(start, end);
  p.next();
  if (p.source.charCodeAt(end - 1) === Char.Backslash) {
    p.failAt({ start, end }, 'syntax/unexpected', 'Expected a name after the backslash');
  }
  return text;
}

export function missingName(p: Parser, expected: string): Name {
  p.fail(expected);
  return makeName(p.gap(), '', '');
}

export function readClassName(p: Parser): Name {
  return isName(p.kind) ? className(p, p.start, takeNameText(p)) : missingName(p, 'a class name');
}

export function readPlainVariable(p: Parser): Variable {
  const { start, end } = p;
  if (p.kind === Token.Variable) {
    p.next();
    return { kind: 'variable', start, end, name: p.word(start + 1, end) };
  }
  if (p.accept(Token.Dollar)) return namelessVariable(p, start);
  p.fail('a variable');
  const offset = p.gap();
  return { kind: 'variable', start: offset, end: offset, name: '' };
}

function namelessVariable(p: Parser, start: number): Variable {
  const variable: Variable = { kind: 'variable', start, end: start + 1, name: '' };
  p.failAt(variable, 'syntax/unexpected', "Expected a variable's name after $");
  return variable;
}

/** `$a`, `$$a` or `${…}`. */
export function readSimpleVariable(p: Parser): Variable | VariableVariable {
  const { start } = p;
  if (!p.accept(Token.Dollar)) return readPlainVariable(p);
  const isNamed = p.kind === Token.OpenBrace || p.kind === Token.Variable || p.kind === Token.Dollar;
  if (!isNamed || p.startsLine()) return namelessVariable(p, start);
  p.descend();
  const name = p.at(Token.OpenBrace) ? readBracedExpr(p) : readSimpleVariable(p);
  p.ascend();
  return { kind: 'variableVariable', start, end: p.lastEnd, name };
}

export function readBracedExpr(p: Parser): Expr {
  const expr = p.next().read_expr();
  p.consume(Token.CloseBrace);
  return expr;
}

/**
 * Whether the token after `->`, `::` or `new` begins the next statement, the name being not typed yet. PHP would read
 * `$a->` and a `$b = 1` below it as one, but nobody continues a line with a variable or keyword without indenting it.
 */
export function startsNextStatement(p: Parser): boolean {
  if (p.start === p.lastEnd || !p.startsLine()) return false;
  const isIndented = p.isIndentedUnder(p.statementStart);
  if (p.kind !== Token.Variable && !isWord(p.kind)) return false;
  const following = p.peekToken();
  if (following === Token.Comma || following === Token.CloseParen || following === Token.CloseBracket) return false;
  if (p.kind === Token.Variable) return !isIndented && following !== Token.Semicolon;
  if (following === Token.Arrow || following === Token.Operator) return false;
  if (p.kind === Token.Static) return following === Token.Variable || following === Token.Function;
  if (!isStatementKeyword(p.kind)) return !isIndented && following === Token.DoubleColon;
  return !isIndented || following === Token.Variable || following === Token.String || isName(following);
}
