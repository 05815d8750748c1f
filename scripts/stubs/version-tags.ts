import { NEWEST_PHP, OLDEST_PHP, type PhpVersion } from '../../src/base/settings.ts';

const LAST_PHP_7: PhpVersion = 70400;
const FIRST_PHP_8: PhpVersion = 80000;

export const PHP_VERSIONS: readonly PhpVersion[] = [
  ...minorVersions(OLDEST_PHP, LAST_PHP_7),
  ...minorVersions(FIRST_PHP_8, NEWEST_PHP),
];

function minorVersions(first: PhpVersion, last: PhpVersion): PhpVersion[] {
  return Array.from({ length: (last - first) / 100 + 1 }, (_, index) => first + index * 100);
}

export function parseVersion(text: string): PhpVersion {
  const parts = /^(\d)\.(\d)/.exec(text);
  if (!parts) throw new Error(`"${text}" is no PHP version`);
  return Number(parts[1]) * 10000 + Number(parts[2]) * 100;
}

/** The version after a tag such as `@since` in a doc comment. */
export function taggedVersion(doc: string, tag: string): PhpVersion | undefined {
  const found = new RegExp(`@${tag} (\\d\\.\\d)`).exec(doc)?.[1];
  return found === undefined ? undefined : parseVersion(found);
}
