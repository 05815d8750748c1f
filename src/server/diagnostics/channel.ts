import type { Diagnostic } from 'vscode-languageserver';
import type { OpenDocument } from '../projects/documents.ts';

/** How diagnostics reach the client. Each client has one, since with two it would show everything twice. */
export interface Channel {
  /** What is now true of a file; `document` is undefined for a closed one. */
  report(file: string, diagnostics: readonly Diagnostic[], document: OpenDocument | undefined): void;
}
