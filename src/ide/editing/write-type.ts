// Types as source text, with class names as the place of insertion must spell them.
import type { PhpVersion } from '../../base/settings.ts';
import type { TypeNode } from '../../phpdoc/type-node.ts';
import { isRelativeClassName } from '../../syntax/names.ts';
import { printType } from '../../types/print.ts';
import { mapChildren } from '../../types/transform.ts';
import { ARRAY, type Atom, atomsOf, OBJECT, objectOf, type Type } from '../../types/type.ts';
import type { InferredType } from '../core/inferred-types.ts';
import type { Importer } from './imports.ts';

const UNION_TYPES: PhpVersion = 80000;
const FIRST_VERSIONS: Readonly<Record<string, PhpVersion>> = {
  void: 70100,
  iterable: 70100,
  object: 70200,
  static: 80000,
  null: 80200,
};
const MAX_WRITTEN_FIELDS = 8;
const KPHP_NATIVE_TYPE = /^\??(?:int|float|string|bool|void|[\\A-Z][\w\\]*)$/;

/** A native type that stands in another class; `self` there is `selfClass` here. */
export function writeHint(type: TypeNode, importer: Importer, selfClass: string | undefined): string {
  const write = (part: TypeNode): string => writeHint(part, importer, selfClass);
  switch (type.kind) {
    case 'class': {
      const name = type.name === 'self' ? (selfClass ?? 'self') : type.name;
      return isRelativeClassName(name) ? name : importer.spell('class', name);
    }
    case 'nullable':
      return `?${write(type.type)}`;
    case 'union':
      return type.types.map((part) => (part.kind === 'intersection' ? `(${write(part)})` : write(part))).join('|');
    case 'intersection':
      return type.types.map(write).join('&');
    default:
      return type.kind === 'keyword' ? type.name : 'mixed';
  }
}

/** Undefined if this version of PHP has no way to declare it. */
export function writeNativeType(type: InferredType, importer: Importer, version: PhpVersion): string | undefined {
  if (typeof type === 'string') return KPHP_NATIVE_TYPE.test(type) ? type : undefined;
  const names = atomsOf(type).map((atom) => nativeName(atom, importer));
  const parts = [...new Set(names)].filter((name) => name !== undefined);
  const others = parts.filter((name) => name !== 'null');
  if (names.includes(undefined) || parts.length === 0 || (parts.includes('void') && parts.length > 1)) return undefined;
  const isTooNew = (others.length > 0 ? others : parts).some((name) => (FIRST_VERSIONS[name] ?? 0) > version);
  if (isTooNew || (others.length > 1 && version < UNION_TYPES)) return undefined;
  if (others.length === 1 && parts.length === 2) return `?${others[0]}`;
  return [...others, ...parts.filter((name) => name === 'null')].join('|');
}

export function writeDocType(type: InferredType, importer: Importer): string {
  if (typeof type === 'string') return type;
  const respell = (part: Type): Type => {
    if (part.kind === 'shape' && (part.fields.length === 0 || part.fields.length > MAX_WRITTEN_FIELDS)) return ARRAY;
    if (part.kind !== 'object' || part.name === '') return mapChildren(part, respell);
    if (part.binding) return objectOf(part.binding === 'this' ? '$this' : 'static');
    if (part.name.startsWith('class@')) return OBJECT;
    return mapChildren({ ...part, name: importer.spell('class', part.name) }, respell);
  };
  // A shape's key could end the comment.
  return printType(respell(type)).replaceAll('*/', '*\\/');
}

function nativeName(atom: Atom, importer: Importer): string | undefined {
  switch (atom.kind) {
    case 'shape':
      return 'array';
    case 'objectShape':
      return 'object';
    case 'object':
      if (atom.binding) return 'static';
      return atom.name === '' || atom.name.startsWith('class@') ? 'object' : importer.spell('class', atom.name);
    case 'resource':
    case 'mixed':
    case 'hasMember':
    case 'template':
    case 'intersection':
      return undefined;
    default:
      return atom.kind;
  }
}
