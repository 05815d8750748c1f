import { applyEdits, type Span, type TextEdit } from '../../base/span.ts';
import type { Comment, If, Node, SourceFile, Statement } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';

export interface Prepared {
  readonly text: string;
  /** Puts back into the formatter's output what was hidden from it. */
  unmask(formatted: string): string;
}

/** Adds what the style demands and the formatter leaves out, and hides behind names what it would spoil. */
export function prepare(tree: SourceFile): Prepared {
  const { text } = tree;
  const edits: TextEdit[] = [];
  const hidden = tree.comments
    .filter((comment) => isTypeArguments(comment, text))
    .map((comment) => gluedToName(comment, text));
  walk(tree, (node) => {
    // The formatter would turn `int|null` into `?int`.
    if (node.kind === 'unionHint')
      hidden.push(...node.types.filter((type) => type.kind === 'builtinHint' && type.name === 'null'));
    if (node.kind === 'if') edits.push(...elseifEdits(node, text));
    // An `#ifndef KPHP` block may end between a condition and its statement.
    if (tree.phpOnlyRegions.length === 0) edits.push(...bodiesOf(node).flatMap((body) => braceEdits(body, text)));
  });

  let prefix = 'Q_';
  while (text.includes(prefix)) prefix = `Q${prefix}`;
  const masks = hidden.map(({ start, end }, index) => ({
    start,
    end,
    text: `${prefix}${index}`.padEnd(end - start, '_'),
  }));
  const originalOf = (_: string, index: string): string => {
    const { start, end } = hidden[Number(index)] as Span;
    return text.slice(start, end);
  };
  return {
    text: applyEdits(text, [...edits, ...masks]),
    unmask: (formatted) => formatted.replace(new RegExp(`${prefix}(\\d+)_*`, 'g'), originalOf),
  };
}

/** KPHP's type arguments, a comment in angle brackets between a name and its `(`, which must stay there. */
export function isTypeArguments({ start, end, text: comment }: Comment, text: string): boolean {
  return (
    comment.startsWith('/*<') && /\w ?$/.test(text.slice(start - 2, start)) && /^ ?\(/.test(text.slice(end, end + 2))
  );
}

function gluedToName({ start, end }: Span, text: string): Span {
  return { start: text[start - 1] === ' ' ? start - 1 : start, end };
}

function bodiesOf(node: Node): readonly Statement[] {
  switch (node.kind) {
    case 'if':
      return node.otherwise ? [node.otherwise] : [];
    case 'ifBranch':
    case 'while':
    case 'doWhile':
    case 'for':
    case 'foreach':
      return [node.body];
    default:
      return [];
  }
}

function braceEdits({ kind, start, end }: Statement, text: string): TextEdit[] {
  const isEndedByTag = !/[;}]/.test(text.charAt(end - 1));
  if (kind === 'block' || kind === 'emptyStatement' || kind === 'inlineHtml' || isEndedByTag) return [];
  return [
    { start, end: start, text: '{' },
    { start: end, end, text: '}' },
  ];
}

function elseifEdits({ branches }: If, text: string): TextEdit[] {
  return branches.slice(1).flatMap(({ condition }, index) => {
    const from = branches[index]?.end ?? 0;
    const [, before, spaces] = /^(\s*else)(\s+)if\b/i.exec(text.slice(from, condition.start)) ?? [];
    return before && spaces
      ? [{ start: from + before.length, end: from + before.length + spaces.length, text: '' }]
      : [];
  });
}
