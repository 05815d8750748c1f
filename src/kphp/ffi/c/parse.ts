import { DeclarationError } from '../../token-cursor.ts';
import { CLexer } from './lexer.ts';
import { STORAGE_WORDS } from './specifiers.ts';
import { CTypeReader } from './type-reader.ts';
import type { CError, CFunctionType, CHeader, CSymbol, CType } from './types.ts';

/** Reads the text given to `FFI::cdef()`, or the file given to `FFI::load()`. Never throws. */
export function parseCHeader(source: string): CHeader {
  const lexer = new CLexer(source);
  const header = new HeaderReader(lexer);
  const error = catchSyntaxError(() => {
    do header.readDeclaration();
    while (lexer.peek().kind !== 'end');
    return undefined;
  });
  const { functions, variables, typedefs, types } = header;
  for (const constant of types.enumConstants) variables.set(constant.name, constant);
  return { defines: lexer.defines, functions, variables, records: types.records, typedefs, error };
}

/** Reads a type such as `const struct Point*` or `uint8_t[16]`. Never throws. */
export function parseCType(source: string, typedefs: ReadonlyMap<string, CType> = new Map()): CType | CError {
  return catchSyntaxError(() => {
    const lexer = new CLexer(source);
    const { type } = new CTypeReader(lexer, typedefs).readParameter();
    return lexer.peek().kind === 'end' ? type : lexer.fail('the end of the type');
  });
}

function catchSyntaxError<T>(read: () => T): T | CError {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof DeclarationError)) throw error;
    return { message: error.message, start: error.span.start, end: error.span.end };
  }
}

class HeaderReader {
  readonly functions = new Map<string, CSymbol & { readonly type: CFunctionType }>();
  readonly variables = new Map<string, CSymbol>();
  readonly typedefs = new Map<string, CType>();
  readonly types: CTypeReader;

  constructor(private readonly lexer: CLexer) {
    this.types = new CTypeReader(lexer, this.typedefs);
  }

  readDeclaration(): void {
    const { lexer, types } = this;
    if (lexer.accept('typedef')) this.addTypedef(types.readSymbol(types.readSpecifiers()));
    else {
      if (STORAGE_WORDS.has(lexer.peek().text)) lexer.next();
      const base = types.readSpecifiers();
      if (lexer.peek().text === ';') this.declareRecord(base);
      else {
        do this.addSymbol(types.readSymbol(base));
        while (lexer.accept(','));
      }
    }
    lexer.expect(';');
    types.records.delete('');
  }

  private addTypedef({ name, type }: CSymbol): void {
    const isUntagged = (type.kind === 'struct' || type.kind === 'union') && type.name === '';
    const record = isUntagged ? this.types.records.get('') : undefined;
    if (record) this.types.records.set(name, record);
    else this.declareRecord(type);
    this.typedefs.set(name, isUntagged ? { ...type, name } : type);
  }

  private declareRecord(type: CType): void {
    if ((type.kind === 'struct' || type.kind === 'union') && !this.types.records.has(type.name)) {
      this.types.records.set(type.name, { kind: type.kind, fields: new Map() });
    }
  }

  private addSymbol(symbol: CSymbol): void {
    const { name, type } = symbol;
    if ((type.kind === 'function' ? this.functions : this.variables).has(name)) {
      throw new DeclarationError(`${name} is declared twice`, symbol);
    }
    if (type.kind !== 'function') {
      this.variables.set(name, symbol);
      return;
    }
    const takesCallback = type.params.some((param) => param.type.kind === 'function');
    if (takesCallback && this.lexer.peek().comment.includes('@kphp-ffi-signalsafe')) {
      throw new DeclarationError(`${name}() takes a callback, so it cannot be @kphp-ffi-signalsafe`, symbol);
    }
    this.functions.set(name, { ...symbol, type });
  }
}
