import { relativePath } from '../base/paths.ts';
import { toInternalPath } from '../session/disk/native-path.ts';

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, cyan: 36 } as const;
/** Control characters but tab, and the marks that reorder text. */
const UNPRINTABLE = /[^\P{Cc}\t]|[\u202a-\u202e\u2066-\u2069]/gu;
const PROGRESS_INTERVAL_MS = 100;

export type Style = keyof typeof STYLES;
export type Painter = (style: Style, text: string) => string;

/** Colours only on a terminal, and never under NO_COLOR. */
export function painterFor(stream: NodeJS.WriteStream): Painter {
  const hasColour = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return (style, text) => (hasColour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
}

/** One line of users' text, which must not be able to steer the terminal. Each character stays one character. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (char) =>
    char < ' ' ? String.fromCharCode(0x2400 + char.charCodeAt(0)) : '\uFFFD',
  );
}

export function fromCurrentFolder(file: string): string {
  return relativePath(toInternalPath('.'), file);
}

/** From the current folder unless that is far off, so that terminals can open it. */
export function displayPath(file: string): string {
  const relative = fromCurrentFolder(file);
  return printable(relative.startsWith('../../') ? file : relative);
}

/** A line that rewrites itself on a terminal, and is silent elsewhere. */
export class ProgressLine {
  private lastShown = performance.now();
  private isVisible = false;

  constructor(private readonly stream: NodeJS.WriteStream) {}

  show(text: string): void {
    if (!this.stream.isTTY || performance.now() - this.lastShown < PROGRESS_INTERVAL_MS) return;
    this.lastShown = performance.now();
    this.isVisible = true;
    this.stream.write(`\r\x1b[K${text}`);
  }

  clear(): void {
    if (this.isVisible) this.stream.write('\r\x1b[K');
    this.isVisible = false;
  }
}
