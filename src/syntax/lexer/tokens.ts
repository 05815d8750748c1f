/** Token kinds. Everything from `Identifier` on is a word, and so may name a member. */
export enum Token {
  End,
  InlineHtml,
  Invalid,
  Variable,
  Int,
  Float,
  /** A whole quoted string without interpolation. */
  String,
  /** The opening quote, backtick or heredoc line of a string that comes in parts. */
  StringStart,
  StringText,
  /** `$a`, `$a[0]` or `$a->b` inside a string. */
  StringVariable,
  /** The `{` of `{$`. */
  StringBrace,
  StringDollarBrace,
  StringEnd,
  /** A name with a backslash. */
  QualifiedName,
  Cast,
  /** The whole of `__halt_compiler();`. */
  HaltCompiler,
  AttributeStart,
  /** Also `?>`. */
  Semicolon,
  Comma,
  OpenParen,
  CloseParen,
  OpenBracket,
  CloseBracket,
  OpenBrace,
  CloseBrace,
  Arrow,
  NullsafeArrow,
  DoubleArrow,
  DoubleColon,
  Colon,
  Question,
  Dollar,
  Ellipsis,
  Assign,
  CompoundAssign,
  Increment,
  Decrement,
  Not,
  Tilde,
  At,
  Plus,
  Minus,
  Ampersand,
  Bar,
  /** Any other binary operator that is not a word. */
  Operator,

  Identifier,
  // Keywords since PHP 7.4 or later, and plain identifiers in older code.
  Enum,
  Fn,
  Match,
  Readonly,

  Abstract,
  And,
  Array,
  As,
  Break,
  Callable,
  Case,
  Catch,
  Class,
  Clone,
  Const,
  Continue,
  Declare,
  Default,
  Do,
  /** Also `<?=`. */
  Echo,
  Else,
  ElseIf,
  Empty,
  EndDeclare,
  EndFor,
  EndForeach,
  EndIf,
  EndSwitch,
  EndWhile,
  Eval,
  Exit,
  Extends,
  Final,
  Finally,
  For,
  Foreach,
  Function,
  Global,
  Goto,
  If,
  Implements,
  Include,
  IncludeOnce,
  InstanceOf,
  InsteadOf,
  Interface,
  Isset,
  List,
  MagicConstant,
  Namespace,
  New,
  Or,
  Print,
  Private,
  Protected,
  Public,
  Require,
  RequireOnce,
  Return,
  Static,
  Switch,
  Throw,
  Trait,
  Try,
  Unset,
  Use,
  Var,
  While,
  Xor,
  Yield,
}

export function isWord(token: Token): boolean {
  return token >= Token.Identifier;
}

/** A word that may name a class, function or constant. */
export function isIdentifier(token: Token): boolean {
  return token >= Token.Identifier && token <= Token.Readonly;
}

export function isName(token: Token): boolean {
  return isIdentifier(token) || token === Token.QualifiedName;
}

/** 1 for a token that opens a bracket of any kind, -1 for one that closes it, else 0. */
export function nestingChange(token: Token): number {
  switch (token) {
    case Token.OpenParen:
    case Token.OpenBracket:
    case Token.OpenBrace:
    case Token.AttributeStart:
    case Token.StringBrace:
    case Token.StringDollarBrace:
      return 1;
    case Token.CloseParen:
    case Token.CloseBracket:
    case Token.CloseBrace:
      return -1;
    default:
      return 0;
  }
}
