// Names that may belong to a package or plug-in which is not installed here.

import { folderOf, isInside, resolvePath } from '../../base/paths.ts';
import type { PhpVersion } from '../../base/settings.ts';
import type { ComposerPackage, NamespaceMapping } from '../../index/composer.ts';
import { nameScopeAt } from '../../syntax/names.ts';
import type { Name } from '../../syntax/tree.ts';
import type { Grade, RuleContext } from '../rule.ts';

/** Projects often replace these, so that they are never installed. */
const POLYFILL = /^symfony\/polyfill-/;

const PLUGIN_MANIFESTS = ['extension.json', 'skin.json'];

/** Reports a name that was not found, mildly if a package that is not installed may declare it. */
export function reportUndefined(context: RuleContext, name: Name, message: string, grade: Grade): void {
  if (mayBeUninstalled(context, name)) {
    context.report(name, `${message}; if a package declares it, run composer install`, {
      ...grade,
      severity: 'warning',
    });
  } else context.report(name, message, mayBeOfAnotherPlugin(context, name) ? { ...grade, severity: 'warning' } : grade);
}

/** A plug-in's hooks often serve other plug-ins, and run only where those are installed. */
function mayBeOfAnotherPlugin({ project, settings, file, tree }: RuleContext, name: Name): boolean {
  const { namespace } = nameScopeAt(tree, name.start);
  if (namespace !== '' && name.resolved.startsWith(`${namespace}\\`)) return false;
  for (
    let folder = folderOf(file);
    isInside(settings.root, folder) && folder !== folderOf(folder);
    folder = folderOf(folder)
  ) {
    if (PLUGIN_MANIFESTS.some((manifest) => project.files.isFile(`${folder}/${manifest}`))) return true;
  }
  return false;
}

function mayBeUninstalled(context: RuleContext, name: Name): boolean {
  const own = packageOf(context);
  if (!own) return false;
  const { packages, installed } = context.project.composer;
  const present = [...packages, ...installed];
  const isMissing = (required: string): boolean =>
    required.includes('/') && !POLYFILL.test(required) && !present.some((each) => each.name === required);
  const missing = Object.keys(own.requires).filter(isMissing);
  if (missing.length === 0) return false;
  const plain = name.fallback ?? name.resolved;
  if (!plain.includes('\\')) return context.project.files.list(own.vendorFolder).length === 0;
  // A project's sister packages share its namespace: `Cake\Chronos` comes from `cakephp/chronos`.
  const second = plain.toLowerCase().split('\\').slice(0, -1)[1];
  if (missing.some((required) => required.replace(/^.*\/|-/g, '') === second)) return true;
  const ownMappings = packages.flatMap(mappingsOf).filter(({ prefix }) => prefix !== '' && plain.startsWith(prefix));
  if (ownMappings.length > 0) return !ownMappings.some((mapping) => hasFolderFor(context, mapping, plain));
  // A vendor's packages may all map its bare name.
  const isInstalled = installed
    .flatMap(mappingsOf)
    .some(({ prefix }) => /\\./.test(prefix) && plain.startsWith(prefix));
  const [vendor = ''] = nameScopeAt(context.tree, name.start).namespace.split('\\');
  const isSharedVendor = missing.some((required) => required.startsWith(`${vendor.toLowerCase()}/`));
  return !isInstalled && (isSharedVendor || !plain.startsWith(`${vendor}\\`));
}

function mappingsOf({ autoload, autoloadDev }: ComposerPackage): NamespaceMapping[] {
  return [...autoload.psr4, ...autoload.psr0, ...autoloadDev.psr4];
}

/** A part of its namespace for which the project has no folder, such as `GuzzleHttp\Promise`, may be a package's. */
function hasFolderFor({ project }: RuleContext, { prefix, folder }: NamespaceMapping, name: string): boolean {
  const [part, below] = name.slice(prefix.length).split('\\');
  const psr0Folder = `${folder}/${prefix.replaceAll('\\', '/')}`;
  return (
    below === undefined ||
    [folder, psr0Folder].some((base) => project.files.list(resolvePath(base, `./${part}`)).length > 0)
  );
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
