// Compares our verdicts with those stated in a folder of tests in the KPHP compiler's own format.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import glob from 'fast-glob';
import { describeError, InputError } from '../src/base/input-error.ts';
import { parseArguments } from '../src/cli/command.ts';
import { ProgressLine } from '../src/cli/terminal.ts';
import { type Config, check } from '../src/library.ts';

const USAGE = `Usage: npm run conformance -- FOLDER [-I FOLDER]… [--list]
  -I, --include-dir  An include folder; default: the php_include beside FOLDER or beside a folder above it
      --list         Name each test whose verdict differs`;
const SHARED_INCLUDES = 'php_include';

interface Case {
  readonly file: string;
  readonly compiles: boolean;
  readonly environment: ReadonlyMap<string, string>;
}

/** npm runs a script in the package's folder, wherever it was called. */
function fromCaller(given: string): string {
  const folder = path.resolve(process.env.INIT_CWD ?? '.', given);
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`There is no folder at ${folder}`);
  return fs.realpathSync(folder);
}

/** The compiler's `tests` folder, known by the shared includes in it. */
function testsFolderAbove(folder: string): string | undefined {
  const parent = path.dirname(folder);
  if (parent === folder) return undefined;
  return fs.existsSync(path.join(parent, SHARED_INCLUDES)) ? parent : testsFolderAbove(parent);
}

/** The tests are rewritten, so they are copied. Links stay links, as in the `vendor` folders of the Composer tests. */
function copyTests(folder: string, root: string): string {
  const tests = testsFolderAbove(folder);
  const copy = path.join(root, path.relative(tests ?? path.dirname(folder), folder));
  const options = { recursive: true, verbatimSymlinks: true };
  fs.cpSync(folder, copy, options);
  if (tests) fs.cpSync(fs.realpathSync(path.join(tests, SHARED_INCLUDES)), path.join(root, SHARED_INCLUDES), options);
  return copy;
}

/** Reads the lines above `<?php` and blanks them, so that line numbers hold. Undefined for a file that is no test. */
function takeCase(file: string): Case | undefined {
  const text = fs.readFileSync(file, 'latin1');
  const opening = /^<\?(php)?/m.exec(text);
  if (!text.startsWith('@') || !opening) return undefined;
  const header = text.slice(0, opening.index).split('\n');
  const code = text.slice(opening.index + opening[0].length);
  fs.writeFileSync(file, opening[0] + '\n'.repeat(header.length - 1) + code, 'latin1');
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
      composerRoot: environment.get('KPHP_COMPOSER_ROOT')?.replace('{dir}', () => path.dirname(file)),
      requireFunctionsTyping: environment.get('KPHP_REQUIRE_FUNCTIONS_TYPING') === '1',
      requireClassTyping: environment.get('KPHP_REQUIRE_CLASS_TYPING') === '1',
    },
  };
}

/** Undefined if our verdict is the stated one. A failure of the analyser never counts as a verdict. */
async function disagreement(root: string, each: Case, includeDirs: readonly string[]): Promise<string | undefined> {
  try {
    const config = configOf(each, includeDirs);
    const { diagnostics } = await check({ root, config, compiledOnly: true, cache: false, jobs: 1 });
    const fault = diagnostics.find(({ code }) => code === 'internal-error');
    const error = fault ?? diagnostics.find(({ severity }) => severity === 'error');
    if (!fault && each.compiles === (error === undefined)) return undefined;
    return error ? `${error.code} ${error.message}` : 'no error';
  } catch (error) {
    return describeError(error);
  }
}

function rate(cases: readonly Case[], missed: ReadonlyMap<Case, string>): string {
  const hits = cases.filter((each) => !missed.has(each)).length;
  return `${hits} of ${cases.length}${cases.length > 0 ? ` (${((100 * hits) / cases.length).toFixed(1)}%)` : ''}`;
}

async function main(root: string): Promise<void> {
  const options = {
    'include-dir': { type: 'string', short: 'I', multiple: true },
    list: { type: 'boolean' },
    help: { type: 'boolean' },
  } as const;
  const { values, positionals } = parseArguments({ options, allowPositionals: true }, 'npm run conformance --');
  if (values.help) return console.log(USAGE);
  if (positionals.length !== 1) throw new InputError(USAGE);
  const includeDirs = values['include-dir']?.map(fromCaller) ?? [path.join(root, SHARED_INCLUDES)];
  const copy = copyTests(fromCaller(positionals[0]), root);
  const names = glob.sync('**/*.php', { cwd: copy, followSymbolicLinks: false }).sort();
  const cases = names.flatMap((name) => takeCase(path.join(copy, name)) ?? []);
  if (cases.length === 0) throw new InputError(`No file in ${positionals[0]} starts with @ok or @kphp_should_fail`);

  const missed = new Map<Case, string>();
  const progress = new ProgressLine(process.stderr);
  for (const [done, each] of cases.entries()) {
    progress.show(`Checking… ${done}/${cases.length} tests`);
    const reason = await disagreement(root, each, includeDirs);
    if (reason !== undefined) missed.set(each, reason);
  }
  progress.clear();
  if (values.list) for (const [{ file }, reason] of missed) console.log(`${path.relative(copy, file)}: ${reason}`);
  console.log(
    `Accepted, of the programs that compile: ${rate(
      cases.filter((each) => each.compiles),
      missed,
    )}`,
  );
  console.log(
    `Caught, of those that do not: ${rate(
      cases.filter((each) => !each.compiles),
      missed,
    )}`,
  );
}

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'kphp-ls-conformance-')));
try {
  await main(scratch);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
