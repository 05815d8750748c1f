import type { CScalarName } from './types.ts';

const SIZED = ([8, 16, 32, 64] as const).flatMap((bits) => [`int${bits}_t`, `uint${bits}_t`] as const);

/** The type names that KPHP knows without a typedef, on the 64-bit systems that it targets. */
export const SCALAR_WORDS: ReadonlyMap<string, CScalarName> = new Map<string, CScalarName>([
  ...[...SIZED, ...(['void', 'bool', 'char', 'float', 'double'] as const)].map((name) => [name, name] as const),
  ['size_t', 'uint64_t'],
  ['intptr_t', 'int64_t'],
  ['uintptr_t', 'uint64_t'],
]);

/** Words that shape a type without naming one; alone they mean some `int`. */
export const MODIFIER_WORDS: ReadonlySet<string> = new Set([
  'const',
  'volatile',
  'signed',
  'unsigned',
  'short',
  'long',
  'int',
]);

export const STORAGE_WORDS: ReadonlySet<string> = new Set(['extern', 'static', 'auto', 'register']);

export function isKeyword(word: string): boolean {
  return (
    SCALAR_WORDS.has(word) ||
    MODIFIER_WORDS.has(word) ||
    STORAGE_WORDS.has(word) ||
    ['struct', 'union', 'enum', 'typedef', 'inline'].includes(word)
  );
}

export function modifiedScalar(name: CScalarName | undefined, modifiers: ReadonlySet<string>): CScalarName {
  const sign = modifiers.has('unsigned') ? 'uint' : 'int';
  if (name === 'char' && (modifiers.has('signed') || modifiers.has('unsigned'))) return `${sign}8_t`;
  if (name !== undefined) return name;
  if (modifiers.has('long')) return `${sign}64_t`;
  return modifiers.has('short') ? `${sign}16_t` : `${sign}32_t`;
}
