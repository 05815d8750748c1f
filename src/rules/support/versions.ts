import { relativePath } from '../../base/paths.ts';
import type { PhpVersion } from '../../base/settings.ts';
import type { Span } from '../../base/span.ts';
import type { DeclaredSymbol } from '../../index/symbols.ts';
import type { Grade, RuleContext } from '../rule.ts';
import { isTestFile } from './test-code.ts';

const LAST_PATCH = 99;
const ATTRIBUTES_SINCE = 80000;
const VERSIONED_PATH = /php[_-]?[78]/i;

/** The oldest of the project's versions that reads the visited node: to PHP 7, an attribute is a comment. */
export function oldestReader({ settings: { phpVersion }, ancestors }: RuleContext): PhpVersion {
  const isHidden = phpVersion < ATTRIBUTES_SINCE && ancestors.some(({ kind }) => kind === 'attribute');
  return isHidden ? ATTRIBUTES_SINCE : phpVersion;
}

/** The project's PHP versions that version checks let through to a place. There are none if `oldest > newest`. */
export function versionsAt(context: RuleContext, { start }: Span): { oldest: PhpVersion; newest: PhpVersion } {
  const { flow, settings } = context;
  const { minVersion, maxVersion } = flow.guardsAt(start);
  return {
    oldest: Math.max(minVersion, oldestReader(context)),
    newest: Math.min(maxVersion, settings.newestPhpVersion + LAST_PATCH),
  };
}

/** Some version that gets to this place is the given one or later. */
export function mayRunOn(context: RuleContext, span: Span, version: PhpVersion): boolean {
  return versionsAt(context, span).newest >= version;
}

export function isForOtherVersions(context: RuleContext, span: Span): boolean {
  const { oldest, newest } = versionsAt(context, span);
  return oldest > newest;
}

/** The stubs show PHP as the project's oldest version has it, which never gets to this place. */
export function isForLaterVersions(context: RuleContext, span: Span): boolean {
  return versionsAt(context, span).oldest > context.settings.phpVersion + LAST_PATCH;
}

/** Tests and their fixtures, and files that are named for a version, are often loaded only where they can run. */
export function mayBeLoadedByVersion(context: RuleContext): boolean {
  const { settings, file } = context;
  return isTestFile(context, file) || VERSIONED_PATH.test(relativePath(settings.root, file));
}

/** False for a built-in that the project's oldest version lacks. */
export function existsInTarget({ settings }: RuleContext, { builtin }: DeclaredSymbol): boolean {
  return (builtin?.since ?? 0) <= settings.phpVersion && settings.phpVersion < (builtin?.removedIn ?? Infinity);
}

/** A warning if PHP is sure to print the deprecation, a hint if it may, and undefined if no such version gets here. */
export function deprecationGrade(context: RuleContext, span: Span, since: PhpVersion): Grade | undefined {
  const { oldest, newest } = versionsAt(context, span);
  if (newest < since || oldest > newest) return undefined;
  return { severity: context.settings.isPhpVersionKnown && oldest >= since ? 'warning' : 'hint' };
}
