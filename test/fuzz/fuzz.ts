import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import type { Span } from '../../src/base/span.ts';
import { REPOSITORY } from '../support/folder.ts';
import { seededRandom } from '../support/random.ts';
import { mutate, shrink } from './mutate.ts';

export interface Target {
  /** How many rounds take about a second; the tests run that many. */
  readonly rounds: number;
  readonly splinters: readonly string[];
  /** The texts to mutate, given the files of the corpus. */
  seeds(corpus: readonly string[]): readonly string[];
  /** Throws if a property does not hold for the text, which was made from `seed`. */
  check(text: string, seed: string): void;
}

export interface Failure {
  readonly round: number;
  readonly problem: string;
  /** As short as it could be made. */
  readonly text: string;
}

/** Thousands of times what a round takes, so that only a hang reaches it. */
const HANG_MS = 30_000;
/** A longer file takes the time of many rounds, and a few edits change little in it. */
const LONGEST_SEED = 20_000;
const OWN_CORPUS = ['test/cases', 'test/syntax'].map((folder) => path.join(REPOSITORY, folder));

export function readCorpus(folders: readonly string[] = OWN_CORPUS): string[] {
  return folders
    .flatMap((folder) => fs.readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && entry.name.endsWith('.php'))
    .map((entry) => path.join(entry.parentPath, entry.name))
    .sort()
    .map((file) => fs.readFileSync(file, 'utf8'))
    .filter((text) => text.length <= LONGEST_SEED);
}

/** Gives the first failure of each kind. The same corpus and seed give the same texts. */
export function* fuzz(target: Target, corpus: readonly string[], seed: number, rounds: number): Generator<Failure> {
  const material = { seeds: target.seeds(corpus), splinters: target.splinters };
  assert.ok(material.seeds.length > 0, 'the corpus has nothing to mutate');
  const random = seededRandom(seed);
  const problemOf = guardedCheck(target);
  const kinds = new Set<string>();
  for (let round = 1; round <= rounds; round++) {
    const original = random.pick(material.seeds);
    const mutant = mutate(original, random, material);
    const problem = problemOf(mutant, original);
    if (problem === undefined || kinds.has(kindOf(problem))) continue;
    kinds.add(kindOf(problem));
    const failsAlike = (text: string) => kindOf(problemOf(text, original) ?? '') === kindOf(problem);
    const text = problem.includes('timed out') ? mutant : shrink(mutant, failsAlike);
    yield { round, text, problem: text === mutant ? problem : (problemOf(text, original) ?? problem) };
  }
}

/** Only a script can be stopped in the middle of a loop or a regular expression. */
function guardedCheck(target: Target) {
  const script = new vm.Script('check()');
  const context = vm.createContext();
  return (text: string, seed: string): string | undefined => {
    context.check = () => target.check(text, seed);
    try {
      script.runInContext(context, { timeout: HANG_MS, displayErrors: false });
      return undefined;
    } catch (error) {
      return error instanceof assert.AssertionError ? error.message : String(error.stack);
    }
  };
}

/** What a message says before it turns to the particular text. */
function kindOf(problem: string): string {
  return problem.split(/ at \d|\n/)[0];
}

export function describeFailure({ round, problem, text }: Failure): string {
  return `Round ${round}: ${problem}\nThe text, cut down: ${JSON.stringify(text)}`;
}

export function assertInside({ start, end }: Span, outer: Span, what: string): void {
  assert.ok(outer.start <= start && start <= end && end <= outer.end, `${what} is out of place at ${start}-${end}`);
}

export function wholeOf(text: string): Span {
  return { start: 0, end: text.length };
}
