import type { Files } from '../base/files.ts';
import { describeError } from '../base/input-error.ts';
import { asObject, asStrings, type JsonObject } from '../base/json.ts';
import { folderOf, isInside, relativePath, resolvePath } from '../base/paths.ts';

export interface NamespaceMapping {
  /** Empty, or as Composer has it: a PSR-4 prefix ends with a backslash. */
  readonly prefix: string;
  readonly folder: string;
}

export interface Autoload {
  readonly psr4: readonly NamespaceMapping[];
  readonly psr0: readonly NamespaceMapping[];
  /** Files and folders. */
  readonly classmap: readonly string[];
  readonly files: readonly string[];
}

export interface ComposerPackage {
  readonly name: string | undefined;
  readonly folder: string;
  readonly vendorFolder: string;
  readonly autoload: Autoload;
  readonly autoloadDev: Autoload;
  /** Version constraints by package name, from `require` and `require-dev`. */
  readonly requires: Readonly<Record<string, string>>;
  /** `config.platform.php`. */
  readonly platformPhp: string | undefined;
  /** Why `composer.json` could not be read, in which case the rest is empty. */
  readonly problem: string | undefined;
}

export interface ComposerProject {
  /** The root's package, if it has one, and those nested under it. */
  readonly packages: readonly ComposerPackage[];
  /** What their vendor folders hold. */
  readonly installed: readonly ComposerPackage[];
}

/** Undefined if the folder has no `composer.json`. */
export function readComposerPackage(files: Files, folder: string): ComposerPackage | undefined {
  const text = files.read(resolvePath(folder, 'composer.json'));
  if (text === undefined) return undefined;
  try {
    return packageOf(asObject(JSON.parse(text.replace(/^\uFEFF/, ''))), folder, undefined);
  } catch (error) {
    return packageOf({}, folder, describeError(error));
  }
}

export function readComposerProject(files: Files, packageFolders: readonly string[]): ComposerProject {
  const packages = packageFolders.flatMap((folder) => readComposerPackage(files, folder) ?? []);
  const subfolders = (folder: string): string[] =>
    files.list(folder).flatMap(({ name, isFolder }) => (isFolder ? [`${folder}/${name}`] : []));
  const installed = [...new Set(packages.map((each) => each.vendorFolder))].flatMap((vendorFolder) => {
    const listed = listedPackages(files, vendorFolder);
    const unlisted = subfolders(vendorFolder)
      .flatMap(subfolders)
      .filter((folder) => !listed.has(folder));
    return [...listed.values(), ...unlisted.flatMap((folder) => readComposerPackage(files, folder) ?? [])];
  });
  return { packages, installed };
}

/** Composer's own record covers packages that are installed elsewhere or lack a `composer.json`. */
function listedPackages(files: Files, vendorFolder: string): Map<string, ComposerPackage> {
  const record = `${vendorFolder}/composer/installed.json`;
  const packages = new Map<string, ComposerPackage>();
  let parsed: unknown;
  try {
    parsed = JSON.parse(files.read(record) ?? '[]');
  } catch {
    // Composer may be writing it; the packages' own manifests serve meanwhile.
    return packages;
  }
  for (const manifest of [asObject(parsed).packages ?? parsed].flat().map(asObject)) {
    if (typeof manifest.name !== 'string') continue;
    const folder = resolvePath(folderOf(record), asStrings(manifest['install-path'])[0] ?? `../${manifest.name}`);
    packages.set(folder, packageOf(manifest, folder, undefined));
  }
  return packages;
}

function packageOf(manifest: JsonObject, folder: string, problem: string | undefined): ComposerPackage {
  const config = asObject(manifest.config);
  const requires = Object.entries({ ...asObject(manifest['require-dev']), ...asObject(manifest.require) });
  return {
    name: asStrings(manifest.name)[0],
    folder,
    vendorFolder: resolvePath(folder, asStrings(config['vendor-dir'])[0] ?? 'vendor'),
    autoload: autoloadOf(asObject(manifest.autoload), folder),
    autoloadDev: autoloadOf(asObject(manifest['autoload-dev']), folder),
    requires: Object.fromEntries(requires.map(([name, constraint]) => [name, String(constraint)])),
    platformPhp: asStrings(asObject(config.platform).php)[0],
    problem,
  };
}

function autoloadOf(section: JsonObject, folder: string): Autoload {
  const paths = (value: unknown): string[] => asStrings(value).map((path) => resolvePath(folder, path));
  const mappings = (value: unknown): NamespaceMapping[] =>
    Object.entries(asObject(value)).flatMap(([prefix, folders]) =>
      paths(folders).map((each) => ({ prefix, folder: each })),
    );
  return {
    psr4: mappings(section['psr-4']),
    psr0: mappings(section['psr-0']),
    classmap: paths(section.classmap),
    files: paths(section.files),
  };
}

/** The files in which an autoloader would look for a class. */
export function autoloadPaths({ psr4, psr0 }: Autoload, className: string): string[] {
  const paths: string[] = [];
  for (const { prefix, folder } of psr4) {
    if (className.startsWith(prefix))
      paths.push(`${folder}/${className.slice(prefix.length).replaceAll('\\', '/')}.php`);
  }
  for (const { prefix, folder } of psr0) {
    if (className.startsWith(prefix)) paths.push(`${folder}/${className.replace(/\\|_(?!.*\\)/g, '/')}.php`);
  }
  return paths;
}

/** The class that PSR-4 expects a file to declare. */
export function psr4ClassName({ packages }: ComposerProject, file: string): string | undefined {
  const mapping = packages
    .flatMap(({ autoload, autoloadDev }) => [...autoload.psr4, ...autoloadDev.psr4])
    .filter(({ folder }) => isInside(folder, file))
    .sort((a, b) => b.folder.length - a.folder.length)[0];
  if (!mapping || !file.endsWith('.php')) return undefined;
  return mapping.prefix + relativePath(mapping.folder, file).slice(0, -'.php'.length).replaceAll('/', '\\');
}
