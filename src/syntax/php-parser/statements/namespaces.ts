import { isIdentifier, isName, isWord, Token } from '../../lexer/tokens.ts';
import { importKey, shortName, withoutLeadingBackslash } from '../../names.ts';
import type { ImportKind, Name, Namespace, Use, UseItem } from '../../tree.ts';
import { makeName, missingName, takeNameText } from '../expressions/names.ts';
import { readIdentifierIf } from '../nodes.ts';
import type { Parser } from '../parser.ts';
import { closeBrace, withTrailingDocs } from './blocks.ts';
import { endStatement } from './statements.ts';

function readFullName(p: Parser, prefix: string): Name {
  const { start } = p;
  const text = takeNameText(p);
  return makeName(start, text, prefix + withoutLeadingBackslash(text));
}

export function readNamespace(p: Parser): Namespace {
  const { start } = p;
  p.next();
  let name: Name | undefined;
  if (isName(p.kind) || (isWord(p.kind) && !p.startsLine())) name = readFullName(p, '');
  else if (!p.at(Token.OpenBrace)) name = missingName(p, 'the name of a namespace');
  p.enterNamespace(start, name?.resolved ?? '');
  const brace = p.start;
  const isBraced = p.accept(Token.OpenBrace);
  if (!isBraced) endStatement(p);
  const body = p.read_top_statements(true);
  // A stray `}` does not end a namespace that has no braces.
  while (!isBraced && p.at(Token.CloseBrace)) {
    p.read_top_statement();
    for (const statement of p.read_top_statements(true)) body.push(statement);
  }
  if (!p.at(Token.Namespace)) withTrailingDocs(p, body);
  if (isBraced) {
    closeBrace(p, brace);
    p.enterNamespace(p.lastEnd, '');
  } else if (p.at(Token.End) && !p.isAbandoned) p.lastEnd = p.start;
  return { kind: 'namespace', start, end: p.lastEnd, name, isBraced, body };
}

function startsNextFunction(p: Parser): boolean {
  if (p.kind !== Token.Function || !p.startsLine()) return false;
  const ahead = p.scanner.fork();
  return !isName(ahead.next()) || ahead.next() === Token.OpenParen;
}

function readImportKind(p: Parser): ImportKind | undefined {
  if (startsNextFunction(p)) return undefined;
  if (p.accept(Token.Function)) return 'function';
  return p.accept(Token.Const) ? 'constant' : undefined;
}

function readUseItem(p: Parser, start: number, imports: ImportKind, prefix: string): UseItem {
  const name = isName(p.kind) ? readFullName(p, prefix) : missingName(p, 'a name to import');
  const alias = p.accept(Token.As) ? readIdentifierIf(p, isIdentifier(p.kind), 'an alias') : undefined;
  return { kind: 'useItem', start: Math.min(start, name.start), end: p.lastEnd, imports, name, alias };
}

function readGroupPrefix(p: Parser): Name | undefined {
  const { start } = p;
  const text = p.text();
  if (p.kind !== Token.QualifiedName || !text.endsWith('\\') || p.peekToken() !== Token.OpenBrace) return undefined;
  p.next().next();
  return makeName(start, text.slice(0, -1), withoutLeadingBackslash(text.slice(0, -1)));
}

export function readUse(p: Parser): Use {
  const { start } = p;
  const sharedKind = readImportKind(p.next());
  const prefix = readGroupPrefix(p);
  const items: UseItem[] = [];
  do {
    if (prefix && items.length > 0 && p.at(Token.CloseBrace)) break;
    const itemStart = p.start;
    const imports = sharedKind ?? (prefix && readImportKind(p)) ?? 'class';
    items.push(readUseItem(p, itemStart, imports, prefix ? `${prefix.resolved}\\` : ''));
  } while (p.accept(Token.Comma));
  if (prefix) p.consume(Token.CloseBrace);
  endStatement(p);
  const end = p.lastEnd;
  for (const { imports: kind, name, alias: written } of items) {
    const alias = written?.name ?? shortName(name.resolved);
    const key = importKey(kind, alias);
    if (alias !== '' && !p.imports.has(key)) p.imports.set(key, { alias, target: name.resolved, kind, from: end });
  }
  p.enterScope(end, p.scope.namespace);
  return { kind: 'use', start, end, prefix, items };
}
