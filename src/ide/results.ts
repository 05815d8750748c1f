// What the editor features answer. Plain data that survives JSON; a span without a file lies in the file asked about.
import type { Finding } from '../base/finding.ts';
import type { FileEdit, Location, Span, TextEdit } from '../base/span.ts';

/** Text for people. `text/render.ts` turns it into Markdown or plain text. */
export type RichText = readonly Block[];

export type Block =
  | { readonly kind: 'code'; readonly language: 'php' | 'c' | 'text'; readonly text: string }
  /** Markdown as someone wrote it; rendering disarms its HTML, images and links. */
  | { readonly kind: 'prose'; readonly text: string }
  | { readonly kind: 'tag'; readonly name: string; readonly code: string; readonly text: string }
  | { readonly kind: 'link'; readonly text: string; readonly url: string }
  | { readonly kind: 'steps'; readonly steps: readonly Step[] };

/** One link in the chain that gave a value its type. */
export interface Step extends Location {
  readonly message: string;
  /** Such as `src/User.php:12`. */
  readonly label: string;
}

export interface Hover extends Span {
  readonly contents: RichText;
}

export interface Reference extends Location {
  readonly access: 'declaration' | 'read' | 'write';
}

export type SymbolKind =
  | 'namespace'
  | 'class'
  | 'interface'
  | 'trait'
  | 'enum'
  | 'enumCase'
  | 'function'
  | 'method'
  | 'constructor'
  | 'property'
  | 'constant'
  | 'file';

/** The span is that of the name. To go on through a hierarchy, ask again at `file` and `start`. */
export interface SymbolItem extends Location {
  readonly name: string;
  readonly kind: SymbolKind;
  /** The namespace or class; may be empty. */
  readonly container: string;
  readonly declaration: Span;
  readonly isDeprecated: boolean;
}

export interface CallEdge {
  readonly item: SymbolItem;
  /** In the caller's file. */
  readonly calls: readonly Span[];
}

export type LensKind = 'references' | 'implementations' | 'overrides' | 'parent' | 'traitUses';

/** The span is that of the declared name. */
export interface CodeLens extends Span {
  readonly kind: LensKind;
}

export interface LensResult {
  readonly title: string;
  readonly locations: readonly Location[];
}

export interface Refusal {
  readonly refusal: string;
}

export interface Renamable extends Span {
  readonly name: string;
}

export interface FileMove {
  readonly from: string;
  readonly to: string;
}

export interface Renaming {
  /** They name files by their paths before the moves. */
  readonly edits: readonly FileEdit[];
  readonly moves: readonly FileMove[];
  /** For the user to check: members of values of unknown type and strings that were left alone, and `compact` keys. */
  readonly doubtful: readonly Location[];
}

export type CompletionKind = SymbolKind | 'variable' | 'parameter' | 'keyword' | 'key' | 'value' | 'tag' | 'template';

/** The span is the word at the cursor, which it contains: an item replaces it, or its part before the cursor. */
export interface Completions extends Span {
  /** Best first. */
  readonly items: readonly CompletionItem[];
  /** The list was cut, so ask again as the word grows. */
  readonly isIncomplete: boolean;
}

export interface CompletionItem {
  readonly label: string;
  readonly kind: CompletionKind;
  /** Shown right after the label: the parameters. */
  readonly signature?: string;
  /** Shown further off: the type or the namespace. */
  readonly description?: string;
  /** What to match the typed word against, if not the label. */
  readonly filterText?: string;
  /** What to insert, as plain text. */
  readonly text: string;
  /** The same in the snippet syntax of TextMate and LSP, where tab stops help. */
  readonly snippet?: string;
  /** Elsewhere in the file: imports. */
  readonly edits?: readonly TextEdit[];
  readonly isDeprecated?: true;
  /** For `resolveCompletion`. */
  readonly key?: CompletionKey;
}

export interface CompletionKey {
  readonly kind: 'class' | 'function' | 'constant' | 'method' | 'property' | 'classConstant' | 'tag';
  readonly name: string;
  readonly owner?: string;
}

export interface SignatureHelp {
  readonly signatures: readonly SignatureInfo[];
}

export interface SignatureInfo {
  readonly label: string;
  readonly documentation: RichText;
  /** Their spans are offsets into the label. */
  readonly parameters: readonly (Span & { readonly documentation: RichText })[];
  /** Undefined when the argument at the cursor fits no parameter. */
  readonly activeParameter: number | undefined;
}

export interface CodeAction {
  readonly title: string;
  readonly kind: 'quickfix' | 'refactor' | 'organizeImports' | 'fixAll';
  readonly edits: readonly FileEdit[];
  /** What it mends. */
  readonly finding?: Finding;
  readonly isPreferred?: true;
}

export interface InlayHint {
  readonly offset: number;
  /** Without padding: `name:` before an argument, `int` before a parameter, `: int` after a parameter list. */
  readonly label: string;
  readonly kind: 'parameterName' | 'parameterType' | 'returnType';
}

export const TOKEN_TYPES = [
  'namespace',
  'class',
  'interface',
  'enum',
  'type',
  'typeParameter',
  'parameter',
  'variable',
  'property',
  'enumMember',
  'function',
  'method',
  'decorator',
] as const;

export const TOKEN_MODIFIERS = [
  'declaration',
  'readonly',
  'static',
  'deprecated',
  'abstract',
  'modification',
  'documentation',
  'defaultLibrary',
] as const;

/** Tokens come in order, never overlap and never cross a line. */
export interface SemanticToken extends Span {
  readonly type: (typeof TOKEN_TYPES)[number];
  readonly modifiers: readonly (typeof TOKEN_MODIFIERS)[number][];
}
