import type { Task } from '../../base/task.ts';
import { SLICE_MS } from '../../session/slices.ts';
import type { Reporter } from '../diagnostics/reporter.ts';
import type { ServedProject } from '../projects/project.ts';
import { logFault } from '../wire/connection.ts';

/** In order of urgency. */
export const STAGES = ['openFiles', 'closedFiles', 'libraries', 'done'] as const;
type Stage = (typeof STAGES)[number];

export interface Activity {
  readonly title: 'Indexing' | 'Analysing';
  /** Undefined when the amount of work is unknown. */
  readonly files?: { readonly done: number; readonly total: number };
}

/** All the background work for one revision of a project. A change drops it; what it computed stays in the caches. */
export class Pass {
  stage: Stage = 'openFiles';
  private readonly revision: number;
  private readonly task = this.run();
  private closedFiles: Activity['files'];

  constructor(
    readonly project: ServedProject,
    private readonly reporter: Reporter,
  ) {
    this.revision = project.workspace.revision;
  }

  get isCurrent(): boolean {
    return this.revision === this.project.workspace.revision;
  }

  get activity(): Activity | undefined {
    if (this.stage === 'done') return undefined;
    if (this.stage === 'libraries') return { title: 'Indexing' };
    const files = this.project.workspace.analysis.index.progress;
    return files.done < files.total ? { title: 'Indexing', files } : { title: 'Analysing', files: this.closedFiles };
  }

  /** Stops early at the end of a stage, where another project may have more urgent work. */
  runSlice(): void {
    const { stage } = this;
    const deadline = performance.now() + SLICE_MS;
    try {
      while (this.stage === stage && performance.now() < deadline) if (this.task.next().done) this.stage = 'done';
    } catch (error) {
      logFault(`the analysis of ${this.project.place.root}`, error);
      this.stage = 'done';
    }
  }

  private *run(): Task<void> {
    yield* this.reporter.openFiles(this.project);
    this.stage = 'closedFiles';
    yield;
    yield* this.reporter.closedFiles(this.project, (done, total) => {
      this.closedFiles = { done, total };
    });
    this.stage = 'libraries';
    yield;
    // The first completion would otherwise wait for this.
    yield* this.project.workspace.analysis.index.scan(true);
  }
}
