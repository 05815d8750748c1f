// The prebuilt form of PHP's stubs, which scripts/stubs writes and load.ts reads.
import type { PhpVersion } from '../../base/settings.ts';
import type { NameKind } from '../project.ts';

/**
 * A symbol's name, its extension, and the offset of its line in that extension's data file. The line is the JSON of
 * its declarations. Then the versions in which it came and went, 0 for none.
 */
export type IndexEntry = readonly [name: string, extension: string, offset: number, since: number, removedIn: number];

/** A symbol has one declaration for each run of versions with the same signature. Of two that overlap the later wins. */
export interface VersionRange {
  readonly from?: PhpVersion;
  readonly before?: PhpVersion;
}

/** The classes that replaced a kind of resource, with the version that did so. */
export type ResourceClasses = Readonly<Record<string, PhpVersion>>;

export function sourceFolder(folder: string): string {
  return `${folder}/php`;
}

export function sourceFile(folder: string, extension: string): string {
  return `${sourceFolder(folder)}/${extension}.php`;
}

export function dataFolder(folder: string): string {
  return `${folder}/php-symbols`;
}

export function dataFile(folder: string, extension: string): string {
  return `${dataFolder(folder)}/${extension}.jsonl`;
}

export function indexFile(folder: string, of: NameKind | 'resource'): string {
  return `${dataFolder(folder)}/${of}-index.json`;
}
