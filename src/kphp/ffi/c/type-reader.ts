// The part of C's declaration grammar that KPHP reads: no bit fields, attributes or constant expressions.

import type { Span } from '../../../base/span.ts';
import { DeclarationError } from '../../token-cursor.ts';
import type { CLexer, CToken } from './lexer.ts';
import { isKeyword, MODIFIER_WORDS, modifiedScalar, SCALAR_WORDS } from './specifiers.ts';
import {
  type CFunctionType,
  type CParameter,
  type CRecord,
  type CRecordType,
  type CScalarName,
  type CSymbol,
  type CType,
  innermost,
  pointerTo,
  scalar,
} from './types.ts';

/** Pointers, arrays, parameter lists and nested structs in one declaration; C itself guarantees only 12. */
const MAX_NESTING = 64;
const TOO_DEEP = 'the declaration is nested too deeply';

/** A declarator is read before the type that it wraps is known. */
interface Declarator extends Span {
  readonly name: string;
  wrap(base: CType): CType;
}

export class CTypeReader {
  /** A struct without a tag is filed under the empty name while its declaration is read, for a typedef to name. */
  readonly records = new Map<string, CRecord>();
  readonly enumConstants: CSymbol[] = [];
  private nesting = 0;

  constructor(
    private readonly lexer: CLexer,
    private readonly typedefs: ReadonlyMap<string, CType>,
  ) {}

  readSpecifiers(): CType {
    const { lexer } = this;
    const first = lexer.peek();
    const modifiers = new Set<string>();
    let scalarName: CScalarName | undefined;
    let named: CType | undefined;
    for (let { text } = first; ; { text } = lexer.peek()) {
      if (MODIFIER_WORDS.has(text)) modifiers.add(lexer.next().text);
      else if (SCALAR_WORDS.has(text)) scalarName = SCALAR_WORDS.get(lexer.next().text);
      else if (this.typedefs.has(text)) named = this.typedefs.get(lexer.next().text);
      else if (text === 'struct' || text === 'union') named = this.readRecord(text);
      else if (text === 'enum') named = this.readEnum();
      else break;
    }
    if (lexer.peek() === first) this.failOnType(first);
    const type = named ?? scalar(modifiedScalar(scalarName, modifiers));
    return modifiers.has('const') && 'isConst' in type ? { ...type, isConst: true } : type;
  }

  readSymbol(base: CType): CSymbol {
    const { name, start, end, wrap } = this.readDeclarator(true);
    const type = wrap(base);
    // Each typedef in a chain can add to the pointers of the last.
    if (innermost(type).depth > MAX_NESTING) throw new DeclarationError(TOO_DEEP, { start, end });
    return { name, start, end, type };
  }

  readParameter(): CParameter {
    const base = this.readSpecifiers();
    const { name, wrap } = this.readDeclarator(false);
    return { name, type: wrap(base) };
  }

  private failOnType(token: CToken): never {
    if (token.kind !== 'word' || isKeyword(token.text)) return this.lexer.fail('a type');
    throw new DeclarationError(`${token.text} is not a known type; declare it with a typedef first`, token);
  }

  private readRecord(kind: CRecord['kind']): CRecordType {
    const { lexer } = this;
    lexer.next();
    const name = this.atName() || this.typedefs.has(lexer.peek().text) ? lexer.next().text : '';
    if (name === '' && lexer.peek().text !== '{') lexer.fail(`the name of the ${kind}`);
    if (lexer.accept('{')) this.records.set(name, { kind, fields: this.nested(() => this.readFields()) });
    return { kind, name, isConst: false };
  }

  private readFields(): ReadonlyMap<string, CSymbol> {
    const fields = new Map<string, CSymbol>();
    do {
      const base = this.readSpecifiers();
      do {
        const field = this.readSymbol(base);
        if (fields.has(field.name)) throw new DeclarationError(`the field ${field.name} is declared twice`, field);
        fields.set(field.name, field);
      } while (this.lexer.accept(','));
      this.lexer.expect(';');
    } while (!this.lexer.accept('}'));
    return fields;
  }

  private readEnum(): CType {
    const { lexer } = this;
    const type = scalar('int32_t');
    lexer.next();
    if (this.atName()) lexer.next();
    else if (lexer.peek().text !== '{') lexer.fail('the name of the enum');
    if (!lexer.accept('{')) return type;
    do {
      if (!this.atName()) lexer.fail('the name of an enum constant');
      const { text: name, start, end } = lexer.next();
      this.enumConstants.push({ name, type, start, end });
      if (lexer.accept('=')) {
        if (!lexer.accept('-')) lexer.accept('+');
        this.readInteger();
      }
    } while (lexer.accept(',') && lexer.peek().text !== '}');
    lexer.expect('}');
    return type;
  }

  private readDeclarator(needsName: boolean): Declarator {
    const { lexer } = this;
    if (lexer.accept('*')) {
      while (lexer.accept('const') || lexer.accept('volatile'));
      const inner = this.nested(() => this.readDeclarator(needsName));
      return { ...inner, wrap: (base) => inner.wrap(pointerTo(base)) };
    }
    const { start, end, text } = lexer.peek();
    if (lexer.accept('(')) {
      const inner = this.nested(() => this.readDeclarator(true));
      lexer.expect(')');
      return this.readSuffixes(inner);
    }
    const hasName = this.atName();
    if (hasName) lexer.next();
    else if (needsName) lexer.fail('a name');
    return this.readSuffixes({ name: hasName ? text : '', start, end, wrap: (base) => base });
  }

  private readSuffixes(inner: Declarator): Declarator {
    const { lexer } = this;
    if (lexer.accept('[')) {
      const length = lexer.peek().text === ']' ? undefined : this.readInteger();
      lexer.expect(']');
      const wrap = (target: CType): CType => inner.wrap({ kind: 'array', target, length });
      return this.nested(() => this.readSuffixes({ ...inner, wrap }));
    }
    if (inner.name === '' || !lexer.accept('(')) return inner;
    const signature = this.nested(() => this.readParameters());
    return { ...inner, wrap: (returns) => inner.wrap({ kind: 'function', ...signature, returns }) };
  }

  private readParameters(): Pick<CFunctionType, 'params' | 'isVariadic'> {
    const { lexer } = this;
    const params: CParameter[] = [];
    let isVariadic = false;
    if (lexer.peek().text !== ')') {
      do {
        isVariadic = params.length > 0 && lexer.accept('...');
        if (!isVariadic) params.push(this.readParameter());
      } while (!isVariadic && lexer.accept(','));
    }
    lexer.expect(')');
    const only = params.length === 1 ? params[0]?.type : undefined;
    return { params: only?.kind === 'scalar' && only.name === 'void' ? [] : params, isVariadic };
  }

  private readInteger(): number {
    if (this.lexer.peek().kind !== 'integer') this.lexer.fail('a number (KPHP expands no macros or expressions)');
    const { text } = this.lexer.next();
    return /^0\d/.test(text) ? Number.parseInt(text, 8) : Number(text.replace(/[ul]+$/i, ''));
  }

  private atName(): boolean {
    const { kind, text } = this.lexer.peek();
    return kind === 'word' && !isKeyword(text) && !this.typedefs.has(text);
  }

  private nested<T>(read: () => T): T {
    if (++this.nesting > MAX_NESTING) throw new DeclarationError(TOO_DEEP, this.lexer.peek());
    const result = read();
    this.nesting--;
    return result;
  }
}
