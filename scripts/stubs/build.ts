// Builds the shipped form of PHP's stubs.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dataFile, dataFolder, indexFile, sourceFile, sourceFolder } from '../../src/index/stubs/packed.ts';
import { withAdditions, withOverlay } from './merge.ts';
import { Packer } from './pack.ts';
import { readStubFile } from './read-stub-file.ts';
import { printStubFile, type StubDeclaration } from './stub-file.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const STUB_FOLDERS = ['stubs/php', 'stubs/additions', 'stubs/overlay'];
const CODE_FOLDERS = ['scripts/stubs', 'src/index/build', 'src/index/stubs', 'src/phpdoc', 'src/syntax'];

/** Does nothing if neither the stubs nor the code that reads them have changed since the last time. */
export function buildPhpStubs(outFolder: string): void {
  const stampFile = join(dataFolder(outFolder), 'inputs.sha1');
  const stamp = hashOfInputs();
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
  for (const folder of [sourceFolder(outFolder), dataFolder(outFolder)]) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
  }
  const packer = new Packer();
  for (const extension of new Set(STUB_FOLDERS.flatMap(extensionsIn))) {
    const declared = withAdditions(read('stubs/php', extension), read('stubs/additions', extension));
    const merged = withOverlay(declared, read('stubs/overlay', extension), `stubs/overlay/${extension}`);
    const text = printStubFile(`PHP's ${extension} extension, as kphp-ls knows it. This file is never run.`, merged);
    writeFileSync(sourceFile(outFolder, extension), text);
    writeFileSync(dataFile(outFolder, extension), packer.pack(extension, text));
  }
  for (const kind of ['class', 'function', 'constant'] as const) {
    writeFileSync(indexFile(outFolder, kind), JSON.stringify(packer.indexes[kind]));
  }
  writeFileSync(indexFile(outFolder, 'resource'), JSON.stringify(packer.resourceClasses));
  writeFileSync(stampFile, stamp);
}

/** Relative to the folder, with forward slashes. */
function filesIn(folder: string): string[] {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(?:php|ts)$/.test(file))
    .map((file) => file.replaceAll('\\', '/'))
    .sort();
}

/** An extension's stubs are in `NAME.php`, or in a folder `NAME` when they are many. */
function extensionOf(file: string): string {
  return file.replace(/[./].*/, '');
}

function extensionsIn(folder: string): string[] {
  return filesIn(folder).map(extensionOf);
}

function read(folder: string, extension: string): StubDeclaration[] {
  return filesIn(folder)
    .filter((file) => extensionOf(file) === extension)
    .flatMap((file) => readStubFile(`${folder}/${file}`, readFileSync(join(ROOT, folder, file), 'utf8')));
}

function hashOfInputs(): string {
  const hash = createHash('sha1');
  for (const folder of [...STUB_FOLDERS, ...CODE_FOLDERS]) {
    for (const file of filesIn(folder)) hash.update(file).update(readFileSync(join(ROOT, folder, file)));
  }
  return hash.digest('hex');
}
