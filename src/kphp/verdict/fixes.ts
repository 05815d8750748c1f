import type { Fix } from '../../base/finding.ts';
import type { Span } from '../../base/span.ts';
import { lineEndOf } from '../../base/text.ts';
import { Precedence } from '../../syntax/precedence.ts';
import { bindsLooserThan } from '../../syntax/print.ts';
import type { ArrayLiteral, Comment, Expr, Node } from '../../syntax/tree.ts';
import { printType } from '../lattice/print.ts';
import { classesIn, type KphpType } from '../lattice/type.ts';
import type { Written } from '../program/class.ts';
import { tagsOf } from '../program/doc-tags.ts';

const EXPRESSIONS_WORTH_WRAPPING: ReadonlySet<string> = new Set([
  'variable',
  'offset',
  'propertyFetch',
  'staticPropertyFetch',
  'call',
  'methodCall',
  'staticCall',
  'binary',
  'ternary',
  'constant',
  'classConstantFetch',
]);

export function isWrappable(node: Node): node is Expr {
  return EXPRESSIONS_WORTH_WRAPPING.has(node.kind);
}

export function surround(title: string, file: string, { start, end }: Span, before: string, after: string): Fix {
  const edits = [
    { file, start, end: start, text: before },
    { file, start: end, end, text: after },
  ];
  return { title, edits: edits.filter(({ text }) => text !== ''), keepsBehaviour: false };
}

export function castFix(file: string, node: Expr, to: string): Fix {
  const needsParentheses = bindsLooserThan(node, Precedence.Unary);
  return surround(`Cast to ${to}`, file, node, `(${to})${needsParentheses ? '(' : ''}`, needsParentheses ? ')' : '');
}

/** A list becomes a tuple, and an array with string keys a shape. */
export function structureFix(file: string, node: ArrayLiteral): Fix | undefined {
  const { items, start, end, syntax } = node;
  if (items.length === 0 || items.some((item) => !item || item.unpack || item.byRef)) return undefined;
  if (items.every((item) => item?.key?.kind === 'string'))
    return surround('Make it a shape', file, node, 'shape(', ')');
  if (items.some((item) => item?.key)) return undefined;
  const opening = {
    file,
    start,
    end: start + (syntax === 'short' ? 1 : 'array'.length),
    text: syntax === 'short' ? 'tuple(' : 'tuple',
  };
  return {
    title: 'Make it a tuple',
    edits: [opening, { file, start: end - 1, end, text: ')' }],
    keepsBehaviour: false,
  };
}

/** Whether PHPDoc can say all of it. */
export function isWritable(type: KphpType): boolean {
  return (
    !type.hasUnknown &&
    !type.hasAny &&
    type.kind !== 'any' &&
    type.classes.length < 2 &&
    !classesIn(type).some(({ lambda }) => lambda)
  );
}

export function docText(type: KphpType, { tree }: Written<unknown>): string {
  return printType(
    type,
    tree.nameScopes.some(({ namespace, imports }) => namespace !== '' || imports.size > 0) ? '\\' : '',
  );
}

/** The blanks before an offset, if nothing else is on the line before it. */
export function indentAt(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || text[start - 1] === '\n' || text[start - 1] === '\r' ? text.slice(start, offset) : undefined;
}

/** Puts code before the construct at an offset: on a line of its own if that construct starts one. */
export function insertBefore({ file, tree }: Written<unknown>, offset: number, code: string): Fix['edits'][number] {
  const indent = indentAt(tree.text, offset);
  return {
    file,
    start: offset,
    end: offset,
    text: indent === undefined ? `${code} ` : code + lineEndOf(tree.text) + indent,
  };
}

/** Adds a tag to the doc comment of the declaration at `start`, or gives it one. */
export function docTagFix(written: Written<unknown>, start: number, doc: Comment | undefined, tag: string): Fix {
  const { file, tree } = written;
  const fix = (edit: Fix['edits'][number]): Fix => ({ title: `Add ${tag}`, edits: [edit], keepsBehaviour: true });
  if (!doc) return fix(insertBefore(written, start, `/** ${tag} */`));
  const margin = `${lineEndOf(tree.text)}${indentAt(tree.text, doc.start) ?? ''} *`;
  const result = tag.startsWith('@param') ? tagsOf(doc).find(({ name }) => name === 'return') : undefined;
  if (!/[\r\n]/.test(doc.text)) {
    const old = doc.text.slice('/**'.length, -'*/'.length).trim();
    const lines = (result ? [tag, old] : [old, tag]).filter((line) => line !== '');
    return fix({
      file,
      start: doc.start,
      end: doc.end,
      text: `/**${lines.map((line) => `${margin} ${line}`).join('')}${margin}/`,
    });
  }
  if (result) return fix({ file, start: result.start, end: result.start, text: `${tag}${margin} ` });
  const end = doc.start + doc.text.slice(0, -'*/'.length).trimEnd().length;
  return fix({ file, start: end, end, text: `${margin} ${tag}` });
}
