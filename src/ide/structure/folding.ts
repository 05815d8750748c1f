import { LineMap } from '../../base/line-map.ts';
import type { Span } from '../../base/span.ts';
import type { Comment, Node, SourceFile, Statement } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import type { IdeContext } from '../context.ts';

/** Whole lines, counted from 1. The first stays in view. */
export interface Fold {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly kind?: 'comment' | 'imports' | 'region';
}

const REGION_MARK = /^(?:#|\/\/)\s*#?(end)?region\b/;
const DIRECTIVE = /^#(?:ifndef|endif)\b/;
/** What may stand before a closing bracket on a line that then stays in view. */
const ONLY_OPENING_TAG = /^\s*(?:<\?(?:php)?\s*)?$/i;

export function foldingRanges({ project }: IdeContext, file: string): Fold[] {
  const tree = project.tree(file);
  if (!tree) return [];
  const lines = new LineMap(tree.text);
  const regions = tree.phpOnlyRegions.map((region): Fold => ({ ...linesOf(lines, region), kind: 'region' }));
  return nestedFolds([
    ...codeFolds(tree, lines),
    ...commentFolds(tree, lines),
    ...markedRegions(tree, lines),
    ...regions,
  ]);
}

/** In order, with one fold for each first line, and none that ends outside the one it starts in: editors need a tree. */
export function nestedFolds(folds: readonly Fold[]): Fold[] {
  const kept: Fold[] = [];
  const open: Fold[] = [];
  for (const fold of folds.toSorted((a, b) => a.firstLine - b.firstLine || b.lastLine - a.lastLine)) {
    if (fold.lastLine <= fold.firstLine || kept.at(-1)?.firstLine === fold.firstLine) continue;
    while ((open.at(-1)?.lastLine ?? Infinity) < fold.firstLine) open.pop();
    if ((open.at(-1)?.lastLine ?? Infinity) < fold.lastLine) continue;
    kept.push(fold);
    open.push(fold);
  }
  return kept;
}

function linesOf(lines: LineMap, { start, end }: Span): Fold {
  return { firstLine: lines.lineOf(start), lastLine: lines.lineOf(Math.max(start, end - 1)) };
}

function codeFolds(tree: SourceFile, lines: LineMap): Fold[] {
  const folds: Fold[] = [];
  walk(tree, (node, parent) => {
    const inside = bracketed(node, parent);
    // The line of the closing bracket stays in view, since it may go on with `else` or more arguments.
    if (node.kind === 'block' && tree.text[node.start] !== '{') folds.push(alternativeBlock(node, lines));
    else if (inside) folds.push({ firstLine: lines.lineOf(inside.start), lastLine: lines.lineOf(inside.end - 1) - 1 });
    if (node.kind === 'switchCase' || isLongString(node)) folds.push(linesOf(lines, node));
    if (node.kind === 'file' || node.kind === 'namespace') folds.push(...importFolds(node.body, lines));
  });
  return folds;
}

/** From where the fold should start to just after the closing bracket. */
function bracketed(node: Node, parent: Node | undefined): Span | undefined {
  switch (node.kind) {
    case 'block':
      // A brace on a line of its own folds away under the function's head.
      return parent && 'paramsEnd' in parent
        ? { start: (parent.returnType?.end ?? parent.paramsEnd) - 1, end: node.end }
        : node;
    case 'class':
      return { start: (node.interfaces.at(-1) ?? node.parent ?? node.name)?.start ?? node.bodyStart, end: node.end };
    case 'function':
    case 'method':
      return { start: node.name.start, end: node.paramsEnd };
    case 'call':
    case 'methodCall':
    case 'staticCall':
    case 'new':
      return node.args.length > 0 ? { start: node.argsStart, end: node.end } : undefined;
    case 'namespace':
      return node.isBraced ? node : undefined;
    case 'propertyItem':
      return node.hooks.length > 0 ? node : undefined;
    case 'array':
    case 'switch':
    case 'match':
      return node;
    default:
      return undefined;
  }
}

function isLongString(node: Node): boolean {
  return node.kind === 'interpolated' || (node.kind === 'string' && node.quote !== 'part');
}

/** The statements between `:` and `endif` or its kin. */
function alternativeBlock(block: Span, lines: LineMap): Fold {
  const lastLine = lines.lineOf(block.end);
  const beforeEnd = lines.text.slice(lines.lineStart(lastLine), block.end).replace(/end\w+\s*;?$/i, '');
  return { firstLine: lines.lineOf(block.start), lastLine: ONLY_OPENING_TAG.test(beforeEnd) ? lastLine - 1 : lastLine };
}

function importFolds(body: readonly Statement[], lines: LineMap): Fold[] {
  const runs: Span[] = [];
  body.forEach((statement, index) => {
    if (statement.kind !== 'use') return;
    const start = body[index - 1]?.kind === 'use' ? runs.pop()?.start : undefined;
    runs.push({ start: start ?? statement.start, end: statement.end });
  });
  return runs.map((run) => ({ ...linesOf(lines, run), kind: 'imports' }));
}

/** Each block comment, and each run of lines that hold only a comment. */
function commentFolds({ comments, text }: SourceFile, lines: LineMap): Fold[] {
  const folds: Fold[] = [];
  let run: Fold | undefined;
  const isPlainLine = (comment: Comment, line: number): boolean =>
    !REGION_MARK.test(comment.text) &&
    !DIRECTIVE.test(comment.text) &&
    text.slice(lines.lineStart(line), comment.start).trim() === '';
  for (const comment of comments) {
    const { firstLine, lastLine } = linesOf(lines, comment);
    if (comment.style !== 'line') {
      folds.push({ firstLine, lastLine, kind: 'comment' });
    } else if (isPlainLine(comment, firstLine)) {
      const continues = run?.lastLine === firstLine - 1 && folds.at(-1) === run;
      run = { firstLine: (continues ? folds.pop()?.firstLine : undefined) ?? firstLine, lastLine, kind: 'comment' };
      folds.push(run);
    }
  }
  return folds;
}

function markedRegions({ comments }: SourceFile, lines: LineMap): Fold[] {
  const folds: Fold[] = [];
  const openLines: number[] = [];
  for (const comment of comments) {
    const mark = REGION_MARK.exec(comment.text);
    if (!mark) continue;
    const line = lines.lineOf(comment.start);
    if (mark[1]) folds.push({ firstLine: openLines.pop() ?? line, lastLine: line, kind: 'region' });
    else openLines.push(line);
  }
  return folds;
}
