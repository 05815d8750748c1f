// What a token can begin, and how to get back in step after an error.
import { isIdentifier, isName, Token } from '../../lexer/tokens.ts';
import type { Cursor } from '../cursor.ts';

export function startsExpression(token: Token): boolean {
  switch (token) {
    case Token.Variable:
    case Token.Dollar:
    case Token.Int:
    case Token.Float:
    case Token.String:
    case Token.StringStart:
    case Token.Cast:
    case Token.AttributeStart:
    case Token.OpenParen:
    case Token.OpenBracket:
    case Token.Increment:
    case Token.Decrement:
    case Token.Not:
    case Token.Tilde:
    case Token.At:
    case Token.Plus:
    case Token.Minus:
    case Token.Array:
    case Token.Clone:
    case Token.Empty:
    case Token.Eval:
    case Token.Exit:
    case Token.Function:
    case Token.Include:
    case Token.IncludeOnce:
    case Token.Isset:
    case Token.List:
    case Token.MagicConstant:
    case Token.New:
    case Token.Print:
    case Token.Require:
    case Token.RequireOnce:
    case Token.Static:
    case Token.Throw:
    case Token.Yield:
      return true;
    default:
      return isName(token);
  }
}

const STATEMENT_KEYWORDS: ReadonlySet<Token> = new Set([
  Token.Abstract,
  Token.Break,
  Token.Case,
  Token.Class,
  Token.Const,
  Token.Continue,
  Token.Declare,
  Token.Default,
  Token.Do,
  Token.Echo,
  Token.Else,
  Token.ElseIf,
  Token.EndFor,
  Token.EndForeach,
  Token.EndIf,
  Token.EndSwitch,
  Token.EndWhile,
  Token.Exit,
  Token.Final,
  Token.For,
  Token.Foreach,
  Token.Function,
  Token.Global,
  Token.Goto,
  Token.If,
  Token.Include,
  Token.IncludeOnce,
  Token.Interface,
  Token.Namespace,
  Token.New,
  Token.Print,
  Token.Private,
  Token.Protected,
  Token.Public,
  Token.Require,
  Token.RequireOnce,
  Token.Return,
  Token.Static,
  Token.Switch,
  Token.Throw,
  Token.Trait,
  Token.Try,
  Token.Unset,
  Token.Use,
  Token.While,
  Token.Yield,
]);

/** A keyword that commonly stands first on a line. */
export function isStatementKeyword(token: Token): boolean {
  return STATEMENT_KEYWORDS.has(token);
}

export function isVisibility(token: Token): boolean {
  return token === Token.Public || token === Token.Protected || token === Token.Private;
}

/** Skips the rest of a broken statement or member: past its `;`, or up to a brace or the next line. */
export function skipRestOfLine(p: Cursor): void {
  for (let strings = 0; !p.at(Token.End); p.next()) {
    if (strings === 0) {
      if (p.accept(Token.Semicolon)) return;
      if (p.at(Token.OpenBrace) || p.at(Token.CloseBrace) || p.at(Token.InlineHtml) || p.startsLine()) return;
      if (p.at(Token.Class) && isIdentifier(p.peekToken())) return;
    }
    if (p.kind === Token.StringStart) strings++;
    else if (p.kind === Token.StringEnd && strings > 0) strings--;
  }
}

/** Errors count again after a finished statement or member, and from a line that does not continue the broken one. */
export function resumeReporting(p: Cursor): void {
  if (!p.isRecovering) return;
  const isFresh = p.startsLine() && (isStatementKeyword(p.kind) || !p.isIndentedUnder(p.failedStatementStart));
  if (isFresh || ';{}'.includes(p.source.charAt(p.previousEnd - 1))) p.isRecovering = false;
}

/** After an item that no comma follows: whether another item does, so that only the comma is missing. */
export function lacksComma(p: Cursor, closer: string): boolean {
  if (!startsExpression(p.kind) || (p.startsLine() && !p.isIndentedUnder(p.statementStart))) return false;
  p.fail(`',' or '${closer}'`);
  return true;
}
