import { OLDEST_PHP, type PhpVersion, type Settings } from '../../base/settings.ts';
import { applyEdits, type Span, type TextEdit } from '../../base/span.ts';
import { parse } from '../../syntax/parse.ts';
import type { Node, SourceFile } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';

const COMMAS_IN_CALLS: PhpVersion = 70300;
const COMMAS_IN_SIGNATURES: PhpVersion = 80000;
const KPHP_SYNTAX: PhpVersion = 70400;

interface Comma extends Span {
  readonly since: PhpVersion;
}

/** The version whose grammar the code must keep to. */
export function syntaxVersion({ dialect, phpVersion, isPhpVersionKnown }: Settings): PhpVersion {
  return Math.min(isPhpVersionKnown ? phpVersion : OLDEST_PHP, dialect === 'kphp' ? KPHP_SYNTAX : Infinity);
}

/** The formatter ends every broken list with a comma, which older PHP refuses. A file that had one may have more. */
export function withoutNewerCommas(original: SourceFile, formatted: SourceFile, settings: Settings): SourceFile {
  const allowed = trailingCommas(original).reduce((most, { since }) => Math.max(most, since), syntaxVersion(settings));
  const refused = trailingCommas(formatted).filter(({ since }) => since > allowed);
  const edits = refused.map(({ start, end }) => ({ start, end, text: '' }));
  return edits.length === 0 ? formatted : parse(applyEdits(formatted.text, edits));
}

/** The formatter rewrites `#` to `//`, which would undo `#region` and `#ifndef KPHP`. Those blocks come back whole. */
export function restoreHashComments(original: SourceFile, formatted: SourceFile): string {
  if (original.comments.length !== formatted.comments.length) return formatted.text;
  const regions = [...original.phpOnlyRegions];
  const edits: TextEdit[] = [];
  let regionStart = 0;
  original.comments.forEach((comment, index) => {
    const { start, end } = formatted.comments[index] as Span;
    const [region] = regions;
    if (!region || comment.start < region.start) {
      if (comment.text.startsWith('#')) edits.push({ start, end, text: comment.text.trimEnd() });
      return;
    }
    if (comment.start === region.start) regionStart = start;
    if (comment.end < region.end) return;
    const text = original.text.slice(withIndent(original.text, region.start), comment.end);
    edits.push({ start: withIndent(formatted.text, regionStart), end, text });
    regions.shift();
  });
  return applyEdits(formatted.text, edits);
}

function withIndent(text: string, offset: number): number {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start;
}

function trailingCommas(tree: SourceFile): Comma[] {
  const commentEnds = new Map(tree.comments.map(({ start, end }) => [start, end]));
  const commas: Comma[] = [];
  const findAfter = (last: Span | undefined, limit: number, since: PhpVersion): void => {
    for (let at = last?.end ?? limit; at < limit; at = commentEnds.get(at) ?? at + 1) {
      if (tree.text[at] === ',') commas.push({ start: at, end: at + 1, since });
    }
  };
  walk(tree, (node) => {
    findAfter(argumentsOf(node).at(-1), argumentsEnd(node), COMMAS_IN_CALLS);
    if (!('paramsEnd' in node)) return;
    const uses = node.kind === 'closure' ? node.uses : [];
    findAfter(node.params.at(-1), uses[0]?.start ?? node.paramsEnd, COMMAS_IN_SIGNATURES);
    findAfter(uses.at(-1), node.paramsEnd, COMMAS_IN_SIGNATURES);
  });
  return commas;
}

function argumentsOf(node: Node): readonly Span[] {
  if (node.kind === 'isset' || node.kind === 'unset') return node.operands;
  if (node.kind === 'exit') return node.operand ? [node.operand] : [];
  return 'argsStart' in node ? node.args : [];
}

function argumentsEnd(node: Node): number {
  if (node.kind !== 'new' || node.class.kind !== 'class') return node.end;
  return (node.class.parent ?? node.class.interfaces[0])?.start ?? node.class.bodyStart;
}
