import { readBytes, stampOf } from './disk.ts';
import { decode, encode, type SourceEncoding } from './encoding.ts';
import { cannotWrite, writeWhole } from './write-whole.ts';

/** Writes a new text in the file's own encoding, provided that the file still holds `before`. */
export function rewriteSource(file: string, before: string, after: string, setting: SourceEncoding): void {
  const bytes = readBytes(file, stampOf(file));
  if (typeof bytes === 'string') throw cannotWrite(file, bytes);
  const stored = decode(bytes, setting);
  if (stored.text !== before) throw cannotWrite(file, 'it changed after it was read');
  if (!encode(before, stored)?.equals(bytes))
    throw cannotWrite(file, `it has bytes that are not valid ${stored.encoding}`);
  const encoded = encode(after, stored);
  if (!encoded) throw cannotWrite(file, `${stored.encoding} cannot hold the new text`);
  writeWhole(file, encoded);
}
