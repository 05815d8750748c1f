import { isList } from './arrays.ts';
import { substitute } from './templates.ts';
import {
  ARRAY_KEY,
  type ArrayKey,
  type ArrayType,
  type Atom,
  type CallableSignature,
  type Field,
  type IntType,
  MIXED,
  type ObjectType,
  objectOf,
  Refinement,
  type StringType,
  type TemplateType,
  type Type,
} from './type.ts';
import { formatFloat, formatInt, isScalarLiteral } from './values.ts';

/**
 * `dump` is PHPStan's most exact notation. `full` is what one would write in PHPDoc, and cuts long lists short;
 * `short` leaves out namespaces too.
 */
export type PrintStyle = 'dump' | 'full' | 'short';

const MAX_SHOWN_ITEMS = 16;
const MAX_SHOWN_TEXT = 60;
const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\f': '\\f', '\v': '\\v' };

export function printType(type: Type, style: PrintStyle = 'full'): string {
  switch (type.kind) {
    case 'mixed':
      if (style !== 'dump') return 'mixed';
      return type.origin === 'error' ? '*ERROR*' : `mixed${printWithout(type.without, style)}`;
    case 'never':
      return style === 'dump' && !type.isDeclared ? '*NEVER*' : 'never';
    case 'null':
    case 'void':
    case 'resource':
      return type.kind;
    case 'bool':
      return String(type.value ?? 'bool');
    case 'int':
      return printInt(type);
    case 'float':
      return type.value === undefined ? 'float' : formatFloat(type.value).replace(/^-?\d+$/, '$&.0');
    case 'string':
      return printString(type, style);
    case 'array':
      return printArray(type, style);
    case 'shape': {
      const isTuple = isList(type) && type.fields.every(({ isOptional }) => !isOptional);
      const print = (field: Field): string => (isTuple ? printType(field.type, style) : printField(field, style));
      return `array{${shown(type.fields, style, print).join(', ')}}`;
    }
    case 'iterable':
      return `iterable${printElements(type.key, type.value, style)}`;
    case 'callable':
      if (type.signature) return `callable${printSignature(type.signature, style)}`;
      return style === 'dump' ? 'callable(): mixed' : 'callable';
    case 'object':
      return printObject(type, style);
    case 'objectShape':
      return `object{${shown(type.fields, style, (field) => printField(field, style)).join(', ')}}`;
    case 'hasMember':
      return `${type.member === 'method' ? 'hasMethod' : 'hasProperty'}(${type.name})`;
    case 'template':
      return style === 'dump' ? `${printTemplate(type, style)} (${type.owner}, argument)` : type.name;
    case 'intersection':
      return type.types
        .toSorted(compareMembers)
        .map((part) => printType(part, style))
        .join('&');
    case 'union': {
      const members = shown(type.types.toSorted(compareMembers), style, (atom) => printMember(atom, style)).join('|');
      return type.isLenient && style === 'dump' ? `(${members})` : members;
    }
  }
}

function shown<T>(items: readonly T[], style: PrintStyle, print: (item: T) => string): string[] {
  if (style === 'dump' || items.length <= MAX_SHOWN_ITEMS) return items.map(print);
  return [...items.slice(0, MAX_SHOWN_ITEMS).map(print), '...'];
}

function rank(atom: Atom): number {
  if (atom.kind === 'null') return 3;
  if (atom.kind === 'bool' && atom.value !== undefined) return 2;
  return isScalarLiteral(atom) ? 0 : 1;
}

function sortName(atom: Atom): string {
  if (atom.kind === 'object') return `${atom.name.toLowerCase() || 'object'} ${atom.enumCase ?? ''}`;
  if (atom.kind === 'string') return `string ${atom.value ?? ''}`;
  return atom.kind === 'shape' ? 'array' : atom.kind;
}

function compareMembers(a: Atom, b: Atom): number {
  if (rank(a) !== rank(b)) return rank(a) - rank(b);
  if (a.kind === 'int' && b.kind === 'int') return a.min < b.min ? -1 : 1;
  if (rank(a) === 0 && (a.kind === 'int') !== (b.kind === 'int')) return a.kind === 'int' ? -1 : 1;
  const x = sortName(a);
  const y = sortName(b);
  return x === y ? 0 : x < y ? -1 : 1;
}

function printMember(atom: Atom, style: PrintStyle): string {
  const text = printType(atom, style);
  const hasResult = text.includes('): ') && (atom.kind === 'callable' || (atom.kind === 'object' && atom.signature));
  const isCompound =
    atom.kind === 'intersection' ||
    (atom.kind === 'string' && atom.value === undefined && /(?:^[\w-]+|>)&[\w&-]+$/.test(text)) ||
    (atom.kind === 'array' && style === 'dump' && knownKeys(atom).length > 0) ||
    (atom.kind === 'template' && style === 'dump' && atom.bound.kind === 'union');
  return hasResult || isCompound ? `(${text})` : text;
}

function printGrouped(type: Type, style: PrintStyle): string {
  const text = printType(type, style);
  return type.kind === 'union' && !(type.isLenient && style === 'dump') ? `(${text})` : text;
}

function printWithout(without: Type | undefined, style: PrintStyle): string {
  return without && style === 'dump' ? `~${printGrouped(without, style)}` : '';
}

function printInt({ min, max }: IntType): string {
  if (min === max) return formatInt(min);
  if (min === -Infinity && max === Infinity) return 'int';
  return `int<${min === -Infinity ? 'min' : formatInt(min)}, ${max === Infinity ? 'max' : formatInt(max)}>`;
}

function quote(text: string): string {
  if (!/\p{Cc}/u.test(text)) return `'${text.replace(/['\\]/g, '\\$&')}'`;
  const escapeControl = (char: string): string =>
    ESCAPES[char] ?? `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${text.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, escapeControl)}"`;
}

function printString({ value, refinements, instance }: StringType, style: PrintStyle): string {
  if (value !== undefined) {
    return quote(style === 'dump' || value.length <= MAX_SHOWN_TEXT ? value : `${value.slice(0, MAX_SHOWN_TEXT)}…`);
  }
  const has = (refinement: number): boolean => (refinements & refinement) !== 0;
  const isName = has(Refinement.className | Refinement.callable);
  const parts: string[] = [];
  if (has(Refinement.className)) parts.push(instance ? `class-string<${printType(instance, style)}>` : 'class-string');
  if (has(Refinement.callable)) parts.push('callable-string');
  if (has(Refinement.numeric)) parts.push('numeric-string');
  if (has(Refinement.nonFalsy) && !isName) parts.push('non-falsy-string');
  else if (has(Refinement.nonEmpty) && parts.length === 0) parts.push('non-empty-string');
  if (has(Refinement.literal)) parts.push('literal-string');
  if (has(Refinement.lowercase)) parts.push('lowercase-string');
  if (has(Refinement.uppercase)) parts.push('uppercase-string');
  return (style === 'dump' ? parts.sort().join('&') : parts[0]) || 'string';
}

function isUnknown(type: Type, style: PrintStyle): boolean {
  return type.kind === 'mixed' && type.origin !== 'declared' && (!type.without || style !== 'dump');
}

function printElements(key: Type, value: Type, style: PrintStyle): string {
  if (!isUnknown(key, style)) return `<${printType(key, style)}, ${printType(value, style)}>`;
  return isUnknown(value, style) ? '' : `<${printType(value, style)}>`;
}

function knownKeys({ known }: ArrayType): Field[] {
  return known.filter(({ isOptional }) => !isOptional);
}

function printArray(type: ArrayType, style: PrintStyle): string {
  if (style !== 'dump' && type.known.length > 0 && isUnknown(type.value, style)) {
    return `array{${shown(type.known, style, (field) => printField(field, style)).join(', ')}, ...}`;
  }
  const listed = isUnknown(type.value, style) ? '' : `<${printType(type.value, style)}>`;
  const array = type.isList
    ? `list${listed}`
    : `array${printElements(type.key === ARRAY_KEY ? MIXED : type.key, type.value, style)}`;
  const offsets = (style === 'dump' ? knownKeys(type) : []).map(({ key, type: value }) => {
    const literal = typeof key === 'number' ? key : quote(key);
    return value === type.value && value.kind === 'mixed'
      ? `&hasOffset(${literal})`
      : `&hasOffsetValue(${literal}, ${printType(value, style)})`;
  });
  return `${type.isNonEmpty ? 'non-empty-' : ''}${array}${offsets.join('')}`;
}

function printKey(key: ArrayKey, style: PrintStyle): string {
  const plain = style === 'dump' ? /^[^'"\p{Cc}]+$/u : /^[a-z_][\w-]*$/i;
  return typeof key === 'number' || plain.test(key) ? String(key) : quote(key);
}

function printField({ key, type, isOptional }: Field, style: PrintStyle): string {
  return `${printKey(key, style)}${isOptional ? '?' : ''}: ${printType(type, style)}`;
}

function printTemplate({ name, bound }: TemplateType, style: PrintStyle): string {
  return bound.kind === 'mixed' && !bound.without ? name : `${name} of ${printType(bound, style)}`;
}

/** Inside a signature, templates go without their bounds and owners. */
function namesOnly(type: Type): Type {
  return substitute(type, ({ name }) => objectOf(name));
}

function printSignature({ templates, params, returns }: CallableSignature, style: PrintStyle): string {
  const declared = templates.map(({ name, bound }) => `${name} of ${printType(bound, style)}`);
  const printPart = (type: Type): string => printType(namesOnly(type), style);
  const list = params.map(({ type, isVariadic, isOptional }) => {
    if (isVariadic) return `${printPart(type)} ...`;
    return `${printPart(type)}${isOptional ? '=' : ''}`;
  });
  const result =
    returns.kind === 'union' ? printGrouped(namesOnly(returns), style) : printMember(namesOnly(returns) as Atom, style);
  return `${declared.length > 0 ? `<${declared.join(', ')}>` : ''}(${list.join(', ')}): ${result}`;
}

function printObject(type: ObjectType, style: PrintStyle): string {
  let name = type.name.startsWith('class@anonymous') ? 'class@anonymous' : type.name || 'object';
  if (style === 'short') name = name.slice(name.lastIndexOf('\\') + 1);
  if (type.signature) return name + printSignature(type.signature, style);
  if (type.enumCase !== undefined) return `${name}::${type.enumCase}`;
  if (type.args.length > 0) name += `<${type.args.map((arg) => printType(arg, style)).join(', ')}>`;
  name += printWithout(type.without, style);
  return type.binding ? `${type.binding === 'this' ? '$this' : 'static'}(${name})` : name;
}
