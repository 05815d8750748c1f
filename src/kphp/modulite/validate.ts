import type { Location } from '../../base/span.ts';
import { hiddenModulite } from './access.ts';
import type { Entry } from './manifest.ts';
import { isPackage, type ManifestFile, type Modulite, type Modulites } from './modulites.ts';

/** Finds a symbol by its name in a manifest. A built-in has no file. */
export type SymbolLookup = (name: string) => { readonly file: string | undefined } | undefined;

type Report = (at: Location, message: string) => void;

/** Checks the manifests over the compiled files against the program and each other. */
export function validateManifests(
  compiled: Iterable<string>,
  modulites: Modulites,
  lookup: SymbolLookup,
  report: Report,
): void {
  const byName = new Map<string, Modulite>();
  const manifests = new Set<ManifestFile>();
  for (const file of compiled) for (const manifest of modulites.manifestsOver(file)) manifests.add(manifest);
  for (const { file, manifest, modulite } of [...manifests].sort((a, b) => (a.file < b.file ? -1 : 1))) {
    for (const { message, start, end } of manifest.problems) report({ file, start, end }, message);
    if (!modulite) continue;
    const twin = byName.get(modulite.name);
    const { start = 0, end = 0 } = manifest.name ?? {};
    if (twin) report({ file, start, end }, `${modulite.name} is also the name in ${twin.manifestFile}; rename one`);
    else byName.set(modulite.name, modulite);
  }
  for (const modulite of byName.values()) new ManifestValidator(modulite, byName, modulites, lookup, report).validate();
}

class ManifestValidator {
  constructor(
    private readonly modulite: Modulite,
    private readonly byName: ReadonlyMap<string, Modulite>,
    private readonly modulites: Modulites,
    private readonly lookup: SymbolLookup,
    private readonly report: Report,
  ) {}

  validate(): void {
    const { name, exports, requires, forcedInternal, exceptions } = this.modulite.manifest;
    if (name && !isPackage(this.modulite)) this.refuse(name, this.nestingProblem());
    for (const entry of exports) this.refuse(entry, this.missing(entry) ?? this.exportProblem(entry));
    for (const entry of requires) this.refuse(entry, this.missing(entry) ?? this.requireProblem(entry));
    for (const entry of forcedInternal) this.refuse(entry, this.missing(entry) ?? this.forcedInternalProblem(entry));
    for (const entry of exceptions.flatMap(({ user, symbols }) => [user, ...symbols]))
      this.refuse(entry, this.missing(entry));
  }

  private refuse({ start, end }: Entry, problem: string | undefined): void {
    if (problem) this.report({ file: this.modulite.manifestFile, start, end }, problem);
  }

  private nestingProblem(): string | undefined {
    const { name, parent } = this.modulite;
    const slash = name.lastIndexOf('/');
    const namedParent = slash < 0 ? undefined : name.slice(0, slash);
    if (namedParent === parent?.name) return undefined;
    if (parent)
      return `${name} lies in the folder of ${parent.name}; name it ${parent.name}/${name.slice(slash + 1).replace('@', '')}`;
    return `${name} is named as a part of ${namedParent}, but lies outside its folder; move or rename it`;
  }

  /** A package may be required without being installed, as `php` and extensions are. */
  private missing({ name }: Entry): string | undefined {
    if (isModuliteName(name)) {
      const isKnown = this.byName.has(name) || !name.includes('@');
      return isKnown ? undefined : `No compiled file lies in a modulite named ${name}; correct or remove it`;
    }
    return name.startsWith('$') || this.lookup(name) ? undefined : `Cannot find ${name}; correct or remove it`;
  }

  private ownerOf(name: string): Modulite | undefined {
    if (isModuliteName(name)) return this.byName.get(name)?.parent;
    const file = this.lookup(name)?.file;
    return file === undefined ? undefined : this.modulites.of(file);
  }

  private exportProblem({ name }: Entry): string | undefined {
    const { modulite } = this;
    if (this.ownerOf(name) === modulite || (isModuliteName(name) && !this.byName.has(name))) return undefined;
    const allowed = isModuliteName(name) ? 'the modulites directly inside it' : 'what its own files declare';
    return `${modulite.name} cannot export ${name}; it exports only ${allowed}`;
  }

  private requireProblem({ name }: Entry): string | undefined {
    const { modulite } = this;
    const required = this.byName.get(name);
    if (required === modulite) return `${name} requires itself; remove this item`;
    const hidden = required && hiddenModulite(required, { modulite, names: [] });
    if (hidden) return `Cannot require ${name}: ${hidden.name} is internal to ${hidden.parent.name}; export it there`;
    const owner = isModuliteName(name) ? undefined : this.ownerOf(name);
    if (!owner || owner.name === modulite.packageName) return undefined;
    return `${name} belongs to ${owner.name}; require that modulite instead`;
  }

  private forcedInternalProblem({ name }: Entry): string | undefined {
    if (this.modulite.exports.has(name)) return `${name} is both exported and forced internal; remove it from one list`;
    if (!name.includes('::'))
      return `force-internal takes only members of classes; leave ${name} out of export instead`;
    return this.ownerOf(name) === this.modulite
      ? undefined
      : `${name} does not belong to ${this.modulite.name}; remove it`;
  }
}

function isModuliteName(name: string): boolean {
  return name.startsWith('@') || name.startsWith('#');
}
