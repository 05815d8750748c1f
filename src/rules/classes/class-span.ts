import type { Span } from '../../base/span.ts';
import type { ClassDeclaration, SourceFile } from '../../syntax/tree.ts';

/** What to underline for a fault of a whole class: its name, or the keyword of an anonymous one. */
export function classSpan({ text }: SourceFile, node: ClassDeclaration): Span {
  if (node.name) return node.name;
  const start = node.start + Math.max(text.slice(node.start, node.bodyStart).search(/\bclass\b/i), 0);
  return { start, end: start + 'class'.length };
}
