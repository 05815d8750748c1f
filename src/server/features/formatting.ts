import {
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  type FormattingOptions,
  type ServerCapabilities,
  type TextEdit,
} from 'vscode-languageserver';
import { baseName } from '../../base/paths.ts';
import type { Span } from '../../base/span.ts';
import type { FileQuery, Requests } from '../requests.ts';
import { warn } from '../wire/connection.ts';

const STANDARD_WIDTH = 4;
const MAX_WIDTH = 16;

export function serveFormatting(requests: Requests): ServerCapabilities {
  async function format(
    query: FileQuery,
    options: FormattingOptions | undefined,
    span?: Span,
  ): Promise<TextEdit[] | null> {
    const { context, file, positions, settings } = query;
    if (!settings.formatting.enable) return null;
    const project = context.project.settings;
    const { tabSize = 0, insertSpaces = true } = options ?? {};
    const width = Number.isInteger(tabSize) && tabSize >= 1 && tabSize <= MAX_WIDTH ? tabSize : STANDARD_WIDTH;
    const { formattingEdits } = await import('../../ide/formatting/format.ts');
    const edits = formattingEdits(positions.lines.text, project, { width, usesTabs: !insertSpaces }, span);
    if (Array.isArray(edits)) return edits.map((edit) => positions.edit(edit));
    warn(requests.connection, `${baseName(file)} is left as it was, because ${edits.refusal}`);
    return null;
  }

  requests.onDocument(DocumentFormattingRequest.type, 'syntax', (query, { options }) => format(query, options));
  requests.onDocument(DocumentRangeFormattingRequest.type, 'syntax', (query, { options, range }) =>
    format(query, options, query.positions.span(range)),
  );
  return { documentFormattingProvider: true, documentRangeFormattingProvider: true };
}
