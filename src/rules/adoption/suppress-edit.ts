import type { Finding } from '../../base/finding.ts';
import { LineMap } from '../../base/line-map.ts';
import type { FileEdit } from '../../base/span.ts';
import { lineEndOf } from '../../base/text.ts';
import type { SourceFile } from '../../syntax/tree.ts';
import { pathAt } from '../../syntax/walk.ts';
import { isSuppressible, OWN_DIRECTIVE } from './suppression.ts';

const OPENING_TAG = /<\?php\b/i;

/** The edit that adds a comment to hide a finding; undefined if no comment can. */
export function suppressionEdit(tree: SourceFile, finding: Finding, scope: 'line' | 'file'): FileEdit | undefined {
  if (!isSuppressible(finding)) return undefined;
  const { file, code } = finding;
  const { text } = tree;
  const lines = new LineMap(text);
  const newline = lineEndOf(text);
  const insert = (at: number, added: string): FileEdit => ({ file, start: at, end: at, text: added });

  if (scope === 'file') {
    const tag = OPENING_TAG.exec(text);
    if (!tag) return undefined;
    const after = tag.index + tag[0].length;
    const directive = `${OWN_DIRECTIVE}-file ${code}`;
    const isAlone = text.slice(after, lines.lineEnd(lines.lineOf(after))).trim() === '';
    return insert(after, isAlone ? `${newline}// ${directive}` : ` /* ${directive} */`);
  }

  const line = lines.lineOf(finding.start);
  const start = lines.lineStart(line);
  const comment = tree.comments.find((each) => each.start <= finding.start && finding.start < each.end);
  const inLine = `${OWN_DIRECTIVE}-line ${code}`;
  if (comment?.style === 'doc') {
    const lineEnd = lines.lineEnd(line);
    return lineEnd < comment.end ? insert(lineEnd, ` ${inLine}`) : insert(comment.end - 2, ` ${inLine} `);
  }
  if (!startsInCode(tree, start)) {
    const string = pathAt(tree, finding.start).find(({ kind }) => kind === 'interpolated' || kind === 'string');
    return string && string.start < start ? undefined : insert(string?.start ?? finding.start, `/* ${inLine} */ `);
  }
  const indent = /^[ \t]*/.exec(lines.lineText(line))?.[0] ?? '';
  return insert(start, `${indent}// ${OWN_DIRECTIVE} ${code}${newline}`);
}

/** A comment can go before the line: it does not start in HTML, a string or another comment. */
function startsInCode(tree: SourceFile, start: number): boolean {
  if (/^\s*<\?/.test(tree.text.slice(start, start + 200)) || start === 0) return false;
  if (tree.comments.some((comment) => comment.start < start && start < comment.end)) return false;
  return !pathAt(tree, start).some(
    (node) =>
      node.kind === 'inlineHtml' || ((node.kind === 'string' || node.kind === 'interpolated') && node.start < start),
  );
}
