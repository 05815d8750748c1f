import type { Span } from '../../../base/span.ts';

export interface CToken extends Span {
  readonly kind: 'word' | 'integer' | 'punctuation' | 'end';
  readonly text: string;
  /** The last `//` comment between the previous semicolon and this token. */
  readonly comment: string;
}

export class CSyntaxError extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

/** KPHP runs no preprocessor: it drops each directive, and reads only its own `#define FFI_…` lines. */
const TOKEN =
  /(?<skipped>\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|#(?:\\\r?\n|.)*)|(?<word>[A-Za-z_]\w*)|(?<integer>(?:0[xX][\da-fA-F]+|\d+)(?:[uU][lL]{1,2}|[lL]{1,2}[uU])?)|\.\.\.|\S/g;
const FFI_DEFINE = /^#define (FFI_SCOPE|FFI_LIB|FFI_STATIC_LIB) "([^"]*)"/;

export class CLexer {
  readonly defines = new Map<string, string>();
  private readonly tokens: CToken[] = [];
  private readonly last: CToken;
  private position = 0;

  constructor(source: string) {
    let comment = '';
    for (const { 0: text, index: start, groups = {} } of source.matchAll(TOKEN)) {
      if (groups.skipped === undefined) {
        const kind = (['word', 'integer'] as const).find((name) => groups[name] !== undefined) ?? 'punctuation';
        this.tokens.push({ kind, text, start, end: start + text.length, comment });
        if (text === ';') comment = '';
        continue;
      }
      if (text.startsWith('//')) comment = text;
      const [, name, value = ''] = FFI_DEFINE.exec(text) ?? [];
      if (name) this.defines.set(name, value);
    }
    const { start, end } = this.tokens.at(-1) ?? { start: 0, end: 0 };
    this.last = { kind: 'end', text: '', start, end, comment };
  }

  peek(): CToken {
    return this.tokens[this.position] ?? this.last;
  }

  next(): CToken {
    const token = this.peek();
    this.position++;
    return token;
  }

  accept(text: string): boolean {
    if (this.peek().text !== text) return false;
    this.position++;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`"${text}"`);
  }

  fail(expected: string): never {
    const token = this.peek();
    throw new CSyntaxError(
      `expected ${expected}, found ${token.kind === 'end' ? 'the end' : `"${token.text}"`}`,
      token,
    );
  }
}
