// Runs the fuzzers for longer than the tests do.
import { parseArgs } from 'node:util';
import { describeError } from '../../src/base/input-error.ts';
import { describeFailure, fuzz, readCorpus } from './fuzz.ts';
import { TARGETS } from './targets.ts';

const USAGE = `Usage: npm run fuzz -- [TARGET…] [--seed N] [--rounds N] [--corpus FOLDER]…
Targets: ${[...TARGETS.keys()].join(', ')}`;
/** Without --rounds, each target runs this many times as long as in the tests. */
const LONG_RUN = 30;

function wholeNumber(option: string, text: string | undefined): number | undefined {
  if (text !== undefined && !/^\d+$/.test(text)) throw new Error(`--${option} takes a whole number, not ${text}`);
  return text === undefined ? undefined : Number(text);
}

function main(): number {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { seed: { type: 'string' }, rounds: { type: 'string' }, corpus: { type: 'string', multiple: true } },
  });
  const unknown = positionals.find((name) => !TARGETS.has(name));
  if (unknown) throw new Error(`There is no target ${unknown}`);
  const seed = wholeNumber('seed', values.seed) ?? Date.now() % 1e6;
  const corpus = readCorpus(values.corpus);
  const corpusOptions = (values.corpus ?? []).map((folder) => ` --corpus ${JSON.stringify(folder)}`).join('');
  let total = 0;
  for (const [name, target] of TARGETS) {
    if (positionals.length > 0 && !positionals.includes(name)) continue;
    const rounds = wholeNumber('rounds', values.rounds) ?? target.rounds * LONG_RUN;
    let failures = 0;
    for (const failure of fuzz(target, corpus, seed, rounds)) {
      failures++;
      console.log(describeFailure(failure));
      console.log(`Again: npm run fuzz -- ${name} --seed ${seed} --rounds ${failure.round}${corpusOptions}\n`);
    }
    console.log(`${name}: ${rounds} rounds from seed ${seed}, ${failures} failed`);
    total += failures;
  }
  return total === 0 ? 0 : 1;
}

try {
  process.exitCode = main();
} catch (error) {
  console.error(`${describeError(error)}\n${USAGE}`);
  process.exitCode = 2;
}
