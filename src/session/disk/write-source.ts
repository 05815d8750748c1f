import fs from 'node:fs';
import { describeError, InputError } from '../../base/input-error.ts';
import { decode, encode, type SourceEncoding } from './encoding.ts';
import { writeWhole } from './write-whole.ts';

/** Writes a new text in the file's own encoding, provided that the file still holds `before`. */
export function rewriteSource(file: string, before: string, after: string, setting: SourceEncoding): void {
  try {
    const bytes = fs.readFileSync(file);
    const stored = decode(bytes, setting);
    if (stored.text !== before) throw new Error('it changed after it was read');
    if (!encode(before, stored)?.equals(bytes)) throw new Error(`it has bytes that are not valid ${stored.encoding}`);
    const encoded = encode(after, stored);
    if (!encoded) throw new Error(`${stored.encoding} cannot hold the new text`);
    writeWhole(file, encoded);
  } catch (error) {
    throw new InputError(`Cannot write ${file}, so it is left as it was: ${describeError(error)}`);
  }
}
