// Immutable types. They are plain data that name classes and hold no symbols, so they outlive a revision.

export type Type = Atom | UnionType;

/** Any type but a union. */
export type Atom =
  | MixedType
  | NeverType
  | SimpleType
  | BoolType
  | IntType
  | FloatType
  | StringType
  | ArrayType
  | ShapeType
  | IterableType
  | CallableType
  | ObjectType
  | ObjectShapeType
  | HasMemberType
  | TemplateType
  | IntersectionType;

/** The answer to a question about all the values of a type. */
export type Trinary = 'yes' | 'no' | 'maybe';

export interface MixedType {
  readonly kind: 'mixed';
  /** `unknown` is a missing type, `declared` a written `mixed`, `error` the result of what cannot work. */
  readonly origin: 'unknown' | 'declared' | 'error';
  readonly without: Type | undefined;
}

export interface NeverType {
  readonly kind: 'never';
  /** Written as `never`, not left over by narrowing. */
  readonly isDeclared: boolean;
}

export interface SimpleType {
  readonly kind: 'null' | 'void' | 'resource';
}

export interface BoolType {
  readonly kind: 'bool';
  readonly value: boolean | undefined;
}

/** A literal has equal bounds; an open end is infinite. */
export interface IntType {
  readonly kind: 'int';
  readonly min: number;
  readonly max: number;
}

export interface FloatType {
  readonly kind: 'float';
  readonly value: number | undefined;
}

export interface StringType {
  readonly kind: 'string';
  readonly value: string | undefined;
  /** `Refinement` bits. A literal's follow from its value: read them with `refinementsOf`. */
  readonly refinements: number;
  /** The `T` of `class-string<T>`. */
  readonly instance: Type | undefined;
}

export enum Refinement {
  nonEmpty = 1,
  nonFalsy = 2,
  numeric = 4,
  literal = 8,
  lowercase = 16,
  uppercase = 32,
  className = 64,
  callable = 128,
}

export type ArrayKey = string | number;

export interface Field {
  readonly key: ArrayKey;
  readonly type: Type;
  readonly isOptional: boolean;
}

export interface ArrayType {
  readonly kind: 'array';
  readonly key: Type;
  readonly value: Type;
  readonly isList: boolean;
  readonly isNonEmpty: boolean;
  /** What is known of single keys; `key` and `value` cover these too. */
  readonly known: readonly Field[];
}

/** An array with these keys, in this order, and no others. */
export interface ShapeType {
  readonly kind: 'shape';
  readonly fields: readonly Field[];
  /** An optional key is there only if those before it are. Ask `isList`, which sees this of the keys where it can. */
  readonly hasNoGaps: boolean;
}

export interface IterableType {
  readonly kind: 'iterable';
  readonly key: Type;
  readonly value: Type;
}

export interface CallableParameter {
  /** Empty when the type does not name it. */
  readonly name: string;
  readonly type: Type;
  readonly isOptional: boolean;
  readonly isVariadic: boolean;
  readonly byRef: boolean;
}

export interface CallableSignature {
  readonly templates: readonly TemplateType[];
  readonly params: readonly CallableParameter[];
  readonly returns: Type;
  /** For `f(...)`, the function, whose result may depend on the arguments in more ways than this says. */
  readonly functionName?: string | undefined;
}

export interface CallableType {
  readonly kind: 'callable';
  readonly signature: CallableSignature | undefined;
}

export interface ObjectType {
  readonly kind: 'object';
  /** Empty for `object`. */
  readonly name: string;
  /** Empty when none were given. */
  readonly args: readonly Type[];
  /** Set for `static` and `$this` inside the named class. */
  readonly binding: 'static' | 'this' | undefined;
  readonly enumCase: string | undefined;
  /** Made by `new`, so of no subclass. */
  readonly isExact: boolean;
  readonly without: Type | undefined;
  /** A closure's. */
  readonly signature: CallableSignature | undefined;
}

export interface ObjectShapeType {
  readonly kind: 'objectShape';
  readonly fields: readonly Field[];
}

/** What `method_exists` or `property_exists` proved; it stands inside an intersection. */
export interface HasMemberType {
  readonly kind: 'hasMember';
  readonly member: 'method' | 'property';
  readonly name: string;
}

export interface TemplateType {
  readonly kind: 'template';
  readonly name: string;
  /** `class A`, `function f()` or `method A::f()`. */
  readonly owner: string;
  /** Narrowing a template narrows this. */
  readonly bound: Type;
  readonly default: Type | undefined;
}

/** Of objects, callables, iterables and templates only: other types carry their refinements themselves. */
export interface IntersectionType {
  readonly kind: 'intersection';
  readonly types: readonly Atom[];
}

/** Made by `union` alone, which keeps it flat and free of repeats. */
export interface UnionType {
  readonly kind: 'union';
  readonly types: readonly Atom[];
  /** One member that fits is enough, as for an array key or the result of a division. Printed in parentheses. */
  readonly isLenient: boolean;
}

export const NONE: readonly never[] = [];

export const MIXED: MixedType = { kind: 'mixed', origin: 'unknown', without: undefined };
export const DECLARED_MIXED: MixedType = { kind: 'mixed', origin: 'declared', without: undefined };
export const ERROR: MixedType = { kind: 'mixed', origin: 'error', without: undefined };
export const NEVER: NeverType = { kind: 'never', isDeclared: false };
export const DECLARED_NEVER: NeverType = { kind: 'never', isDeclared: true };
export const NULL: SimpleType = { kind: 'null' };
export const VOID: SimpleType = { kind: 'void' };
export const RESOURCE: SimpleType = { kind: 'resource' };
export const BOOL: BoolType = { kind: 'bool', value: undefined };
export const TRUE: BoolType = { kind: 'bool', value: true };
export const FALSE: BoolType = { kind: 'bool', value: false };
export const INT: IntType = { kind: 'int', min: -Infinity, max: Infinity };
export const NON_NEGATIVE_INT: IntType = { kind: 'int', min: 0, max: Infinity };
export const POSITIVE_INT: IntType = { kind: 'int', min: 1, max: Infinity };
export const FLOAT: FloatType = { kind: 'float', value: undefined };

const REFINED_STRINGS: readonly StringType[] = Array.from({ length: 256 }, (_, refinements) => ({
  kind: 'string',
  value: undefined,
  refinements,
  instance: undefined,
}));
const SMALL_INTS: readonly IntType[] = Array.from({ length: 256 }, (_, n) => ({ kind: 'int', min: n, max: n }));

export const STRING = refinedString(0);
export const NON_EMPTY_STRING = refinedString(Refinement.nonEmpty);
export const NON_FALSY_STRING = refinedString(Refinement.nonFalsy);
export const NUMERIC_STRING = refinedString(Refinement.numeric);
export const CLASS_STRING = refinedString(Refinement.className);
export const EMPTY_STRING = stringLiteral('');
export const EMPTY_ARRAY: ShapeType = { kind: 'shape', fields: NONE, hasNoGaps: false };
export const ARRAY = arrayOf(MIXED, MIXED);
export const ITERABLE: IterableType = { kind: 'iterable', key: MIXED, value: MIXED };
export const CALLABLE: CallableType = { kind: 'callable', signature: undefined };
export const OBJECT = objectOf('');
export const ARRAY_KEY: UnionType = { kind: 'union', types: [INT, STRING], isLenient: true };
export const NUMBER: UnionType = { kind: 'union', types: [FLOAT, INT], isLenient: false };
export const LENIENT_NUMBER: UnionType = { kind: 'union', types: [FLOAT, INT], isLenient: true };
export const SCALAR: UnionType = { kind: 'union', types: [BOOL, FLOAT, INT, STRING], isLenient: false };

export function boolLiteral(value: boolean): BoolType {
  return value ? TRUE : FALSE;
}

export function intLiteral(value: number): IntType {
  return (value >= 0 && value < SMALL_INTS.length && SMALL_INTS[value]) || { kind: 'int', min: value, max: value };
}

export function intRange(min: number, max: number): IntType | NeverType {
  if (min > max || min === Infinity || max === -Infinity) return NEVER;
  if (min === max) return intLiteral(min);
  if (max === Infinity && min === -Infinity) return INT;
  return max === Infinity && min === 0 ? NON_NEGATIVE_INT : { kind: 'int', min, max };
}

export function floatLiteral(value: number): FloatType {
  return Number.isNaN(value) ? FLOAT : { kind: 'float', value };
}

export function stringLiteral(value: string): StringType {
  return { kind: 'string', value, refinements: 0, instance: undefined };
}

/** The value of `A::class`. */
export function classNameLiteral(name: string): StringType {
  return { kind: 'string', value: name, refinements: Refinement.className, instance: undefined };
}

/** Adds the refinements that the given ones imply. */
export function refinedString(refinements: number): StringType {
  let all = refinements;
  if (all & (Refinement.className | Refinement.callable)) all |= Refinement.nonFalsy;
  if (all & (Refinement.nonFalsy | Refinement.numeric)) all |= Refinement.nonEmpty;
  return REFINED_STRINGS[all] as StringType;
}

export function classStringOf(instance: Type): StringType {
  if (instance === OBJECT || instance.kind === 'mixed') return CLASS_STRING;
  return { kind: 'string', value: undefined, refinements: CLASS_STRING.refinements, instance };
}

export function arrayOf(key: Type, value: Type, isNonEmpty = false): ArrayType {
  return { kind: 'array', key, value, isList: false, isNonEmpty, known: NONE };
}

export function listOf(value: Type, isNonEmpty = false): ArrayType {
  return { kind: 'array', key: NON_NEGATIVE_INT, value, isList: true, isNonEmpty, known: NONE };
}

export function field(key: ArrayKey, type: Type, isOptional = false): Field {
  return { key, type, isOptional };
}

export function shapeOf(fields: readonly Field[], hasNoGaps = false): ShapeType {
  return fields.length === 0 ? EMPTY_ARRAY : { kind: 'shape', fields, hasNoGaps };
}

export function tupleOf(types: readonly Type[]): ShapeType {
  return shapeOf(types.map((type, index) => field(index, type)));
}

export function objectOf(name: string, args: readonly Type[] = NONE): ObjectType {
  return {
    kind: 'object',
    name,
    args,
    binding: undefined,
    enumCase: undefined,
    isExact: false,
    without: undefined,
    signature: undefined,
  };
}

export function enumCaseOf(name: string, enumCase: string): ObjectType {
  return { ...objectOf(name), enumCase };
}

export function closureOf(signature: CallableSignature): ObjectType {
  return { ...objectOf('Closure'), signature };
}

/** The members of a union, or the type itself; none for `never`. */
export function atomsOf(type: Type): readonly Atom[] {
  const { kind } = type;
  if (kind === 'union') return type.types;
  return kind === 'never' ? NONE : [type];
}

export function someAtom(type: Type, test: (atom: Atom) => boolean): boolean {
  return type.kind === 'union' ? type.types.some(test) : test(type);
}

export function everyAtom(type: Type, test: (atom: Atom) => boolean): boolean {
  return type.kind === 'union' ? type.types.every(test) : test(type);
}
