import { firstAtLeast } from './sorted.ts';

/** Lines and columns start at 1; columns count UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Converts between offsets and positions. LF, CRLF and CR all end a line, as in PHP and LSP. */
export class LineMap {
  private readonly starts: number[] = [0];

  constructor(readonly text: string) {
    if (text.includes('\r')) {
      for (const end of text.matchAll(/\r\n?|\n/g)) this.starts.push(end.index + end[0].length);
    } else {
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1);
    }
  }

  get lineCount(): number {
    return this.starts.length;
  }

  lineOf(offset: number): number {
    return Math.max(firstAtLeast(this.starts, offset + 1), 1);
  }

  lineStart(line: number): number {
    return line < 1 ? 0 : (this.starts[line - 1] ?? this.text.length);
  }

  /** The offset before the line's terminator. */
  lineEnd(line: number): number {
    const next = this.starts[Math.max(line, 1)];
    if (next === undefined) return this.text.length;
    return next - (next >= 2 && this.text.startsWith('\r\n', next - 2) ? 2 : 1);
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStart(line), this.lineEnd(line));
  }

  positionAt(offset: number): Position {
    const clamped = Math.max(0, Math.min(offset, this.text.length));
    const line = this.lineOf(clamped);
    return { line, column: clamped - this.lineStart(line) + 1 };
  }

  /** A position past the end of its line or of the text is moved back to that end. */
  offsetAt({ line, column }: Position): number {
    return Math.min(this.lineStart(line) + Math.max(column, 1) - 1, this.lineEnd(line));
  }
}
