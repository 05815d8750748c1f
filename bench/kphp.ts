import fs from 'node:fs';
import path from 'node:path';
import { Editor } from './editor.ts';
import { generateKphpProgram } from './kphp-program.ts';
import { median, Report, runCommand, stockParseTime, timed } from './measure.ts';

const EDITS = 20;
const LSP_ERROR = 1;

export async function benchmarkKphp(modules: number, scratch: string): Promise<void> {
  const root = path.join(scratch, 'program');
  const { files, lines, edit } = generateKphpProgram(root, modules);
  console.log(`A generated KPHP program: ${files.length} files, ${lines} lines`);
  const report = new Report(stockParseTime(files));

  const cold = runCommand(
    ['check', '--root', root, '--format', 'json', '--min-severity', 'error'],
    path.join(scratch, 'check-cache'),
  );
  if (JSON.parse(cold.stdout).diagnostics.length > 0)
    throw new Error(`The program should compile: ${cold.stdout.slice(0, 500)}`);
  report.time('Cold check, with the PHP rules', cold.ms);
  report.memory('Cold check, peak memory', cold.peakMegabytes);

  const editor = new Editor(path.join(scratch, 'server-cache'));
  const firstVerdict = await timed(async () => {
    await editor.initialize(root);
    await editor.open(edit.file);
    await editor.open(edit.errorFile);
    await editor.until(() => editor.diagnosticsOf(edit.errorFile) !== undefined && !editor.isBusy);
  });
  report.time('Server start to first verdict', firstVerdict);

  const start = fs.readFileSync(edit.file, 'utf8').indexOf(edit.from);
  const hasError = (): boolean =>
    [edit.file, edit.errorFile].some((file) =>
      editor.diagnosticsOf(file)?.diagnostics.some(({ severity }) => severity === LSP_ERROR),
    );
  const times: number[] = [];
  for (let index = 0; index < EDITS; index++) {
    const breaks = index % 2 === 0;
    const [before, after] = breaks ? [edit.from, edit.to] : [edit.to, edit.from];
    const ms = await timed(async () => {
      await editor.edit(edit.file, start, start + before.length, after, 'ranged');
      await editor.until(() => hasError() === breaks);
    });
    times.push(ms);
  }
  report.time("Edit that changes another file's type, to its diagnostics", median(times));
  report.memory('Server, peak memory', await editor.stop());
}
