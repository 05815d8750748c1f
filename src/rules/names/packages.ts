// What `composer.json` promises but `vendor/` does not hold yet.
import { isInside } from '../../base/paths.ts';
import type { PhpVersion } from '../../base/settings.ts';
import type { ComposerPackage } from '../../index/composer.ts';
import type { Name } from '../../syntax/tree.ts';
import type { Grade, RuleContext } from '../rule.ts';

/** Reports a name that was not found, mildly if a package that is not installed may declare it. */
export function reportUndefined(context: RuleContext, name: Name, message: string, grade: Grade): void {
  const own = packageOf(context);
  const plain = name.fallback ?? name.resolved;
  const mappings = own ? [own.autoload, own.autoloadDev].flatMap(({ psr4, psr0 }) => [...psr4, ...psr0]) : [];
  const isOwnName = mappings.some(({ prefix }) => prefix !== '' && plain.startsWith(prefix));
  const lacksPackages = own && !isOwnName && context.project.composer.installed.length === 0 && requiresPackages(own);
  if (lacksPackages && context.project.files.list(own.vendorFolder).length === 0) {
    context.report(name, `${message}; if a package declares it, run composer install`, {
      ...grade,
      severity: 'warning',
    });
  } else context.report(name, message, grade);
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

function requiresPackages({ requires }: ComposerPackage): boolean {
  return Object.keys(requires).some((name) => name.includes('/'));
}
