import { setTimeout } from 'node:timers/promises';
import type { Connection } from 'vscode-languageserver';
import type { Client } from '../client.ts';
import { type ClientSettings, ownSettings, readSettings } from './read-settings.ts';
import { SECTION } from './schema.ts';

/** A client that does not answer must not hold up the analysis; a late answer still counts. */
const PATIENCE_MS = 1000;

/** The client's settings, from initializationOptions, didChangeConfiguration and workspace/configuration in turn. */
export class SettingsSource {
  private sent: unknown;
  private allowRequests: () => void = () => undefined;
  /** The protocol allows no request before `initialized`. */
  private readonly mayAsk = new Promise<void>((resolve) => {
    this.allowRequests = resolve;
  });

  constructor(
    private readonly connection: Connection,
    private readonly client: Client,
    private readonly initial: unknown,
  ) {}

  initialized(): void {
    this.allowRequests();
  }

  changed(settings: unknown): void {
    this.sent = ownSettings(settings);
  }

  /** Resolves when `use` has been called, or the client has taken too long. */
  load(scopeUri: string, use: (settings: ClientSettings) => void): Promise<void> {
    const useWith = (asked: unknown): void => use(readSettings([this.initial, this.sent, asked]));
    if (!this.client.workspace.configuration) return Promise.resolve(useWith(undefined));
    return Promise.race([this.ask(scopeUri).then(useWith), setTimeout(PATIENCE_MS, undefined, { ref: false })]);
  }

  /** Without asking. */
  known(): ClientSettings {
    return readSettings([this.initial, this.sent]);
  }

  private async ask(scopeUri: string): Promise<unknown> {
    await this.mayAsk;
    return this.connection.workspace.getConfiguration({ scopeUri, section: SECTION }).catch(() => undefined);
  }
}
