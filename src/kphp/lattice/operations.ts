// The types of results. Each function is monotonic, which makes the solution independent of the order of solving.
import { fits } from './fits.ts';
import { join } from './join.ts';
import { ANY, compound, INT, type KphpType, MIXED, ONLY_INDEXED, OR_FALSE, OR_NULL, STRING, UNKNOWN } from './type.ts';

/** `key` is the index, if it is a constant. */
export function elementAt(container: KphpType, key?: string | number): KphpType {
  switch (container.kind) {
    case 'mixed':
    case 'unknown':
      return container;
    case 'string':
      return STRING;
    case 'instance':
      return container.classes.some((each) => each.isSubtypeOfName('ArrayAccess')) ? MIXED : UNKNOWN;
    case 'foreign':
      return UNKNOWN;
    case 'tuple':
      if (key === undefined) return UNKNOWN;
      return (typeof key === 'number' ? container.items[key] : undefined) ?? ANY;
    case 'shape':
      return key === undefined ? UNKNOWN : (container.field(String(key)) ?? ANY);
    default:
      return container.element;
  }
}

/** What `$a[…] = value` says of `$a`. */
export function holderOf(value: KphpType): KphpType {
  return value.inArray().with(ONLY_INDEXED);
}

/** An operand of `+`, `-`, `*`, `<<` or `>>`. */
export function asNumber(operand: KphpType): KphpType {
  if (operand.kind === 'bool') return INT;
  return operand.kind === 'string' ? MIXED : operand.without(OR_NULL | OR_FALSE);
}

export function asArray(operand: KphpType): KphpType {
  if (operand.kind === 'array') return operand.without(OR_NULL | OR_FALSE);
  return operand.isPrimitive ? operand.without(OR_NULL | OR_FALSE).inArray() : UNKNOWN;
}

/** What a value adds to a declared type that leaves parts open, such as `array`. A misfit makes those parts unknown. */
export function confinedTo(declared: KphpType, value: KphpType): KphpType {
  if (!declared.hasAny) return declared;
  if (declared.isEmpty) return value;
  if (value.kind === 'any') return declared;
  const isAlike = value.kind === declared.kind && fits(value.without(OR_NULL | OR_FALSE), declared);
  const items = declared.items.map((item, index) => {
    if (!isAlike) return confinedTo(item, UNKNOWN);
    const key = declared.keys[index];
    return confinedTo(item, (key === undefined ? value.items[index] : value.field(key)) ?? ANY);
  });
  const bare =
    declared.kind === 'array' ? (items[0] ?? ANY).inArray() : compound(declared.kind, { ...declared, items });
  return join(declared, bare.with(declared.flags));
}
