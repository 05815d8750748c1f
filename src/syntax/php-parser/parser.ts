import type { LexerOptions } from '../lexer/lexer.ts';
import { Token } from '../lexer/tokens.ts';
import { GLOBAL_SCOPE, type Import, type NameScope } from '../names.ts';
import { Precedence } from '../precedence.ts';
import type {
  ArrayItem,
  Attribute,
  Expr,
  Modifiers,
  Name,
  Parameter,
  SourceFile,
  Statement,
  TraitAdaptation,
  TypeHint,
} from '../tree.ts';
import { Cursor } from './cursor.ts';
import { readParameter } from './declarations/functions.ts';
import { type Head, NO_HEAD, readAttribute } from './declarations/heads.ts';
import { type ClassBody, readClassBody, readTraitAdaptation } from './declarations/members.ts';
import { readType } from './declarations/types.ts';
import { readArrayItems } from './expressions/arguments.ts';
import { readVariable } from './expressions/chains.ts';
import { readClassName, readSimpleVariable } from './expressions/names.ts';
import { readExpr } from './expressions/operators.ts';
import { BUILDERS, type Builder, type Reference } from './factory.ts';
import { withTrailingDocs } from './statements/blocks.ts';
import { readIf } from './statements/control.ts';
import { endStatement, readBody, readListedStatement } from './statements/statements.ts';

export interface ParserOptions extends LexerOptions {
  readonly skipBody: ((start: number, end: number) => boolean) | undefined;
  /** For code with a missing `}`: a block also ends where the indentation says that it does. */
  readonly trustsIndentation: boolean;
}

/**
 * php-parser's grammar with our node factory. The methods in snake case replace its productions, where those reject
 * valid code, lose positions or recover badly; the statements, lists and class headers that are not here are its own.
 */
export class Parser extends Cursor {
  scope: NameScope = GLOBAL_SCOPE;
  /** The imports of `scope`, while its namespace is being read. */
  imports = new Map<string, Import>();
  readonly scopes: NameScope[] = [];
  /** What stood before the declaration that a stock production is about to read. */
  head: Head = NO_HEAD;
  /** The longest run of chain links below the expression being read. */
  chainLength = 0;
  classDepth = 0;
  hasYield = false;
  hasUnclosedBrace = false;
  strictTypes = false;

  constructor(
    source: string,
    readonly options: ParserOptions,
  ) {
    super(source, options);
  }

  readFile(): SourceFile {
    this.enterNamespace(0, '');
    this.next();
    const body: Statement[] = [];
    while (!this.at(Token.End)) {
      const statement = this.read_top_statement();
      if (statement) body.push(statement);
    }
    const { comments, errors, phpOnlyRegions } = this.trivia;
    return {
      kind: 'file',
      start: 0,
      end: this.source.length,
      text: this.source,
      body: withTrailingDocs(this, body),
      comments,
      errors: errors.sort((a, b) => a.start - b.start),
      phpOnlyRegions,
      nameScopes: this.scopes,
      strictTypes: this.strictTypes,
    };
  }

  enterNamespace(start: number, namespace: string): void {
    this.imports = new Map();
    this.enterScope(start, namespace);
  }

  enterScope(start: number, namespace: string): void {
    this.scope = { start, namespace, imports: this.imports };
    this.scopes.push(this.scope);
  }

  /** A production calls this at a node's first token, and the result at its end, with the node's parts. */
  node(kind: keyof typeof BUILDERS): (a: any, b: any, c: any, d: any, e: any) => unknown {
    const { start } = this;
    const build: Builder = BUILDERS[kind];
    return (a, b, c, d, e) => build(this, this.from(start), a, b, c, d, e);
  }

  readStockStatement(): Statement {
    return super.read_statement();
  }

  override read_statement(): Statement {
    return readBody(this);
  }

  read_top_statement(): Statement | undefined {
    return readListedStatement(this, true);
  }

  read_inner_statement(): Statement | undefined {
    return readListedStatement(this, false);
  }

  expectEndOfStatement(): void {
    endStatement(this);
  }

  read_if(): Statement {
    return readIf(this);
  }

  read_expr(): Expr {
    return readExpr(this, Precedence.Lowest);
  }

  /** Of `echo`, `isset` and `unset`; the stock one takes two commas in a row. */
  read_function_list(readItem: (this: Parser) => unknown): unknown[] {
    const items = [readItem.call(this)];
    while (this.accept(Token.Comma) && !this.at(Token.CloseParen)) items.push(readItem.call(this));
    return items;
  }

  read_array_pair_list(isShort: boolean): (ArrayItem | undefined)[] {
    return readArrayItems(this, isShort);
  }

  read_variable(): Expr | Reference {
    return this.at(Token.Ampersand) ? this.read_byref(() => readVariable(this)) : readVariable(this);
  }

  read_byref(readTarget: () => Expr): Reference {
    const { start } = this;
    this.next();
    if (this.at(Token.Ampersand)) this.fail('a variable');
    while (this.at(Token.Ampersand)) this.next();
    return { kind: 'reference', start, target: readTarget() };
  }

  read_simple_variable(): Expr {
    return readSimpleVariable(this);
  }

  read_namespace_name(): Name {
    return readClassName(this);
  }

  read_attribute(): Attribute {
    return readAttribute(this);
  }

  read_parameter(): Parameter {
    return readParameter(this);
  }

  read_class_modifiers(): Modifiers {
    return this.head.modifiers;
  }

  read_enum_value_type(): TypeHint | undefined {
    return this.accept(Token.Colon) ? readType(this) : undefined;
  }

  read_class_body(_allowsProperties: boolean, isEnum: boolean): ClassBody {
    return readClassBody(this, isEnum ? 'enum' : 'class');
  }

  read_interface_body(): ClassBody {
    return readClassBody(this, 'interface');
  }

  read_trait_use_alias(): TraitAdaptation {
    return readTraitAdaptation(this);
  }
}
