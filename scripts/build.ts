// Bundles the library, the command and the worker into one flat folder, beside the prebuilt stubs.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildDeclarations } from './declarations.ts';
import { buildKphpStubs } from './kphp-stubs.ts';
import { buildPhpStubs } from './stubs/build.ts';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = path.join(root, 'dist');
const stubs = path.join(dist, 'stubs');

fs.mkdirSync(stubs, { recursive: true });
for (const name of fs.readdirSync(dist)) if (name.endsWith('.js')) fs.rmSync(path.join(dist, name));

await build({
  absWorkingDir: root,
  entryPoints: { library: 'src/library.ts', 'kphp-ls': 'src/cli/main.ts', worker: 'src/session/parallel/worker.ts' },
  outdir: dist,
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  format: 'esm',
  // Less text to read at each start. Names are kept, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  logLevel: 'warning',
});
const command = path.join(dist, 'kphp-ls.js');
fs.writeFileSync(command, `#!/usr/bin/env node\n${fs.readFileSync(command, 'utf8')}`);
fs.chmodSync(command, 0o755);

buildDeclarations(root, path.join(dist, 'types'));
buildPhpStubs(stubs);
buildKphpStubs(stubs);

const hash = createHash('sha1');
for (const name of fs.readdirSync(dist, { recursive: true, encoding: 'utf8' }).sort()) {
  const file = path.join(dist, name);
  if (name !== 'build.json' && fs.statSync(file).isFile()) hash.update(fs.readFileSync(file));
}
const { version } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
fs.writeFileSync(path.join(dist, 'build.json'), `${JSON.stringify({ version, id: hash.digest('hex') })}\n`);
