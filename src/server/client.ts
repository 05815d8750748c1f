import type { ClientCapabilities } from 'vscode-languageserver';
import { asObject } from '../base/json.ts';
import type { PositionEncoding } from './convert/positions.ts';
import type { EditorSettings } from './settings/schema.ts';

/** What the client announced, with the choices that follow from it. */
export interface Client {
  readonly textDocument: NonNullable<ClientCapabilities['textDocument']>;
  readonly workspace: NonNullable<ClientCapabilities['workspace']>;
  readonly positionEncoding: PositionEncoding;
  readonly pullsDiagnostics: boolean;
  readonly takesStatus: boolean;
}

export function describeClient(capabilities: ClientCapabilities, settings: EditorSettings): Client {
  const textDocument = capabilities.textDocument ?? {};
  const workspace = capabilities.workspace ?? {};
  const encodings = capabilities.general?.positionEncodings;
  const { channel } = settings.diagnostics;
  // A client that cannot be told to pull again would keep showing errors that an edit in another file has mended.
  const prefersPull = channel === 'auto' ? workspace.diagnostics?.refreshSupport === true : channel === 'pull';
  return {
    textDocument,
    workspace,
    positionEncoding: encodings?.find((name) => name === 'utf-8' || name === 'utf-16') ?? 'utf-16',
    pullsDiagnostics: Boolean(textDocument.diagnostic) && prefersPull,
    takesStatus: asObject(capabilities.experimental).kphpLsStatus === true,
  };
}
