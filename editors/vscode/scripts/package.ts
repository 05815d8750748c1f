// Lays out the extension with the built server in a temporary folder, and packs that as kphp-ls.vsix.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';
import { configuration } from './manifest.ts';

const NOT_NEEDED_TO_RUN = /\.(?:map|d\.[cm]?ts|tsbuildinfo)$/;

const extension = fileURLToPath(new URL('..', import.meta.url));
const repository = path.join(extension, '../..');
const stage = fs.mkdtempSync(path.join(os.tmpdir(), 'kphp-ls-vsix-'));

function readJson(folder: string, name: string): Record<string, object> {
  return JSON.parse(fs.readFileSync(path.join(folder, name), 'utf8'));
}

function copy(folder: string, name: string, to = ''): void {
  const filter = (file: string): boolean => !NOT_NEEDED_TO_RUN.test(file);
  fs.cpSync(path.join(folder, name), path.join(stage, to, name), { recursive: true, dereference: true, filter });
}

/** Whole packages, so that each keeps its licence. */
function copyDependencies(folder: string, to: string): void {
  for (const [name, entry] of Object.entries(readJson(folder, 'package-lock.json').packages ?? {})) {
    if (name !== '' && !entry.dev) copy(folder, name, to);
  }
}

try {
  await build({
    entryPoints: [path.join(extension, 'src/extension.ts')],
    outfile: path.join(stage, 'client/extension.cjs'),
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    format: 'cjs',
  });
  copyDependencies(extension, 'client');
  for (const name of ['dist', 'package.json']) copy(repository, name, 'server');
  copyDependencies(repository, 'server');
  copy(repository, 'LICENSE');
  copy(path.join(repository, 'editors'), 'kphp-ls.schema.json');
  for (const name of ['README.md', 'syntaxes']) copy(extension, name);

  const { contributes, dependencies, devDependencies, ...manifest } = readJson(extension, 'package.json');
  const { version } = readJson(repository, 'package.json');
  const packed = { ...manifest, version, contributes: { ...contributes, configuration: configuration() } };
  fs.writeFileSync(path.join(stage, 'package.json'), `${JSON.stringify(packed, undefined, 2)}\n`);
  fs.writeFileSync(path.join(stage, '.vscodeignore'), 'server/dist/types\n');

  const packagePath = path.join(repository, 'kphp-ls.vsix');
  await createVSIX({ cwd: stage, packagePath, dependencies: false, allowMissingRepository: true });
} finally {
  fs.rmSync(stage, { recursive: true, force: true });
}
