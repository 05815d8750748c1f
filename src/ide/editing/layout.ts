// Inserted code follows the file's own line ends and indentation.
import { lineEndOf } from '../../base/text.ts';

/** One level, as the file's first indented line of code has it. */
export function indentUnitOf(text: string): string {
  return /^(\t| {2,8})(?=[^\s*])/m.exec(text)?.[1] ?? '    ';
}

export function lineStartOf(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

/** Before the line's terminator. */
export function lineEndAt(text: string, offset: number): number {
  const terminator = /[\r\n]|$/g;
  terminator.lastIndex = offset;
  return terminator.exec(text)?.index ?? text.length;
}

export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStartOf(text, offset), offset))?.[0] ?? '';
}

/** Joins lines for a place where the first is indented already. */
export function joinLines(text: string, indent: string, lines: readonly string[]): string {
  return lines.map((line, index) => (index === 0 || line === '' ? line : indent + line)).join(lineEndOf(text));
}
