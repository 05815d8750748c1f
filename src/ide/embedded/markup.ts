// HTML and CSS around PHP tags. The language services are large, so import this file on demand.
import html from 'vscode-html-languageservice';
import type { Span } from '../../base/span.ts';
import type { SourceFile } from '../../syntax/tree.ts';
import type { CompletionKind, Hover, RichText } from '../results.ts';
import type { Fold } from '../structure/folding.ts';
import { CSS, HTML, Page, type View } from './page.ts';

/** The span is what it replaces. */
export interface MarkupCompletion extends Span {
  readonly label: string;
  readonly kind: CompletionKind;
  readonly text: string;
  readonly snippet: string | undefined;
  readonly filterText: string | undefined;
  readonly sortText: string | undefined;
  readonly documentation: RichText;
}

const TAB_STOP = /\\([$}\\])|\$\d+|\$\{\d+(?::([^}]*))?\}/g;

export function markupCompletions(tree: SourceFile, offset: number): MarkupCompletion[] {
  const view = new Page(tree).viewAt(offset);
  return serviceFor(view)
    .complete(offset)
    .map((item) => {
      const inserted = item.textEdit?.newText ?? item.insertText ?? item.label;
      const range = item.textEdit && ('range' in item.textEdit ? item.textEdit.range : item.textEdit.replace);
      const snippet = item.insertTextFormat === html.InsertTextFormat.Snippet ? inserted : undefined;
      return {
        ...(range ? spanOf(view, range) : { start: offset, end: offset }),
        label: item.label,
        kind: item.kind === html.CompletionItemKind.Property ? 'property' : 'value',
        text: snippet?.replace(TAB_STOP, '$1$2') ?? inserted,
        snippet,
        filterText: item.filterText,
        sortText: item.sortText,
        documentation: richText(item.documentation),
      };
    });
}

export function markupHover(tree: SourceFile, offset: number): Hover | undefined {
  const view = new Page(tree).viewAt(offset);
  const hover = serviceFor(view).hover(offset);
  const contents = [hover?.contents].flat().flatMap(richText);
  return hover?.range && contents.length > 0 ? { ...spanOf(view, hover.range), contents } : undefined;
}

export function markupFolds(tree: SourceFile): Fold[] {
  const page = new Page(tree);
  const ranges = [...HTML.getFoldingRanges(page.html.document), ...CSS.getFoldingRanges(page.styleSheets().document)];
  return ranges.map(({ startLine, endLine, kind }) => ({
    firstLine: startLine + 1,
    lastLine: endLine + 1,
    ...((kind === 'comment' || kind === 'region') && { kind }),
  }));
}

/** The template's scripts with all else blanked, for an editor's own JavaScript service; undefined outside them. */
export function scriptAt(tree: SourceFile, offset: number): string | undefined {
  const { language, document } = new Page(tree).viewAt(offset);
  return language === 'javascript' ? document.getText() : undefined;
}

interface Service {
  complete(offset: number): html.CompletionItem[];
  hover(offset: number): html.Hover | null;
}

function serviceFor({ language, document }: View): Service {
  switch (language) {
    case 'html': {
      const parsed = HTML.parseHTMLDocument(document);
      return {
        complete: (offset) => HTML.doComplete(document, document.positionAt(offset), parsed).items,
        hover: (offset) => HTML.doHover(document, document.positionAt(offset), parsed),
      };
    }
    case 'css': {
      const parsed = CSS.parseStylesheet(document);
      return {
        complete: (offset) => CSS.doComplete(document, document.positionAt(offset), parsed).items,
        hover: (offset) => CSS.doHover(document, document.positionAt(offset), parsed),
      };
    }
    case 'javascript':
      return { complete: () => [], hover: () => null };
  }
}

function spanOf({ document }: View, { start, end }: html.Range): Span {
  return { start: document.offsetAt(start), end: document.offsetAt(end) };
}

function richText(content: string | { readonly value: string } | undefined): RichText {
  const text = typeof content === 'string' ? content : content?.value;
  return text ? [{ kind: 'prose', text }] : [];
}
