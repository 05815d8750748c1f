// Comments that hide findings: our own, and those written for Intelephense, PHPStan and Psalm.
import type { Finding } from '../../base/finding.ts';
import { LineMap } from '../../base/line-map.ts';
import type { Span } from '../../base/span.ts';
import type { Comment, SourceFile } from '../../syntax/tree.ts';
import { pathAt } from '../../syntax/walk.ts';
import { matchesCode } from './code-glob.ts';
import { codesForForeignName } from './foreign-codes.ts';

/** It has no `@`, because KPHP refuses a doc comment with a `@kphp-` tag that it does not know. */
export const OWN_DIRECTIVE = 'kphp-ls-ignore';

const DIRECTIVE =
  /(kphp-ls-ignore|@phpstan-ignore|@disregard|@psalm-suppress)(-file|-line|-next-line)?(?![\w-])([^\r\n]*)/g;
const OWN_CODES = /^[\s:]*((?:(?:[\w*]+\/[\w*.-]+|internal-error|dump-type)[\s,]*)*)/;
const FOREIGN_NAMES = /^\s*((?:[\w/*-]+\s*,\s*)*[\w/*-]+)?/;
const ALL_PHP = ['php/*'];
/** Most often the sign of a comment without a list of codes, but a mistyped list must not hide everything. */
const NO_CODES = /^\s*(?:--.*|\(.*)?$/;

/** Hides the findings that start in the span. */
interface Suppression extends Span {
  readonly codes: readonly string[];
}

export function hasOwnDirective(text: string): boolean {
  return text.includes(OWN_DIRECTIVE);
}

export function isSuppressible({ code }: Finding): boolean {
  return !code.startsWith('syntax/');
}

export function withoutSuppressed(tree: SourceFile, findings: Finding[]): Finding[] {
  if (findings.length === 0 || tree.text.search(DIRECTIVE) < 0) return findings;
  const lines = new LineMap(tree.text);
  const suppressions = tree.comments.flatMap((_, index) => suppressionsOf(tree, lines, index));
  const hides = ({ start, end, codes }: Suppression, finding: Finding): boolean =>
    start <= finding.start && finding.start <= end && codes.some((pattern) => matchesCode(pattern, finding.code));
  return findings.filter((finding) => !isSuppressible(finding) || !suppressions.some((each) => hides(each, finding)));
}

function suppressionsOf(tree: SourceFile, lines: LineMap, index: number): Suppression[] {
  const comment = tree.comments[index] as Comment;
  const lineAt = (offset: number): Span => {
    const line = lines.lineOf(offset);
    return { start: lines.lineStart(line), end: lines.lineEnd(line) };
  };
  const body = comment.style === 'line' ? comment.text : comment.text.slice(0, -2);
  return [...body.matchAll(DIRECTIVE)].flatMap(({ 1: directive, 2: suffix, 3: rest = '', index: at }) => {
    const ownLine = lineAt(comment.start + at);
    const lastLine = lineAt(comment.end);
    const isTrailing = followsCode(tree.text.slice(ownLine.start, comment.start));
    const next = nextCode(tree, index);
    let span = isTrailing ? ownLine : lineAt(next);
    if (suffix === '-file') span = tree;
    else if (suffix === '-line') span = ownLine;
    else if (suffix === '-next-line')
      span = lineAt(next > lastLine.end ? next : lines.lineStart(lines.lineOf(next) + 1));
    // A finding may lie in the comment itself, if that is PHPDoc.
    const start = suffix ? span.start : Math.min(span.start, comment.start);
    const { end } = span;
    if (directive === OWN_DIRECTIVE) return [{ start, end, codes: ownCodes(rest) }];
    if (directive === '@phpstan-ignore') return [{ start, end, codes: ALL_PHP }];
    const wholeEnd = isTrailing ? end : Math.max(end, statementEnd(tree, next));
    return (FOREIGN_NAMES.exec(rest)?.[1] ?? 'all').split(/\s*,\s*/).map((name) => {
      const codes = codesForForeignName(name);
      return { start, end: codes ? wholeEnd : end, codes: codes ?? ALL_PHP };
    });
  });
}

function ownCodes(rest: string): readonly string[] {
  if (NO_CODES.test(rest)) return ['*'];
  return (OWN_CODES.exec(rest)?.[1] ?? '').split(/[\s,]+/);
}

function followsCode(before: string): boolean {
  return !/^\s*(?:<\?(?:php)?\s*)?$/.test(before);
}

/** Where the code after a comment starts. */
function nextCode({ text, comments }: SourceFile, index: number): number {
  const blanks = /\s*/y;
  for (let at = index; ; at++) {
    blanks.lastIndex = (comments[at] as Comment).end;
    blanks.test(text);
    if (comments[at + 1]?.start !== blanks.lastIndex) return blanks.lastIndex;
  }
}

/** The end of the statement or declaration that starts at an offset. */
function statementEnd(tree: SourceFile, start: number): number {
  return pathAt(tree, start).find((node) => node.start === start && node !== tree)?.end ?? start;
}
