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
  clearCache: 'kphp-ls.server.clearCache',
  /** Takes a text document position, and gives an Explanation or null. */
  explainType: 'kphp-ls.server.explainType',
  /** Takes a SearchQuery, and gives a SearchAnswer. */
  search: 'kphp-ls.server.search',
  /** Takes a text document position, and gives the template's JavaScript with all else blanked, or null outside it. */
  script: 'kphp-ls.server.script',
  /** Takes a workspace edit. It stands behind each code action of a client that knows only commands. */
  applyEdit: 'kphp-ls.server.applyEdit',
} as const;

/** The client's command behind a code lens, by its common name. It takes a URI, a position and a list of locations. */
export const SHOW_REFERENCES = 'editor.action.showReferences';

export interface LabelledLocation extends Location {
  readonly label: string;
}

export interface Explanation {
  readonly type: string;
  readonly steps: readonly LabelledLocation[];
}

export interface SearchQuery {
  readonly pattern: string;
  readonly filters?: readonly string[];
}

export interface SearchAnswer {
  readonly matches: readonly LabelledLocation[];
  readonly isTruncated: boolean;
}
