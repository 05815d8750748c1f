import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';

/** Writes the declarations that the library's exports reach. The compiler emits one for every module that they run. */
export function buildDeclarations(root: string, outFolder: string): void {
  const compiler = path.join(
    path.dirname(createRequire(import.meta.url).resolve('typescript/package.json')),
    'bin/tsc',
  );
  const emitted = fs.mkdtempSync(path.join(os.tmpdir(), 'kphp-ls-types-'));
  const flags = ['--noEmit', 'false', '--noCheck', '--declaration', '--emitDeclarationOnly', '--outDir', emitted];
  try {
    execFileSync(process.execPath, [compiler, '--project', root, ...flags], { stdio: 'inherit' });
    fs.rmSync(outFolder, { recursive: true, force: true });
    const reached = new Set(['library.d.ts']);
    for (const name of reached) {
      const text = fs.readFileSync(path.join(emitted, name), 'utf8').replace(/(?<=from '\.[^']*)\.ts'/g, ".js'");
      fs.mkdirSync(path.dirname(path.join(outFolder, name)), { recursive: true });
      fs.writeFileSync(path.join(outFolder, name), text);
      for (const [, module] of text.matchAll(/from '(\.[^']*)\.js'/g))
        reached.add(path.join(path.dirname(name), `${module}.d.ts`));
    }
  } finally {
    fs.rmSync(emitted, { recursive: true, force: true });
  }
}
