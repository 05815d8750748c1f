import { type CursorToken, TokenCursor } from '../../token-cursor.ts';

export interface CToken extends CursorToken {
  readonly kind: 'word' | 'integer' | 'punctuation' | 'end';
  /** The last `//` comment between the previous semicolon and this token. */
  readonly comment: string;
}

/** KPHP runs no preprocessor: it drops each directive, and reads only its own `#define FFI_…` lines. */
const TOKEN =
  /(?<skipped>\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|#(?:\\\r?\n|.)*)|(?<word>[A-Za-z_]\w*)|(?<integer>(?:0[xX][\da-fA-F]+|\d+)(?:[uU][lL]{1,2}|[lL]{1,2}[uU])?)|\.\.\.|\S/g;
const FFI_DEFINE = /^#define (FFI_SCOPE|FFI_LIB|FFI_STATIC_LIB) "([^"]*)"/;

export class CLexer extends TokenCursor<CToken> {
  readonly defines: ReadonlyMap<string, string>;

  constructor(source: string) {
    const tokens: CToken[] = [];
    const defines = new Map<string, string>();
    let comment = '';
    for (const { 0: text, index: start, groups = {} } of source.matchAll(TOKEN)) {
      if (groups.skipped === undefined) {
        const kind = (['word', 'integer'] as const).find((name) => groups[name] !== undefined) ?? 'punctuation';
        tokens.push({ kind, text, start, end: start + text.length, comment });
        if (text === ';') comment = '';
        continue;
      }
      if (text.startsWith('//')) comment = text;
      const [, name, value = ''] = FFI_DEFINE.exec(text) ?? [];
      if (name) defines.set(name, value);
    }
    const { start, end } = tokens.at(-1) ?? { start: 0, end: 0 };
    super(tokens, { kind: 'end', text: '', start, end, comment });
    this.defines = defines;
  }
}
