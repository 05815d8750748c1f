import type { Finding } from '../../base/finding.ts';
import type { Reads } from '../../index/tracking/read-key.ts';
import type { SavedResults } from '../file-results.ts';

/** Most reads recur in many files, so each is stored once and named by its number. */
export interface PackedResults {
  readonly reads: readonly (readonly [key: string, fingerprint: string])[];
  readonly results: readonly (readonly [file: string, findings: readonly Finding[], reads: readonly number[]])[];
  readonly facts: readonly (readonly [key: string, fingerprint: string, reads: readonly number[]])[];
  readonly digests: SavedResults['digests'];
}

export function pack(saved: SavedResults): PackedResults {
  const table: [string, string][] = [];
  const lastNumbers = new Map<string, number>();
  const numbered = (reads: Reads): number[] =>
    Array.from(reads, (read) => {
      const known = lastNumbers.get(read[0]);
      if (known !== undefined && table[known]?.[1] === read[1]) return known;
      lastNumbers.set(read[0], table.length);
      return table.push(read) - 1;
    });
  return {
    results: saved.results.map(([file, { value, reads }]) => [file, value, numbered(reads)]),
    facts: saved.facts.map(([key, { fingerprint, reads }]) => [key, fingerprint, numbered(reads)]),
    digests: saved.digests,
    reads: table,
  };
}

export function unpack(packed: PackedResults): SavedResults {
  const named = (numbers: readonly number[]): Reads =>
    new Map(numbers.map((number) => packed.reads[number] as [string, string]));
  return {
    results: packed.results.map(([file, value, reads]) => [file, { value, reads: named(reads) }]),
    facts: packed.facts.map(([key, fingerprint, reads]) => [key, { fingerprint, reads: named(reads) }]),
    digests: packed.digests,
  };
}
