import type { Files } from '../base/files.ts';
import type { Finding, RelatedLocation } from '../base/finding.ts';
import type { Task } from '../base/task.ts';
import type { Project } from '../index/project.ts';
import { loadKphpBuiltins } from './builtins/load.ts';
import { CHECKS } from './checks/all.ts';
import { Engine } from './engine.ts';
import { performanceCheck } from './performance/inspect.ts';
import { InspectionPlan } from './performance/plan.ts';
import { Program } from './program/program.ts';
import {
  functionNameAt,
  type InferredSignature,
  signatureAt,
  type TypeAtOffset,
  typeAt,
  whyCompiled,
} from './queries.ts';
import { Reports } from './reporting/reports.ts';
import { type TypeStatistics, typeStatistics } from './statistics.ts';
import { VERDICT_CHECKS } from './verdict/all.ts';

interface Stages {
  readonly engine: Engine;
  readonly plan: InspectionPlan;
  readonly reports: Reports;
}

/** The KPHP compiler's verdict on a project. Make a new one when the settings or a `composer.json` change. */
export class KphpAnalysis {
  private stages: Stages | undefined;
  private compiled = new Set<string>();

  constructor(
    private readonly files: Files,
    private readonly stubsFolder: string,
  ) {}

  /**
   * Takes the files that were created, changed or deleted since the last update, which must have run to its end. Gives
   * those whose findings or membership of the program may have changed.
   */
  *update(project: Project, changed: ReadonlySet<string>): Task<ReadonlySet<string>> {
    this.stages ??= this.start(project);
    const { engine, plan, reports } = this.stages;
    const changes = yield* engine.update(project, changed);
    const { byFile } = engine.program.declarations;
    if ([...changes.files].some((file) => byFile.has(file) !== this.compiled.has(file)))
      this.compiled = new Set(byFile.keys());
    plan.update(changes.files);
    return yield* reports.update(changes);
  }

  /** Undefined before the first update. */
  get program(): Program | undefined {
    return this.stages?.engine.program;
  }

  compiledFiles(): ReadonlySet<string> {
    return this.compiled;
  }

  /** Among them may be files that are not PHP, such as a `.modulite.yaml`. */
  filesWithFindings(): readonly string[] {
    return this.stages?.reports.files() ?? [];
  }

  /** For a compiled file, as KPHP reads it. */
  hasSyntaxErrors(file: string): boolean {
    return (this.program?.declaredIn(file)?.outline.tree.errors.length ?? 0) > 0;
  }

  /** Where `mixed` is, and what spreads it, in the reachable functions of the files that `isSelected`. */
  typeStatistics(isSelected: (file: string) => boolean): TypeStatistics {
    return typeStatistics(this.stages?.engine.graph.functions ?? [], isSelected);
  }

  /** The name of the function in which a finding at this place is. */
  functionNameAt(file: string, offset: number): string | undefined {
    return this.stages && functionNameAt(this.stages.engine, file, offset);
  }

  findings(file: string): readonly Finding[] {
    return this.stages?.reports.findings(file) ?? [];
  }

  /** Of the variable, parameter, field, constant, call or function there. */
  typeAt(file: string, offset: number): TypeAtOffset | undefined {
    return this.stages && typeAt(this.stages.engine, file, offset);
  }

  signatureAt(file: string, declarationStart: number): InferredSignature | undefined {
    return this.stages && signatureAt(this.stages.engine, file, declarationStart);
  }

  /** The requires and class names that lead from an entry to a file. */
  whyCompiled(file: string): readonly RelatedLocation[] {
    return this.stages ? whyCompiled(this.stages.engine, file) : [];
  }

  private start(project: Project): Stages {
    const { settings } = project;
    const builtins = loadKphpBuiltins(this.files, this.stubsFolder, settings.kphp.functionsFile);
    const engine = new Engine(new Program(project, settings, builtins));
    const plan = new InspectionPlan(engine);
    return { engine, plan, reports: new Reports(engine, [...VERDICT_CHECKS, ...CHECKS, performanceCheck(plan)]) };
  }
}
