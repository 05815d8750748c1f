import type { Span } from '../../base/span.ts';
import type { Document } from '../core/document.ts';
import type { Site } from '../core/site.ts';
import type { CompletionItem } from '../results.ts';

/** The span is the word at the cursor, with its dollar sign but without its qualifier. */
export interface Request extends Span {
  readonly document: Document;
  readonly offset: number;
  readonly site: Site;
  /** The part of the word before the cursor. */
  readonly typed: string;
  /** Such as `App\` or `\`; may be empty. */
  readonly qualifier: string;
  /** The end of the text before the qualifier. */
  readonly before: string;
}

/** An item that may be shown. Only the best are built, since that can mean parsing a file. */
export interface Candidate {
  /** What the typed word must fit. */
  readonly name: string;
  /** Orders those that fit equally well; a sum of `Relevance`s. */
  readonly relevance: number;
  /** Undefined if a closer look shows that it does not belong here. */
  build(): CompletionItem | undefined;
}

/** The candidates for a span of the text. */
export interface Offer extends Span {
  readonly candidates: readonly Candidate[];
  /** A longer word may bring candidates that this one did not. */
  readonly isPartial?: boolean;
}

export const Relevance = {
  /** Of the very type, or one of the very keys or names, that the place calls for. */
  expected: 60,
  local: 30,
  usedInFile: 24,
  keyword: 22,
  common: 16,
  /** Needs no import; for a member, declared by the class itself. */
  near: 8,
  project: 6,
  coreLibrary: 6,
  unlikely: -20,
} as const;

export function candidate(item: CompletionItem, relevance = 0): Candidate {
  return { name: item.filterText ?? item.label, relevance, build: () => item };
}

export function words(labels: readonly string[], kind: CompletionItem['kind'], relevance: number): Candidate[] {
  return labels.map((label) => candidate({ label, kind, text: label }, relevance));
}

export function escapeSnippet(text: string): string {
  return text.replace(/[$}\\]/g, '\\$&');
}

/** Adds parentheses unless they are there already. */
export function callInsertion(
  { document, end }: Request,
  name: string,
  hasParameters: boolean,
): Pick<CompletionItem, 'text' | 'snippet'> {
  if (document.text[end] === '(') return { text: name };
  return hasParameters ? { text: name, snippet: `${escapeSnippet(name)}($0)` } : { text: `${name}()` };
}

const wordsByDocument = new WeakMap<Document, ReadonlySet<string>>();

/** What a file calls or names once, it tends to again. Prose in comments does not count. */
export function wordsUsedIn(document: Document): ReadonlySet<string> {
  let used = wordsByDocument.get(document);
  if (!used) {
    used = new Set(
      document.text.match(/\b(?<!\$|function )(?:[a-z_]\w*(?=\()|(?<=->)\w+|[A-Z]\w*(?=::|\(|;| \$|[,)])|[A-Z]+_\w+)/g),
    );
    wordsByDocument.set(document, used);
  }
  return used;
}
