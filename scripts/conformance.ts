// Compares our verdicts with those stated in a folder of tests in the KPHP compiler's own format.
// Usage: npm run conformance -- FOLDER [-I INCLUDE_FOLDER]… [--list]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { type Config, check } from '../src/library.ts';

interface Case {
  readonly file: string;
  readonly compiles: boolean;
  readonly environment: ReadonlyMap<string, string>;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { include: { type: 'string', short: 'I', multiple: true }, list: { type: 'boolean' } },
});
const [folder] = positionals;
if (!folder || !fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
  console.error(
    `${folder ? `There is no folder at ${folder}.\n` : ''}Usage: npm run conformance -- FOLDER [-I FOLDER]… [--list]`,
  );
  process.exit(2);
}

/** Reads the lines above `<?php` and blanks them, so that line numbers hold. Undefined for a file that is no test. */
function takeCase(file: string): Case | undefined {
  const text = fs.readFileSync(file, 'latin1');
  const opening = /^<\?(php)?/m.exec(text);
  if (!text.startsWith('@') || !opening) return undefined;
  const header = text.slice(0, opening.index).split('\n');
  fs.writeFileSync(
    file,
    opening[0] + '\n'.repeat(header.length - 1) + text.slice(opening.index + opening[0].length),
    'latin1',
  );
  const tags = header[0].slice(1).trim().split(/\s+/);
  const mustFail = tags.includes('kphp_should_fail');
  if (!mustFail && !tags.includes('ok')) return undefined;
  const variables = header.map((line) => /^(KPHP_\w+)=(.*)/.exec(line)).filter((match) => match !== null);
  return { file, compiles: !mustFail, environment: new Map(variables.map(([, name, value]) => [name, value.trim()])) };
}

function configOf({ file, environment }: Case, includeDirs: readonly string[]): Config {
  return {
    kphp: {
      entries: [file],
      includeDirs: [...includeDirs, path.dirname(file)],
      composerRoot: environment.get('KPHP_COMPOSER_ROOT')?.replace('{dir}', path.dirname(file)),
      requireFunctionsTyping: environment.get('KPHP_REQUIRE_FUNCTIONS_TYPING') === '1',
      requireClassTyping: environment.get('KPHP_REQUIRE_CLASS_TYPING') === '1',
    },
  };
}

// In the compiler's checkout, the shared includes lie beside the tests.
const includeDirs = (values.include ?? [path.join(folder, '../php_include')]).map((each) => path.resolve(each));
const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'kphp-ls-conformance-')));
const totals = { accepted: [0, 0], caught: [0, 0] };
try {
  fs.cpSync(folder, root, { recursive: true, dereference: true });
  const files = fs.readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.php'));
  const cases = files.sort().flatMap((name) => takeCase(path.join(root, name)) ?? []);
  for (const each of cases) {
    const { diagnostics } = await check({
      root,
      config: configOf(each, includeDirs),
      compiledOnly: true,
      cache: false,
      jobs: 1,
    });
    const error = diagnostics.find(({ severity }) => severity === 'error');
    const agrees = each.compiles === (error === undefined);
    const total = totals[each.compiles ? 'accepted' : 'caught'];
    total[0] += Number(agrees);
    total[1]++;
    if (!agrees && values.list)
      console.log(`${path.relative(root, each.file)}: ${error ? `${error.code} ${error.message}` : 'no error'}`);
  }
} finally {
  fs.rmSync(root, { recursive: true, force: true });
}

const rate = ([hits, all]: number[]): string =>
  `${hits} of ${all}${all > 0 ? ` (${((100 * hits) / all).toFixed(1)}%)` : ''}`;
console.log(`Accepted, of the programs that compile: ${rate(totals.accepted)}`);
console.log(`Caught, of those that do not: ${rate(totals.caught)}`);
