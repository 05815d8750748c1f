import { compact, NONE } from '../../../base/lists.ts';
import { matchBraces } from '../../lexer/braces.ts';
import { indentationAt } from '../../lexer/characters.ts';
import { Token } from '../../lexer/tokens.ts';
import type { Block, Statement } from '../../tree.ts';
import type { Parser } from '../parser.ts';
import { isVisibility } from './recovery.ts';

/** Keeps the doc comments that no statement follows, since an inline `@var` may be among them. */
export function withTrailingDocs(p: Parser, body: Statement[]): Statement[] {
  const docs = p.docsBefore();
  const end = docs?.at(-1)?.end;
  if (docs && end !== undefined && end > p.lastEnd && !p.isAbandoned) {
    body.push({ kind: 'emptyStatement', start: end, end, docs });
    p.lastEnd = end;
  }
  return body;
}

/** Whether the current token lies outside the braces that a line at `ownerStart` opened, going by its indentation. */
export function isOutdented(p: Parser, ownerStart: number): boolean {
  if (!p.options.trustsIndentation || !p.startsLine()) return false;
  if (p.kind === Token.CloseBrace) return indentationAt(p.source, p.start) < indentationAt(p.source, ownerStart);
  return p.kind !== Token.InlineHtml && !p.isCloseTag() && !p.isIndentedUnder(ownerStart);
}

/** At a `}` that is not, going by its indentation, the end of an inner block whose `{` is missing. */
export function isAtOwnBrace(p: Parser, ownerStart: number): boolean {
  if (p.kind !== Token.CloseBrace) return false;
  if (!p.options.trustsIndentation) return true;
  if (!p.startsLine() && !p.isRecovering && p.source[p.lastEnd - 1] !== '}') return true;
  return !p.isIndentedUnder(ownerStart);
}

export function closeBrace(p: Parser, brace: number, ownerStart = brace): void {
  if (p.kind === Token.CloseBrace && !isOutdented(p, ownerStart)) {
    p.next();
    return;
  }
  p.hasUnclosedBrace = true;
  p.failAt({ start: brace, end: brace + 1 }, 'syntax/unclosed', "This '{' has no matching '}'");
  if (!p.isAbandoned) p.lastEnd = p.start;
}

export function readBlock(p: Parser): Block {
  const { start, statementStart } = p;
  if (!p.accept(Token.OpenBrace)) {
    p.fail("'{'");
    return { kind: 'block', start: p.lastEnd, end: p.lastEnd, body: NONE };
  }
  const body: Statement[] = [];
  while (!isAtOwnBrace(p, statementStart) && !p.at(Token.End)) {
    if ((p.classDepth > 0 && isVisibility(p.kind) && p.startsLine()) || isOutdented(p, statementStart)) break;
    const statement = p.read_inner_statement();
    if (statement) body.push(statement);
  }
  if (p.at(Token.CloseBrace)) withTrailingDocs(p, body);
  closeBrace(p, start, statementStart);
  return { kind: 'block', start, end: p.lastEnd, body: compact(body) };
}

/** The body of a named function or a method, which the caller of `parse` may not want. */
export function readSkippableBlock(p: Parser): Block {
  const { start } = p;
  const { skipBody } = p.options;
  // After one unclosed brace, each search for the end of a body might run to the end of the file.
  const maySkip = skipBody && p.at(Token.OpenBrace) && !p.scanner.isInString && !p.hasUnclosedBrace;
  const braced = maySkip ? matchBraces(p.scanner) : undefined;
  if (!braced || !skipBody?.(start, braced.end)) return readBlock(p);
  if (braced.needsParsing) {
    const { errors } = p.trivia;
    const errorCount = errors.length;
    readBlock(p);
    if (!p.isAbandoned) errors.length = errorCount;
  } else {
    p.scanner.moveTo(braced.end);
    p.end = braced.end;
    p.next();
  }
  return { kind: 'block', start, end: p.lastEnd, body: NONE };
}
