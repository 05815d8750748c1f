// What a token can begin, and how to get back in step after an error.
import { isName, Token } from '../../lexer/tokens.ts';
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
    }
    if (p.kind === Token.StringStart) strings++;
    else if (p.kind === Token.StringEnd && strings > 0) strings--;
  }
}

/** Errors count again from a statement or member that begins a line, or follows a finished one. */
export function resumeReporting(p: Cursor): void {
  if (p.isRecovering && (p.startsLine() || ';{}'.includes(p.source.charAt(p.lastEnd - 1)))) p.isRecovering = false;
}
