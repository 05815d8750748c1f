// Past each of these a type widens, so that its size, and the cost of working with it, stay bounded.

/** Literals of one kind in a union. Lists of currencies or states fit; a table of thousands becomes `string`. */
export const MAX_LITERALS = 64;

/** Members of a union; adding one compares it with all the others. */
export const MAX_UNION_MEMBERS = 256;

/** Shapes kept apart in a union. Each `if` that sets a key would otherwise double them. */
export const MAX_SHAPES = 8;

/** Keys of a shape, which each write copies. */
export const MAX_FIELDS = 256;

/** Keys remembered for a general array. */
export const MAX_KNOWN_KEYS = 16;

/** Types nested in one type. `$a = [$a, $a]` doubles them on each line. */
export const MAX_TYPE_SIZE = 2000;

/** Pairs of literals for which an operator is worked out one by one. */
export const MAX_COMBINATIONS = 128;

/** Characters of a computed string literal. `$s .= $s` doubles them on each line. */
export const MAX_LITERAL_LENGTH = 1024;
