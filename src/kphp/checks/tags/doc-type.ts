// The compiler reads far fewer type notations than PHPStan does. This tells how it reads the text of a typed tag.
import type { Span } from '../../../base/span.ts';
import { isReservedWord } from '../source/reserved-word.ts';

export interface DocTypeReading {
  /** Why the compiler refuses the text, and what to write instead. */
  readonly problem: string | undefined;
  readonly hasType: boolean;
  readonly variable: string | undefined;
  /** The text at which the compiler stopped reading, if it found no variable there. */
  readonly rest: string;
  readonly isArray: boolean;
  readonly isPrimitive: boolean;
  /** As written, with spans counted from the start of the text. Template names are among them. */
  readonly classNames: readonly Word[];
}

interface Word extends Span {
  readonly text: string;
}

type Form = 'primitive' | 'array' | 'other';

class DocTypeError extends Error {}

/** Deeper than any type that people write, and far from the end of the stack. */
const MAX_DEPTH = 100;
const TOKEN = /\s*(\$\w*|[a-zA-Z_\\][\w\\]*|\d+|\.\.\.|::|[=-]>|[-<>()[\]{}:;.,@&*|^!?=])/y;
const NAME = /^[a-zA-Z_\\]/;
const PRIMITIVES: ReadonlySet<string> = new Set(
  'int integer bool boolean float double string false FALSE true TRUE null NULL mixed void any regexp'.split(' '),
);
const WRAPPERS: ReadonlySet<string> = new Set(['future', '\\future', 'future_queue', 'force', 'not_null', 'not_false']);

export function readDocType(text: string): DocTypeReading {
  const reader = new DocTypeReader(text);
  let variable = reader.acceptVariable();
  let form: Form | undefined;
  let problem: string | undefined;
  try {
    if (reader.hasBareDollar) throw new DocTypeError('it takes $ for the start of a variable; remove the $');
    if (variable === undefined || reader.peek() !== '') form = reader.readType();
    if (reader.accept('...')) form = 'array';
    variable ??= reader.acceptVariable();
  } catch (error) {
    if (!(error instanceof DocTypeError)) throw error;
    problem = error.message;
  }
  return {
    problem,
    hasType: form !== undefined,
    variable,
    rest: reader.peek(),
    isArray: form === 'array',
    isPrimitive: form === 'primitive',
    classNames: reader.classNames,
  };
}

class DocTypeReader {
  readonly classNames: Word[] = [];
  readonly hasBareDollar: boolean;
  private readonly words: Word[] = [];
  private position = 0;
  private depth = 0;

  /** The compiler's lexer stops at the first character that it does not know, and after a trailing variable. */
  constructor(source: string) {
    TOKEN.lastIndex = 0;
    for (let text = TOKEN.exec(source)?.[1]; text; text = TOKEN.exec(source)?.[1]) {
      this.words.push({ text, start: TOKEN.lastIndex - text.length, end: TOKEN.lastIndex });
      if (text.startsWith('$') && this.words.length > 1) break;
    }
    this.hasBareDollar = this.words.some(({ text }) => /^\$(?:\d|$)/.test(text)) && !source.includes('${');
  }

  peek(ahead = 0): string {
    return this.words[this.position + ahead]?.text ?? '';
  }

  accept(...texts: string[]): boolean {
    if (!texts.every((text, ahead) => this.peek(ahead) === text)) return false;
    this.position += texts.length;
    return true;
  }

  acceptVariable(): string | undefined {
    return this.peek().startsWith('$') ? this.next().slice(1) : undefined;
  }

  readType(): Form {
    if (++this.depth > MAX_DEPTH) throw new DocTypeError('it is nested too deeply');
    const starts = [this.peek()];
    let form = this.readMember();
    let hasBool = starts[0] === 'bool' && form === 'primitive';
    while (this.accept('|')) {
      starts.push(this.peek());
      hasBool = (this.readMember() === 'primitive' && starts.at(-1) === 'bool') || hasBool;
      form = 'other';
      if (hasBool && !starts.includes('null') && !starts.includes('NULL')) {
        throw new DocTypeError('a union with bool is usually meant as |false; write that, or |boolean for both values');
      }
    }
    this.depth--;
    return form;
  }

  private readMember(): Form {
    let form = this.readAtom();
    if (this.accept('::')) {
      if (!NAME.test(this.peek()) || isReservedWord(this.peek())) this.fail('a property or method after ::');
      this.next();
      this.accept('(', ')');
      form = 'other';
    }
    while (this.accept('[', ']')) form = 'array';
    return form;
  }

  private readAtom(): Form {
    const word = this.words[this.position];
    const text = this.peek();
    if (this.accept('(')) {
      const form = this.readType();
      if (!this.accept(')')) this.fail('")"');
      return form;
    }
    if (this.accept('class', '-', 'string')) return this.readArguments(() => this.readType(), 1);
    const isKeywordType = ['array', 'Array', 'tuple', 'shape', 'callable', 'object', 'static'].includes(text);
    const isType = NAME.test(text) ? PRIMITIVES.has(text) || isKeywordType || !isReservedWord(text) : text === '?';
    if (!word || !isType) this.fail(text === 'list' ? 'T[] in place of list<T>' : 'a type');
    this.next();
    if (PRIMITIVES.has(text)) return 'primitive';
    if (WRAPPERS.has(text)) return this.readArguments(() => this.readType(), 1);
    return this.readAfter(word);
  }

  private readAfter(word: Word): Form {
    switch (word.text) {
      case '?':
        this.readType();
        return 'other';
      case 'array':
      case 'Array':
        if (this.peek() === '<' || this.peek() === '(') this.readArguments(() => this.readType(), 2);
        return 'array';
      case 'tuple':
      case '\\tuple':
        return this.readArguments(() => this.readType(), Infinity);
      case 'shape':
      case '\\shape':
        return this.readArguments(() => this.readShapeField(), Infinity);
      case 'callable':
        return this.readSignature();
      case 'ffi_scope':
        return this.readArguments(() => this.next(), 1);
      case 'ffi_cdata':
        return this.readArguments(() => this.readCText(), 2);
      case 'object':
        return 'other';
      default:
        this.classNames.push(word);
        return 'other';
    }
  }

  private readArguments(readOne: () => unknown, most: number): Form {
    if (!this.accept('<') && !this.accept('(')) this.fail('"(" or "<"');
    let count = 0;
    do readOne();
    while (++count < most && this.accept(','));
    if (!this.accept('>') && !this.accept(')')) this.fail('a closing bracket');
    return 'other';
  }

  private readShapeField(): void {
    if (this.peek(-1) === ',' && this.accept('...')) return;
    if (this.next() === '') this.fail('the key of a shape, without quotes');
    this.accept('?');
    if (!this.accept(':')) this.fail('":" after the key of a shape');
    this.readType();
  }

  private readSignature(): Form {
    if (!this.accept('(')) return 'other';
    while (!this.accept(')')) {
      this.readType();
      if (this.peek().startsWith('$'))
        throw new DocTypeError('it stops at the first variable; remove the names in callable()');
      if (!this.accept(',') && this.peek() !== ')') this.fail('"," or ")"');
    }
    if (this.accept(':')) this.readType();
    return 'other';
  }

  private readCText(): void {
    while (/^[\w*[\]]/.test(this.peek())) this.next();
  }

  private next(): string {
    return this.words[this.position++]?.text ?? '';
  }

  private fail(expected: string): never {
    const found = this.peek() === '' ? 'nothing that it knows on this line' : `"${this.peek()}"`;
    throw new DocTypeError(`it expects ${expected} but finds ${found}`);
  }
}
