/** A half-open range of UTF-16 offsets into a file's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Inside the analyser a file is always an absolute path with forward slashes. */
export interface Location extends Span {
  readonly file: string;
}

export interface TextEdit extends Span {
  readonly text: string;
}

export interface FileEdit extends TextEdit {
  readonly file: string;
}

/** The end counts, because a cursor just after a name is still on it. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}

export function locate(file: string, { start, end }: Span): Location {
  return { file, start, end };
}

/** Applies edits that all refer to the original text and do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < copied) throw new Error(`Edits overlap at offset ${edit.start}`);
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

/** Of items sorted by start, the index of the last that starts at or before the offset; -1 if none does. */
export function lastIndexFrom<T>(items: readonly T[], offset: number, spanOf: (item: T) => Span): number {
  let low = -1;
  for (let high = items.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (spanOf(items[middle] as T).start <= offset) low = middle;
    else high = middle;
  }
  return low;
}

/** Of spans sorted by start. */
export function startingAt<T extends Span>(spans: readonly T[], start: number): T | undefined {
  const found = spans[lastIndexFrom(spans, start, (span) => span)];
  return found?.start === start ? found : undefined;
}
