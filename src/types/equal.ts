import { isList } from './arrays.ts';
import { sameName } from './hierarchy.ts';
import type { Atom, CallableSignature, Field, ObjectType, TemplateType, Type } from './type.ts';

/** The order of a union's members does not count. */
export function sameType(a: Type | undefined, b: Type | undefined): boolean {
  if (a === b) return true;
  if (!a || !b) return false;
  switch (a.kind) {
    case 'null':
    case 'void':
    case 'resource':
    case 'never':
      return a.kind === b.kind;
    case 'mixed':
      return b.kind === 'mixed' && sameType(a.without, b.without);
    case 'bool':
    case 'float':
      return b.kind === a.kind && a.value === b.value;
    case 'int':
      return b.kind === 'int' && a.min === b.min && a.max === b.max;
    case 'string':
      if (b.kind !== 'string' || a.value !== b.value) return false;
      return a.value !== undefined || (a.refinements === b.refinements && sameType(a.instance, b.instance));
    case 'array':
      if (b.kind !== 'array' || a.isList !== b.isList || a.isNonEmpty !== b.isNonEmpty) return false;
      return sameType(a.key, b.key) && sameType(a.value, b.value) && sameFields(a.known, b.known);
    case 'shape':
      return (
        b.kind === 'shape' && sameFields(a.fields, b.fields) && (a.hasNoGaps === b.hasNoGaps || isList(a) === isList(b))
      );
    case 'objectShape':
      return b.kind === a.kind && sameFields(a.fields, b.fields);
    case 'iterable':
      return b.kind === 'iterable' && sameType(a.key, b.key) && sameType(a.value, b.value);
    case 'callable':
      return b.kind === 'callable' && sameSignature(a.signature, b.signature);
    case 'object':
      return b.kind === 'object' && a.isExact === b.isExact && sameObject(a, b) && sameType(a.without, b.without);
    case 'hasMember':
      return b.kind === 'hasMember' && a.member === b.member && a.name === b.name;
    case 'template':
      return b.kind === 'template' && sameTemplate(a, b) && sameType(a.bound, b.bound);
    case 'union':
    case 'intersection':
      return b.kind === a.kind && sameMembers(a.types, b.types);
  }
}

/** Apart from exactness and what is subtracted. */
export function sameObject(a: ObjectType, b: ObjectType): boolean {
  if (!sameName(a.name, b.name) || a.enumCase !== b.enumCase || a.binding !== b.binding) return false;
  return sameTypes(a.args, b.args) && sameSignature(a.signature, b.signature);
}

/** However each has been narrowed. */
export function sameTemplate(a: TemplateType, b: TemplateType): boolean {
  return a.name === b.name && a.owner === b.owner;
}

function sameTypes(a: readonly Type[], b: readonly Type[]): boolean {
  return a === b || (a.length === b.length && a.every((type, index) => sameType(type, b[index])));
}

function sameMembers(a: readonly Atom[], b: readonly Atom[]): boolean {
  if (a.length !== b.length) return false;
  return a.every((atom, index) => atom === b[index] || b.some((other) => sameType(atom, other)));
}

function sameFields(a: readonly Field[], b: readonly Field[]): boolean {
  if (a.length !== b.length) return false;
  return a.every((field, index) => {
    const other = b[index] as Field;
    if (field === other) return true;
    return field.key === other.key && field.isOptional === other.isOptional && sameType(field.type, other.type);
  });
}

function sameSignature(a: CallableSignature | undefined, b: CallableSignature | undefined): boolean {
  if (a === b) return true;
  if (!a || !b || a.params.length !== b.params.length || !sameType(a.returns, b.returns)) return false;
  return a.params.every((param, index) => sameType(param.type, b.params[index]?.type));
}
