// What the server adds to the protocol. The VS Code extension imports this file, so it holds only names and types.
import type { Location } from 'vscode-languageserver';

/** Sent to clients that announce `experimental.kphpLsStatus`, whenever its content changes. */
export const STATUS_NOTIFICATION = 'kphp-ls/status';

export interface Status {
  readonly projects: readonly ProjectStatus[];
}

export interface ProjectStatus {
  readonly uri: string;
  readonly dialect: 'php' | 'kphp';
  /** Completes "The dialect is so because…". */
  readonly reason: string;
  readonly phpVersion: string;
  /** Such as "Indexing 120/936 files"; absent when there is nothing to do. */
  readonly activity?: string;
}

/** For `workspace/executeCommand`. */
export const COMMANDS = {
  clearCache: 'kphp-ls.clearCache',
  /** Takes a text document position, and gives an Explanation or null. */
  explainType: 'kphp-ls.explainType',
  /** Takes `{pattern, filters?, strictSyntax?, caseSensitive?, limit?}`, and gives a SearchAnswer. */
  search: 'kphp-ls.search',
  /** Takes a text document position, and gives the template's JavaScript with all else blanked, or null outside it. */
  embeddedScript: 'kphp-ls.embeddedScript',
  /** Takes a workspace edit. It stands behind each code action of a client that knows only commands. */
  applyEdit: 'kphp-ls.applyEdit',
} as const;

/** The client's command behind a code lens, by its common name. It takes a URI, a position and a list of locations. */
export const SHOW_REFERENCES = 'editor.action.showReferences';

export interface Explanation {
  /** As KPHP infers it. */
  readonly type: string;
  /** How it came to hold `mixed`; empty if it does not. */
  readonly steps: readonly (Location & { readonly message: string })[];
}

export interface SearchAnswer {
  readonly matches: readonly (Location & {
    readonly text: string;
    readonly captures: Readonly<Record<string, string>>;
  })[];
  readonly isTruncated: boolean;
}
