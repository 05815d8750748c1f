import { compact, NONE } from '../../../base/lists.ts';
import { isWord, Token } from '../../lexer/tokens.ts';
import type { Argument, ArrayItem } from '../../tree.ts';
import { takeIdentifier } from '../nodes.ts';
import type { Parser } from '../parser.ts';
import { checkArgumentOrder } from '../refusals.ts';
import { lacksComma, startsExpression } from '../statements/recovery.ts';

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
    if (!p.accept(Token.Comma) && (argument.value.kind === 'missing' || !lacksComma(p, ')'))) break;
  }
  if (!p.accept(Token.CloseParen)) {
    p.fail(p.source[p.lastEnd - 1] === ',' || !previous ? "an argument or ')'" : "',' or ')'");
    // Signature help needs the open call to reach the cursor, wherever in the gap that is.
    if (!p.isAbandoned) p.lastEnd = p.start;
  }
  return compact(args);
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

/** In place of the stock list, which ends at a missing comma and leaves the other items to be read as statements. */
export function readArrayItems(p: Parser, isShort: boolean): (ArrayItem | undefined)[] {
  const items: (ArrayItem | undefined)[] = [];
  for (;;) {
    while (p.accept(Token.Comma)) items.push(undefined);
    const { start } = p;
    const item = p.read_array_pair(isShort);
    if (!item) return items;
    items.push(item);
    if (!p.accept(Token.Comma) && (p.start === start || !lacksComma(p, isShort ? ']' : ')'))) return items;
  }
}
