// Patterns, templates and filter values are all pieces of PHP without an opening tag.
import { InputError } from '../../base/input-error.ts';
import { LineMap } from '../../base/line-map.ts';
import type { Span } from '../../base/span.ts';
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

/**
 * Parses with each placeholder masked by a word of its length, so that it may stand wherever a variable (or, after
 * `function`, a name) may, and its node is found by its offset. The `;` may be left out at the end and before `}`.
 */
export function parseFragment(fragment: Fragment, placeholders: readonly Span[]): readonly Statement[] {
  let masked = fragment.source;
  for (const { start, end } of placeholders) {
    const isInWord = masked[start] === '{' && /\w/.test(masked.charAt(start - 1) + masked.charAt(end));
    const first = isInWord || /\bfunction\s*&?\s*$/i.test(masked.slice(0, start)) ? '_' : '$';
    masked = masked.slice(0, start) + first.padEnd(end - start, '_') + masked.slice(end);
  }
  const { body, errors } = parse(masked);
  // The error for a `;` that is left out at the end can hide one for a brace that is still open.
  const error =
    errors.find((each) => !isTolerated(each, masked)) ??
    parse(`${masked}\n;`).errors.find(({ code }) => code === 'syntax/unclosed');
  if (error) throw fragmentError(fragment, error, error.message.replace('end of file', `end of the ${fragment.role}`));
  return body.filter(({ kind }) => kind !== 'emptyStatement');
}

/** What PHP would refuse to compile can still be a fine pattern, as `f(...$a, ${"*"})` is. */
function isTolerated({ code, message, start, end }: ParseError, source: string): boolean {
  if (code === 'syntax/invalid' || code === 'syntax/kphp-only') return true;
  if (message !== "Expected ';' after this") return message.endsWith("expected ';'") && source[start] === '}';
  const next = codeTokens({ source }).find((token) => token.start >= end);
  return !next || source[next.start] === '}';
}

export function soleExpression(statements: readonly Statement[]): Expr | undefined {
  const [first] = statements;
  return statements.length === 1 && first?.kind === 'expressionStatement' ? first.expr : undefined;
}
