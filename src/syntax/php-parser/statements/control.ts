import { compact } from '../../../base/lists.ts';
import { Token } from '../../lexer/tokens.ts';
import type { Block, Declare, If, IfBranch, Statement } from '../../tree.ts';
import type { Parser } from '../parser.ts';
import { endStatement } from './statements.ts';

/** The statements after a colon, up to `endif` or its kin. */
function readColonBlock(p: Parser, closer: Token): Block {
  const { start } = p;
  p.consume(Token.Colon);
  const body: Statement[] = [];
  while (!p.at(closer) && !p.at(Token.End) && !p.at(Token.CloseBrace) && !p.at(Token.Else) && !p.at(Token.ElseIf)) {
    const statement = p.read_inner_statement();
    if (statement) body.push(statement);
  }
  return { kind: 'block', start: p.from(start), end: p.lastEnd, body: compact(body) };
}

/** A loop, where the stock production recurses once for each branch. */
export function readIf(p: Parser): If {
  const { start } = p;
  const branches: IfBranch[] = [];
  let otherwise: Statement | undefined;
  let usesColons = false;
  let branchStart = start;
  for (;;) {
    const isFirstOfItsForm = p.kind === Token.If;
    p.statementStart = branchStart;
    const condition = p.next().read_if_expr();
    if (isFirstOfItsForm) usesColons = p.at(Token.Colon);
    const body = usesColons ? readColonBlock(p, Token.EndIf) : p.read_statement();
    branches.push({ kind: 'ifBranch', start: branchStart, end: p.lastEnd, condition, body });
    branchStart = p.start;
    if (p.at(Token.ElseIf)) continue;
    if (!p.accept(Token.Else)) break;
    if (p.at(Token.If) && !usesColons) continue;
    p.statementStart = branchStart;
    otherwise = usesColons ? readColonBlock(p, Token.EndIf) : p.read_statement();
    break;
  }
  if (usesColons) {
    p.consume(Token.EndIf);
    endStatement(p);
  }
  return { kind: 'if', start, end: p.lastEnd, branches: compact(branches), otherwise };
}

export function readDeclare(p: Parser): Declare {
  const { start } = p;
  p.next().consume(Token.OpenParen);
  if (p.at(Token.CloseParen)) p.fail('a directive');
  const directives = p.read_declare_list();
  p.consume(Token.CloseParen);
  for (const { name, value } of directives) {
    if (name.name.toLowerCase() === 'strict_types') p.strictTypes = value.kind === 'int' && value.value === 1;
  }
  let body: Statement | undefined;
  if (p.at(Token.Colon)) {
    body = readColonBlock(p, Token.EndDeclare);
    p.consume(Token.EndDeclare);
    endStatement(p);
  } else if (p.at(Token.Semicolon) || (p.startsLine() && !p.at(Token.OpenBrace))) endStatement(p);
  else body = p.read_statement();
  return { kind: 'declare', start, end: p.lastEnd, directives, body };
}
