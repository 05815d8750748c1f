import {
  CodeLensRefreshRequest,
  type Connection,
  InlayHintRefreshRequest,
  SemanticTokensRefreshRequest,
} from 'vscode-languageserver';
import type { Client } from './client.ts';
import { sendAndForget } from './wire/connection.ts';

/** Tells the client that what it drew over its documents may be stale, although they did not change. */
export function refreshDecorations(connection: Connection, { workspace }: Client): void {
  const requests = [
    [workspace.semanticTokens, SemanticTokensRefreshRequest.method],
    [workspace.inlayHint, InlayHintRefreshRequest.method],
    [workspace.codeLens, CodeLensRefreshRequest.method],
  ] as const;
  for (const [support, method] of requests) {
    if (support?.refreshSupport) sendAndForget(() => connection.sendRequest(method));
  }
}
