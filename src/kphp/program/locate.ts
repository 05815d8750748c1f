import type { Files } from '../../base/files.ts';
import { folderOf, isAbsolute, isInside, resolvePath } from '../../base/paths.ts';
import type { Settings } from '../../base/settings.ts';
import { type Autoload, autoloadPaths, type ComposerPackage, readComposerProject } from '../../index/composer.ts';

export interface ClassFile {
  readonly file: string;
  readonly isPsr0: boolean;
}

function pathsOf(autoload: Autoload | undefined): string[] {
  return autoload ? [...[...autoload.psr4, ...autoload.psr0].map(({ folder }) => folder), ...autoload.files] : [];
}

/** Finds files as the compiler does. The project's root stands for the folder in which the compiler is run. */
export class Locator {
  private readonly root: ComposerPackage | undefined;
  private readonly packages: readonly ComposerPackage[];
  private readonly testPaths: readonly string[];
  private readonly autoloadedPaths: readonly string[];
  /** Composer's packages are required, and none is there. */
  readonly lacksInstall: boolean;

  constructor(
    private readonly files: Files,
    private readonly settings: Settings,
  ) {
    const { composerRoot } = settings.kphp;
    const { packages, installed } = readComposerProject(files, composerRoot === undefined ? [] : [composerRoot]);
    this.root = packages[0];
    this.packages = [...packages, ...installed];
    const testFolders = ['test', 'tests'].map((name) => resolvePath(settings.root, name));
    this.testPaths = [...testFolders, ...pathsOf(this.root?.autoloadDev)];
    this.autoloadedPaths = pathsOf(this.root?.autoload);
    // Platform requirements, such as `php` and `ext-json`, have no vendor's name.
    this.lacksInstall =
      installed.length === 0 && Object.keys(this.root?.requires ?? {}).some((name) => name.includes('/'));
  }

  /** The files that a `require` runs; undefined if there is no such file. */
  included(path: string, from: string): readonly string[] | undefined {
    const autoloader = this.root && `${this.root.vendorFolder}/autoload.php`;
    const found = this.search(path, from, autoloader);
    if (found === undefined) return undefined;
    return found === autoloader ? this.autoloadedFiles() : [found];
  }

  classFile(name: string, from: string): ClassFile | undefined {
    for (const isPsr0 of [false, true]) {
      for (const owner of this.packages) {
        for (const autoload of owner === this.root ? [owner.autoload, owner.autoloadDev] : [owner.autoload]) {
          const mappings = isPsr0 ? { ...autoload, psr4: [] } : { ...autoload, psr0: [] };
          const file = autoloadPaths(mappings, name).find((each) => this.files.isFile(each));
          if (file !== undefined) return { file, isPsr0 };
        }
      }
    }
    const file = this.search(`${name.replaceAll('\\', '/')}.php`, from);
    return file === undefined ? undefined : { file, isPsr0: false };
  }

  isTest(file: string): boolean {
    const isIn = (folder: string): boolean => isInside(folder, file);
    return this.testPaths.some(isIn) && !this.autoloadedPaths.some(isIn);
  }

  /** False for all files if the root package autoloads nothing. */
  isOutsidePackage(file: string): boolean {
    const paths = this.autoloadedPaths;
    return paths.length > 0 && !paths.some((path) => isInside(path, file));
  }

  /** `implied` is a file that counts as found, whether or not it exists. */
  private search(path: string, from: string, implied?: string): string | undefined {
    if (path === '') return undefined;
    const isAnchored = isAbsolute(path) || path.startsWith('.');
    const folders = isAnchored
      ? [folderOf(from)]
      : [...this.settings.kphp.includeDirs, folderOf(from), this.settings.root];
    for (const folder of folders) {
      const file = resolvePath(folder, path);
      if (file === implied || this.files.isFile(file)) return file;
    }
    return undefined;
  }

  /** Only the root package and those that it requires directly have their `files` run. */
  private autoloadedFiles(): string[] {
    const { root } = this;
    const required = this.packages.filter(
      ({ name }) => root && name !== undefined && Object.hasOwn(root.requires, name),
    );
    const files = [root?.autoload, root?.autoloadDev, ...required.map(({ autoload }) => autoload)];
    return files.flatMap((autoload) => autoload?.files ?? []).filter((file) => this.files.isFile(file));
  }
}
