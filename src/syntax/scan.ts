import { type DeclaredNames, declaredNames } from './declared-names.ts';
import { Char, hasLineBreak } from './lexer/characters.ts';
import { spells } from './lexer/keywords.ts';
import { Lexer, PLAIN_PHP } from './lexer/lexer.ts';
import { isIdentifier, isName, isWord, Token } from './lexer/tokens.ts';
import { qualify, withoutLeadingBackslash } from './names.ts';
import { parse } from './parse.ts';

export type { DeclaredNames };

/**
 * The fully qualified names that a file declares anywhere. It may give too many, but never too few. The tokens alone
 * settle nearly every file; a tree is built only for a broken one, or for a name that needs its imports resolved.
 */
export function scanDeclarations(text: string): DeclaredNames {
  return new Scanner(text).run() ?? declaredNames(parse(text));
}

enum Brace {
  Block,
  Class,
  Namespace,
}

const PLAIN_NAME_STRING = /^(["'])[\w\x80-\uffff]+\1$/;

/** Each `scan…` method leaves the lexer at the first token that it has no use for. */
class Scanner {
  private readonly lexer: Lexer;
  private readonly names: DeclaredNames = { classes: [], functions: [], constants: [] };
  private readonly braces: Brace[] = [];
  private namespace = '';
  private previous = Token.Semicolon;
  private previousEnd = 0;
  private isInConstants = false;
  private needsTree = false;

  constructor(private readonly text: string) {
    this.lexer = new Lexer(text, PLAIN_PHP, undefined);
  }

  run(): DeclaredNames | undefined {
    this.lexer.next();
    while (this.lexer.token !== Token.End && !this.needsTree) this.scanToken(this.lexer.token);
    return this.needsTree || this.braces.length > 0 ? undefined : this.names;
  }

  private advance(): Token {
    this.previous = this.lexer.token;
    this.previousEnd = this.lexer.end;
    return this.lexer.next();
  }

  private tokenText(): string {
    return this.text.slice(this.lexer.start, this.lexer.end);
  }

  private add(names: string[]): void {
    if (isIdentifier(this.lexer.token)) names.push(qualify(this.namespace, this.tokenText()));
  }

  private isInClassBody(): boolean {
    return this.braces.at(-1) === Brace.Class;
  }

  /** Whether the current word follows one of these tokens on the same line, and so is not the keyword it looks like. */
  private follows(...tokens: Token[]): boolean {
    return tokens.includes(this.previous) && !hasLineBreak(this.text, this.previousEnd, this.lexer.start);
  }

  private scanToken(token: Token): void {
    switch (token) {
      case Token.Identifier:
      case Token.QualifiedName:
        this.scanName();
        return;
      case Token.String:
      case Token.StringStart:
        if (isName(this.previous) || this.previous === Token.Variable) this.needsTree = true;
        if (token === Token.StringStart) break;
        this.scanStringEnd();
        return;
      case Token.StringEnd:
        this.scanStringEnd();
        return;
      case Token.Function:
        this.scanFunction();
        return;
      case Token.Class:
      case Token.Interface:
      case Token.Trait:
      case Token.Enum:
        this.scanClass();
        return;
      case Token.Namespace:
        this.scanNamespace();
        return;
      case Token.Const:
        this.isInConstants = !this.isInClassBody() && !this.follows(Token.Use);
        break;
      case Token.Semicolon:
        this.isInConstants = false;
        break;
      case Token.OpenBrace:
      case Token.StringBrace:
      case Token.StringDollarBrace:
        this.braces.push(Brace.Block);
        break;
      case Token.CloseBrace:
        this.closeBrace();
        break;
    }
    this.advance();
    if (this.isInConstants && (token === Token.Const || token === Token.Comma)) this.add(this.names.constants);
  }

  private closeBrace(): void {
    const closed = this.braces.pop();
    if (closed === undefined) this.needsTree = true;
    else if (closed === Brace.Namespace) this.namespace = '';
  }

  /** After a missing quote, what was meant as the text of the next string follows what seems to be the end of one. */
  private scanStringEnd(): void {
    const isUnclosed = this.lexer.start === this.lexer.end;
    const next = this.advance();
    const isOperand = isName(next) || (next >= Token.Invalid && next <= Token.StringStart);
    if (isUnclosed || isOperand || (isWord(next) && this.lexer.start === this.previousEnd)) this.needsTree = true;
  }

  private scanFunction(): void {
    const declares = !this.isInClassBody() && !this.follows(Token.Use);
    if (this.advance() === Token.Ampersand) this.advance();
    if (declares) this.add(this.names.functions);
  }

  private scanClass(): void {
    const isAnonymous = this.previous === Token.New;
    if (!isIdentifier(this.advance()) && !isAnonymous) return;
    if (this.isInClassBody() && this.previous !== Token.Enum) this.needsTree = true;
    this.add(this.names.classes);
    let { token } = this.lexer;
    if (isName(token)) token = this.advance();
    while (token === Token.Extends || token === Token.Implements || token === Token.Comma || token === Token.Colon) {
      token = this.advance();
      if (isName(token)) token = this.advance();
    }
    if (token !== Token.OpenBrace) return;
    this.braces.push(Brace.Class);
    this.advance();
  }

  private scanNamespace(): void {
    const isMember = this.follows(Token.Arrow, Token.NullsafeArrow, Token.DoubleColon, Token.Function, Token.Const);
    const startsStatement = this.braces.length === 0 && [Token.Semicolon, Token.CloseBrace].includes(this.previous);
    let token = this.advance();
    if (isMember || token === Token.Colon || token === Token.Assign) return;
    if (!startsStatement || !(isName(token) || token === Token.OpenBrace)) this.needsTree = true;
    this.namespace = isName(token) ? withoutLeadingBackslash(this.tokenText()) : '';
    if (isName(token)) token = this.advance();
    if (token !== Token.OpenBrace) return;
    this.braces.push(Brace.Namespace);
    this.advance();
  }

  private scanName(): void {
    const { text, lexer } = this;
    const start = text.charCodeAt(lexer.start) === Char.Backslash ? lexer.start + 1 : lexer.start;
    if (spells(text, start, lexer.end, 'class_alias')) this.needsTree = true;
    if (spells(text, start, lexer.end, 'define') && !this.follows(Token.Arrow, Token.DoubleColon)) this.scanDefine();
    else this.advance();
  }

  private scanDefine(): void {
    if (this.advance() === Token.As) this.needsTree = true;
    if (this.lexer.token !== Token.OpenParen || this.advance() === Token.Variable) return;
    const literal = this.tokenText();
    if (PLAIN_NAME_STRING.test(literal)) this.names.constants.push(literal.slice(1, -1));
    else this.needsTree = true;
  }
}
