import { compact, NONE } from '../../../base/lists.ts';
import { isIdentifier, isName, isWord, Token } from '../../lexer/tokens.ts';
import type {
  ClassConstantDeclaration,
  ClassKind,
  ConstantItem,
  EnumCase,
  Identifier,
  Member,
  PropertyDeclaration,
  PropertyItem,
  TraitAdaptation,
} from '../../tree.ts';
import { readClassName, readPlainVariable } from '../expressions/names.ts';
import { missingExpr, readIdentifierIf, takeIdentifier } from '../nodes.ts';
import type { Parser } from '../parser.ts';
import { closeBrace, isAtOwnBrace, isOutdented, readBlock } from '../statements/blocks.ts';
import { isStatementKeyword, resumeReporting, skipRestOfLine } from '../statements/recovery.ts';
import { endStatement } from '../statements/statements.ts';
import { readMethod, readPropertyHooks } from './functions.ts';
import { type Head, NO_MODIFIERS, readHead, visibilityOf } from './heads.ts';
import { readOptionalType } from './types.ts';

export interface ClassBody {
  /** Of the class, kept here because its members have heads too. */
  readonly head: Head;
  readonly bodyStart: number;
  readonly members: readonly Member[];
}

/** Starts after the `{`, as the stock class productions have it. */
export function readClassBody(p: Parser, classKind: ClassKind): ClassBody {
  const { head, statementStart } = p;
  const members: Member[] = [];
  if (p.source[p.lastEnd - 1] !== '{') {
    skipRestOfLine(p);
    if (!p.accept(Token.OpenBrace) && !p.isIndentedUnder(statementStart))
      return { head, bodyStart: p.lastEnd, members };
  }
  const bodyStart = p.lastEnd - 1;
  p.classDepth++;
  p.descend();
  while (!isAtOwnBrace(p, statementStart) && !endsClass(p) && !isOutdented(p, statementStart)) {
    p.statementStart = p.start;
    const member = readMember(p, classKind);
    if (member) members.push(member);
  }
  p.ascend();
  p.classDepth--;
  p.statementStart = statementStart;
  closeBrace(p, bodyStart, statementStart);
  return { head, bodyStart, members };
}

function endsClass(p: Parser): boolean {
  const startsClass = p.kind === Token.Class || p.kind === Token.Interface || p.kind === Token.Trait;
  return p.kind === Token.End || (startsClass && isIdentifier(p.peekToken()));
}

function readMember(p: Parser, classKind: ClassKind): Member | undefined {
  const { isRecovering } = p;
  resumeReporting(p);
  const head = readHead(p, true);
  switch (p.kind) {
    case Token.Function:
      return readMethod(p, head);
    case Token.Const:
      return readClassConstants(p, head);
    case Token.Case:
      if (classKind !== 'enum') p.refuse(p, 'Only an enum has cases; use const');
      return readEnumCase(p, head);
    case Token.Use:
      if (p.start > head.start) p.refuse(p, 'The use of a trait takes no modifiers or attributes');
      p.head = head;
      return p.read_trait_use_statement();
    default:
      if (p.accept(Token.Var) || head.modifiers !== NO_MODIFIERS) return readProperties(p, head);
      p.isRecovering ||= isRecovering;
      skipNonMember(p, head);
      return undefined;
  }
}

function skipNonMember(p: Parser, head: Head): void {
  const message = 'Expected a member: a method, a constant, or a property with a modifier such as public';
  p.failAt(p, 'syntax/unexpected', message);
  if (p.at(Token.OpenBrace)) readBlock(p);
  else if (p.start === head.start) skipRestOfLine(p.next());
}

/** Half-typed, as in `public |` and `public fun|`, a member is a property with an empty name. */
function readProperties(p: Parser, { start, doc, attributes, modifiers }: Head): PropertyDeclaration {
  const type = readOptionalType(p);
  const items: PropertyItem[] = [];
  do items.push(readPropertyItem(p));
  while (p.accept(Token.Comma));
  if (items.at(-1)?.hooks === NONE) endStatement(p);
  return { kind: 'properties', start, end: p.lastEnd, doc, attributes, modifiers, type, items: compact(items) };
}

function readPropertyItem(p: Parser): PropertyItem {
  const { start, end, name: text } = readPlainVariable(p);
  const name: Identifier = { kind: 'identifier', start, end, name: text };
  const value = p.accept(Token.Assign) ? p.read_expr() : undefined;
  const hooks = p.at(Token.OpenBrace) && text !== '' ? readPropertyHooks(p) : NONE;
  return { kind: 'propertyItem', start, end: p.lastEnd, name, default: value, hooks };
}

function readMemberName(p: Parser, expected: string): Identifier {
  const startsNextMember = isStatementKeyword(p.kind) && p.startsLine() && p.peekToken() !== Token.Assign;
  return readIdentifierIf(p, isWord(p.kind) && !startsNextMember, expected);
}

function hasConstantType(p: Parser): boolean {
  if (!isWord(p.kind)) return true;
  const ahead = p.scanner.fork();
  const following = ahead.next();
  if (following === Token.Bar || following === Token.Ampersand) return true;
  return isIdentifier(following) || (isWord(following) && ahead.next() === Token.Assign);
}

function readClassConstants(p: Parser, { start, doc, attributes, modifiers }: Head): ClassConstantDeclaration {
  const type = hasConstantType(p.next()) ? readOptionalType(p) : undefined;
  const items: ConstantItem[] = [];
  do {
    const name = readMemberName(p, 'the name of the constant');
    const value = p.accept(Token.Assign) ? p.read_expr() : missingExpr(p, "'='");
    items.push({ kind: 'constantItem', start: name.start, end: p.lastEnd, name, value });
  } while (p.accept(Token.Comma));
  endStatement(p);
  return { kind: 'classConstants', start, end: p.lastEnd, doc, attributes, modifiers, type, items };
}

function readEnumCase(p: Parser, { start, doc, attributes }: Head): EnumCase {
  const name = readMemberName(p.next(), 'the name of the case');
  const value = p.accept(Token.Assign) ? p.read_expr() : undefined;
  endStatement(p);
  return { kind: 'enumCase', start, end: p.lastEnd, doc, attributes, name, value };
}

export function readTraitAdaptation(p: Parser): TraitAdaptation {
  const first = p.start;
  const trait = isName(p.kind) && p.peekToken() === Token.DoubleColon ? readClassName(p) : undefined;
  if (trait) p.next();
  const method = readIdentifierIf(p, isWord(p.kind), 'the name of a method');
  const insteadOf = trait && p.accept(Token.InsteadOf) ? p.read_name_list() : NONE;
  if (insteadOf === NONE) p.consume(Token.As);
  const visibility = insteadOf === NONE ? visibilityOf(p.kind) : undefined;
  if (visibility) p.next();
  const alias = insteadOf === NONE && isWord(p.kind) ? takeIdentifier(p) : undefined;
  if (insteadOf === NONE && !visibility && !alias) p.fail('a visibility or a new name');
  const start = trait?.start ?? method.start;
  const end = p.lastEnd;
  // The stock loop around this goes on until `}`, so it must move.
  if (p.start === first && !p.at(Token.Semicolon)) p.next();
  return { kind: 'traitAdaptation', start, end, trait, method, insteadOf, alias, visibility };
}
