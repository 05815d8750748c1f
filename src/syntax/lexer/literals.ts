// The values of number and string literals.

const LARGEST_INT = 2n ** 63n - 1n;
const LEGACY_OCTAL = /^0\d/;

/** The value is NaN for an octal number with a digit past 7. */
export function numberValue(text: string, isFloat: boolean): { kind: 'int' | 'float'; value: number } {
  const digits = text.includes('_') ? text.replaceAll('_', '') : text;
  if (isFloat) return { kind: 'float', value: Number(digits) };
  const literal = digits.length > 1 && LEGACY_OCTAL.test(digits) ? `0o${digits}` : digits;
  const value = Number(literal);
  const overflows = value >= 2 ** 63 && (value > 2 ** 63 || BigInt(literal) > LARGEST_INT);
  return { kind: overflows ? 'float' : 'int', value };
}

export function unescapeSingleQuoted(raw: string): string {
  return raw.includes('\\') ? raw.replace(/\\([\\'])/g, '$1') : raw;
}

const ESCAPE = /\\(?:([0-7]{1,3})|[xX]([\da-fA-F]{1,2})|u\{([\da-fA-F]+)\}|([nrtvef\\$"`]))/g;
const CONTROL_CHARACTERS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f' };
const LARGEST_CODE_POINT = 0x10ffff;

/** `quote` is empty for a heredoc. A byte written as `\xE9` becomes the character with that code. */
export function unescapeDoubleQuoted(raw: string, quote: string): string {
  if (!raw.includes('\\')) return raw;
  return raw.replace(ESCAPE, (whole, octal?: string, hex?: string, unicode?: string, letter = '') => {
    if (octal) return String.fromCharCode(Number.parseInt(octal, 8) & 0xff);
    const code = Number.parseInt(hex ?? unicode ?? '', 16);
    if (hex || unicode) return code > LARGEST_CODE_POINT ? whole : String.fromCodePoint(code);
    if (letter === '"' || letter === '`') return letter === quote ? letter : whole;
    return CONTROL_CHARACTERS[letter] ?? letter;
  });
}

export function hasInvalidCodePoint(raw: string): boolean {
  if (!raw.includes('\\u{')) return false;
  for (const [sequence, digits] of raw.matchAll(/\\(?:\\|u\{(?:([\da-fA-F]+)\})?)/g)) {
    if (sequence !== '\\\\' && (!digits || Number.parseInt(digits, 16) > LARGEST_CODE_POINT)) return true;
  }
  return false;
}
