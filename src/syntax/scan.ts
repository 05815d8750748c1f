import { type DeclaredNames, declaredNames, noNames } from './declared-names.ts';
import { Char, isLineBreak, matchEnd } from './lexer/characters.ts';
import { spells } from './lexer/keywords.ts';
import { Lexer, PLAIN_PHP } from './lexer/lexer.ts';
import { isIdentifier, isName, isWord, Token } from './lexer/tokens.ts';
import { qualify, shortName, withoutLeadingBackslash } from './names.ts';
import { parse } from './parse.ts';

export type { DeclaredNames };

/**
 * The fully qualified names that a file declares anywhere. It may give too many, but never too few. The tokens alone
 * settle nearly every file; a tree is built only for a broken one, or for a name that must be computed.
 */
export function scanDeclarations(text: string): DeclaredNames {
  return new Scanner(text).run() ?? declaredNames(parse(text));
}

const WORD = String.raw`[\w\\\x80-\uffff]`;
const DECLARING_WORD = String.raw`(?:class|interface|trait|enum|extends|implements|function|const|namespace|use|__halt_compiler|\\?(?:define|class_alias))(?!${WORD})`;

/**
 * A run of code that declares nothing, which a regular expression crosses far faster than a lexer that has yet to warm
 * up. What is rare or looks broken is left to the lexer. The bounds keep the backtracking stack small.
 */
const PLAIN_CODE = new RegExp(
  `(?:${[
    String.raw`[\s()[\],;=.>!&|*+@%^~]+`,
    String.raw`(?:\$|->|::)${WORD}*`,
    `(?!${DECLARING_WORD})${WORD}+(?!${WORD}|['"])`,
    String.raw`(?:'[^'\\\r\n]*'|"[^"\\$\r\n]*")(?!\s*[\w$'"])`,
    String.raw`/\*[^*]*\*+(?:[^/*][^*]*\*+){0,1000}/`,
    String.raw`//[^\r\n?]*(?![^\r\n])`,
    String.raw`[-:]|\?(?!>)`,
  ].join('|')}){0,1000}`,
  'iy',
);

const PLAIN_NAME_STRING = /^(["'])[\w\x80-\uffff]+\1$/;
const PLAIN_CONSTANT_VALUE = /\s*=[^,;/#]*;[ \t]*(?:[\r\n/]|$)/y;

enum Brace {
  Block,
  Class,
  Namespace,
}

/** Each `scan…` method leaves the lexer at the first token that it has no use for. */
class Scanner {
  private readonly lexer: Lexer;
  private readonly names = noNames();
  private readonly braces: Brace[] = [];
  private namespace = '';
  private needsTree = false;

  constructor(private readonly text: string) {
    this.lexer = new Lexer(text, PLAIN_PHP, undefined);
  }

  run(): DeclaredNames | undefined {
    this.lexer.next();
    while (this.lexer.token !== Token.End && !this.needsTree) this.scanToken(this.lexer.token);
    return this.needsTree || this.braces.length > 0 ? undefined : this.names;
  }

  private skipPlainCode(): void {
    const { lexer } = this;
    if (lexer.isInCode && !lexer.isInString) lexer.moveTo(matchEnd(PLAIN_CODE, this.text, lexer.end));
    lexer.next();
  }

  private tokenText(): string {
    return this.text.slice(this.lexer.start, this.lexer.end);
  }

  private add(names: string[]): void {
    if (isIdentifier(this.lexer.token)) names.push(qualify(this.namespace, this.tokenText()));
  }

  private addSupertype(name: string): void {
    this.names.supertypes.push(shortName(name).toLowerCase());
  }

  private isInClassBody(): boolean {
    return this.braces.at(-1) === Brace.Class;
  }

  private isAtTopLevel(): boolean {
    return (this.braces.at(-1) ?? Brace.Namespace) === Brace.Namespace;
  }

  private scanToken(token: Token): void {
    if (token === Token.OpenBrace || token === Token.StringBrace || token === Token.StringDollarBrace)
      this.openBrace(Brace.Block);
    else if (token === Token.CloseBrace) this.closeBrace();
    else if (token === Token.String || token === Token.StringEnd) this.scanStringEnd();
    else if (token === Token.Function) this.scanFunction();
    else if (token === Token.Class || token === Token.Interface || token === Token.Trait || token === Token.Enum)
      this.scanClass();
    else if (token === Token.Extends || token === Token.Implements) this.scanClassHeader();
    else if (token === Token.Namespace) this.scanNamespace();
    else if (token === Token.Use && !this.isAtTopLevel()) this.scanTraitUse();
    else if (token === Token.Use) this.scanUse();
    else if (token === Token.Const && !this.isInClassBody()) this.scanConstants();
    else if (token === Token.Arrow || token === Token.NullsafeArrow || token === Token.DoubleColon)
      this.skipMemberName();
    else if (isName(token)) this.scanName();
    else this.skipPlainCode();
  }

  private openBrace(brace: Brace): void {
    this.braces.push(brace);
    this.skipPlainCode();
  }

  private closeBrace(): void {
    const closed = this.braces.pop();
    if (closed === undefined) this.needsTree = true;
    else if (closed === Brace.Namespace) this.namespace = '';
    this.skipPlainCode();
  }

  private skipMemberName(): void {
    const { end } = this.lexer;
    if (isWord(this.lexer.next()) && this.lexer.start === end) this.skipPlainCode();
  }

  /** After a missing quote, what was meant as the text of the next string follows what seems to be the end of one. */
  private scanStringEnd(): void {
    const { start, end } = this.lexer;
    const next = this.lexer.next();
    const isOperand = isName(next) || (next >= Token.Invalid && next <= Token.StringStart);
    if (start === end || isOperand || (isWord(next) && this.lexer.start === end)) this.needsTree = true;
  }

  private scanFunction(): void {
    const { lexer } = this;
    // An unindented one may follow a class whose `}` is missing.
    const mayBeFunction = !this.isInClassBody() || isLineBreak(this.text.charCodeAt(lexer.start - 1));
    if (lexer.next() === Token.Ampersand) lexer.next();
    if (mayBeFunction) this.add(this.names.functions);
    else if (isWord(lexer.token) && lexer.fork().next() === Token.OpenParen) this.skipPlainCode();
  }

  private scanClass(): void {
    if (!isIdentifier(this.lexer.next())) return;
    if (this.isInClassBody()) this.needsTree = true;
    this.add(this.names.classes);
    if (this.lexer.next() === Token.Colon && isName(this.lexer.next())) this.lexer.next();
    this.scanClassHeader();
  }

  private scanClassHeader(): void {
    const { lexer } = this;
    while (lexer.token === Token.Extends || lexer.token === Token.Implements || lexer.token === Token.Comma) {
      if (!isName(lexer.next())) return;
      this.addSupertype(this.tokenText());
      lexer.next();
    }
    if (lexer.token === Token.OpenBrace) this.openBrace(Brace.Class);
  }

  /** In any block, since an anonymous class's body may look like one. */
  private scanTraitUse(): void {
    const { lexer } = this;
    while (isName(lexer.next())) {
      this.addSupertype(this.tokenText());
      if (lexer.next() !== Token.Comma) return;
    }
  }

  private scanNamespace(): void {
    const { lexer } = this;
    const token = lexer.next();
    if (token === Token.Colon || token === Token.Assign) return;
    if (this.braces.length > 0 || !(isName(token) || token === Token.OpenBrace)) this.needsTree = true;
    this.namespace = isName(token) ? withoutLeadingBackslash(this.tokenText()) : '';
    if (isName(token)) lexer.next();
    if (lexer.token === Token.OpenBrace) this.openBrace(Brace.Namespace);
    else if (lexer.token !== Token.Semicolon) this.needsTree = true;
  }

  private scanUse(): void {
    const { lexer } = this;
    if (lexer.next() === Token.OpenParen) return;
    let name = '';
    for (; lexer.token !== Token.Semicolon && !this.needsTree; lexer.next()) {
      const { token } = lexer;
      if (isName(token)) name = this.tokenText();
      else if (token === Token.As) this.addSupertype(name);
      else if (![Token.Function, Token.Const, Token.Comma, Token.OpenBrace, Token.CloseBrace].includes(token))
        this.needsTree = true;
      if (/^\\?(?:define|class_alias)$/i.test(name) && token === Token.As) this.needsTree = true;
    }
  }

  /** Only the usual list of one constant with a plain value is read here. */
  private scanConstants(): void {
    this.lexer.next();
    this.add(this.names.constants);
    if (matchEnd(PLAIN_CONSTANT_VALUE, this.text, this.lexer.end) < 0) this.needsTree = true;
  }

  private scanName(): void {
    const { text, lexer } = this;
    const start = text.charCodeAt(lexer.start) === Char.Backslash ? lexer.start + 1 : lexer.start;
    const next = text.charAt(lexer.end);
    if (spells(text, start, lexer.end, 'class_alias') || next === '"' || next === "'") this.needsTree = true;
    if (!spells(text, start, lexer.end, 'define')) this.skipPlainCode();
    else if (lexer.next() === Token.OpenParen && lexer.next() !== Token.Variable) {
      const literal = this.tokenText();
      if (PLAIN_NAME_STRING.test(literal)) this.names.constants.push(literal.slice(1, -1));
      else this.needsTree = true;
    }
  }
}
