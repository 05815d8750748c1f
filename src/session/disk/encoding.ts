import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type iconv from 'iconv-lite';

export const SOURCE_ENCODINGS = ['auto', 'utf-8', 'windows-1251', 'windows-1252', 'iso-8859-1', 'koi8-r'] as const;
export type SourceEncoding = (typeof SOURCE_ENCODINGS)[number];
export type Encoding = Exclude<SourceEncoding, 'auto'> | 'utf-16le' | 'utf-16be';

/** How a file was stored, so that it can be written back the same way. */
export interface Storage {
  readonly encoding: Encoding;
  readonly hasByteOrderMark: boolean;
}

export interface Decoded extends Storage {
  /** Without the byte-order mark, as editors show it. */
  readonly text: string;
}

const BYTE_ORDER_MARKS: readonly (readonly [Encoding, Buffer])[] = [
  ['utf-8', Buffer.from([0xef, 0xbb, 0xbf])],
  ['utf-16le', Buffer.from([0xff, 0xfe])],
  ['utf-16be', Buffer.from([0xfe, 0xff])],
];

/** Loaded on demand, because most projects are all UTF-8. */
function codePages(): typeof iconv {
  return createRequire(import.meta.url)('iconv-lite');
}

/** The setting names the code page of files that are not valid UTF-8, so a project may mix the two. */
export function decode(bytes: Buffer, setting: SourceEncoding): Decoded {
  const [marked, mark] = BYTE_ORDER_MARKS.find(([, each]) => each.equals(bytes.subarray(0, each.length))) ?? [];
  const content = mark ? bytes.subarray(mark.length) : bytes;
  const encoding = marked ?? detectEncoding(content, setting);
  const text = encoding === 'utf-8' ? content.toString() : codePages().decode(content, encoding);
  return { text, encoding, hasByteOrderMark: mark !== undefined };
}

/** Undefined if the encoding cannot hold the text. */
export function encode(text: string, { encoding, hasByteOrderMark }: Storage): Buffer | undefined {
  const marked = hasByteOrderMark ? `\uFEFF${text}` : text;
  if (encoding === 'utf-8') return Buffer.from(marked);
  const bytes = codePages().encode(marked, encoding);
  return codePages().decode(bytes, encoding) === text ? bytes : undefined;
}

function detectEncoding(bytes: Buffer, setting: SourceEncoding): Encoding {
  if (bytes.length >= 4 && bytes[0] !== 0 && bytes[1] === 0 && bytes[2] !== 0 && bytes[3] === 0) return 'utf-16le';
  if (bytes.length >= 4 && bytes[0] === 0 && bytes[1] !== 0 && bytes[2] === 0 && bytes[3] !== 0) return 'utf-16be';
  if (isUtf8(bytes)) return 'utf-8';
  if (setting !== 'auto') return setting;
  return looksCyrillic(bytes) ? 'windows-1251' : 'windows-1252';
}

/** A Russian word is high bytes throughout; an accented Latin letter stands beside ASCII ones. */
function looksCyrillic(bytes: Buffer): boolean {
  const isHighLetter = (byte = 0): boolean => byte >= 0xc0;
  const isAsciiLetter = (byte = 0): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
  let balance = 0;
  for (let index = 0; index < bytes.length; index++) {
    if (!isHighLetter(bytes[index])) continue;
    if (isAsciiLetter(bytes[index - 1]) || isAsciiLetter(bytes[index + 1])) balance--;
    else if (isHighLetter(bytes[index - 1]) || isHighLetter(bytes[index + 1])) balance++;
  }
  return balance >= 0;
}
