import type { Files } from '../../base/files.ts';
import { folderOf, isInside, resolvePath } from '../../base/paths.ts';
import { readComposerPackage } from '../../index/composer.ts';
import { Cached, type Tracker } from '../tracking.ts';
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

/** A manifest that was read, with its modulite unless it has no usable name. */
export interface ManifestFile {
  readonly file: string;
  readonly manifest: Manifest;
  readonly modulite: Modulite | undefined;
}

interface Folder {
  readonly modulite: Modulite | undefined;
  /** Its own, then those of the folders around it. */
  readonly manifests: readonly ManifestFile[];
}

const OUTSIDE: Folder = { modulite: undefined, manifests: [] };

/** Finds the modulite of each file. Look-ups are tracked, so that an edit to a manifest reaches the code under it. */
export class Modulites {
  private readonly byPath = new Map<string, Cached<Folder>>();

  constructor(
    private readonly tracker: Tracker,
    private readonly files: Files,
    private readonly composerRoot: string | undefined,
  ) {}

  of(file: string): Modulite | undefined {
    return this.folderAround(file).modulite;
  }

  manifestsOver(file: string): readonly ManifestFile[] {
    return this.folderAround(file).manifests;
  }

  private folderAround(path: string): Folder {
    let cached = this.byPath.get(path);
    if (!cached) {
      const folder = folderOf(path);
      cached = this.byPath.get(`${folder}/`) ?? new Cached(this.tracker, () => this.readFolder(folder));
      this.byPath.set(path, cached).set(`${folder}/`, cached);
    }
    return cached.get();
  }

  private readFolder(folder: string): Folder {
    if (folder === this.composerRoot) return OUTSIDE;
    const above = folderOf(folder);
    const outer = above === folder || above === '.' ? OUTSIDE : this.folderAround(folder);
    const own = this.read(folder, outer.modulite);
    return own ? { modulite: own.modulite ?? outer.modulite, manifests: [own, ...outer.manifests] } : outer;
  }

  private read(folder: string, outer: Modulite | undefined): ManifestFile | undefined {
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
    return { file: manifestFile, manifest, modulite };
  }
}
