import {
  type SemanticTokens,
  SemanticTokensBuilder,
  SemanticTokensRangeRequest,
  SemanticTokensRequest,
  type ServerCapabilities,
} from 'vscode-languageserver';
import type { Span } from '../../base/span.ts';
import { semanticTokens } from '../../ide/features.ts';
import { TOKEN_MODIFIERS, TOKEN_TYPES } from '../../ide/results.ts';
import type { FileQuery, Requests } from '../requests.ts';

export function serveSemanticTokens(requests: Requests): ServerCapabilities {
  requests.onDocument(SemanticTokensRequest.type, 'index', (query) => encode(query, undefined));
  requests.onDocument(SemanticTokensRangeRequest.type, 'index', (query, { range }) =>
    encode(query, query.positions.span(range)),
  );
  const legend = { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [...TOKEN_MODIFIERS] };
  return { semanticTokensProvider: { legend, full: true, range: true } };
}

function encode({ context, file, positions }: FileQuery, span: Span | undefined): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const token of semanticTokens(context, file, span)) {
    const { start, end } = positions.range(token);
    const modifiers = token.modifiers.reduce((bits, name) => bits | (1 << TOKEN_MODIFIERS.indexOf(name)), 0);
    builder.push(
      start.line,
      start.character,
      end.character - start.character,
      TOKEN_TYPES.indexOf(token.type),
      modifiers,
    );
  }
  return { data: builder.build().data };
}
