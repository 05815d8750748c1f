import {
  DocumentLinkRequest,
  DocumentSymbolRequest,
  type FoldingRange,
  FoldingRangeRequest,
  InlineValueRequest,
  type SelectionRange,
  SelectionRangeRequest,
  type ServerCapabilities,
  type SymbolInformation,
  type DocumentSymbol as WireSymbol,
} from 'vscode-languageserver';
import { htmlSpans } from '../../ide/embedded/html-spans.ts';
import { type DocumentSymbol, documentSymbols } from '../../ide/structure/document-symbols.ts';
import { type Fold, foldingRanges, nestedFolds } from '../../ide/structure/folding.ts';
import { inlineValues } from '../../ide/structure/inline-values.ts';
import { documentLinks } from '../../ide/structure/links.ts';
import { selectionRanges } from '../../ide/structure/selection.ts';
import { kindAndTags } from '../convert/symbols.ts';
import type { FileQuery, Requests } from '../requests.ts';
import { expectList } from '../wire/params.ts';
import { loadMarkup } from './templates.ts';

export function serveStructure(requests: Requests): ServerCapabilities {
  requests.onDocument(DocumentSymbolRequest.type, 'syntax', (query) => {
    const symbols = documentSymbols(query.context, query.file);
    const isNested = query.client.textDocument.documentSymbol?.hierarchicalDocumentSymbolSupport;
    return isNested ? symbols.map((symbol) => nestedSymbol(query, symbol)) : flatSymbols(query, symbols, undefined);
  });

  requests.onDocument(FoldingRangeRequest.type, 'syntax', async ({ context, file, settings, client }) => {
    const tree = context.project.tree(file);
    const folds = foldingRanges(context, file);
    const markup =
      settings.html.enable && tree && htmlSpans(tree).length > 0 ? (await loadMarkup()).markupFolds(tree) : [];
    return nestedFolds([...folds, ...markup])
      .slice(0, client.textDocument.foldingRange?.rangeLimit)
      .map(toFoldingRange);
  });

  requests.onDocument(SelectionRangeRequest.type, 'syntax', ({ context, file, positions }, params) =>
    expectList(params.positions, 'positions').map((position) => {
      const offset = positions.offset(position);
      const nested = selectionRanges(context, file, offset).reduceRight<SelectionRange | undefined>(
        (parent, span) => ({ range: positions.range(span), parent }),
        undefined,
      );
      return nested ?? { range: positions.range({ start: offset, end: offset }) };
    }),
  );

  requests.onDocument(DocumentLinkRequest.type, 'index', ({ context, file, positions, convert, settings }) =>
    documentLinks(context, file, settings.documentRoot).map((link) => ({
      range: positions.range(link),
      target: convert.uri(link.target),
    })),
  );

  requests.onDocument(InlineValueRequest.type, 'syntax', ({ context, file, positions }, params) => {
    const stoppedAt = positions.span(params.context?.stoppedLocation);
    const wholeLine = { ...stoppedAt, end: positions.lines.lineEnd(positions.lines.lineOf(stoppedAt.end)) };
    return inlineValues(context, file, positions.span(params.range), wholeLine).map((value) =>
      value.kind === 'variable'
        ? { range: positions.range(value), variableName: value.text, caseSensitiveLookup: true }
        : { range: positions.range(value), expression: value.text },
    );
  });

  return {
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    selectionRangeProvider: true,
    documentLinkProvider: { resolveProvider: false },
    inlineValueProvider: true,
  };
}

function nestedSymbol(query: FileQuery, symbol: DocumentSymbol): WireSymbol {
  return {
    name: symbol.name,
    detail: symbol.detail,
    ...kindAndTags(symbol, query.client.textDocument.documentSymbol),
    range: query.positions.range(symbol),
    selectionRange: query.positions.range(symbol.nameSpan),
    children: symbol.children.map((child) => nestedSymbol(query, child)),
  };
}

function flatSymbols(
  query: FileQuery,
  symbols: readonly DocumentSymbol[],
  containerName: string | undefined,
): SymbolInformation[] {
  return symbols.flatMap((symbol) => [
    {
      name: symbol.name,
      containerName,
      ...kindAndTags(symbol, query.client.textDocument.documentSymbol),
      location: query.convert.location({ ...symbol, file: query.file }),
    },
    ...flatSymbols(query, symbol.children, symbol.name),
  ]);
}

function toFoldingRange({ firstLine, lastLine, kind }: Fold): FoldingRange {
  return { startLine: firstLine - 1, endLine: lastLine - 1, kind };
}
