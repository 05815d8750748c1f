import { isIdentifier, Token } from '../../lexer/tokens.ts';
import type { Comment, Statement, StaticVariable, Variable } from '../../tree.ts';
import { readDeclaration, startsDeclaration } from '../declarations/classes.ts';
import { takeIdentifier } from '../nodes.ts';
import type { Parser } from '../parser.ts';
import { readBlock } from './blocks.ts';
import { readDeclare } from './control.ts';
import { readNamespace, readUse } from './namespaces.ts';
import { resumeReporting, skipRestOfLine, startsExpression } from './recovery.ts';

export function endStatement(p: Parser): void {
  if (p.accept(Token.Semicolon)) return;
  p.fail("';'");
  skipRestOfLine(p);
}

/** The body of `if` or of a loop. */
export function readBody(p: Parser): Statement {
  if (p.kind === Token.OpenBrace) return readBlock(p);
  const wasRecovering = p.isRecovering;
  const statement = readStatement(p, false);
  if (statement) return statement;
  p.isRecovering = wasRecovering;
  if (p.isCloseTag()) p.next();
  else p.fail('a statement');
  return { kind: 'emptyStatement', start: p.lastEnd, end: p.lastEnd };
}

/** A statement of a file or a block. It takes at least one token, so that no loop over statements can hang. */
export function readListedStatement(p: Parser, isTopLevel: boolean): Statement | undefined {
  const { start } = p;
  const statement = readStatement(p, isTopLevel);
  if (statement && p.start > start) return statement;
  if (!p.isCloseTag()) p.fail(undefined);
  p.next();
  return undefined;
}

/** Undefined, with nothing taken, at a token that begins no statement. */
function readStatement(p: Parser, isTopLevel: boolean): Statement | undefined {
  const { statementStart, isRecovering } = p;
  resumeReporting(p);
  p.statementStart = p.start;
  p.descend();
  let statement: Statement | undefined;
  if (startsDeclaration(p)) statement = readDeclaration(p, isTopLevel);
  else {
    const docs = p.docsBefore();
    statement = readPlainStatement(p, isTopLevel, docs);
    if (statement && docs) (statement as { docs?: readonly Comment[] }).docs = docs;
  }
  p.ascend();
  p.statementStart = statementStart;
  if (!statement) p.isRecovering = isRecovering;
  return statement;
}

function readPlainStatement(
  p: Parser,
  isTopLevel: boolean,
  docs: readonly Comment[] | undefined,
): Statement | undefined {
  const { start, end, kind } = p;
  switch (kind) {
    case Token.Variable:
      return readExpressionStatement(p);
    case Token.If:
    case Token.Return:
    case Token.Echo:
    case Token.Foreach:
    case Token.For:
    case Token.While:
    case Token.Do:
    case Token.Switch:
    case Token.Break:
    case Token.Continue:
    case Token.Try:
    case Token.Global:
    case Token.Unset:
    case Token.Goto:
      return p.readStockStatement();
    case Token.OpenBrace:
      return readBlock(p);
    case Token.InlineHtml:
      p.next();
      return { kind: 'inlineHtml', start, end };
    case Token.Semicolon:
      if (p.isCloseTag() && !docs) return undefined;
      p.lastEnd = start;
      return { kind: 'emptyStatement', start, end: p.next().lastEnd };
    case Token.Static:
      return p.peekToken() === Token.Variable ? readStaticVariables(p) : readExpressionStatement(p);
    case Token.Declare:
      return readDeclare(p);
    case Token.Use:
    case Token.Namespace:
    case Token.HaltCompiler:
      return readTopLevelStatement(p, isTopLevel);
    default:
      if (isIdentifier(kind) && p.isBeforeColon()) {
        const label = takeIdentifier(p);
        return { kind: 'label', start, end: p.next().lastEnd, label };
      }
      return startsExpression(kind) ? readExpressionStatement(p) : undefined;
  }
}

function readTopLevelStatement(p: Parser, isTopLevel: boolean): Statement | undefined {
  const { start, end, kind } = p;
  if (!isTopLevel && kind === Token.Namespace) return undefined;
  if (kind === Token.Namespace) return readNamespace(p);
  const keyword = kind === Token.Use ? 'use' : '__halt_compiler';
  if (!isTopLevel)
    p.refuse({ start, end: start + keyword.length }, `${keyword} can only stand at the top level of a file`);
  if (kind === Token.Use) return readUse(p);
  p.next();
  return { kind: 'haltCompiler', start, end };
}

function readExpressionStatement(p: Parser): Statement {
  const { start } = p;
  const expr = p.read_expr();
  endStatement(p);
  return { kind: 'expressionStatement', start, end: p.lastEnd, expr };
}

function readStaticVariables(p: Parser): Statement {
  const { start } = p;
  const declared: (StaticVariable | Variable)[] = p.next().read_variable_declarations();
  const variables = declared.map(
    (item): StaticVariable =>
      item.kind === 'variable'
        ? { kind: 'staticVariable', start: item.start, end: item.end, variable: item, value: undefined }
        : item,
  );
  endStatement(p);
  return { kind: 'static', start, end: p.lastEnd, variables };
}
