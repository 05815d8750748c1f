import { createHash } from 'node:crypto';

const POSITION_KEYS = ['start', 'end', 'argsStart', 'paramsEnd', 'bodyStart', 'nameSpan', 'docSpan', 'file'];
const IGNORED = 0;
/** The hashes of field names, of which symbols and nodes have a fixed few. */
const KEY_CODES = new Map(POSITION_KEYS.map((key) => [key, IGNORED]));

export function hashText(text: string | Uint8Array): string {
  return createHash('sha1').update(text).digest('base64').slice(0, 16);
}

/** Equal for symbols that differ only in where they stand. Several times faster than hashing their JSON. */
export function hashIgnoringPositions(data: unknown): string {
  const hash = new Hash();
  const pending = [data];
  while (pending.length > 0) {
    const value = pending.pop();
    if (Array.isArray(value)) {
      hash.mix(0x20000 + value.length);
      for (let index = 0; index < value.length; index++) pending.push(value[index]);
    } else if (typeof value === 'object' && value !== null) {
      for (const key in value) {
        const field = (value as Record<string, unknown>)[key];
        const code = field === undefined ? IGNORED : codeOfKey(key);
        if (code === IGNORED) continue;
        hash.mix(code);
        if (typeof field === 'boolean') hash.mix(field ? 0x10002 : 0x10003);
        else pending.push(field);
      }
      hash.mix(0x10001);
    } else hash.mixText(String(value));
  }
  return `${(hash.low >>> 0).toString(36)}.${(hash.high >>> 0).toString(36)}`;
}

function codeOfKey(key: string): number {
  let code = KEY_CODES.get(key);
  if (code === undefined) {
    const hash = new Hash();
    hash.mixText(key);
    code = hash.low | 1;
    KEY_CODES.set(key, code);
  }
  return code;
}

class Hash {
  low = 0x811c9dc5 | 0;
  high = 0x1b873593;

  mix(code: number): void {
    this.low = Math.imul(this.low ^ code, 0x01000193);
    this.high = Math.imul(this.high ^ code, 0x5bd1e995) ^ (this.high >>> 15);
  }

  mixText(text: string): void {
    for (let index = 0; index < text.length; index++) this.mix(text.charCodeAt(index));
    this.mix(0x10000);
  }
}
