/** No class can have these names, so their case does not count. */
const RESERVED = new Set([
  'array',
  'bool',
  'callable',
  'false',
  'float',
  'int',
  'iterable',
  'mixed',
  'never',
  'null',
  'object',
  'string',
  'true',
  'void',
]);

/** Written in any case in practice, but an imported class of the name wins. */
const SYNONYMS = new Set(['boolean', 'double', 'integer']);

/** Keywords in lower case only: `Resource` and `Number` are usual class names. */
const PSEUDO_TYPES = new Set([
  'any',
  'benevolent',
  'callback',
  'empty',
  'future',
  'future_queue',
  'list',
  'max',
  'min',
  'noreturn',
  'number',
  'numeric',
  'real',
  'resource',
  'scalar',
  'shape',
  'tuple',
]);

export function isTypeKeyword(text: string, isImported: (alias: string) => boolean): boolean {
  const lower = text.toLowerCase();
  if (RESERVED.has(lower) || text.includes('-')) return true;
  return (SYNONYMS.has(lower) || PSEUDO_TYPES.has(text)) && !isImported(text);
}
