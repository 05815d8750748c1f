import type { Span } from '../../base/span.ts';

export interface Token extends Span {
  readonly kind: 'word' | 'variable' | 'number' | 'string' | 'punctuation' | 'end';
  readonly text: string;
  /** The doc comment just before it. */
  readonly doc: string;
}

export class NotationError extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

const TOKEN =
  /(?<comment>\/\*[\s\S]*?\*\/|(?:\/\/|#).*|<\?php)|(?<variable>\$\w+)|(?<number>\d[\w.]*)|(?<word>@?[\w\\]+)|(?<string>"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')|:::|\.\.\.|\S/g;
const NAMED_KINDS = ['variable', 'number', 'word', 'string'] as const;

/** A cursor over the tokens of the compiler's declaration files, which are PHP with extra notation for types. */
export class Tokens {
  private readonly tokens: Token[] = [];
  private readonly last: Token;
  private position = 0;

  constructor(private readonly source: string) {
    let doc = '';
    for (const { 0: text, index: start, groups = {} } of source.matchAll(TOKEN)) {
      if (groups.comment !== undefined) {
        if (text.startsWith('/**')) doc = text;
        continue;
      }
      const kind = NAMED_KINDS.find((name) => groups[name] !== undefined) ?? 'punctuation';
      this.tokens.push({ kind, text, start, end: start + text.length, doc });
      doc = '';
    }
    this.last = { kind: 'end', text: '', start: source.length, end: source.length, doc: '' };
  }

  peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? this.last;
  }

  next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  /** Takes the tokens only if all of them come next. */
  accept(...texts: string[]): boolean {
    if (!texts.every((text, ahead) => this.peek(ahead).text === text)) return false;
    this.position += texts.length;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`"${text}"`);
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

  fail(expected: string): never {
    const token = this.peek();
    const found = token.kind === 'end' ? 'the end of the text' : `"${token.text}"`;
    throw new NotationError(`expected ${expected}, found ${found}`, token);
  }
}
