// Prints the milliseconds that stock php-parser takes for the files named on standard input. Reading is not timed.
import fs from 'node:fs';
import Engine from 'php-parser';

const files = fs.readFileSync(0, 'utf8').split('\0');
const texts = files.map((file) => fs.readFileSync(file, 'utf8'));
const engine = new Engine({ parser: { extractDoc: true, suppressErrors: true }, ast: { withPositions: true } });
const started = performance.now();
for (const [index, text] of texts.entries()) {
  try {
    engine.parseCode(text, files[index]);
  } catch {
    // It throws on some files even with errors suppressed; the time up to there counts.
  }
}
console.log(performance.now() - started);
