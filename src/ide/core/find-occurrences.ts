import { firstAtLeast } from '../../base/sorted.ts';
import { type Span, touches } from '../../base/span.ts';
import type { Comment, Node } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import type { IdeContext } from '../context.ts';
import { codeOccurrence, kphpHintOccurrences } from './code-occurrences.ts';
import { docOccurrences } from './doc-occurrences.ts';
import { type Document, openDocument } from './document.ts';
import type { Entity } from './entity.ts';
import type { Occurrence } from './occurrence.ts';
import { siteOf } from './site.ts';
import { stringOccurrences } from './string-occurrences.ts';

export interface Subject {
  readonly document: Document;
  readonly occurrence: Occurrence;
  readonly entities: readonly Entity[];
}

/** The name at a cursor, and what it stands for. */
export function subjectAt(context: IdeContext, file: string, offset: number): Subject | undefined {
  const document = openDocument(context, file);
  const occurrence = document && occurrencesIn(document, (span) => touches(span, offset)).at(-1);
  return occurrence && { document, occurrence, entities: occurrence.resolve() };
}

/** The occurrences whose text holds a match of the pattern, which must be global. */
export function occurrencesMatching(document: Document, pattern: RegExp): Occurrence[] {
  const hits = Array.from(document.text.matchAll(pattern), (match) => match.index);
  return occurrencesIn(document, ({ start, end }) => (hits[firstAtLeast(hits, start)] ?? Infinity) < end);
}

/** In order. Nodes and comments whose span is not wanted are not looked into. */
export function occurrencesIn(document: Document, isWanted: (span: Span) => boolean): Occurrence[] {
  const found: Occurrence[] = [];
  const add = (occurrence: Occurrence | undefined): void => {
    if (occurrence && occurrence.name !== '' && isWanted(occurrence)) found.push(occurrence);
  };
  const comments = document.tree.comments.filter((comment) => isWanted(comment) && holdsTypes(comment)).reverse();
  let open = siteOf(document.tree, undefined);
  const addCommentsBefore = (offset: number, next?: Node): void => {
    for (let comment = comments.at(-1); comment && comment.start < offset; comment = comments.at(-1)) {
      comments.pop();
      while (open.parent && open.node.end <= comment.start) open = open.parent;
      docOccurrences(document, comment, next && documents(next, comment) ? siteOf(next, open) : open).forEach(add);
    }
  };
  walk(document.tree, (node, parent) => {
    if (!parent) return true;
    addCommentsBefore(node.start, node);
    if (!isWanted(node)) return false;
    while (open.parent && open.node !== parent) open = open.parent;
    open = siteOf(node, open);
    if (node.kind === 'string') stringOccurrences(document, open, node).forEach(add);
    else if (node.kind === 'builtinHint' && node.docType) kphpHintOccurrences(document, open, node).forEach(add);
    else add(codeOccurrence(document, open));
    return true;
  });
  addCommentsBefore(Infinity);
  return found.sort((a, b) => a.start - b.start);
}

/** Besides doc comments: `@var` with one star too few, and KPHP's type arguments in `f/*<A>*\/()`. */
export function holdsTypes({ style, text }: Comment): boolean {
  return style === 'doc' || /^\/\*(?:<|\s*@var\s)/.test(text);
}

export function documents(node: Node, comment: Comment): boolean {
  return ('doc' in node && node.doc === comment) || ('docs' in node && node.docs?.includes(comment) === true);
}
