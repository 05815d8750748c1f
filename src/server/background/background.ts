import type { CancellationToken } from 'vscode-languageserver';
import type { Reporter } from '../diagnostics/reporter.ts';
import { setHeapGrowth } from '../heap.ts';
import type { ServedProject } from '../projects/project.ts';
import type { Projects } from '../projects/projects.ts';
import { logFault } from '../wire/connection.ts';
import type { Traffic } from '../wire/traffic.ts';
import { Pass, STAGES } from './pass.ts';
import type { Progress } from './progress.ts';

/** How long a slow request may keep background work from its next slice. */
const PATIENCE_MS = 1000;

/** Brings the client's diagnostics up to date, a slice at a time, whenever no message needs the thread. */
export class Background {
  private passes = new Map<ServedProject, Pass>();
  private running: Promise<void> | undefined;
  private isStopped = false;

  constructor(
    private readonly projects: Projects,
    private readonly reporter: Reporter,
    private readonly progress: Progress,
    private readonly traffic: Traffic,
  ) {}

  /** Drops the work under way and starts again from the open files. */
  restart(): void {
    this.passes = new Map();
    this.running ??= this.run();
  }

  stop(): void {
    this.isStopped = true;
  }

  /** For a request that waits until all is reported, and so must not count as traffic that work gives way to. */
  finished(token: CancellationToken): Promise<void> {
    const cancelled = new Promise<void>((resolve) => token.onCancellationRequested(() => resolve()));
    return this.traffic.aside(Promise.race([this.running, cancelled]));
  }

  private async run(): Promise<void> {
    try {
      do {
        await this.traffic.lull(PATIENCE_MS);
        for (let pending = this.configuring(); pending; pending = this.configuring()) await pending;
      } while (!this.isStopped && this.runSlice());
    } catch (error) {
      logFault('background work', error);
    }
    this.running = undefined;
  }

  private configuring(): Promise<void> | undefined {
    return this.projects.all().find(({ configuring }) => configuring)?.configuring;
  }

  /** False if there was nothing left to do. */
  private runSlice(): boolean {
    if (this.passes.size === 0) this.reporter.withdrawOrphans();
    const passes = this.projects.all().map((project) => this.passOf(project));
    const [urgent] = passes.toSorted((a, b) => STAGES.indexOf(a.stage) - STAGES.indexOf(b.stage));
    this.progress.show(passes);
    setHeapGrowth(passes.some(({ project }) => project.isStartingLargeProgram) ? 'filling' : 'steady');
    if (!urgent || urgent.stage === 'done') return false;
    urgent.runSlice();
    return true;
  }

  private passOf(project: ServedProject): Pass {
    let pass = this.passes.get(project);
    if (!pass?.isCurrent) {
      pass = new Pass(project, this.reporter);
      this.passes.set(project, pass);
    }
    return pass;
  }
}
