import type { Span } from '../base/span.ts';
import type { DocName } from './doc-comment.ts';

export const IDENTIFIER = /[a-zA-Z_\u0080-\uffff][\w\u0080-\uffff]*/y;
const VARIABLE = /\$[a-zA-Z_\u0080-\uffff][\w\u0080-\uffff]*/y;

export interface ReadError extends Span {
  readonly message: string;
}

/** A cursor over the text of a tag. Offsets that it gives out are offsets into the file. */
export class Reader {
  index = 0;
  /** The failure that got furthest, which is the most telling one. */
  error: ReadError | undefined;

  constructor(
    readonly text: string,
    private readonly base: number,
  ) {}

  get offset(): number {
    return this.base + this.index;
  }

  skipSpace(): this {
    while (this.text.charCodeAt(this.index) <= 32) this.index++;
    return this;
  }

  /** Whether the token stands right here. */
  at(token: string): boolean {
    return this.text.startsWith(token, this.index);
  }

  /** Takes the token, and the space before it, only if it comes next. */
  take(token: string): boolean {
    const before = this.index;
    const isNext = this.skipSpace().at(token);
    this.index = isNext ? this.index + token.length : before;
    return isNext;
  }

  /** As `take`, for a sticky pattern. */
  match(pattern: RegExp): string | undefined {
    const before = this.index;
    pattern.lastIndex = this.skipSpace().index;
    if (!pattern.test(this.text)) {
      this.index = before;
      return undefined;
    }
    const matched = this.text.slice(this.index, pattern.lastIndex);
    this.index = pattern.lastIndex;
    return matched;
  }

  name(pattern: RegExp = IDENTIFIER): DocName | undefined {
    const name = this.match(pattern);
    return name === undefined ? undefined : { name, start: this.offset - name.length, end: this.offset };
  }

  variable(pattern: RegExp = VARIABLE): DocName | undefined {
    const found = this.name(pattern);
    return found && { name: found.name.slice(1), start: found.start, end: found.end };
  }

  expect(token: string): boolean {
    if (this.take(token)) return true;
    this.fail(`Expected "${token}"`);
    return false;
  }

  fail(message: string): undefined {
    const start = this.skipSpace().offset;
    const end = Math.min(start + 1, this.base + this.text.length);
    if (!this.error || this.error.start < start) this.error = { message, start, end };
    return undefined;
  }

  /** Runs a reading and steps back if it gives nothing. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const before = this.index;
    const result = read();
    if (result === undefined) this.index = before;
    return result;
  }

  /** Reads items up to and including `close`, with commas between them and perhaps after. */
  list<T>(close: string, readItem: () => T | undefined): T[] | undefined {
    const items: T[] = [];
    while (!this.take(close)) {
      const item = readItem();
      if (item === undefined) return undefined;
      items.push(item);
      if (!this.take(',')) return this.expect(close) ? items : undefined;
    }
    return items;
  }

  rest(): string {
    return this.text.slice(this.index).trim();
  }
}
