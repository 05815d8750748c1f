// Usage: tsx scripts/stubs/generate/main.ts [WORK_FOLDER]. Rewrites stubs/php; stubs/README.md says what it needs.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { printStubFile } from '../stub-file.ts';
import { reflectBuilds } from './builds.ts';
import { declarationsByExtension } from './declarations.ts';
import { unusedPatterns } from './known-history.ts';

const OUTPUT = fileURLToPath(new URL('../../../stubs/php', import.meta.url));

const builds = reflectBuilds(resolve(process.argv[2] ?? join(tmpdir(), 'kphp-ls-php-builds')));
const extensions = declarationsByExtension(builds);
const unused = unusedPatterns();
if (unused.length > 0) throw new Error(`These entries of stubs/history.yaml match nothing: ${unused.join(' ')}`);

rmSync(OUTPUT, { recursive: true, force: true });
mkdirSync(OUTPUT);
for (const [extension, declarations] of extensions) {
  const name = extension.toLowerCase().replace('zend ', '');
  const heading = `The ${name} extension, generated from PHP's reflection. Do not edit: see stubs/README.md.`;
  writeFileSync(join(OUTPUT, `${name}.php`), printStubFile(heading, declarations));
}
console.log(`Wrote ${extensions.size} files to stubs/php`);
