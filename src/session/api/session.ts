import type { Config } from '../config/config.ts';
import { openProject } from '../open-project.ts';
import { ProjectSession } from './project-session.ts';
import type {
  Call,
  CodeAction,
  Completion,
  Declaration,
  Diagnostic,
  Edit,
  Hover,
  Label,
  Match,
  Place,
  Range,
  Reference,
  Renaming,
  SearchOptions,
  Signature,
  Token,
} from './types.ts';

export interface SessionOptions {
  /** The project's folder. */
  readonly root: string;
  /** As `kphp-ls.json`, merged over it. */
  readonly config?: Config;
}

/**
 * A project that stays in memory, so that each answer after an edit costs only what the edit affected. Files are named
 * relative to the root, or by absolute paths. A session never writes to the disk and holds nothing open.
 */
export interface Session {
  /** Gives a file a text that hides the one on disk, if any. */
  setFile(file: string, text: string): void;
  /** Applies edits, all or none, as `setFile` would. */
  editFiles(edits: readonly Edit[]): void;
  /** Makes a file count as deleted. */
  removeFile(file: string): void;
  /** Undoes the three above for a file. */
  revertFile(file: string): void;
  /** Takes in what has changed on disk. Until then the session sees each file as it first read it. */
  refresh(): void;
  /** The text as the session sees it. */
  text(file: string): string | undefined;

  /** Of one file, or of all. */
  diagnostics(file?: string): Diagnostic[];
  /** The project's files whose PHP findings rest on what this one declares. */
  dependents(file: string): string[];

  hover(at: Place): Hover | undefined;
  definition(at: Place): Range[];
  /** For a method, the abstract or interface method that it implements. */
  declaration(at: Place): Range[];
  typeDefinition(at: Place): Range[];
  implementations(at: Place): Range[];
  references(at: Place): Reference[];
  /** The references in the same file. */
  highlights(at: Place): Reference[];
  supertypes(at: Place): Declaration[];
  subtypes(at: Place): Declaration[];
  incomingCalls(at: Place): Call[];
  outgoingCalls(at: Place): Call[];
  documentSymbols(file: string): Declaration[];
  workspaceSymbols(query: string): Declaration[];

  /** Best first. */
  completions(at: Place): Completion[];
  signatureHelp(at: Place): Signature[];
  /** Quick fixes and refactorings at the place, and the actions on the whole file. */
  codeActions(at: Place): CodeAction[];
  /** Throws, with the reason, if the symbol cannot be given that name. */
  rename(at: Place, newName: string): Renaming;
  /** Throws, with the reason, if the file cannot be formatted safely. */
  format(file: string): Promise<Edit[]>;

  inlayHints(file: string): Label[];
  codeLenses(file: string): Label[];
  /** The label is the file that the link leads to. */
  links(file: string): Label[];
  semanticTokens(file: string): Token[];
  /** Whole lines. */
  foldingRanges(file: string): Range[];
  /** Innermost first. */
  selectionRanges(at: Place): Range[];

  /** Structural search. Throws if the pattern or a filter is wrong. */
  search(pattern: string, options?: SearchOptions): Match[];
}

/** Throws, naming the cause, if the root is missing or a setting is wrong. */
export function openSession({ root, config }: SessionOptions): Session {
  return new ProjectSession(openProject({ root, config }).workspace);
}
