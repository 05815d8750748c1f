import { isWord, Token } from '../../lexer/tokens.ts';
import type { Argument } from '../../tree.ts';
import { NONE, takeIdentifier } from '../nodes.ts';
import type { Parser } from '../parser.ts';
import { checkArgumentOrder } from '../refusals.ts';
import { startsExpression } from '../statements/recovery.ts';

/** The arguments of `f(...)`, told from an empty list by identity. */
export const CALLABLE_PLACEHOLDER: readonly Argument[] = [];

export function readArguments(p: Parser): readonly Argument[] {
  if (p.next().accept(Token.CloseParen)) return NONE;
  if (p.at(Token.Ellipsis) && p.peekToken() === Token.CloseParen) {
    p.next().next();
    return CALLABLE_PLACEHOLDER;
  }
  const args: Argument[] = [];
  let previous: Argument | undefined;
  while (startsArgument(p)) {
    const argument = readArgument(p);
    if (previous) checkArgumentOrder(p, previous, argument);
    args.push(argument);
    previous = argument;
    if (p.accept(Token.Comma)) continue;
    if (p.at(Token.CloseParen) || p.startsLine() || !startsExpression(p.kind) || argument.value.kind === 'missing')
      break;
    p.fail("',' or ')'");
  }
  if (!p.accept(Token.CloseParen)) {
    p.fail(p.source[p.lastEnd - 1] === ',' || !previous ? "an argument or ')'" : "',' or ')'");
    // Signature help needs the open call to reach the cursor, wherever in the gap that is.
    if (!p.isAbandoned) p.lastEnd = p.start;
  }
  return args;
}

function startsArgument(p: Parser): boolean {
  const { kind } = p;
  return (
    startsExpression(kind) || kind === Token.Ellipsis || kind === Token.Comma || (isWord(kind) && p.isBeforeColon())
  );
}

function readArgument(p: Parser): Argument {
  const { start } = p;
  const name = isWord(p.kind) && p.isBeforeColon() ? takeIdentifier(p) : undefined;
  if (name) p.next();
  const unpack = !name && p.accept(Token.Ellipsis);
  const value = p.read_expr();
  return { kind: 'argument', start: Math.min(start, value.start), end: p.lastEnd, name, value, unpack };
}
