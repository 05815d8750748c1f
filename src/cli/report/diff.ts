import { structuredPatch } from 'diff';
import { readBytes, stampOf } from '../../session/disk/disk.ts';
import { decode, encode, type SourceEncoding } from '../../session/disk/encoding.ts';
import { displayPath, type Painter, printable, type Style } from '../terminal.ts';

const LINE_STYLES: Readonly<Record<string, Style>> = { '@': 'cyan', '+': 'green', '-': 'red' };

interface Change {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

/** A unified diff. A terminal gets it readable; anything else gets the file's own bytes, so that `patch -p0` takes it. */
export function printDiff({ file, before, after }: Change, setting: SourceEncoding, paint: Painter): void {
  const name = displayPath(file);
  // Without the tab, `patch` ends the name at its first space.
  const header = ['---', '+++'].map((mark) => `${paint('bold', `${mark} ${name}`)}${name.includes(' ') ? '\t' : ''}\n`);
  process.stdout.write(header.join(''));
  if (process.stdout.isTTY) {
    process.stdout.write(
      hunkLines(before, after)
        .map((line) => readable(line, paint))
        .join(''),
    );
    return;
  }
  const onDisk = readBytes(file, stampOf(file));
  const storage = typeof onDisk === 'string' ? undefined : decode(onDisk, setting);
  const asBytes = (text: string): string =>
    ((storage && encode(text, storage)) ?? Buffer.from(text)).toString('latin1');
  process.stdout.write(`${hunkLines(asBytes(before), asBytes(after)).join('\n')}\n`, 'latin1');
}

function hunkLines(before: string, after: string): string[] {
  return structuredPatch('', '', before, after, '', '', { context: 3 }).hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines,
  ]);
}

function readable(line: string, paint: Painter): string {
  const style = LINE_STYLES[line.charAt(0)];
  const text = printable(line.replace(/\r$/, ''));
  return `${style ? paint(style, text) : text}\n`;
}
