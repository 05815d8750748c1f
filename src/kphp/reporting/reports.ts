import type { Finding } from '../../base/finding.ts';
import { NONE } from '../../base/lists.ts';
import type { Task } from '../../base/task.ts';
import { bodyOf } from '../binding/bind.ts';
import type { Op, OpKind } from '../binding/ops.ts';
import { CLASS_NOT_LOADED } from '../binding/rules.ts';
import type { FunctionContext, KphpCheck } from '../check.ts';
import type { Engine, EngineChanges } from '../engine.ts';
import type { KphpFunction } from '../program/function.ts';
import { Cached } from '../tracking.ts';
import { BodyContext, Context } from './context.ts';

type Report = Cached<readonly Finding[]>;
type Visitor = (op: Op, context: FunctionContext) => void;

const REPORTS_BETWEEN_YIELDS = 32;
const SEVERITIES: readonly Finding['severity'][] = ['error', 'warning', 'info', 'hint'];

/** Runs the checks, each time on just the functions and files whose reports have gone stale. */
export class Reports {
  private readonly stale = new Set<Report>();
  private readonly ofFiles = new Map<string, Report[]>();
  /** The reports that have findings in each file. */
  private readonly byFile = new Map<string, Set<Report>>();
  private readonly visitors = new Map<OpKind, Visitor[]>();
  private readonly required: readonly KphpCheck[];
  private readonly reachable: readonly KphpCheck[];
  private changedFiles = new Set<string>();

  constructor(
    private readonly engine: Engine,
    private readonly checks: readonly KphpCheck[],
  ) {
    this.required = checks.filter((check) => check.required);
    this.reachable = checks.filter((check) => check.reachable);
    for (const check of checks) {
      for (const [kind, visit] of Object.entries(check.ops ?? {}) as [OpKind, Visitor][]) {
        this.visitors.set(kind, [...(this.visitors.get(kind) ?? []), visit]);
      }
      if (check.program) this.create(check, this.checkProgram);
    }
  }

  /** Gives the files whose findings may have changed. */
  *update({ files, functions }: EngineChanges): Task<Set<string>> {
    const { program } = this.engine;
    this.changedFiles = new Set(files);
    for (const file of files) {
      for (const report of this.ofFiles.get(file) ?? []) this.drop(report);
      this.ofFiles.delete(file);
      if (!program.declarations.byFile.has(file)) continue;
      this.ofFiles.set(file, [this.create(file, this.checkFile), this.create(file, this.checkClasses)]);
    }
    for (const fn of functions) {
      if (fn.report && fn.liveness) program.tracker.invalidate(fn.report);
      else if (fn.report) {
        this.drop(fn.report);
        fn.report = undefined;
      } else if (fn.liveness && fn.written) fn.report = this.create(fn, this.checkFunction);
    }
    let count = 0;
    for (const report of this.stale) {
      this.stale.delete(report);
      this.refresh(report);
      if (++count % REPORTS_BETWEEN_YIELDS === 0) yield;
    }
    return this.changedFiles;
  }

  files(): string[] {
    return [...this.byFile].flatMap(([file, reports]) => (reports.size > 0 ? file : []));
  }

  /** Sorted, and with one finding of a code for each place, however many copies of a function have it. */
  findings(file: string): readonly Finding[] {
    const reports = [...(this.byFile.get(file) ?? [])];
    const all = reports.flatMap((report) => (report.latest ?? []).filter((finding) => finding.file === file));
    const rank = ({ code, severity, message, related }: Finding): string =>
      JSON.stringify([code, SEVERITIES.indexOf(severity), message, related]);
    all.sort((a, b) => a.start - b.start || a.end - b.end || (rank(a) < rank(b) ? -1 : 1));
    return all.filter(({ start, end, code }, index) => {
      const previous = all[index - 1];
      return previous?.start !== start || previous.end !== end || previous.code !== code;
    });
  }

  private readonly noteStale = (_subject: unknown, report: Report): void => {
    this.stale.add(report);
  };

  private create<Subject>(subject: Subject, check: (subject: Subject) => readonly Finding[]): Report {
    const report = Cached.of(this.engine.program.tracker, subject, check, this.noteStale);
    this.stale.add(report);
    return report;
  }

  private drop(report: Report): void {
    this.engine.program.tracker.invalidate(report);
    this.stale.delete(report);
    this.unlist(report);
    report.latest = undefined;
  }

  private unlist(report: Report): void {
    for (const { file } of report.latest ?? NONE) {
      this.byFile.get(file)?.delete(report);
      this.changedFiles.add(file);
    }
  }

  private refresh(report: Report): void {
    this.unlist(report);
    for (const { file } of report.get()) {
      this.byFile.set(file, (this.byFile.get(file) ?? new Set()).add(report));
      this.changedFiles.add(file);
    }
  }

  private readonly checkProgram = (check: KphpCheck): readonly Finding[] => {
    const context = new Context(this.engine);
    const file = this.engine.program.entries[0] ?? '';
    context.guard(file, 'a check of the whole program', () => check.program?.(this.engine.graph, context));
    return context.findings;
  };

  private readonly checkFile = (path: string): readonly Finding[] => {
    const context = new Context(this.engine);
    const declared = context.program.declaredIn(path);
    if (!declared) return NONE;
    for (const finding of declared.outline.findings) context.add(finding);
    for (const check of this.checks)
      if (check.file) context.guard(path, 'this file', () => check.file?.(declared, context));
    return context.findings;
  };

  private readonly checkClasses = (file: string): readonly Finding[] => {
    const context = new Context(this.engine);
    const { program } = context;
    for (const slot of program.declaredIn(file)?.classes ?? []) {
      const declared = slot.class;
      if (!declared) continue;
      program.declarations.classes.sources.read(declared.name);
      for (const check of this.checks)
        if (check.class) context.guard(file, declared.name, () => check.class?.(declared, context));
    }
    return context.findings;
  };

  private readonly checkFunction = (fn: KphpFunction): readonly Finding[] => {
    const body = bodyOf(fn);
    const context = new BodyContext(this.engine, fn, body);
    const file = fn.written?.file ?? '';
    const failure = this.engine.failures.get(fn);
    context.isAdvisory = fn.liveness === 'dormant';
    // The compiler would load the classes of a dormant function once something called it.
    for (const finding of body.findings)
      if (!context.isAdvisory || finding.code !== CLASS_NOT_LOADED.code) context.add(finding);
    if (failure) return [...context.findings, failure];
    const { displayName } = fn;
    for (const check of this.required) context.guard(file, displayName, () => check.required?.(fn, context));
    context.isAdvisory = fn.liveness !== 'reachable';
    for (const finding of body.lateFindings) context.add(finding);
    for (const check of this.reachable) context.guard(file, displayName, () => check.reachable?.(fn, context));
    context.guard(file, displayName, () => this.visit(body.root, undefined, context, fn.constraints?.dead));
    return context.findings.length > 0 ? context.findings : NONE;
  };

  private visit(op: Op, parent: Op | undefined, context: BodyContext, dead: ReadonlySet<Op> | undefined): void {
    if (dead?.has(op)) return;
    const { kind, operands } = op;
    if (kind === 'initialize') context.otherFile = op.file;
    context.parent = parent;
    const visitors = this.visitors.get(kind);
    if (visitors) for (const visit of visitors) visit(op, context);
    for (let index = 0; index < operands.length; index++) this.visit(operands[index] as Op, op, context, dead);
  }
}
