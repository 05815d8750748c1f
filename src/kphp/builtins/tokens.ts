import { type CursorToken, TokenCursor } from '../token-cursor.ts';

export interface Token extends CursorToken {
  readonly kind: 'word' | 'variable' | 'number' | 'string' | 'punctuation' | 'end';
  /** The doc comment just before it. */
  readonly doc: string;
}

const TOKEN =
  /(?<comment>\/\*[\s\S]*?\*\/|(?:\/\/|#).*|<\?php)|(?<variable>\$\w+)|(?<number>\d[\w.]*)|(?<word>(?:@tl\\|\\)?[a-zA-Z_]\w*(?:\\[a-zA-Z_]\w*)*)|(?<string>"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')|:::|\.\.\.|\S/g;
const NAMED_KINDS = ['variable', 'number', 'word', 'string'] as const;

/** A cursor over the tokens of the compiler's declaration files, which are PHP with extra notation for types. */
export class Tokens extends TokenCursor<Token> {
  private readonly source: string;

  constructor(source: string) {
    super(tokensOf(source), { kind: 'end', text: '', start: source.length, end: source.length, doc: '' });
    this.source = source;
  }

  take(kind: Token['kind'], expected: string): string {
    return this.peek().kind === kind ? this.next().text : this.fail(expected);
  }

  /** The source text up to the first of these tokens that stands outside brackets. */
  textUntil(...stops: string[]): string {
    const { start } = this.peek();
    let end = start;
    let depth = 0;
    while (this.peek().kind !== 'end' && (depth > 0 || !stops.includes(this.peek().text))) {
      const token = this.next();
      if (token.text === '(' || token.text === '[') depth++;
      if (token.text === ')' || token.text === ']') depth--;
      end = token.end;
    }
    return this.source.slice(start, end);
  }
}

function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  let doc = '';
  for (const { 0: text, index: start, groups = {} } of source.matchAll(TOKEN)) {
    if (groups.comment !== undefined) {
      if (text.startsWith('/**')) doc = text;
      continue;
    }
    const kind = NAMED_KINDS.find((name) => groups[name] !== undefined) ?? 'punctuation';
    tokens.push({ kind, text, start, end: start + text.length, doc });
    doc = '';
  }
  return tokens;
}
