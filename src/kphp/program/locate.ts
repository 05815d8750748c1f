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

  constructor(
    private readonly files: Files,
    private readonly settings: Settings,
  ) {
    const { composerRoot } = settings.kphp;
    const { packages, installed } = readComposerProject(files, composerRoot === undefined ? [] : [composerRoot]);
    this.root = packages[0];
    this.packages = [...packages, ...installed];
  }

  /** The files that a `require` runs; undefined if there is no such file. */
  included(path: string, from: string): readonly string[] | undefined {
    const candidates = this.candidates(path, from);
    const autoloader = this.root && `${this.root.vendorFolder}/autoload.php`;
    const found = candidates.find((file) => file === autoloader || this.files.isFile(file));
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
    const file = this.candidates(`${name.replaceAll('\\', '/')}.php`, from).find((each) => this.files.isFile(each));
    return file === undefined ? undefined : { file, isPsr0: false };
  }

  isTest(file: string): boolean {
    const folders = ['test', 'tests'].map((name) => resolvePath(this.settings.root, name));
    const isIn = (folder: string): boolean => isInside(folder, file);
    return (
      (folders.some(isIn) || pathsOf(this.root?.autoloadDev).some(isIn)) && !pathsOf(this.root?.autoload).some(isIn)
    );
  }

  /** False for all files if the root package autoloads nothing. */
  isOutsidePackage(file: string): boolean {
    const paths = pathsOf(this.root?.autoload);
    return paths.length > 0 && !paths.some((path) => isInside(path, file));
  }

  private candidates(path: string, from: string): string[] {
    if (path === '') return [];
    const isAnchored = isAbsolute(path) || path.startsWith('.');
    const folders = isAnchored
      ? [folderOf(from)]
      : [...this.settings.kphp.includeDirs, folderOf(from), this.settings.root];
    return folders.map((folder) => resolvePath(folder, path));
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
