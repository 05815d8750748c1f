import type { KphpClass } from '../program/class.ts';
import {
  ANY,
  compound,
  FLOAT,
  foreignType,
  KphpType,
  MIXED,
  NULL,
  ONLY_INDEXED,
  OPEN_SHAPE,
  OR_FALSE,
  OR_NULL,
  shapeOf,
  UNKNOWN,
} from './type.ts';

const OPTIONAL = OR_NULL | OR_FALSE;

/** The compiler gives up on arrays this deep, and makes their elements `mixed`. */
const MAX_ARRAY_DEPTH = 6;

/** The least type that holds both. It is `unknown` in each place where there is none. */
export function join(a: KphpType, b: KphpType): KphpType {
  if (a === b || b === ANY) return a;
  if (a === ANY) return b;
  const joined = joinBare(a, b).with((a.flags | b.flags) & OPTIONAL);
  const isReference = joined.kind === 'instance' || joined.kind === 'foreign';
  return isReference && joined.orFalse ? UNKNOWN : joined;
}

function joinBare(a: KphpType, b: KphpType): KphpType {
  if (a.kind === 'unknown' || b.kind === 'unknown') return UNKNOWN;
  if (b.kind === 'any') return a;
  if (a.kind === 'any') return b;
  if (a.kind === b.kind) return a.key === b.key ? a : joinAlike(a, b);
  if (a.flags & ONLY_INDEXED && b.kind === 'instance') return b;
  if (b.flags & ONLY_INDEXED && a.kind === 'instance') return a;
  if (isNumber(a) && isNumber(b)) return FLOAT;
  if (a.isPrimitive && b.isPrimitive) return MIXED;
  if (a.foreign && b.class && a.foreign.isA(b.class.name)) return b;
  if (b.foreign && a.class && b.foreign.isA(a.class.name)) return a;
  return UNKNOWN;
}

function isNumber({ kind }: KphpType): boolean {
  return kind === 'int' || kind === 'float';
}

function joinAlike(a: KphpType, b: KphpType): KphpType {
  switch (a.kind) {
    case 'array':
      return join(a.element, b.element)
        .inArray()
        .with(a.flags & b.flags & ONLY_INDEXED);
    case 'future':
    case 'futureQueue':
    case 'tuple':
      if (a.items.length !== b.items.length) return UNKNOWN;
      return compound(a.kind, { items: a.items.map((item, index) => join(item, b.items[index] ?? ANY)) });
    case 'shape': {
      const keys = [...a.keys, ...b.keys];
      const fields = new Map(keys.map((key) => [key, join(a.field(key) ?? NULL, b.field(key) ?? NULL)]));
      return shapeOf(fields).with((a.flags | b.flags) & OPEN_SHAPE);
    }
    case 'instance':
      return instanceOfNearest(a.classes, b.classes);
    case 'foreign': {
      const joined = b.foreign && a.foreign?.join(b.foreign);
      return joined ? foreignType(joined) : UNKNOWN;
    }
    default:
      return a;
  }
}

function instanceOfNearest(left: readonly KphpClass[], right: readonly KphpClass[]): KphpType {
  const candidates = new Set(left.flatMap((each) => [...each.ancestors]));
  const common = [...candidates].filter((ancestor) => right.some((each) => each.isSubtypeOf(ancestor)));
  const nearest = common.filter((each) => !common.some((other) => other !== each && other.isSubtypeOf(each)));
  const [first] = nearest;
  if (!first) return UNKNOWN;
  if (nearest.length === 1) return first.type;
  return new KphpType('instance', 0, { classes: nearest.sort((a, b) => (a.name < b.name ? -1 : 1)) });
}

export function limitArrayDepth(type: KphpType, allowed = MAX_ARRAY_DEPTH): KphpType {
  if (type.kind !== 'array' || type.depth <= allowed + 1) return type;
  if (allowed === 0) return join(type, MIXED);
  return limitArrayDepth(type.element, allowed - 1)
    .inArray()
    .with(type.flags);
}
