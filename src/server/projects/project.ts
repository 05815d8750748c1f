import { asObject, asStrings } from '../../base/json.ts';
import type { Task } from '../../base/task.ts';
import type { IdeContext } from '../../ide/context.ts';
import type { Analysis } from '../../session/analysis.ts';
import { clearCache, restoreCache, saveCache } from '../../session/cache/disk-cache.ts';
import { merge } from '../../session/config/load.ts';
import { watchDisk } from '../../session/disk/watch.ts';
import { runInSlices } from '../../session/slices.ts';
import { Workspace } from '../../session/workspace.ts';
import type { ClientSettings } from '../settings/read-settings.ts';
import { requiredFiles } from './required-files.ts';

/** Up to here, the first KPHP verdict comes soon enough for a hover to wait for it. */
const SMALL_PROJECT_FILES = 300;

/**
 * What a request must wait for: only its own file's `syntax`, the `index` of names, or the KPHP `program` as well.
 * With `index` it still gets KPHP's types, unless a large program is being analysed for the first time.
 */
export type Need = 'syntax' | 'index' | 'program';

export interface ProjectPlace {
  readonly root: string;
  readonly scope: 'folder' | 'open';
}

/** What happens once in the life of an analysis, which new settings start afresh. */
type Milestone = 'analysed' | 'cacheRestored' | 'cacheSaved';

class Superseded extends Error {}

/** A workspace as the server keeps it: watched, and under the client's settings. */
export class ServedProject {
  readonly workspace: Workspace;
  /** Pending while the client is being asked for its settings. */
  configuring: Promise<void> | undefined;
  private required: readonly string[] = [];
  private readonly namesOnly: IdeContext;
  private readonly stopWatching: () => void;
  private readonly milestones = new WeakMap<Analysis, Set<Milestone>>();

  constructor(
    readonly place: ProjectPlace,
    private clientSettings: ClientSettings,
    onDiskChange: () => void,
  ) {
    this.workspace = new Workspace({ ...place, layer: clientSettings.layer });
    this.namesOnly = withoutAnalysis(this.workspace);
    this.stopWatching = watchDisk(this.workspace.store, onDiskChange);
  }

  get settings(): ClientSettings {
    return this.clientSettings;
  }

  /** False if nothing changed. */
  configure(settings: ClientSettings): boolean {
    if (JSON.stringify(settings) === JSON.stringify(this.clientSettings)) return false;
    this.clientSettings = settings;
    this.applySettings();
    return true;
  }

  setFile(file: string, text: string): void {
    this.workspace.setFile(file, text);
    if (this.place.scope !== 'open') return;
    const required = requiredFiles(this.workspace, this.settings.editor.documentRoot);
    if (String(required) === String(this.required)) return;
    this.required = required;
    this.applySettings();
  }

  dispose(): void {
    this.stopWatching();
  }

  /** Its first analysis is under way. */
  get isStarting(): boolean {
    return !this.reached().has('analysed');
  }

  /** The first KPHP verdict on it is under way, and will take a while. */
  get isStartingLargeProgram(): boolean {
    const { analysis, project } = this.workspace;
    return this.isStarting && analysis.kphp !== undefined && project.userFiles().length > SMALL_PROJECT_FILES;
  }

  restoreCacheOnce(): void {
    if (this.reach('cacheRestored')) restoreCache(this.workspace);
  }

  /** Writing it takes too long to do after each edit, and what was edited since is soon analysed again. */
  saveCacheOnce(): void {
    if (this.reach('cacheSaved')) saveCache(this.workspace);
  }

  clearCache(): void {
    clearCache(this.workspace);
  }

  *prepare(need: Need): Task<IdeContext> {
    const { workspace } = this;
    if (need === 'syntax') return workspace;
    yield* workspace.analysis.index.scan(false);
    const isLong = this.isStarting && workspace.project.userFiles().length > SMALL_PROJECT_FILES;
    if (need === 'index' && isLong) return this.namesOnly;
    yield* workspace.prepare();
    this.reach('analysed');
    return workspace;
  }

  /** Starts the work again whenever a change overtakes it. `checkpoint` throws to give up. */
  async onOneRevision<T>(work: () => Task<T>, checkpoint: () => void): Promise<T> {
    if (this.configuring) await this.configuring;
    for (;;) {
      checkpoint();
      const { revision } = this.workspace;
      try {
        return await runInSlices(work(), () => {
          checkpoint();
          if (this.workspace.revision !== revision) throw new Superseded();
        });
      } catch (error) {
        if (!(error instanceof Superseded)) throw error;
      }
    }
  }

  private applySettings(): void {
    const { source, value } = this.settings.layer;
    const includePaths = [...asStrings(asObject(value).includePaths), ...this.required];
    this.workspace.configure({ source, value: this.required.length > 0 ? merge(value, { includePaths }) : value });
  }

  /** True the first time. */
  private reach(milestone: Milestone): boolean {
    const reached = this.reached();
    const isNew = !reached.has(milestone);
    this.milestones.set(this.workspace.analysis, reached.add(milestone));
    return isNew;
  }

  private reached(): Set<Milestone> {
    return this.milestones.get(this.workspace.analysis) ?? new Set();
  }
}

/** For the requests that do not wait for a large project's first analysis. */
function withoutAnalysis(workspace: Workspace): IdeContext {
  return {
    get project() {
      return workspace.project;
    },
    kphp: () => undefined,
    findings: () => [],
  };
}
