import assert from 'node:assert/strict';
import { test } from 'node:test';
import { describeFailure, fuzz, readCorpus, type Target } from './fuzz.ts';
import { TARGETS } from './targets.ts';

const corpus = readCorpus();

for (const [name, target] of TARGETS) {
  test(`${name} keeps its properties on mutated and truncated texts`, () => {
    assert.deepEqual([...fuzz(target, corpus, 1, target.rounds)].map(describeFailure), []);
  });
}

test('a fault is found, reported once and cut down', () => {
  const faulty: Target = {
    rounds: 200,
    splinters: ['@'],
    seeds: () => ['one two\nthree four\nfive six'],
    check: (text) => assert.ok(!text.includes('@'), 'it has an @'),
  };
  assert.deepEqual(
    [...fuzz(faulty, [], 1, faulty.rounds)].map(({ problem, text }) => [problem, text]),
    [['it has an @', '@']],
  );
});
