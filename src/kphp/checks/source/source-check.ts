import type { Finding, RuleInfo } from '../../../base/finding.ts';
import type { Span } from '../../../base/span.ts';
import type { Node, NodeOf, SourceFile } from '../../../syntax/tree.ts';

export interface SourceContext {
  readonly file: string;
  readonly tree: SourceFile;
  /** The nodes around the visited one, outermost first. */
  readonly ancestors: readonly Node[];
  report(span: Span, message: string, details?: Pick<Finding, 'related' | 'fixes'>): void;
}

/** A rule that the compiler applies while it parses a file, and so to unreached code too. All share one walk. */
export interface SourceCheck {
  readonly rule: RuleInfo;
  readonly visit: { readonly [Kind in Node['kind']]?: (node: NodeOf<Kind>, context: SourceContext) => void };
}

const WORD = /[\w\\]+|\S/y;

/** The word that starts at an offset, so that a finding on a long statement underlines only its keyword. */
export function wordAt({ tree }: SourceContext, start: number): Span & { readonly text: string } {
  WORD.lastIndex = start;
  const text = WORD.exec(tree.text)?.[0] ?? '';
  return { text, start, end: start + text.length };
}

const BLANKS_AND_COMMENTS = /(?:\s+|\/\*[\s\S]*?\*\/|(?:\/\/|#).*)*/y;

export function nextWord(context: SourceContext, from: number): Span & { readonly text: string } {
  BLANKS_AND_COMMENTS.lastIndex = from;
  BLANKS_AND_COMMENTS.exec(context.tree.text);
  return wordAt(context, BLANKS_AND_COMMENTS.lastIndex);
}
