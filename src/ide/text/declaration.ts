// Declarations as PHP would write them, with the sharpest types that are known.
import type { Span } from '../../base/span.ts';
import type { Signature, SignatureParameter } from '../../flow/result.ts';
import type { Codebase } from '../../flow/symbols/codebase.ts';
import { classConstantType, constantType } from '../../flow/symbols/constants.ts';
import { returnTypeOf } from '../../flow/symbols/inferred.ts';
import { propertyType } from '../../flow/symbols/members.ts';
import { functionSignature, methodSignature } from '../../flow/symbols/signatures.ts';
import type { ClassSymbol, Initializer, MemberSymbol, Supertype } from '../../index/symbols.ts';
import { shortName } from '../../syntax/names.ts';
import { printType } from '../../types/print.ts';
import type { Type } from '../../types/type.ts';
import { type Entity, isConstructor, isMemberOf } from '../core/entity.ts';

const LINE_WIDTH = 80;
const MAX_DEFAULT_LENGTH = 40;
/** The printer's `static(A)` and `$this(A)`, which nobody writes. */
const BOUND_CLASS = /(static|\$this)\(([^()]*)\)/g;
const IMPLIED_INTERFACES = new Set(['UnitEnum', 'BackedEnum', 'Stringable']);

/** What one use knows beyond the declaration: its template arguments, or how it was narrowed. */
export interface AtUse {
  readonly signature?: Signature | undefined;
  readonly type?: Type | undefined;
}

export function signatureOf(codebase: Codebase, entity: Entity): Signature | undefined {
  if (entity.kind === 'function') return functionSignature(codebase, entity.symbol);
  if (entity.kind !== 'member') return undefined;
  const { member } = entity;
  return isMemberOf('method', member) ? methodSignature(codebase, member) : undefined;
}

/** What the entity holds or returns. Undefined for a variable, whose type depends on the place. */
export function valueTypeOf(codebase: Codebase, entity: Entity): Type | undefined {
  const signature = signatureOf(codebase, entity);
  if (signature) return returnTypeOf(codebase, signature);
  if (entity.kind === 'constant') return constantType(codebase, entity.symbol);
  if (entity.kind !== 'member') return undefined;
  const { member } = entity;
  if (isMemberOf('property', member)) return propertyType(codebase, member);
  return isMemberOf('classConstant', member) ? classConstantType(codebase, member) : undefined;
}

export function declarationText(codebase: Codebase, entity: Entity, atUse: AtUse = {}): string {
  const callable = (head: string): string => {
    const signature = atUse.signature ?? signatureOf(codebase, entity);
    return signature ? wrapCall(head, signature.params.map(parameterText), returnText(codebase, signature)) : head;
  };
  switch (entity.kind) {
    case 'class':
      return classText(entity.info.symbol);
    case 'function':
      return callable(`function ${entity.symbol.name}`);
    case 'constant':
      return `const ${entity.symbol.name}${valueText(entity.symbol.value)}`;
    case 'member': {
      const { symbol } = entity.member;
      const owner = displayName(symbol.owner);
      if (symbol.kind === 'method') return callable(`${modifiersOf(symbol)} function ${owner}::${symbol.name}`);
      if (symbol.kind === 'classConstant')
        return `${symbol.isEnumCase ? 'case' : `${modifiersOf(symbol)} const`} ${owner}::${symbol.name}${valueText(symbol.value)}`;
      const type = atUse.type ?? valueTypeOf(codebase, entity);
      return `${modifiersOf(symbol)} ${type ? typeText(type) : ''} ${owner}::$${symbol.name}${valueText(symbol.default)}`;
    }
    case 'namespace':
      return `namespace ${entity.name}`;
    case 'variable':
      return `${atUse.type ? printType(atUse.type).replace(BOUND_CLASS, '$2') : 'mixed'} $${entity.name}`;
    case 'template':
    case 'typeAlias':
    case 'label':
      return entity.text;
  }
}

export function typeText(type: Type): string {
  return printType(type, 'short').replace(BOUND_CLASS, '$1');
}

/** Without the namespace. */
export function displayName(className: string): string {
  return className.startsWith('class@anonymous') ? 'class@anonymous' : shortName(className);
}

export function parameterText({ name, type, byRef, isVariadic, isOptional, symbol }: SignatureParameter): string {
  const isUntyped = type.kind === 'mixed' && type.origin === 'unknown' && name !== '';
  const variable = `${byRef ? '&' : ''}${isVariadic ? '...' : ''}${name && `$${name}`}`;
  const value = symbol?.default?.text.replace(/\s+/g, ' ') ?? '…';
  const fallback = isOptional && !isVariadic ? ` = ${value.length > MAX_DEFAULT_LENGTH ? '…' : value}` : '';
  return `${isUntyped ? '' : typeText(type)} ${variable}`.trim() + fallback;
}

/** With its colon; empty if there is nothing to say. */
export function returnText(codebase: Codebase, signature: Signature): string {
  const type = isConstructor(signature.symbol) ? undefined : returnTypeOf(codebase, signature);
  return !type || (type.kind === 'mixed' && !signature.hasDeclaredReturn) ? '' : `: ${typeText(type)}`;
}

/** One parameter a line if they do not fit on one. */
function wrapCall(head: string, params: readonly string[], tail: string): string {
  const line = `${head}(${params.join(', ')})${tail}`;
  if (line.length <= LINE_WIDTH || params.length === 0) return line;
  return `${head}(\n${params.map((param) => `    ${param}`).join(',\n')}\n)${tail}`;
}

/** On one line, with the place of each parameter in it. */
export function callLabel(head: string, params: readonly string[], tail: string): { label: string; spans: Span[] } {
  let start = head.length + 1;
  const spans = params.map((param) => {
    const span = { start, end: start + param.length };
    start = span.end + ', '.length;
    return span;
  });
  return { label: `${head}(${params.join(', ')})${tail}`, spans };
}

function classText(symbol: ClassSymbol): string {
  const names = (keyword: string, supertypes: readonly Supertype[]): string =>
    supertypes.length > 0 ? `${keyword} ${supertypes.map(({ name }) => shortName(name)).join(', ')}` : '';
  const isPlain = symbol.classKind === 'class';
  const templates = symbol.templates ? `<${symbol.templates.map(({ name }) => name).join(', ')}>` : '';
  const backing = symbol.backingType?.kind === 'keyword' ? `: ${symbol.backingType.name}` : '';
  const interfaces = symbol.interfaces.filter(({ name }) => !IMPLIED_INTERFACES.has(name));
  return words(
    isPlain && symbol.isAbstract && 'abstract',
    isPlain && symbol.isFinal && 'final',
    symbol.isReadonly && 'readonly',
    symbol.classKind,
    !symbol.isAnonymous && symbol.name + templates + backing,
    names('extends', symbol.parent ? [symbol.parent] : []),
    names(symbol.classKind === 'interface' ? 'extends' : 'implements', interfaces),
  );
}

function modifiersOf(symbol: MemberSymbol): string {
  const property = symbol.kind === 'property' ? symbol : undefined;
  return words(
    symbol.isAbstract && 'abstract',
    symbol.isFinal && 'final',
    symbol.visibility,
    property?.setVisibility && `${property.setVisibility}(set)`,
    symbol.isStatic && symbol.kind !== 'classConstant' && 'static',
    property?.isReadonly && 'readonly',
  );
}

function valueText(value: Initializer | undefined): string {
  return value ? ` = ${value.text}` : '';
}

function words(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
