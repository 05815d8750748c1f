import type { Position, Range, TextEdit as WireEdit } from 'vscode-languageserver';
import type { LineMap } from '../../base/line-map.ts';
import type { Span, TextEdit } from '../../base/span.ts';
import { expectPosition, expectRange } from '../wire/params.ts';

export type PositionEncoding = 'utf-16' | 'utf-8';

/** Converts between one text's offsets and the client's positions. Nothing else knows the position encoding. */
export class Positions {
  /** Answers come mostly in order, so counting on from the last one keeps a very long line linear. */
  private last = { line: -1, offset: 0, character: 0 };

  constructor(
    readonly lines: LineMap,
    private readonly encoding: PositionEncoding,
  ) {}

  offset(position: Position): number {
    const { line, character } = expectPosition(position);
    if (this.encoding === 'utf-16') return this.lines.offsetAt({ line: line + 1, column: character + 1 });
    let offset = this.lines.lineStart(line + 1);
    let bytes = 0;
    for (const char of this.lines.lineText(line + 1)) {
      bytes += Buffer.byteLength(char);
      if (bytes > character) break;
      offset += char.length;
    }
    return offset;
  }

  span(range: Range | undefined): Span {
    const { start, end } = expectRange(range);
    const offsets = [this.offset(start), this.offset(end)];
    return { start: Math.min(...offsets), end: Math.max(...offsets) };
  }

  position(offset: number): Position {
    const line = this.lines.lineOf(offset);
    const start = this.lines.lineStart(line);
    const inLine = Math.max(start, Math.min(offset, this.lines.lineEnd(line)));
    if (this.encoding === 'utf-16') return { line: line - 1, character: inLine - start };
    const from = this.last.line === line && this.last.offset <= inLine ? this.last : { offset: start, character: 0 };
    const character = from.character + Buffer.byteLength(this.lines.text.slice(from.offset, inLine));
    this.last = { line, offset: inLine, character };
    return { line: line - 1, character };
  }

  range({ start, end }: Span): Range {
    return { start: this.position(start), end: this.position(end) };
  }

  edit(edit: TextEdit): WireEdit {
    return { range: this.range(edit), newText: edit.text };
  }
}
