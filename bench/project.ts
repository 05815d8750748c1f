import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Editor } from './editor.ts';
import { median, percentile, Report, runCommand, stockParseTime, timed } from './measure.ts';
import { type Survey, survey } from './survey.ts';

const QUERIES = 200;
const TYPING_PAUSE_MS = 20;

export interface Effort {
  readonly runs: number;
  readonly edits: number;
}

/** Works on a copy, because the warm check needs a changed file. */
export async function benchmarkProject(folder: string, scratch: string, effort: Effort): Promise<void> {
  const root = path.join(scratch, 'project');
  fs.cpSync(folder, root, { recursive: true, verbatimSymlinks: true });
  const places = survey(root);
  console.log(`${places.files.length} files, ${places.lines} lines; editing ${path.relative(root, places.editedFile)}`);
  const newCache = (): string => fs.mkdtempSync(path.join(scratch, 'cache-'));
  const report = measureCommands(root, places, effort, newCache);
  await measureStart(report, root, places, effort, newCache);
  await measureEditing(report, root, places, effort, newCache());
}

function measureCommands(root: string, places: Survey, { runs }: Effort, newCache: () => string): Report {
  const check = ['check', '--root', root, '--format', 'json'];
  const caches = Array.from({ length: runs }, newCache);
  // By turns, so that a machine whose speed drifts slows both alike.
  const cold = caches.map((cache) => ({ stockMs: stockParseTime(places.files), ...runCommand(check, cache) }));
  const report = new Report(median(cold.map(({ stockMs }) => stockMs)));
  report.time('Cold check', median(cold.map(({ ms }) => ms)));
  report.memory('Cold check, peak memory', Math.max(...cold.map(({ peakMegabytes }) => peakMegabytes)));

  const { editedFile, bodyOffset } = places;
  const original = fs.readFileSync(editedFile);
  const text = original.toString();
  fs.writeFileSync(editedFile, `${text.slice(0, bodyOffset)}echo 1;${text.slice(bodyOffset)}`);
  report.time('Warm check, one body changed', median(caches.map((cache) => runCommand(check, cache).ms)));
  fs.writeFileSync(editedFile, original);

  for (const pattern of ['in_array($x, $_)', '$x ? $x : $y']) {
    report.time(`grep '${pattern}'`, median(caches.map((cache) => runCommand(['grep', root, pattern], cache).ms)));
  }
  return report;
}

async function measureStart(
  report: Report,
  root: string,
  places: Survey,
  { runs }: Effort,
  newCache: () => string,
): Promise<void> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const started = performance.now();
    const editor = new Editor(newCache());
    await editor.initialize(root);
    await editor.open(places.editedFile);
    const found = await editor.ask('definition', places.editedFile, places.call.offset);
    times.push(performance.now() - started);
    await editor.stop();
    if ([found ?? []].flat().length === 0) throw new Error(`The server found no definition of ${places.call.name}`);
  }
  report.time('Server start to first cross-file definition', median(times));
}

async function measureEditing(
  report: Report,
  root: string,
  places: Survey,
  { edits }: Effort,
  cache: string,
): Promise<void> {
  const { editedFile: file, bodyOffset, nameOffsets, call } = places;
  const spot = (index: number): number => nameOffsets[Math.floor(((index % QUERIES) * nameOffsets.length) / QUERIES)];
  const editor = new Editor(cache);
  await editor.initialize(root, { diagnostics: { scope: 'workspace' } });
  await editor.open(file);
  await editor.until(() => editor.diagnosticsOf(file) !== undefined);

  const whileBusy: number[] = [];
  do {
    whileBusy.push(await timed(() => editor.ask('hover', file, spot(whileBusy.length * 37))));
    await setTimeout(TYPING_PAUSE_MS);
  } while (editor.isBusy);
  report.time('Hover while the workspace is analysed, 95th percentile', percentile(whileBusy, 0.95));

  for (const method of ['hover', 'definition', 'completion']) {
    const times: number[] = [];
    for (let index = 0; index < QUERIES; index++) times.push(await timed(() => editor.ask(method, file, spot(index))));
    report.time(`Once indexed: ${method}, 95th percentile`, percentile(times, 0.95));
  }
  const references = (): Promise<unknown> =>
    editor.ask('references', file, call.offset, { context: { includeDeclaration: true } });
  report.time(`References to ${call.name}`, await timed(references));

  let typed = '';
  for (const sync of ['ranged', 'full'] as const) {
    const times: number[] = [];
    for (let index = 0; index < edits / 2; index++) {
      const replaced = typed;
      typed = index % 2 === 0 ? `not_defined_${index}();` : `echo ${index};`;
      times.push(await timed(() => editor.edit(file, bodyOffset, bodyOffset + replaced.length, typed, sync)));
    }
    report.time(`Edit to diagnostics, ${sync} change, median`, median(times));
  }
  report.memory(`Server, peak memory through all this and ${edits} edits`, await editor.stop());
}
