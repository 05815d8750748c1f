// Reads stubs/history.yaml: the facts that no available build shows.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import type { PhpVersion } from '../../../src/base/settings.ts';
import { parseVersion } from '../version-tags.ts';

type Fact = 'since' | 'deprecated' | 'optional';
type HistoryFile = Record<Fact, Record<string, string>> & Record<'varying' | 'unbundled', string>;

interface Pattern {
  readonly text: string;
  readonly regex: RegExp;
  isUsed: boolean;
}

const history: HistoryFile = parse(readFileSync(new URL('../../../stubs/history.yaml', import.meta.url), 'utf8'));
const allPatterns: Pattern[] = [];
const versioned = {
  since: byVersion(history.since),
  deprecated: byVersion(history.deprecated),
  optional: byVersion(history.optional),
};
const varying = patternsOf(history.varying);
const unbundled = new Set(history.unbundled.split(/\s+/));

export function knownVersion(fact: Fact, key: string): PhpVersion | undefined {
  return versioned[fact].findLast(({ patterns }) => matches(patterns, key))?.version;
}

export function variesByMachine(key: string): boolean {
  return matches(varying, key);
}

export function isBundled(extension: string): boolean {
  return !unbundled.has(extension);
}

/** After a run, these are the misspelt or outdated entries. */
export function unusedPatterns(): string[] {
  return allPatterns.filter(({ isUsed }) => !isUsed).map(({ text }) => text);
}

function byVersion(lists: Record<string, string>): { version: PhpVersion; patterns: Pattern[] }[] {
  return Object.entries(lists).map(([version, list]) => ({
    version: parseVersion(version),
    patterns: patternsOf(list),
  }));
}

function patternsOf(list: string): Pattern[] {
  const patterns = list
    .trim()
    .split(/\s+/)
    .map((text) => {
      const source = text.replace(/[$()\\]/g, '\\$&').replaceAll('*', '\\w*');
      return { text, regex: new RegExp(`^${source}$`), isUsed: false };
    });
  allPatterns.push(...patterns);
  return patterns;
}

function matches(patterns: readonly Pattern[], key: string): boolean {
  const found = patterns.find(({ regex }) => regex.test(key));
  if (found) found.isUsed = true;
  return found !== undefined;
}
