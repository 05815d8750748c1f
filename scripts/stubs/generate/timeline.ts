// Lines up what each build shows of one symbol, and judges what an absence proves.
import { NEWEST_PHP, OLDEST_PHP, type PhpVersion } from '../../../src/base/settings.ts';
import { parseVersion } from '../version-tags.ts';
import type { Builds } from './builds.ts';
import { knownVersion } from './known-history.ts';
import type { Build, Reflected } from './reflection.ts';

export interface Timeline<T extends Reflected> {
  /** In the spelling of known-history.ts. */
  readonly key: string;
  readonly extension: string;
  readonly seen: ReadonlyMap<Build, T>;
}

export interface Lifetime {
  readonly since?: PhpVersion;
  readonly removedIn?: PhpVersion;
}

interface Sighting<T> {
  readonly key: string;
  readonly extension: string;
  readonly symbol: T;
}

/** In the order of the newest build, which also names the extension: some symbols have moved. */
export function timelines<T extends Reflected>(
  { full, series }: Builds,
  sightings: (build: Build) => readonly Sighting<T>[],
): Timeline<T>[] {
  const found = new Map<string, Timeline<T> & { seen: Map<Build, T> }>();
  for (const build of [full, ...series].toSorted((a, b) => b.version - a.version)) {
    for (const { key, extension, symbol } of sightings(build)) {
      const id = 'value' in symbol ? key : key.toLowerCase();
      const timeline = found.get(id) ?? { key, extension, seen: new Map<Build, T>() };
      found.set(id, timeline);
      timeline.seen.set(build, symbol);
    }
  }
  return [...found.values()];
}

/**
 * Only the series tells versions apart, and only for a symbol that does not depend on how PHP was configured. One that
 * the full build has, and the series lacks in that same version, does: it is taken to be in every version.
 */
export function lifetimeOf(key: string, { full, series }: Builds, has: (build: Build) => boolean): Lifetime {
  const isOptional = has(full) && !series.some((build) => build.version === full.version && has(build));
  const first = isOptional ? 0 : series.findIndex(has);
  const last = isOptional ? series.length : series.findLastIndex(has);
  const since = knownVersion('since', key) ?? (first > 0 ? series[first]?.version : undefined);
  return { since: since === OLDEST_PHP ? undefined : since, removedIn: series[last + 1]?.version };
}

/** What the version's own build shows, else the next newer build, else the newest. */
export function symbolAt<T extends Reflected>({ seen }: Timeline<T>, version: PhpVersion): T {
  const oldestFirst = [...seen].toSorted(([a], [b]) => a.version - b.version);
  const nearest = oldestFirst.find(([build]) => build.version >= version) ?? oldestFirst.at(-1);
  if (!nearest) throw new Error('A timeline needs at least one sighting');
  return nearest[1];
}

export function deprecationOf(timeline: Timeline<Reflected>): { version: PhpVersion; reason: string } | undefined {
  // A deprecation that was later withdrawn is not worth a warning.
  const stands = Boolean(symbolAt(timeline, NEWEST_PHP).deprecation);
  const flagged = [...timeline.seen].filter(([, symbol]) => stands && symbol.deprecation);
  const stated = flagged[0]?.[1].deprecation;
  const version =
    knownVersion('deprecated', timeline.key) ??
    Math.min(...flagged.map(([build]) => build.version), stated?.since ? parseVersion(stated.since) : Infinity);
  return version === Infinity ? undefined : { version, reason: stated?.reason ?? '' };
}
