// What `composer.json` promises but `vendor/` does not hold yet.

import { isInside } from '../../base/paths.ts';
import type { PhpVersion } from '../../base/settings.ts';
import type { ComposerPackage } from '../../index/composer.ts';
import { nameScopeAt } from '../../syntax/names.ts';
import type { Name } from '../../syntax/tree.ts';
import type { Grade, RuleContext } from '../rule.ts';

/** Projects often replace these, so that they are never installed. */
const POLYFILL = /^symfony\/polyfill-/;

/** Reports a name that was not found, mildly if a package that is not installed may declare it. */
export function reportUndefined(context: RuleContext, name: Name, message: string, grade: Grade): void {
  if (!mayBeUninstalled(context, name)) context.report(name, message, grade);
  else
    context.report(name, `${message}; if a package declares it, run composer install`, {
      ...grade,
      severity: 'warning',
    });
}

function mayBeUninstalled(context: RuleContext, name: Name): boolean {
  const own = packageOf(context);
  if (!own) return false;
  const { packages, installed } = context.project.composer;
  const present = [...packages, ...installed];
  const isMissing = (required: string): boolean =>
    required.includes('/') && !POLYFILL.test(required) && !present.some((each) => each.name === required);
  if (!Object.keys(own.requires).some(isMissing)) return false;
  const plain = name.fallback ?? name.resolved;
  if (!plain.includes('\\')) return context.project.files.list(own.vendorFolder).length === 0;
  const mappings = present.flatMap(({ autoload, autoloadDev }) => [
    ...autoload.psr4,
    ...autoload.psr0,
    ...autoloadDev.psr4,
  ]);
  const [vendor] = nameScopeAt(context.tree, name.start).namespace.split('\\');
  return !plain.startsWith(`${vendor}\\`) && !mappings.some(({ prefix }) => prefix !== '' && plain.startsWith(prefix));
}

/** The project requires Symfony's polyfill of what this version added. */
export function isPolyfilled(context: RuleContext, since: PhpVersion): boolean {
  const suffix = `${Math.floor(since / 10000)}${Math.floor(since / 100) % 100}`;
  return context.project.composer.packages.some(({ requires }) => `symfony/polyfill-php${suffix}` in requires);
}

/** The outermost, since the packages of a monorepo share its `vendor/`. */
function packageOf({ project, file }: RuleContext): ComposerPackage | undefined {
  const around = project.composer.packages.filter(({ folder }) => isInside(folder, file));
  return around.sort((a, b) => a.folder.length - b.folder.length)[0];
}
