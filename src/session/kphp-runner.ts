import type { Files } from '../base/files.ts';
import { type Finding, internalError } from '../base/finding.ts';
import { finish, type Task } from '../base/task.ts';
import type { Project } from '../index/project.ts';
import { KphpAnalysis } from '../kphp/analysis.ts';
import { STUBS_FOLDER } from './installation.ts';

/** Keeps the whole-program analysis up to date. An update that its caller abandons is taken up by the next one. */
export class KphpRunner {
  private analysis: KphpAnalysis;
  private changed: Set<string> | undefined = new Set();
  private update: Task<ReadonlySet<string>> | undefined;
  private failure: unknown;

  constructor(
    private readonly files: Files,
    private readonly project: () => Project,
  ) {
    this.analysis = new KphpAnalysis(files, STUBS_FOLDER);
  }

  get isSettled(): boolean {
    return !this.update && !this.changed;
  }

  filesChanged(files: Iterable<string>): void {
    this.changed ??= new Set();
    for (const file of files) this.changed.add(file);
  }

  *settle(): Task<void> {
    while (!this.isSettled) {
      this.step();
      yield;
    }
  }

  current(): KphpAnalysis {
    finish(this.settle());
    return this.analysis;
  }

  findings(file: string): readonly Finding[] {
    const analysis = this.current();
    if (this.failure === undefined) return analysis.findings(file);
    const { settings } = this.project();
    const firstFile = settings.kphp.entries[0] ?? this.project().userFiles()[0];
    return file === firstFile ? [internalError(file, 'the KPHP analysis', this.failure)] : [];
  }

  private step(): void {
    try {
      if (!this.update) {
        this.update = this.analysis.update(this.project(), this.changed ?? new Set());
        this.changed = undefined;
        this.failure = undefined;
      }
      if (this.update.next().done) this.update = undefined;
    } catch (error) {
      // Its state is unknown now, so the next change starts afresh.
      this.failure = error;
      this.update = undefined;
      this.changed = undefined;
      this.analysis = new KphpAnalysis(this.files, STUBS_FOLDER);
    }
  }
}
