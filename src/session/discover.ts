import { baseName, folderOf, isInside, resolvePath } from '../base/paths.ts';
import { type ComposerProject, readComposerPackage, readComposerProject } from '../index/composer.ts';
import type { Layout } from '../index/layout.ts';
import type { FileOrigin } from '../index/project.ts';
import type { Config } from './config/config.ts';
import { configPath } from './config/load.ts';
import { DEFAULT_EXTENSIONS } from './config/schema.ts';
import type { DiskEntry } from './disk/disk.ts';
import type { FileStore } from './disk/file-store.ts';
import { walkFiles } from './disk/walk.ts';
import { STUBS_FOLDER } from './installation.ts';

const META_NAME = '.phpstorm.meta.php';
const PHP_SHEBANG = /^#!.*\bphp[\d.]*\b/;

export interface DiscoveryOptions {
  readonly root: string;
  readonly config: Config;
  /** Files, and folders outside the root or in `vendor/`, that count as the user's because they were asked for. */
  readonly extraPaths: readonly string[];
  /** False takes only `extraPaths` as the user's, and never lists the root. */
  readonly listsRoot: boolean;
}

/** Finds a project's files. All that it reads goes through the store, so a second run costs no system calls. */
export function discover(store: FileStore, { root, config, extraPaths, listsRoot }: DiscoveryOptions): Layout {
  const finder = new SourceFinder(store, config);
  const absolute = (path: string): string => configPath(root, path);
  const stubPaths = (config.stubs ?? []).map(absolute);
  const includePaths = (config.includePaths ?? []).map(absolute);
  const packageFolders = [absolute(config.kphp?.composerRoot ?? '.')];
  const found = listsRoot ? finder.projectFiles(root) : { sources: [], packageFolders, vendorFolders: [] };
  const composer = readComposerProject(store, found.packageFolders);
  const vendorFolders = [...new Set([...found.vendorFolders, ...composer.packages.map((each) => each.vendorFolder)])];

  const isUnlisted = (path: string): boolean =>
    !isInside(root, path) || vendorFolders.some((each) => isInside(each, path));
  const extras = new Set(
    extraPaths.flatMap((path) => (store.isFile(path) || isUnlisted(path) ? finder.libraryFiles(path) : [])),
  );
  const originOf = (file: string): FileOrigin => {
    if (isInside(STUBS_FOLDER, file)) return 'builtin';
    if (extras.has(file)) return 'user';
    if (stubPaths.some((path) => isInside(path, file))) return 'stub';
    const isLibrary = (path: string): boolean =>
      isInside(path, file) && !(isInside(path, root) && isInside(root, file));
    return vendorFolders.some(isLibrary) || includePaths.some(isLibrary) ? 'vendor' : 'user';
  };
  const isMeta = (file: string): boolean => file.includes(`/${META_NAME}`);
  const listed = new Set([...found.sources, ...extras]);
  const sources = [...listed].sort();
  const userFiles = sources.filter((file) => originOf(file) === 'user' && !isMeta(file));
  const supportFiles = [
    ...[...stubPaths, ...includePaths].flatMap((path) => finder.libraryFiles(path)),
    ...composer.installed.flatMap(({ autoload }) => autoload.files.filter((file) => store.isFile(file))),
  ];
  const packageMetas = composer.installed
    .map(({ folder }) => `${folder}/${META_NAME}`)
    .filter((file) => store.isFile(file));
  let vendorFiles: readonly string[] | undefined;
  return {
    userFiles,
    supportFiles: [...new Set(supportFiles)].filter((file) => !isMeta(file)).sort(),
    metaFiles: [...sources.filter(isMeta), ...packageMetas],
    composer,
    originOf,
    isExcluded: (file) => !listed.has(file) && isExcluded(store, root, config, file),
    vendorFiles: () => {
      vendorFiles ??= finder.vendorFiles(vendorFolders, composer).filter((file) => !isMeta(file));
      return vendorFiles;
    },
  };
}

/** Narrows a layout to the files of a KPHP program, so that nothing else is read. */
export function layoutOfProgram(layout: Layout, compiled: ReadonlySet<string>): Layout {
  const files = [...compiled].sort();
  const libraries = files.filter((file) => layout.originOf(file) !== 'user');
  return {
    ...layout,
    userFiles: files.filter((file) => layout.originOf(file) === 'user'),
    supportFiles: [...new Set([...layout.supportFiles, ...libraries])].sort(),
    vendorFiles: () => [],
  };
}

/** Whether a file that came or went could be one that `discover` lists. */
export function mayBeSource(file: string, config: Config): boolean {
  const extension = extensionOf(baseName(file));
  return extension === undefined || extensionsOf(config).has(extension);
}

function isExcluded(store: FileStore, root: string, { exclude = [] }: Config, file: string): boolean {
  if (exclude.length === 0 || !isInside(root, file)) return false;
  return walkFiles(store, root, { exclude, accepts: (path) => isInside(path, file) }).length === 0;
}

function extensionOf(name: string): string | undefined {
  const dot = name.lastIndexOf('.');
  return dot < 0 ? undefined : name.slice(dot + 1).toLowerCase();
}

function extensionsOf({ extensions = DEFAULT_EXTENSIONS }: Config): Set<string> {
  return new Set(extensions.map((extension) => extension.replace(/^\*?\./, '').toLowerCase()));
}

class SourceFinder {
  private readonly extensions: ReadonlySet<string>;

  constructor(
    private readonly store: FileStore,
    private readonly config: Config,
  ) {
    this.extensions = extensionsOf(config);
  }

  projectFiles(root: string): { sources: string[]; packageFolders: string[]; vendorFolders: string[] } {
    const customVendor = readComposerPackage(this.store, root)?.vendorFolder;
    const vendorFolders: string[] = [];
    const accepts = (path: string, entry: DiskEntry): boolean => {
      if (entry.isFolder && (entry.name === 'vendor' || path === customVendor)) {
        vendorFolders.push(path);
        return false;
      }
      return this.isWanted(entry) || entry.name === 'composer.json' || this.isScript(path, entry);
    };
    const files = walkFiles(this.store, root, { exclude: this.config.exclude ?? [], accepts });
    const isManifest = (file: string): boolean => baseName(file) === 'composer.json';
    const packageFolders = files.filter(isManifest).map(folderOf).sort();
    return { sources: files.filter((file) => !isManifest(file)), packageFolders, vendorFolders };
  }

  libraryFiles(path: string): string[] {
    if (this.store.isFile(path)) return [path];
    return walkFiles(this.store, path, { exclude: [], accepts: (_, entry) => this.isWanted(entry) });
  }

  vendorFiles(vendorFolders: readonly string[], { installed }: ComposerProject): string[] {
    // A classmap may name files with any extension, and an installer may put a package outside `vendor/`.
    const classmaps = installed.flatMap(({ autoload }) => autoload.classmap);
    const isElsewhere = (path: string): boolean => !vendorFolders.some((folder) => isInside(folder, path));
    const paths = [...vendorFolders, ...classmaps.filter((path) => isElsewhere(path) || this.store.isFile(path))];
    return [...new Set(paths.flatMap((path) => this.libraryFiles(resolvePath('/', path))))].sort();
  }

  private isWanted({ name, isFolder }: DiskEntry): boolean {
    if (!isFolder) return this.extensions.has(extensionOf(name) ?? '') && !name.startsWith('._');
    return name === META_NAME || !(name.startsWith('.') || name === 'node_modules');
  }

  private isScript(path: string, { name, isFolder }: DiskEntry): boolean {
    return !isFolder && !name.includes('.') && PHP_SHEBANG.test(this.store.firstLine(path));
  }
}
