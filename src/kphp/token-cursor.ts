// What the readers of C headers and of the compiler's declaration files share.
import type { Span } from '../base/span.ts';

export interface CursorToken extends Span {
  readonly kind: string;
  readonly text: string;
}

export class DeclarationError extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

export class TokenCursor<Token extends CursorToken> {
  private position = 0;

  /** `last` is given for every place past the tokens, and is of the kind `end`. */
  constructor(
    private readonly tokens: readonly Token[],
    private readonly last: Token,
  ) {}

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

  fail(expected: string): never {
    const token = this.peek();
    const found = token.kind === 'end' ? 'the end' : `"${token.text}"`;
    throw new DeclarationError(`expected ${expected}, found ${found}`, token);
  }
}
