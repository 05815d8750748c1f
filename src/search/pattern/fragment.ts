// Patterns, templates and filter values are all pieces of PHP without an opening tag.
import { InputError } from '../../base/input-error.ts';
import { LineMap } from '../../base/line-map.ts';
import { applyEdits, type Span } from '../../base/span.ts';
import { parse } from '../../syntax/parse.ts';
import { type SourceToken, tokenize } from '../../syntax/tokenize.ts';
import type { Expr, ParseError, Statement } from '../../syntax/tree.ts';

const OPENING = '<?php ';

/** Its nodes and tokens have offsets into `source`. */
export interface Fragment {
  /** How messages name it, such as "pattern". */
  readonly role: string;
  readonly source: string;
}

/** An error whose message shows the line of `text` with a mark under the place. */
export function errorAt(role: string, text: string, { start, end }: Span, problem: string): InputError {
  const lines = new LineMap(text);
  const { line, column } = lines.positionAt(start);
  const shown = lines.lineText(line).replaceAll('\t', ' ');
  const width = Math.max(Math.min(end - start, shown.length - column + 1), 1);
  const place = lines.lineCount > 1 ? `line ${line}, column ${column}` : `column ${column}`;
  return new InputError(
    `Bad ${role} at ${place}: ${problem}\n  ${shown}\n  ${' '.repeat(column - 1)}${'^'.repeat(width)}`,
  );
}

export function fragmentOf(role: string, text: string): Fragment {
  return { role, source: OPENING + text };
}

export function wholeSpan({ source }: Fragment): Span {
  return { start: OPENING.length, end: source.length };
}

export function fragmentError({ role, source }: Fragment, { start, end }: Span, problem: string): InputError {
  const span = { start: start - OPENING.length, end: end - OPENING.length };
  return errorAt(role, source.slice(OPENING.length), span, problem);
}

export function codeTokens({ source }: Pick<Fragment, 'source'>): SourceToken[] {
  return tokenize(source).filter(({ kind }) => kind !== 'comment');
}

/** The `;` may be left out at the end and before `}`. */
export function parseFragment(fragment: Fragment, placeholders: readonly Span[]): readonly Statement[] {
  const source = masked(fragment, placeholders);
  const { body, errors } = parse(source);
  const error = errors.find((each) => !isTolerated(each, source));
  if (error) throw fragmentError(fragment, error, error.message.replace('end of file', `end of the ${fragment.role}`));
  // The error for a `;` that is left out can hide one for a brace beside it.
  const brace = errors.length > 0 ? unpairedBrace(source) : undefined;
  if (brace) throw fragmentError(fragment, brace, 'this brace has no pair');
  return body.filter(({ kind }) => kind !== 'emptyStatement');
}

/** The fragment's text with each `;` that was left out before a `}`. */
export function withSemicolons(fragment: Fragment, placeholders: readonly Span[]): string {
  const source = masked(fragment, placeholders);
  const edits = parse(source).errors.flatMap((error) => {
    const omission = omissionOf(error, source);
    return omission && !omission.isLast ? [{ start: omission.at, end: omission.at, text: ';' }] : [];
  });
  return applyEdits(fragment.source, edits).slice(OPENING.length);
}

/**
 * Each placeholder becomes a word of its length, so that it may stand wherever a variable (or, after `function`, a
 * name) may, and its node is found by its offset.
 */
function masked({ source }: Fragment, placeholders: readonly Span[]): string {
  let text = source;
  for (const { start, end } of placeholders) {
    const isInWord = text[start] === '{' && /\w/.test(text.charAt(start - 1) + text.charAt(end));
    const first = isInWord || /\bfunction\s*&?\s*$/i.test(text.slice(0, start)) ? '_' : '$';
    text = text.slice(0, start) + first.padEnd(end - start, '_') + text.slice(end);
  }
  return text;
}

function unpairedBrace(source: string): Span | undefined {
  const open: Span[] = [];
  for (const token of codeTokens({ source })) {
    const symbol = token.kind === 'symbol' ? source.slice(token.start, token.end) : '';
    if (symbol.includes('{')) open.push(token);
    else if (symbol === '}' && !open.pop()) return token;
  }
  return open.pop();
}

/** What PHP would refuse to compile can still be a fine pattern, as `f(...$a, ${"*"})` is. */
function isTolerated(error: ParseError, source: string): boolean {
  return (
    error.code === 'syntax/invalid' || error.code === 'syntax/kphp-only' || omissionOf(error, source) !== undefined
  );
}

/** Where the `;` would stand, if the error is for one that may be left out. */
function omissionOf({ message, start, end }: ParseError, source: string): { at: number; isLast: boolean } | undefined {
  const isAfter = message === "Expected ';' after this";
  if (!isAfter && !message.endsWith("expected ';'")) return undefined;
  const tokens = codeTokens({ source });
  const next = tokens.find((token) => token.start >= (isAfter ? end : start));
  if (next ? source[next.start] !== '}' : !isAfter) return undefined;
  return { at: tokens.findLast((token) => token.end <= (next?.start ?? Infinity))?.end ?? end, isLast: !next };
}

export function soleExpression(statements: readonly Statement[]): Expr | undefined {
  const [first] = statements;
  return statements.length === 1 && first?.kind === 'expressionStatement' ? first.expr : undefined;
}
