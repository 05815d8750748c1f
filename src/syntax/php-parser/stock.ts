// The parts of php-parser that we build on. Its own typings describe only the public API.
// @ts-expect-error: The grammar alone has no typings; importing it spares loading php-parser's hundred node classes.
import UntypedParser from 'php-parser/src/parser.js';
// @ts-expect-error: As above.
import untypedTokens from 'php-parser/src/tokens.js';
import { KEYWORDS } from '../lexer/keywords.ts';
import { PUNCTUATION } from '../lexer/symbols.ts';
import { isIdentifier, Token } from '../lexer/tokens.ts';
import type {
  ArrayItem,
  ArrayLiteral,
  Attribute,
  ClassDeclaration,
  ConstantItem,
  Expr,
  MatchArm,
  Name,
  Parameter,
  Statement,
  TraitUse,
} from '../tree.ts';

/** A character for punctuation, else a number. */
export type StockToken = string | number;

/** The productions that we call. They build our nodes, because the node factory is ours. */
declare class StockGrammar {
  token: StockToken;
  version: number;
  read_statement(): Statement;
  read_top_statements(stopAtNamespace: boolean): Statement[];
  read_inner_statements(): Statement[];
  read_if_expr(): Expr;
  read_const_list(): ConstantItem[];
  read_declare_list(): ConstantItem[];
  read_variable_declarations(): any[];
  read_class_declaration_statement(): ClassDeclaration;
  read_interface_declaration_statement(): ClassDeclaration;
  read_trait_declaration_statement(): ClassDeclaration;
  read_enum_declaration_statement(): ClassDeclaration;
  read_extends_from(): Name | null;
  read_implements_list(): Name[] | null;
  read_name_list(): Name[];
  read_trait_use_statement(): TraitUse;
  read_parameter_list(): Parameter[];
  read_lexical_vars(): any[];
  read_attr_list(): Attribute[][];
  read_array(): ArrayLiteral;
  read_array_pair(isShort: boolean): ArrayItem | undefined;
  read_foreach_variable(): ArrayLiteral;
  read_match_arms(): MatchArm[];
  read_internal_functions_in_yacc(): Expr;
  is_reference(): boolean;
  is_variadic(): boolean;
}

const NAMES: Readonly<Record<string, number>> = untypedTokens.names;
const END_OF_FILE = 1;
/** For the tokens that only our own productions look at. */
const UNKNOWN = 0;

/** All that the stock productions still read of a lexer. */
const STOCK_LEXER = { tok: NAMES, EOF: END_OF_FILE };

/** The stock constructor builds several tables of tokens, so it runs once, and every parser inherits the result. */
function SharedGrammar(): void {}
SharedGrammar.prototype = new UntypedParser(STOCK_LEXER, {});

export const StockParser = SharedGrammar as unknown as typeof StockGrammar;

export function stockToken(name: string): number {
  return NAMES[name] ?? UNKNOWN;
}

function mapTokens(): StockToken[] {
  const mapped = Array.from({ length: Token.Yield + 1 }, (): StockToken => UNKNOWN);
  for (const [text, token] of Object.entries(PUNCTUATION)) mapped[token] = text.length === 1 ? text : UNKNOWN;
  for (const [word, token] of Object.entries(KEYWORDS)) {
    mapped[token] = stockToken(isIdentifier(token) ? 'T_STRING' : `T_${word.toUpperCase()}`);
  }
  mapped[Token.End] = END_OF_FILE;
  mapped[Token.Identifier] = stockToken('T_STRING');
  mapped[Token.Variable] = stockToken('T_VARIABLE');
  mapped[Token.AttributeStart] = stockToken('T_ATTRIBUTE');
  mapped[Token.DoubleArrow] = stockToken('T_DOUBLE_ARROW');
  mapped[Token.Ellipsis] = stockToken('T_ELLIPSIS');
  return mapped;
}

/** Indexed by our token. */
export const STOCK_TOKENS: readonly StockToken[] = mapTokens();

export function fromStockToken(token: StockToken): Token {
  return STOCK_TOKENS.indexOf(token);
}
