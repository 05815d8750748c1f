// Walks over the types nested in a type.
import { toArrayKey } from './casts.ts';
import { NO_CLASSES } from './hierarchy.ts';
import { intersect } from './narrow.ts';
import {
  type Atom,
  type CallableSignature,
  classStringOf,
  EMPTY_ARRAY,
  MIXED,
  NONE,
  shapeOf,
  type Type,
} from './type.ts';
import { mapAtoms } from './union.ts';

type Change = (type: Type) => Type;

export function childrenOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'union':
    case 'intersection':
      return type.types;
    case 'string':
      return type.instance ? [type.instance] : NONE;
    case 'array':
      return [type.key, type.value, ...type.known.map((known) => known.type)];
    case 'iterable':
      return [type.key, type.value];
    case 'shape':
    case 'objectShape':
      return type.fields.map((field) => field.type);
    case 'callable':
      return type.signature ? signatureTypes(type.signature) : NONE;
    case 'object':
      return type.signature ? signatureTypes(type.signature) : type.args;
    default:
      return NONE;
  }
}

function signatureTypes({ params, returns }: CallableSignature): Type[] {
  return [...params.map(({ type }) => type), returns];
}

export function mentions(type: Type, test: (type: Type) => boolean): boolean {
  return test(type) || childrenOf(type).some((child) => mentions(child, test));
}

/** Rebuilds a type around its changed children; gives the type itself if none changed. */
export function mapChildren(type: Type, change: Change): Type {
  switch (type.kind) {
    case 'union':
      return mapAtoms(type, change);
    case 'intersection': {
      const types = mapAll<Type>(type.types, change);
      return types === type.types ? type : types.reduce((all, part) => intersect(NO_CLASSES, all, part));
    }
    case 'string': {
      const instance = type.instance && change(type.instance);
      return !instance || instance === type.instance ? type : mapAtoms(instance, classStringOf);
    }
    case 'array': {
      const key = change(type.key);
      const value = change(type.value);
      const known = mapTypeOfEach(type.known, change);
      if (key === type.key && value === type.value && known === type.known) return type;
      if (key.kind === 'never' || value.kind === 'never') return EMPTY_ARRAY;
      return { ...type, key: key.kind === 'mixed' ? MIXED : toArrayKey(key), value, known };
    }
    case 'iterable': {
      const key = change(type.key);
      const value = change(type.value);
      return key === type.key && value === type.value ? type : { kind: 'iterable', key, value };
    }
    case 'shape':
    case 'objectShape': {
      const fields = mapTypeOfEach(type.fields, change);
      if (fields === type.fields) return type;
      return type.kind === 'shape' ? shapeOf(fields, type.hasNoGaps) : { kind: 'objectShape', fields };
    }
    case 'callable':
    case 'object':
      return mapCallableOrObject(type, change);
    default:
      return type;
  }
}

function mapCallableOrObject(type: Atom & { kind: 'callable' | 'object' }, change: Change): Type {
  if (type.signature) {
    const signature = mapSignature(type.signature, change);
    return signature === type.signature ? type : { ...type, signature };
  }
  if (type.kind === 'callable') return type;
  const args = mapAll(type.args, change);
  return args === type.args ? type : { ...type, args };
}

function mapSignature(signature: CallableSignature, change: Change): CallableSignature {
  const params = mapTypeOfEach(signature.params, change);
  const returns = change(signature.returns);
  if (params === signature.params && returns === signature.returns) return signature;
  return { templates: signature.templates, params, returns };
}

function mapTypeOfEach<T extends { readonly type: Type }>(items: readonly T[], change: Change): readonly T[] {
  return mapAll(items, (item) => {
    const type = change(item.type);
    return type === item.type ? item : { ...item, type };
  });
}

/** Gives the list itself if no item changed. */
export function mapAll<T>(items: readonly T[], change: (item: T) => T): readonly T[] {
  if (items.length === 0) return items;
  const changed = items.map(change);
  return changed.every((item, index) => item === items[index]) ? items : changed;
}
