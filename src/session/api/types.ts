// The data of the public API. It is kept apart from the analyser's own types, which are free to change.

export type Severity = 'error' | 'warning' | 'info' | 'hint';

/** Lines and columns start at 1; columns count UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** `file` is relative to the root, with forward slashes. */
export interface Place extends Position {
  readonly file: string;
}

/** The end is the position just after the last character. */
export interface Range extends Place {
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Diagnostic extends Range {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly related: readonly (Place & { readonly message: string })[];
}

/** Replaces the range with the text. The edits of one answer all refer to the same texts, and do not overlap. */
export interface Edit extends Range {
  readonly text: string;
}

export interface Hover extends Range {
  readonly markdown: string;
}

export interface Reference extends Range {
  readonly access: 'declaration' | 'read' | 'write';
}

/** The range is that of the name. `kind` is a word such as `class` or `method`; more may come. */
export interface Declaration extends Range {
  readonly name: string;
  readonly kind: string;
  /** The namespace or class; may be empty. */
  readonly container: string;
}

export interface Call {
  /** The caller of an incoming call, the callee of an outgoing one. */
  readonly function: Declaration;
  readonly sites: readonly Range[];
}

export interface Completion {
  readonly label: string;
  readonly kind: string;
  readonly detail: string;
  /** The first inserts the item; the rest add imports. */
  readonly edits: readonly Edit[];
}

export interface Signature {
  readonly label: string;
  readonly markdown: string;
  readonly parameters: readonly string[];
  /** An index into `parameters`; undefined when the argument at the cursor fits none. */
  readonly activeParameter: number | undefined;
}

export interface CodeAction {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export interface Renaming {
  /** They name files by their paths before the moves. */
  readonly edits: readonly Edit[];
  readonly moves: readonly { readonly from: string; readonly to: string }[];
  /** What may mean the symbol and is left alone: members on values of unknown type, strings and `compact` keys. */
  readonly doubtful: readonly Range[];
}

/** A range with a word or phrase about it. */
export interface Label extends Range {
  readonly label: string;
}

export interface Token extends Range {
  readonly type: string;
  readonly modifiers: readonly string[];
}

export interface SearchOptions {
  readonly filters?: readonly string[];
  readonly strictSyntax?: boolean;
  readonly caseSensitive?: boolean;
  /** Default: 1000; 0 for none. */
  readonly limit?: number;
}

export interface Match extends Range {
  readonly text: string;
  readonly captures: Readonly<Record<string, string>>;
}
