import { CASE_BIT } from './characters.ts';
import { Token } from './tokens.ts';

export const KEYWORDS: Readonly<Record<string, Token>> = {
  __class__: Token.MagicConstant,
  __dir__: Token.MagicConstant,
  __file__: Token.MagicConstant,
  __function__: Token.MagicConstant,
  __halt_compiler: Token.HaltCompiler,
  __line__: Token.MagicConstant,
  __method__: Token.MagicConstant,
  __namespace__: Token.MagicConstant,
  __property__: Token.MagicConstant,
  __trait__: Token.MagicConstant,
  abstract: Token.Abstract,
  and: Token.And,
  array: Token.Array,
  as: Token.As,
  break: Token.Break,
  callable: Token.Callable,
  case: Token.Case,
  catch: Token.Catch,
  class: Token.Class,
  clone: Token.Clone,
  const: Token.Const,
  continue: Token.Continue,
  declare: Token.Declare,
  default: Token.Default,
  die: Token.Exit,
  do: Token.Do,
  echo: Token.Echo,
  else: Token.Else,
  elseif: Token.ElseIf,
  empty: Token.Empty,
  enddeclare: Token.EndDeclare,
  endfor: Token.EndFor,
  endforeach: Token.EndForeach,
  endif: Token.EndIf,
  endswitch: Token.EndSwitch,
  endwhile: Token.EndWhile,
  enum: Token.Enum,
  eval: Token.Eval,
  exit: Token.Exit,
  extends: Token.Extends,
  final: Token.Final,
  finally: Token.Finally,
  fn: Token.Fn,
  for: Token.For,
  foreach: Token.Foreach,
  function: Token.Function,
  global: Token.Global,
  goto: Token.Goto,
  if: Token.If,
  implements: Token.Implements,
  include: Token.Include,
  include_once: Token.IncludeOnce,
  instanceof: Token.InstanceOf,
  insteadof: Token.InsteadOf,
  interface: Token.Interface,
  isset: Token.Isset,
  list: Token.List,
  match: Token.Match,
  namespace: Token.Namespace,
  new: Token.New,
  or: Token.Or,
  print: Token.Print,
  private: Token.Private,
  protected: Token.Protected,
  public: Token.Public,
  readonly: Token.Readonly,
  require: Token.Require,
  require_once: Token.RequireOnce,
  return: Token.Return,
  static: Token.Static,
  switch: Token.Switch,
  throw: Token.Throw,
  trait: Token.Trait,
  try: Token.Try,
  unset: Token.Unset,
  use: Token.Use,
  var: Token.Var,
  while: Token.While,
  xor: Token.Xor,
  yield: Token.Yield,
};

const LONGEST_KEYWORD = '__halt_compiler'.length;
const BUCKET_COUNT = 1024;

function bucketOf(text: string, start: number, end: number): number {
  const first = text.charCodeAt(start) | CASE_BIT;
  const last = text.charCodeAt(end - 1) | CASE_BIT;
  return (first * 131 + last * 17 + (end - start)) % BUCKET_COUNT;
}

const BUCKETS = Array.from({ length: BUCKET_COUNT }, (): { word: string; token: Token }[] => []);
for (const [word, token] of Object.entries(KEYWORDS)) BUCKETS[bucketOf(word, 0, word.length)]?.push({ word, token });

/** Compares a word of the source with a lower-case one, in any case and without making a string. */
export function spells(text: string, start: number, end: number, word: string): boolean {
  if (end - start !== word.length) return false;
  for (let index = 0; index < word.length; index++) {
    if ((text.charCodeAt(start + index) | CASE_BIT) !== (word.charCodeAt(index) | CASE_BIT)) return false;
  }
  return true;
}

export function wordToken(text: string, start: number, end: number): Token {
  if (end - start > LONGEST_KEYWORD) return Token.Identifier;
  const bucket = BUCKETS[bucketOf(text, start, end)] ?? [];
  for (let index = 0; index < bucket.length; index++) {
    const keyword = bucket[index];
    if (keyword && spells(text, start, end, keyword.word)) return keyword.token;
  }
  return Token.Identifier;
}
