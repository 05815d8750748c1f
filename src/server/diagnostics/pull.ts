import {
  type Connection,
  type Diagnostic,
  DiagnosticRefreshRequest,
  type DocumentDiagnosticReport,
  type PreviousResultId,
  type WorkspaceDocumentDiagnosticReport,
} from 'vscode-languageserver';
import { hashText } from '../../index/tracking/hash.ts';
import type { Client } from '../client.ts';
import type { Documents, OpenDocument } from '../projects/documents.ts';
import { sendAndForget } from '../wire/connection.ts';
import type { Channel } from './channel.ts';

/** Lets the files that one edit affects share one refresh. */
const REFRESH_DELAY_MS = 10;

const resultIdOf = (diagnostics: readonly Diagnostic[]): string => hashText(JSON.stringify(diagnostics));
const NO_DIAGNOSTICS = resultIdOf([]);

/** Keeps closed files' diagnostics until they are asked for, and asks the client to pull when its own are stale. */
export class PullChannel implements Channel {
  private readonly closed = new Map<string, { readonly items: readonly Diagnostic[]; readonly resultId: string }>();
  /** What the client holds for each version. It pulls a new version of its own accord. */
  private readonly pulled = new WeakMap<OpenDocument, string>();
  private refreshTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly documents: Documents,
    private readonly client: Client,
  ) {}

  report(file: string, items: readonly Diagnostic[], document: OpenDocument | undefined): void {
    const resultId = resultIdOf(items);
    const known = document
      ? (this.pulled.get(document) ?? resultId)
      : (this.closed.get(file)?.resultId ?? NO_DIAGNOSTICS);
    if (document || items.length === 0) this.closed.delete(file);
    else this.closed.set(file, { items, resultId });
    if (known === resultId) return;
    if (document) this.pulled.delete(document);
    this.refresh();
  }

  documentReport(items: Diagnostic[], document?: OpenDocument, previousId?: string): DocumentDiagnosticReport {
    const resultId = resultIdOf(items);
    if (document) this.pulled.set(document, resultId);
    return resultId === previousId ? { kind: 'unchanged', resultId } : { kind: 'full', resultId, items };
  }

  /** The closed files that have diagnostics, or had when the client last asked. */
  workspaceReport(previous: readonly PreviousResultId[]): WorkspaceDocumentDiagnosticReport[] {
    const known = new Map(previous.map((each) => [this.documents.fileOf(each.uri), each]));
    const files = new Set([...this.closed.keys(), ...known.keys()]);
    return [...files].flatMap((file): WorkspaceDocumentDiagnosticReport[] => {
      if (file === undefined || this.documents.get(file)) return [];
      const { uri = this.documents.uriOf(file), value } = known.get(file) ?? {};
      const items = [...(this.closed.get(file)?.items ?? [])];
      return [{ ...this.documentReport(items, undefined, value), uri, version: null }];
    });
  }

  private refresh(): void {
    if (!this.client.workspace.diagnostics?.refreshSupport) return;
    this.refreshTimer ??= setTimeout(() => {
      this.refreshTimer = undefined;
      sendAndForget(() => this.connection.sendRequest(DiagnosticRefreshRequest.type));
    }, REFRESH_DELAY_MS);
  }
}
