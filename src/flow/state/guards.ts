import type { PhpVersion } from '../../base/settings.ts';
import type { GuardKind, Guards } from '../result.ts';

/** Each check copies the list, and no real code nests more. */
const MAX_CHECKS = 64;

/** The existence and version checks that have passed on every way to a point. */
export class GuardSet implements Guards {
  static readonly NONE = new GuardSet([], 0, Infinity);

  private constructor(
    private readonly checks: readonly string[],
    readonly minVersion: PhpVersion,
    readonly maxVersion: PhpVersion,
  ) {}

  has(kind: GuardKind, name: string): boolean {
    return this.checks.includes(keyOf(kind, name));
  }

  hasAny(kind: GuardKind): boolean {
    return this.checks.includes(kind);
  }

  /** A computed name is undefined. */
  with(kind: GuardKind, name: string | undefined): GuardSet {
    const added = [kind, ...(name === undefined ? [] : [keyOf(kind, name)])].filter(
      (key) => !this.checks.includes(key),
    );
    if (added.length === 0 || this.checks.length >= MAX_CHECKS) return this;
    return new GuardSet([...this.checks, ...added], this.minVersion, this.maxVersion);
  }

  withVersions(min: PhpVersion, max: PhpVersion): GuardSet {
    if (min <= this.minVersion && max >= this.maxVersion) return this;
    return new GuardSet(this.checks, Math.max(min, this.minVersion), Math.min(max, this.maxVersion));
  }

  /** What holds whichever of two ways was taken. */
  common(other: GuardSet): GuardSet {
    return this === other ? this : this.intersection(other);
  }

  private intersection(other: GuardSet): GuardSet {
    const checks = this.checks.filter((key) => other.checks.includes(key));
    const min = Math.min(this.minVersion, other.minVersion);
    const max = Math.max(this.maxVersion, other.maxVersion);
    const isSame = (set: GuardSet): boolean =>
      set.checks.length === checks.length && set.minVersion === min && set.maxVersion === max;
    return [GuardSet.NONE, this, other].find(isSame) ?? new GuardSet(checks, min, max);
  }
}

function keyOf(kind: GuardKind, name: string): string {
  return `${kind} ${name.replace(/^\\/, '').toLowerCase()}`;
}
