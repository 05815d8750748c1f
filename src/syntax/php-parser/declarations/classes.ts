import { NONE } from '../../../base/lists.ts';
import { isIdentifier, Token } from '../../lexer/tokens.ts';
import { qualify } from '../../names.ts';
import type { ClassDeclaration, ClassKind, Identifier, Name, Statement, TypeHint } from '../../tree.ts';
import type { Parser } from '../parser.ts';
import { endStatement } from '../statements/statements.ts';
import { stockToken } from '../stock.ts';
import { readClosure, readFunction } from './functions.ts';
import { NO_MODIFIERS, readHead } from './heads.ts';
import type { ClassBody } from './members.ts';

interface ClassHeader {
  readonly name?: Identifier;
  readonly parent?: Name | null;
  readonly interfaces?: readonly Name[] | null;
  readonly backingType?: TypeHint | undefined;
}

export function buildClass(p: Parser, classKind: ClassKind, body: ClassBody, header: ClassHeader): ClassDeclaration {
  const { start, doc, attributes, modifiers } = body.head;
  const { name } = header;
  return {
    kind: 'class',
    start,
    end: p.lastEnd,
    doc,
    attributes,
    classKind,
    name,
    qualifiedName: name && qualify(p.scope.namespace, name.name),
    modifiers,
    parent: header.parent ?? undefined,
    interfaces: header.interfaces ?? NONE,
    backingType: header.backingType,
    bodyStart: body.bodyStart,
    members: body.members,
  };
}

function startsClosure(p: Parser): boolean {
  if (p.kind !== Token.Function) return p.kind === Token.Fn;
  const ahead = p.scanner.fork();
  if (ahead.next() === Token.Ampersand) ahead.next();
  return ahead.token === Token.OpenParen;
}

export function startsDeclaration(p: Parser): boolean {
  switch (p.kind) {
    case Token.Class:
    case Token.Interface:
    case Token.Trait:
    case Token.Abstract:
    case Token.Final:
    case Token.Const:
    case Token.AttributeStart:
      return true;
    case Token.Function:
      return !startsClosure(p);
    case Token.Enum:
      return isIdentifier(p.peekToken());
    case Token.Readonly:
      return [Token.Class, Token.Abstract, Token.Final].includes(p.peekToken());
    default:
      return false;
  }
}

export function readDeclaration(p: Parser, isTopLevel: boolean): Statement {
  const head = readHead(p, true);
  const { start, doc, attributes, modifiers } = head;
  p.head = head;
  if (startsClosure(p)) {
    const expr = readClosure(p, head);
    endStatement(p);
    return { kind: 'expressionStatement', start, end: p.lastEnd, expr };
  }
  if (p.kind === Token.Class) return p.read_class_declaration_statement();
  if (modifiers !== NO_MODIFIERS) p.fail("'class'");
  switch (p.kind) {
    case Token.Function:
      return readFunction(p, head);
    case Token.Interface:
      return p.read_interface_declaration_statement();
    case Token.Trait:
      return p.read_trait_declaration_statement();
    case Token.Enum:
      p.token = stockToken('T_ENUM');
      return p.read_enum_declaration_statement();
    case Token.Const: {
      if (!isTopLevel) p.refuse(p, 'const can only stand at the top level of a file or in a class; use define()');
      const items = p.next().read_const_list();
      endStatement(p);
      return { kind: 'constants', start, end: p.lastEnd, doc, attributes, items };
    }
    default: {
      // Attributes live on in an empty declaration, so that the one being typed can be completed.
      p.fail('a declaration');
      const end = p.lastEnd;
      return { kind: 'constants', start, end, doc, attributes, items: NONE };
    }
  }
}
