import { structuredPatch } from 'diff';
import { displayPath, type Painter, printable, type Style } from '../terminal.ts';

const LINE_STYLES: Readonly<Record<string, Style>> = { '+': 'green', '-': 'red' };

/** A unified diff. Only on a terminal are control characters made visible, so that elsewhere `patch -p0` takes it. */
export function unifiedDiff(file: string, before: string, after: string, paint: Painter): string {
  const name = displayPath(file);
  const shown = (line: string): string => (process.stdout.isTTY ? printable(line.replace(/\r$/, '')) : line);
  const lines = structuredPatch(name, name, before, after, '', '', { context: 3 }).hunks.flatMap((hunk) => [
    paint('cyan', `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`),
    ...hunk.lines.map((line) => {
      const style = LINE_STYLES[line.charAt(0)];
      return style ? paint(style, shown(line)) : shown(line);
    }),
  ]);
  return lines.length === 0
    ? ''
    : `${[paint('bold', `--- ${name}`), paint('bold', `+++ ${name}`), ...lines].join('\n')}\n`;
}
