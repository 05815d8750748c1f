import { isInside } from '../../base/paths.ts';
import type { SettingsSource } from '../settings/settings-source.ts';
import type { Documents, OpenDocument } from './documents.ts';
import { placeInFolder, placeOfLooseFile } from './place.ts';
import { type ProjectPlace, ServedProject } from './project.ts';

const keyOf = ({ root, scope }: ProjectPlace): string => `${scope} ${root}`;

/** One project for each folder of the client, and one for each other place where a document is open. */
export class Projects {
  private readonly byPlace = new Map<string, ServedProject>();
  private readonly owners = new Map<string, ServedProject>();

  /** `onChange` hears of what the client cannot know by itself: changes on disk and new settings. */
  constructor(
    private readonly documents: Documents,
    private readonly settings: SettingsSource,
    private readonly onChange: () => void,
  ) {}

  all(): ServedProject[] {
    return [...this.byPlace.values()];
  }

  /** The project that answers for a file, made if need be. */
  of(file: string): ServedProject {
    return this.owners.get(file) ?? this.find(file);
  }

  /** Of nested projects, only the innermost reports on a closed file. */
  reportsOn(project: ServedProject, file: string): boolean {
    const { root } = project.place;
    const isNearer = ({ place }: ServedProject): boolean =>
      place.scope === 'folder' &&
      isInside(place.root, file) &&
      (place.root.length > root.length || !isInside(root, file));
    return !this.all().some((other) => other !== project && isNearer(other));
  }

  /** After a document was opened or edited. Every project sees the text, since it may be on its include paths. */
  update(document: OpenDocument): void {
    this.owners.set(document.file, this.of(document.file));
    for (const project of this.all()) this.overlay(project, document);
  }

  close({ file }: OpenDocument): void {
    this.owners.delete(file);
    for (const { workspace } of this.all()) if (workspace.store.overlaid.has(file)) workspace.revertFile(file);
    this.dropUnused();
  }

  lookAgainAt(path: string): void {
    for (const { workspace } of this.all()) workspace.store.lookAgainAt(path);
  }

  /** After the folders, the settings or the disk changed, any of which can move a document to another project. */
  rearrange(): void {
    for (const { root } of this.documents.folders) this.at({ root, scope: 'folder' });
    for (const document of this.documents.latestFirst()) {
      const before = this.owners.get(document.file);
      const owner = this.find(document.file);
      this.owners.set(document.file, owner);
      if (before !== owner && before?.place.scope === 'open') before.workspace.revertFile(document.file);
      this.overlay(owner, document);
    }
    this.dropUnused();
  }

  changed(): void {
    this.rearrange();
    this.onChange();
  }

  reloadSettings(): void {
    for (const project of this.all()) this.loadSettings(project);
  }

  /** Forgets all that is known, on disk and in memory. */
  clearCaches(): void {
    for (const project of this.all()) {
      project.clearCache();
      this.drop(project);
    }
    this.changed();
  }

  private find(file: string): ServedProject {
    const around = this.documents.folders.filter(({ root }) => isInside(root, file));
    const [folder] = around.sort((a, b) => b.root.length - a.root.length);
    if (folder) return this.at(placeInFolder(folder.root, file));
    // A stub or a file on an include path is best understood by the project that uses it.
    const user = this.all().find(({ place, workspace }) => {
      const origin = workspace.project.originOf(file);
      return place.scope === 'folder' ? origin !== 'user' : origin === 'builtin';
    });
    return user ?? this.at(placeOfLooseFile(file));
  }

  private at(place: ProjectPlace): ServedProject {
    let project = this.byPlace.get(keyOf(place));
    if (project) return project;
    project = new ServedProject(place, this.settings.known(), () => this.changed());
    this.byPlace.set(keyOf(place), project);
    for (const document of this.documents.latestFirst()) this.overlay(project, document);
    this.loadSettings(project);
    return project;
  }

  private overlay(project: ServedProject, { file, text }: OpenDocument): void {
    if (project.place.scope === 'folder' || this.owners.get(file) === project) project.setFile(file, text);
  }

  private loadSettings(project: ServedProject): void {
    const loading = this.settings
      .load(this.documents.uriOf(project.place.root), (settings) => project.configure(settings) && this.changed())
      .then(() => {
        if (project.configuring === loading) project.configuring = undefined;
      });
    project.configuring = loading;
  }

  private dropUnused(): void {
    const used = new Set(this.owners.values());
    const isFolder = ({ place }: ServedProject): boolean =>
      place.scope === 'folder' && this.documents.folders.some(({ root }) => root === place.root);
    for (const project of this.all()) if (!used.has(project) && !isFolder(project)) this.drop(project);
  }

  private drop(project: ServedProject): void {
    project.dispose();
    this.byPlace.delete(keyOf(project.place));
  }
}
