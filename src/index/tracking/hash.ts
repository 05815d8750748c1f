import { createHash } from 'node:crypto';

const POSITION_KEYS = new Set(['start', 'end', 'argsStart', 'paramsEnd', 'bodyStart', 'nameSpan', 'docSpan', 'file']);

export function hashText(text: string | Uint8Array): string {
  return createHash('sha1').update(text).digest('base64').slice(0, 16);
}

/** Equal for symbols that differ only in where they stand. Several times faster than hashing their JSON. */
export function hashIgnoringPositions(data: unknown): string {
  let low = 0x811c9dc5;
  let high = 0x1b873593;
  const mix = (code: number): void => {
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code, 0x5bd1e995) ^ (high >>> 15);
  };
  const mixText = (text: string): void => {
    for (let index = 0; index < text.length; index++) mix(text.charCodeAt(index));
    mix(0x10000);
  };
  const pending = [data];
  while (pending.length > 0) {
    const value = pending.pop();
    if (Array.isArray(value)) {
      mix(0x20000 + value.length);
      for (const item of value) pending.push(item);
    } else if (typeof value === 'object' && value !== null) {
      for (const key in value) {
        const field = (value as Record<string, unknown>)[key];
        if (field === undefined || POSITION_KEYS.has(key)) continue;
        mixText(key);
        pending.push(field);
      }
      mix(0x10001);
    } else mixText(String(value));
  }
  return `${(low >>> 0).toString(36)}.${(high >>> 0).toString(36)}`;
}
