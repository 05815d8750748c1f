import fs from 'node:fs';
import path from 'node:path';
import { Editor } from './editor.ts';
import { type Edit, generateKphpProgram } from './kphp-program.ts';
import { median, Report, runCommand, stockParseTime, timed } from './measure.ts';

const EDITS = 20;
const LSP_ERROR = 1;

export async function benchmarkKphp(modules: number, scratch: string): Promise<void> {
  const root = path.join(scratch, 'program');
  const { files, lines, editedFile, typeEdit, errorFile, callEdit } = generateKphpProgram(root, modules);
  console.log(`A generated KPHP program: ${files.length} files, ${lines} lines`);
  const report = new Report(stockParseTime(files));

  for (const [severity, label] of [
    ['error', 'Cold check, errors only'],
    ['warning', 'Cold check, with the PHP rules'],
  ] as const) {
    const args = ['check', '--root', root, '--format', 'json', '--min-severity', severity];
    const cold = runCommand(args, path.join(scratch, `${severity}-cache`));
    if (cold.stdout.includes('"error"')) throw new Error(`The program should compile: ${cold.stdout.slice(0, 500)}`);
    report.time(label, cold.ms);
    report.memory(`${label}, peak memory`, cold.peakMegabytes);
  }

  const startServer = async (cacheName: string): Promise<Editor> => {
    const started = new Editor(path.join(scratch, cacheName));
    await started.initialize(root);
    await started.open(editedFile);
    await started.open(errorFile);
    await started.until(() => started.diagnosticsOf(errorFile) !== undefined && !started.isBusy);
    return started;
  };
  const startedAt = performance.now();
  const first = await startServer('first-cache');
  report.time('Server start to first verdict', performance.now() - startedAt);
  report.memory('Server, peak memory until then', await first.stop());

  const editor = await startServer('second-cache');
  const hasError = (): boolean =>
    [editedFile, errorFile].some((file) =>
      editor.diagnosticsOf(file)?.diagnostics.some(({ severity }) => severity === LSP_ERROR),
    );
  /** Makes the edit and takes it back, by turns. */
  const timeEdits = async ({ from, to }: Edit, breaks: boolean): Promise<number> => {
    const start = fs.readFileSync(editedFile, 'utf8').indexOf(from);
    const times: number[] = [];
    for (let index = 0; index < EDITS; index++) {
      const isUndo = index % 2 === 1;
      const [before, after] = isUndo ? [to, from] : [from, to];
      const ms = await timed(async () => {
        await editor.edit(editedFile, start, start + before.length, after, 'ranged');
        await editor.until(() => hasError() === (breaks && !isUndo));
      });
      times.push(ms);
    }
    return median(times);
  };
  report.time("Edit that changes another file's type, to its diagnostics", await timeEdits(typeEdit, true));
  report.time("Edit that adds or removes a method's only call", await timeEdits(callEdit, false));
  report.memory(`Server, peak memory after ${2 * EDITS} edits`, await editor.stop());
}
