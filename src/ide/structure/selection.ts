import { type Span, touches } from '../../base/span.ts';
import type { Node, SourceFile } from '../../syntax/tree.ts';
import { pathAt } from '../../syntax/walk.ts';
import type { IdeContext } from '../context.ts';
import { wordAt } from '../core/names.ts';

/** Each step is a nested object in the reply, and a long concatenation has one for each term. */
const MAX_STEPS = 100;

/** Ever larger spans around a cursor, each inside the next. */
export function selectionRanges({ project }: IdeContext, file: string, offset: number): Span[] {
  const tree = project.tree(file);
  if (!tree) return [];
  const inward = pathAt(tree, offset).flatMap((node) => spansOf(node, tree));
  const comment = tree.comments.find((each) => touches(each, offset));
  const candidates = [wordAt(tree.text, offset), ...(comment ? [comment] : []), ...inward.reverse()];
  const spans: Span[] = [];
  for (const { start, end } of candidates) {
    const inner = spans.at(-1) ?? { start: offset, end: offset };
    const isLarger = start <= inner.start && inner.end <= end && end - start > inner.end - inner.start;
    if (isLarger) spans.push({ start, end });
  }
  return spans.length > MAX_STEPS ? [...spans.slice(0, MAX_STEPS / 2), ...spans.slice(-MAX_STEPS / 2)] : spans;
}

/** Outermost first: a declaration with its doc comment, the node, then what its quotes or brackets hold. */
function spansOf(node: Node, { text }: SourceFile): Span[] {
  const documented = 'doc' in node && node.doc ? [{ start: node.doc.start, end: node.end }] : [];
  const isQuoted = (node.kind === 'string' || node.kind === 'interpolated') && /['"]/.test(text.charAt(node.start));
  if (isQuoted && node.quote !== 'part') return [node, { start: node.start + 1, end: node.end - 1 }];
  const items = listOf(node);
  const [first, last] = [items[0], items.at(-1)];
  return [...documented, node, ...(first && last ? [{ start: first.start, end: last.end }] : [])];
}

function listOf(node: Node): readonly (Span | undefined)[] {
  if ('args' in node) return node.args;
  if ('params' in node) return node.params;
  if (node.kind === 'array') return node.items;
  return node.kind === 'block' ? node.body : [];
}
