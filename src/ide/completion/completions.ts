import type { Comment } from '../../syntax/tree.ts';
import type { IdeContext } from '../context.ts';
import { type Document, openDocument } from '../core/document.ts';
import { wordAt } from '../core/names.ts';
import { siteAt } from '../core/site.ts';
import type { Completions } from '../results.ts';
import { docOffer } from './doc.ts';
import { memberCandidates } from './members.ts';
import { isTooShortForAllNames } from './names.ts';
import { placeCandidates } from './places.ts';
import { rank } from './rank.ts';
import type { Offer, Request } from './request.ts';
import { stringOffer } from './strings.ts';
import { variableCandidates } from './variables.ts';

/** No word or list of modifiers is longer. */
const LOOK_BACK = 300;

export function completions(context: IdeContext, file: string, offset: number): Completions {
  const document = openDocument(context, file);
  const offer = document && offerFor(requestAt(document, offset));
  if (!offer) return { start: offset, end: offset, items: [], isIncomplete: false };
  return rank(offer, document.text.slice(offer.start, offset));
}

function requestAt(document: Document, offset: number): Request {
  const { text, tree } = document;
  const { start: nameStart, end } = wordAt(text, offset);
  const start = text[nameStart - 1] === '$' ? nameStart - 1 : nameStart;
  let qualifierStart = start;
  while (text[start] !== '$' && text[qualifierStart - 1] === '\\')
    qualifierStart = wordAt(text, qualifierStart - 1).start;
  return {
    document,
    offset,
    start,
    end,
    site: siteAt(tree, offset),
    typed: text.slice(start, offset),
    qualifier: text.slice(qualifierStart, start),
    before: text.slice(Math.max(qualifierStart - LOOK_BACK, 0), qualifierStart),
  };
}

function offerFor(request: Request): Offer | undefined {
  const { document, offset, site } = request;
  const comment = document.tree.comments.find((each) => isInComment(each, offset));
  if (comment) return comment.style === 'doc' || comment.text === '/**/' ? docOffer(request, comment) : undefined;
  const { node } = site;
  const isInText = node.kind === 'interpolated' || (node.kind === 'string' && offset > node.start);
  if (isInText || (node.kind === 'string' && node.quote === 'part')) return stringOffer(request);
  return isInPhp(request) ? codeOffer(request) : undefined;
}

function codeOffer(request: Request): Offer | undefined {
  const { start, end, before, typed, qualifier } = request;
  if (/^\d/.test(typed)) return undefined;
  if (qualifier === '' && /(?:->|::)\s*$/.test(before)) return { start, end, candidates: memberCandidates(request) };
  if (typed.startsWith('$')) return { start, end, candidates: variableCandidates(request) };
  // Editors ask after each of these marks, in case it ends an arrow or opens a string.
  if (typed === '' && qualifier === '' && /[>:@'"]$/.test(before)) return undefined;
  return { start, end, candidates: placeCandidates(request), isPartial: isTooShortForAllNames(request) };
}

function isInComment({ start, end, style, text }: Comment, offset: number): boolean {
  return start < offset && (offset < end || (offset === end && (style === 'line' || !text.endsWith('*/'))));
}

function isInPhp({ document: { text }, site: { node }, offset, before }: Request): boolean {
  if (node.kind === 'inlineHtml' || node.kind === 'haltCompiler' || before.endsWith('<?')) return false;
  return node.kind !== 'file' || text.lastIndexOf('<?', offset - 2) > text.lastIndexOf('?>', offset - 2);
}
