import { NEWEST_PHP, type PhpVersion, type Settings } from '../../base/settings.ts';
import type { ComposerPackage } from '../../index/composer.ts';

const RELEASES: readonly PhpVersion[] = [
  70000,
  70100,
  70200,
  70300,
  70400,
  80000,
  80100,
  80200,
  80300,
  80400,
  NEWEST_PHP,
];
const TERM = /(\^|~|>=|<=|<>|!=|>|<|==?)?\s*v?(\d+)(?:\.(\d+|[*x]))?(?:\.(\d+|[*x]))?/gi;
const HYPHEN_RANGE = /(\S+)\s+-\s+(\S+)/g;

type Versions = Pick<Settings, 'phpVersion' | 'newestPhpVersion' | 'isPhpVersionKnown'>;

export function phpVersions(configured: string | undefined, root: ComposerPackage | undefined): Versions {
  const constraints = [configured, root?.platformPhp, root?.requires.php ?? root?.requires['php-64bit']];
  const allowed = constraints.map((constraint) => allowedReleases(constraint ?? '')).find((each) => each.length > 0);
  return {
    phpVersion: allowed?.[0] ?? NEWEST_PHP,
    newestPhpVersion: allowed?.at(-1) ?? NEWEST_PHP,
    isPhpVersionKnown: allowed !== undefined,
  };
}

/** The minor releases of which a Composer constraint allows some patch level. */
function allowedReleases(constraint: string): PhpVersion[] {
  const ranges = constraint
    .replace(HYPHEN_RANGE, '>=$1 <=$2')
    .split(/\|\|?/)
    .map((alternative) => Array.from(alternative.matchAll(TERM), rangeOf))
    .filter((terms) => terms.length > 0);
  return RELEASES.filter((release) =>
    ranges.some((terms) => terms.every(([from, before]) => from < release + 100 && release < before)),
  );
}

function rangeOf([, operator, major, minor, patch]: RegExpMatchArray): [from: number, before: number] {
  const version = Number(major) * 10000 + (Number(minor) || 0) * 100 + Math.min(Number(patch) || 0, 99);
  const nextMajor = (Number(major) + 1) * 10000;
  const nextMinor = Number.isNaN(Number(minor)) ? nextMajor : version - (version % 100) + 100;
  switch (operator) {
    case '^':
      return [version, nextMajor];
    case '~':
      return [version, patch === undefined ? nextMajor : nextMinor];
    case '>=':
    case '>':
      return [version, Infinity];
    case '<':
      return [0, version];
    case '<=':
      return [0, nextMinor];
    case '!=':
    case '<>':
      return [0, Infinity];
    default:
      return [version, nextMinor];
  }
}
