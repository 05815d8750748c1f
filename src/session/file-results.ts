import type { Finding } from '../base/finding.ts';
import { analyseFile } from '../flow/analyse.ts';
import type { Project } from '../index/project.ts';
import type { IndexSummary, SymbolIndex } from '../index/symbol-index.ts';
import type { Reads, Tracked } from '../index/tracking/read-key.ts';
import { phpFindings } from '../rules/run.ts';
import { runCustomRules } from '../search/custom-rules.ts';

type Result = Tracked<readonly Finding[]>;

/** Results with all that is needed to confirm them elsewhere: what a worker sends, and what the cache holds. */
export interface SavedResults extends IndexSummary {
  readonly results: readonly (readonly [file: string, result: Result])[];
}

/** The per-file findings, each kept for as long as everything that it looked up stands. */
export class FileResults {
  private readonly results = new Map<string, Result>();
  private computed = 0;
  private hasUnsaved = false;

  constructor(private readonly index: SymbolIndex) {}

  /** How many times a file has been analysed, as opposed to confirmed. */
  get analysedCount(): number {
    return this.computed;
  }

  get isSaved(): boolean {
    return !this.hasUnsaved;
  }

  isCurrent(file: string): boolean {
    const result = this.results.get(file);
    return result !== undefined && this.index.stillHold(result.reads);
  }

  findings(file: string): readonly Finding[] {
    return this.resultOf(file).value;
  }

  readsOf(file: string): Reads {
    return this.resultOf(file).reads;
  }

  forget(file: string): void {
    this.results.delete(file);
  }

  save(isWanted: (file: string) => boolean): SavedResults {
    // A fault may be one of the moment, such as a full stack, so it is never kept.
    const results = [...this.results].filter(
      ([file, { value }]) => isWanted(file) && !value.some(({ code }) => code === 'internal-error'),
    );
    this.hasUnsaved = false;
    return { results, ...this.index.summarise(results.map(([, { reads }]) => reads)) };
  }

  restore(saved: SavedResults): void {
    this.index.restore(saved);
    for (const [file, result] of saved.results) this.results.set(file, result);
  }

  /** Takes over what another thread computed. */
  adopt(saved: SavedResults): void {
    this.restore(saved);
    this.hasUnsaved ||= saved.results.length > 0;
  }

  private resultOf(file: string): Result {
    let result = this.results.get(file);
    if (!result || !this.index.stillHold(result.reads)) {
      result = this.index.track((project) => analyse(project, file));
      this.results.set(file, result);
      this.computed++;
      this.hasUnsaved = true;
    }
    return result;
  }
}

function analyse(project: Project, file: string): readonly Finding[] {
  project.files.read(file);
  const findings = [...phpFindings(project, file), ...runCustomRules(project, file, () => analyseFile(project, file))];
  // Offsets into another file hold only while its text does, so reading it makes it a dependency.
  for (const { related = [], fixes = [] } of findings) {
    for (const place of [...related, ...fixes.flatMap((fix) => fix.edits)]) project.files.read(place.file);
  }
  return findings;
}
