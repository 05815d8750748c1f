import { DocumentDiagnosticRequest, type ServerCapabilities, WorkspaceDiagnosticRequest } from 'vscode-languageserver';
import type { Background } from '../background/background.ts';
import { toDiagnostic } from '../diagnostics/convert.ts';
import { fileFindings } from '../diagnostics/findings.ts';
import type { PullChannel } from '../diagnostics/pull.ts';
import type { Requests } from '../requests.ts';
import { expectList } from '../wire/params.ts';

export function servePulledDiagnostics(
  requests: Requests,
  channel: PullChannel,
  background: Background,
): ServerCapabilities {
  requests.onDocument(DocumentDiagnosticRequest.type, 'program', ({ convert, file }, { previousResultId }) => {
    const document = convert.documents.get(file);
    const items = fileFindings(convert.workspace, file, document).map((finding) => toDiagnostic(convert, finding));
    return channel.documentReport(items, document, previousResultId);
  });
  requests.on(WorkspaceDiagnosticRequest.type, async ({ previousResultIds }, token) => {
    const previous = expectList(previousResultIds ?? [], 'previousResultIds');
    await background.finished(token);
    return { items: channel.workspaceReport(previous) };
  });
  return { diagnosticProvider: { identifier: 'kphp-ls', interFileDependencies: true, workspaceDiagnostics: true } };
}
