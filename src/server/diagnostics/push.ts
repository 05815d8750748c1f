import type { Connection, Diagnostic } from 'vscode-languageserver';
import { hashText } from '../../index/tracking/hash.ts';
import type { Documents, OpenDocument } from '../projects/documents.ts';
import { sendAndForget } from '../wire/connection.ts';
import type { Channel } from './channel.ts';

interface Published {
  readonly uri: string;
  readonly document: OpenDocument | undefined;
  readonly hash: string;
}

/** Publishes what has changed. So it does for each new version, whose edit may have moved the client's marks. */
export class PushChannel implements Channel {
  private readonly published = new Map<string, Published>();

  constructor(
    private readonly connection: Connection,
    private readonly documents: Documents,
  ) {}

  report(file: string, diagnostics: readonly Diagnostic[], document: OpenDocument | undefined): void {
    const before = this.published.get(file);
    const isBlank = !document && diagnostics.length === 0;
    if (isBlank && !before) return;
    const uri = document?.uri ?? before?.uri ?? this.documents.uriOf(file);
    const hash = hashText(JSON.stringify(diagnostics));
    if (isBlank) this.published.delete(file);
    else this.published.set(file, { uri, document, hash });
    if (before?.hash === hash && (!document || before.document === document)) return;
    if (before && before.uri !== uri) this.publish(before.uri, [], undefined);
    this.publish(uri, diagnostics, document?.version);
  }

  private publish(uri: string, diagnostics: readonly Diagnostic[], version: number | undefined): void {
    const params = { uri, version, diagnostics: [...diagnostics] };
    sendAndForget(() => this.connection.sendDiagnostics(params));
  }
}
