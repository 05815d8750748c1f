import { compact, NONE } from '../../../base/lists.ts';
import { isIdentifier, isWord, Token } from '../../lexer/tokens.ts';
import { qualify } from '../../names.ts';
import type {
  Block,
  ClosureUse,
  Expr,
  FunctionDeclaration,
  MethodDeclaration,
  Parameter,
  PropertyHook,
  TypeHint,
  Variable,
} from '../../tree.ts';
import { readPlainVariable } from '../expressions/names.ts';
import type { Reference } from '../factory.ts';
import { missingExpr, readIdentifierIf } from '../nodes.ts';
import type { Parser } from '../parser.ts';
import { closeBrace, readBlock, readSkippableBlock } from '../statements/blocks.ts';
import { isStatementKeyword, skipRestOfLine } from '../statements/recovery.ts';
import { endStatement } from '../statements/statements.ts';
import { type Head, NO_MODIFIERS, readHead } from './heads.ts';
import { readOptionalType, readType } from './types.ts';

type FunctionRest<Body> = Pick<FunctionDeclaration, 'params' | 'paramsEnd' | 'returnType' | 'isGenerator'> & {
  readonly body: Body;
};

function readParameters(p: Parser): readonly Parameter[] {
  if (!p.accept(Token.OpenParen)) {
    p.fail("'('");
    return NONE;
  }
  const params = startsNextMember(p) ? NONE : p.read_parameter_list();
  p.consume(Token.CloseParen);
  return compact(params);
}

/** After an open `(`, the modifiers on the next line may be a method's, not a promoted parameter's. */
function startsNextMember(p: Parser): boolean {
  if (!isStatementKeyword(p.kind)) return false;
  const ahead = p.scanner.fork();
  while (ahead.token !== Token.Function && isStatementKeyword(ahead.token)) ahead.next();
  return ahead.token === Token.Function;
}

export function readParameter(p: Parser): Parameter {
  const { start, doc, attributes, modifiers } = readHead(p, !startsNextMember(p));
  const type = readOptionalType(p);
  const byRef = p.is_reference();
  const isVariadic = p.is_variadic();
  const variable = readPlainVariable(p);
  if (p.at(Token.DoubleColon) && p.source[p.end] === ':') skipCastType(p);
  const value = p.accept(Token.Assign) ? p.read_expr() : undefined;
  const promoted = modifiers === NO_MODIFIERS ? undefined : modifiers;
  const hooks = p.at(Token.OpenBrace) && startsHooks(p) ? readPropertyHooks(p) : NONE;
  return {
    kind: 'parameter',
    start: Math.min(start, variable.start),
    end: p.lastEnd,
    doc,
    attributes,
    variable,
    type,
    default: value,
    byRef,
    isVariadic,
    promoted,
    hooks,
  };
}

/** KPHP's `$a ::: int` casts any argument, so the parameter counts as untyped. */
function skipCastType(p: Parser): void {
  p.reportKphpOnly({ start: p.start, end: p.end + 1 }, 'a parameter with :::; cast it in the body');
  readType(p.next().next());
}

function readReturnType(p: Parser): TypeHint | undefined {
  return p.accept(Token.Colon) ? readType(p) : undefined;
}

/** Reads a function's own body, and says whether that makes it a generator. */
function readOwnBody<Body>(p: Parser, read: (p: Parser) => Body): { body: Body; isGenerator: boolean } {
  const outerHasYield = p.hasYield;
  p.hasYield = false;
  const body = read(p);
  const isGenerator = p.hasYield;
  p.hasYield = outerHasYield;
  return { body, isGenerator };
}

/** From the parameters to the end of the body. */
function readFunctionRest<Body>(p: Parser, readBody: (p: Parser) => Body): FunctionRest<Body> {
  const params = readParameters(p);
  const paramsEnd = p.lastEnd;
  const returnType = readReturnType(p);
  const { body, isGenerator } = readOwnBody(p, readBody);
  return { params, paramsEnd, returnType, isGenerator, body };
}

export function readFunction(p: Parser, { start, doc, attributes }: Head): FunctionDeclaration {
  const returnsByRef = p.next().is_reference();
  const name = readIdentifierIf(p, isIdentifier(p.kind), 'the name of the function');
  const { params, paramsEnd, returnType, isGenerator, body } = readFunctionRest(p, readSkippableBlock);
  return {
    kind: 'function',
    start,
    end: p.lastEnd,
    doc,
    attributes,
    name,
    qualifiedName: qualify(p.scope.namespace, name.name),
    params,
    paramsEnd,
    returnType,
    returnsByRef,
    isGenerator,
    body,
  };
}

function readMethodBody(p: Parser): Block | undefined {
  if (p.accept(Token.Semicolon)) return undefined;
  if (!p.at(Token.OpenBrace)) {
    p.fail("'{' or ';'");
    skipRestOfLine(p);
  }
  return p.at(Token.OpenBrace) ? readSkippableBlock(p) : undefined;
}

export function readMethod(p: Parser, { start, doc, attributes, modifiers }: Head): MethodDeclaration {
  const returnsByRef = p.next().is_reference();
  const isNamed = isWord(p.kind) && (!p.startsLine() || p.peekToken() === Token.OpenParen);
  const name = readIdentifierIf(p, isNamed, 'the name of the method');
  const { params, paramsEnd, returnType, isGenerator, body } = readFunctionRest(p, readMethodBody);
  return {
    kind: 'method',
    start,
    end: p.lastEnd,
    doc,
    attributes,
    modifiers,
    name,
    params,
    paramsEnd,
    returnType,
    returnsByRef,
    isGenerator,
    body,
  };
}

function readClosureUses(p: Parser): ClosureUse[] {
  return p.read_lexical_vars().map((used: Variable | Reference) => {
    const variable = used.kind === 'reference' ? (used.target as Variable) : used;
    return { kind: 'closureUse', start: used.start, end: variable.end, variable, byRef: used.kind === 'reference' };
  });
}

function readArrowBody(p: Parser): Expr {
  p.consume(Token.DoubleArrow);
  return p.read_expr();
}

/** A closure or an arrow function. */
export function readClosure(p: Parser, { start, doc, attributes, modifiers: { isStatic } }: Head): Expr {
  const isArrow = p.at(Token.Fn);
  if (!isArrow && !p.at(Token.Function)) return missingExpr(p, isStatic ? "'function', 'fn' or '::'" : 'a declaration');
  const returnsByRef = p.next().is_reference();
  const params = readParameters(p);
  const uses = isArrow ? NONE : readClosureUses(p);
  const paramsEnd = p.lastEnd;
  const returnType = readReturnType(p);
  const signature = { doc, attributes, isStatic, params, paramsEnd, returnType, returnsByRef };
  if (isArrow) {
    const { body, isGenerator } = readOwnBody(p, readArrowBody);
    return { kind: 'arrowFunction', start, end: p.lastEnd, ...signature, isGenerator, body };
  }
  const { body, isGenerator } = readOwnBody(p, readBlock);
  return { kind: 'closure', start, end: p.lastEnd, ...signature, isGenerator, uses, body };
}

/** Tells a parameter's hooks from the function's body after a `)` that is not typed yet. */
function startsHooks(p: Parser): boolean {
  const ahead = p.scanner.fork();
  const token = ahead.next();
  if (token === Token.AttributeStart || token === Token.Final || token === Token.Ampersand) return true;
  return /^[gs]et$/i.test(p.source.slice(ahead.start, ahead.end));
}

function readHookBody(p: Parser): Block | Expr | undefined {
  if (p.at(Token.OpenBrace)) return readBlock(p);
  const body = p.accept(Token.DoubleArrow) ? p.read_expr() : undefined;
  endStatement(p);
  return body;
}

export function readPropertyHooks(p: Parser): PropertyHook[] {
  const brace = p.start;
  const hooks: PropertyHook[] = [];
  p.descend();
  if (p.next().at(Token.CloseBrace)) p.fail("'get' or 'set'");
  while (isIdentifier(p.kind) || p.at(Token.AttributeStart) || p.at(Token.Final) || p.at(Token.Ampersand)) {
    const { start, doc, attributes } = readHead(p, true);
    const returnsByRef = p.is_reference();
    const name = readIdentifierIf(p, isIdentifier(p.kind), "'get' or 'set'");
    if (!/^[gs]et$/i.test(name.name)) p.refuse(name, 'A property hook is either get or set');
    const params = p.at(Token.OpenParen) ? readParameters(p) : NONE;
    const { body } = readOwnBody(p, readHookBody);
    hooks.push({ kind: 'propertyHook', start, end: p.lastEnd, doc, attributes, name, params, returnsByRef, body });
  }
  p.ascend();
  closeBrace(p, brace);
  return hooks;
}
