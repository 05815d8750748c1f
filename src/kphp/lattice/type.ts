// KPHP's types. `any` is the bottom (nothing was assigned yet) and `unknown` the top: what we could not work out, or
// values that no type holds together. The compiler has no `unknown`, and nothing is ever reported about one.
import type { ForeignType } from '../foreign.ts';
import type { KphpClass } from '../program/class.ts';

export type TypeKind =
  | 'any'
  | 'bool'
  | 'int'
  | 'float'
  | 'string'
  | 'array'
  | 'mixed'
  | 'void'
  | 'tuple'
  | 'shape'
  | 'future'
  | 'futureQueue'
  | 'regexp'
  | 'instance'
  | 'foreign'
  | 'object'
  | 'unknown';

export const OR_NULL = 1;
export const OR_FALSE = 2;
/** `shape(a: int, ...)`. */
export const OPEN_SHAPE = 4;
/** An array known only from `$a[…] = …`, which may yet prove to be an ArrayAccess instance. */
export const ONLY_INDEXED = 8;

/** Tuples that contain themselves would grow for ever, and can double at each step. */
const MAX_KEY_LENGTH = 8192;
const MAX_DEPTH = 24;

const NONE: readonly never[] = [];

interface TypeParts {
  readonly items?: readonly KphpType[];
  readonly keys?: readonly string[];
  readonly classes?: readonly KphpClass[];
  readonly foreign?: ForeignType | undefined;
}

export class KphpType {
  /** The one element of an array or future, the elements of a tuple, or the fields of a shape. */
  readonly items: readonly KphpType[];
  /** A shape's keys, sorted, in step with `items`. */
  readonly keys: readonly string[];
  /** An instance's class. There are several when its values have more than one nearest common ancestor. */
  readonly classes: readonly KphpClass[];
  readonly foreign: ForeignType | undefined;
  /** Equal for equal types. */
  readonly key: string;
  readonly depth: number;
  readonly hasAny: boolean;
  readonly hasUnknown: boolean;
  readonly hasInstance: boolean;
  /** Whether a `mixed` can hold it. */
  readonly isPrimitive: boolean;
  private variants: KphpType[] | undefined = undefined;
  private array: KphpType | undefined = undefined;

  constructor(
    readonly kind: TypeKind,
    readonly flags = 0,
    { items = NONE, keys = NONE, classes = NONE, foreign }: TypeParts = {},
  ) {
    this.items = items;
    this.keys = keys;
    this.classes = classes;
    this.foreign = foreign;
    const parts = [...keys.map((key) => JSON.stringify(key)), ...items.map(({ key }) => key)];
    this.key = `${kind}${flags}(${foreign?.text ?? [...parts, ...classes.map(({ id }) => id)].join()})`;
    this.depth = 1 + items.reduce((deepest, item) => Math.max(deepest, item.depth), 0);
    this.hasAny = (kind === 'any' && flags === 0) || items.some((item) => item.hasAny);
    this.hasUnknown = kind === 'unknown' || items.some((item) => item.hasUnknown);
    this.hasInstance = kind === 'instance' || kind === 'foreign' || items.some((item) => item.hasInstance);
    this.isPrimitive =
      kind === 'array' ? this.element.isPrimitive : isScalarName(kind) || kind === 'any' || kind === 'mixed';
  }

  get element(): KphpType {
    return this.items[0] ?? ANY;
  }

  /** An instance's class, unless it is ambiguous. */
  get class(): KphpClass | undefined {
    return this.classes.length === 1 ? this.classes[0] : undefined;
  }

  get orNull(): boolean {
    return (this.flags & OR_NULL) !== 0;
  }

  get orFalse(): boolean {
    return (this.flags & OR_FALSE) !== 0;
  }

  /** Nothing was assigned, not even `null` or `false`. */
  get isEmpty(): boolean {
    return this.kind === 'any' && this.flags === 0;
  }

  /** Instances are nullable by nature. */
  get holdsNull(): boolean {
    return this.orNull || this.kind === 'mixed' || this.kind === 'instance' || this.kind === 'foreign';
  }

  get holdsFalse(): boolean {
    return this.orFalse || this.kind === 'mixed' || this.kind === 'bool';
  }

  /** Whether `null` or `false` is added to a type that has no room for it. */
  get isOptional(): boolean {
    return this.orFalse || (this.orNull && this.kind !== 'instance' && this.kind !== 'foreign');
  }

  equals(other: KphpType): boolean {
    return this === other || this.key === other.key;
  }

  field(key: string): KphpType | undefined {
    return this.items[this.keys.indexOf(key)];
  }

  withFlags(wanted: number): KphpType {
    if (wanted === this.flags || this.kind === 'mixed' || this.kind === 'unknown') return this;
    const flags = this.kind === 'bool' ? wanted & ~OR_FALSE : wanted;
    if (!this.variants) {
      this.variants = [];
      this.variants[this.flags] = this;
    }
    let variant = this.variants[flags];
    if (!variant) {
      variant = new KphpType(this.kind, flags, this);
      variant.variants = this.variants;
      this.variants[flags] = variant;
    }
    return variant;
  }

  with(flags: number): KphpType {
    return this.withFlags(this.flags | flags);
  }

  without(flags: number): KphpType {
    return this.withFlags(this.flags & ~flags);
  }

  /** `T[]`. */
  inArray(): KphpType {
    this.array ??= compound('array', { items: [this] });
    return this.array;
  }
}

export const ANY: KphpType = new KphpType('any');
export const NULL = ANY.with(OR_NULL);
export const FALSE = ANY.with(OR_FALSE);
export const BOOL = new KphpType('bool');
export const INT = new KphpType('int');
export const FLOAT = new KphpType('float');
export const STRING = new KphpType('string');
export const MIXED = new KphpType('mixed');
export const VOID = new KphpType('void');
export const REGEXP = new KphpType('regexp');
export const OBJECT = new KphpType('object');
export const UNKNOWN = new KphpType('unknown');

export const SCALAR_TYPES = { int: INT, float: FLOAT, string: STRING, bool: BOOL } as const;

/** For the kind of a literal, or the target of a cast. */
export function isScalarName(name: string): name is keyof typeof SCALAR_TYPES {
  return name === 'int' || name === 'float' || name === 'string' || name === 'bool';
}

export function compound(kind: TypeKind, parts: TypeParts): KphpType {
  const type = new KphpType(kind, 0, parts);
  return type.depth > MAX_DEPTH || type.key.length > MAX_KEY_LENGTH ? UNKNOWN : type;
}

export function tupleOf(items: readonly KphpType[]): KphpType {
  return compound('tuple', { items });
}

export function shapeOf(fields: ReadonlyMap<string, KphpType>): KphpType {
  const keys = [...fields.keys()].sort();
  return compound('shape', { keys, items: keys.map((key) => fields.get(key) ?? ANY) });
}

export function foreignType(foreign: ForeignType): KphpType {
  return new KphpType('foreign', 0, { foreign });
}

/** The classes of the instances in a type, at any depth. */
export function classesIn(type: KphpType): readonly KphpClass[] {
  if (!type.hasInstance || type.items.length === 0) return type.classes;
  return type.kind === 'array' ? classesIn(type.element) : type.items.flatMap(classesIn);
}
