// What stands before a declaration: its doc comment, attributes and modifiers.

import { NONE } from '../../../base/lists.ts';
import { matchEnd } from '../../lexer/characters.ts';
import { Token } from '../../lexer/tokens.ts';
import type { Attribute, Comment, Modifiers, Visibility } from '../../tree.ts';
import { readArguments } from '../expressions/arguments.ts';
import { readClassName } from '../expressions/names.ts';
import type { Parser } from '../parser.ts';
import { isVisibility } from '../statements/recovery.ts';

export interface Head {
  readonly start: number;
  readonly doc: Comment | undefined;
  readonly attributes: readonly Attribute[];
  readonly modifiers: Modifiers;
}

export const NO_MODIFIERS: Modifiers = {
  visibility: undefined,
  setVisibility: undefined,
  isStatic: false,
  isAbstract: false,
  isFinal: false,
  isReadonly: false,
};

export const NO_HEAD: Head = { start: 0, doc: undefined, attributes: NONE, modifiers: NO_MODIFIERS };

const SET_SUFFIX = /\(set\)/iy;

export function readAttribute(p: Parser): Attribute {
  const name = readClassName(p);
  const args = p.at(Token.OpenParen) ? readArguments(p) : NONE;
  return { kind: 'attribute', start: name.start, end: p.lastEnd, name, args };
}

export function readHead(p: Parser, hasModifiers: boolean): Head {
  const { start } = p;
  let doc = p.docsBefore()?.at(-1);
  let attributes: readonly Attribute[] = NONE;
  if (p.kind === Token.AttributeStart) {
    attributes = p.read_attr_list().flat();
    doc = p.docsBefore()?.at(-1) ?? doc;
  }
  const modifiers = hasModifiers && isModifier(p.kind) ? readModifiers(p) : NO_MODIFIERS;
  if (modifiers !== NO_MODIFIERS) doc ??= p.docsBefore()?.at(-1);
  return { start, doc, attributes, modifiers };
}

function isModifier(token: Token): boolean {
  return flagOf(token) !== undefined || isVisibility(token);
}

function flagOf(token: Token): 'isStatic' | 'isAbstract' | 'isFinal' | 'isReadonly' | undefined {
  switch (token) {
    case Token.Static:
      return 'isStatic';
    case Token.Abstract:
      return 'isAbstract';
    case Token.Final:
      return 'isFinal';
    case Token.Readonly:
      return 'isReadonly';
    default:
      return undefined;
  }
}

export function visibilityOf(token: Token): Visibility | undefined {
  if (token === Token.Public) return 'public';
  if (token === Token.Protected) return 'protected';
  return token === Token.Private ? 'private' : undefined;
}

function readModifiers(p: Parser): Modifiers {
  const modifiers: { -readonly [Key in keyof Modifiers]: Modifiers[Key] } = { ...NO_MODIFIERS };
  for (; isModifier(p.kind); p.next()) {
    const flag = flagOf(p.kind);
    const isForSet = !flag && matchEnd(SET_SUFFIX, p.source, p.end) >= 0;
    const visibilityKey = isForSet ? 'setVisibility' : 'visibility';
    if (modifiers[flag ?? visibilityKey]) {
      // On a new line this begins the next member, and the one before is half-typed.
      if (p.startsLine()) break;
      p.refuse(p, flag ? `${p.text()} is written twice; remove one` : 'The visibility is written twice; remove one');
    }
    if (flag) modifiers[flag] = true;
    else modifiers[visibilityKey] = visibilityOf(p.kind);
    if (isForSet) p.next().next().next();
  }
  return modifiers;
}
