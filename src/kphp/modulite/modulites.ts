import type { Files } from '../../base/files.ts';
import { folderOf, isInside, resolvePath } from '../../base/paths.ts';
import { readComposerPackage } from '../../index/composer.ts';
import { EMPTY_MANIFEST, MANIFEST_NAME, type Manifest, readManifest } from './manifest.ts';

/** A folder with a `.modulite.yaml`, or an installed Composer package, which the compiler treats alike. */
export interface Modulite {
  /** `@feed/posts`, `#vendor/package` or `#vendor/package/@strings`. */
  readonly name: string;
  readonly manifestFile: string;
  readonly manifest: Manifest;
  readonly parent: Modulite | undefined;
  /** The name of the Composer package that it is or lies in. */
  readonly packageName: string | undefined;
  readonly exports: ReadonlySet<string>;
  readonly requires: ReadonlySet<string>;
}

export function isPackage(modulite: Modulite): boolean {
  return modulite.name === modulite.packageName;
}

export function encloses(outer: Modulite, inner: Modulite | undefined): boolean {
  return inner !== undefined && (inner === outer || encloses(outer, inner.parent));
}

/** Finds the modulite of each file, and reads a folder's manifest when first asked about a file under it. */
export class Modulites {
  /** Every manifest that was read, with its modulite unless it has no usable name. */
  readonly manifests = new Map<string, { readonly manifest: Manifest; readonly modulite: Modulite | undefined }>();
  private readonly byFolder = new Map<string, Modulite | undefined>();

  constructor(
    private readonly files: Files,
    private readonly composerRoot: string | undefined,
  ) {}

  of(file: string): Modulite | undefined {
    return this.ofFolder(folderOf(file));
  }

  private ofFolder(folder: string): Modulite | undefined {
    if (!this.byFolder.has(folder)) {
      const above = folderOf(folder);
      const isTop = above === folder || above === '.' || folder === this.composerRoot;
      const outer = isTop ? undefined : this.ofFolder(above);
      this.byFolder.set(folder, folder === this.composerRoot ? undefined : (this.read(folder, outer) ?? outer));
    }
    return this.byFolder.get(folder);
  }

  private read(folder: string, outer: Modulite | undefined): Modulite | undefined {
    const isInVendor = this.composerRoot !== undefined && isInside(resolvePath(this.composerRoot, 'vendor'), folder);
    const composer = isInVendor && !outer?.packageName ? readComposerPackage(this.files, folder) : undefined;
    const ownPackage = composer?.name === undefined ? undefined : `#${composer.name}`;
    const packageName = ownPackage ?? outer?.packageName;
    const manifestFile = resolvePath(folder, MANIFEST_NAME);
    const text = this.files.read(manifestFile);
    if (text === undefined && ownPackage === undefined) return undefined;

    const manifest = text === undefined ? EMPTY_MANIFEST : readManifest(text, packageName ? `${packageName}/` : '');
    const name = ownPackage ?? manifest.name?.name;
    const packages = Object.keys(composer?.requires ?? {}).map((required) => `#${required}`);
    const modulite =
      name === undefined
        ? undefined
        : {
            name,
            manifestFile,
            manifest,
            parent: ownPackage ? undefined : outer,
            packageName,
            exports: new Set(manifest.exports.map((entry) => entry.name)),
            requires: new Set([...packages, ...manifest.requires.map((entry) => entry.name)]),
          };
    this.manifests.set(manifestFile, { manifest, modulite });
    return modulite;
  }
}
