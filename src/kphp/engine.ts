import { type Finding, internalError } from '../base/finding.ts';
import type { Task } from '../base/task.ts';
import type { Project } from '../index/project.ts';
import { bodyOf } from './binding/bind.ts';
import { ReachableGraph, sameLinks } from './calls/call-graph.ts';
import { Reachability } from './calls/reachability.ts';
import { Suspension } from './calls/suspension.ts';
import { constrain } from './inference/constraints.ts';
import type { Thrown } from './inference/control-flow.ts';
import { Solver } from './inference/solver.ts';
import type { KphpFunction } from './program/function.ts';
import type { Program } from './program/program.ts';
import { Source } from './tracking.ts';

const FUNCTIONS_BETWEEN_YIELDS = 64;

export interface EngineChanges {
  /** Those that were edited, or that entered or left the program. */
  readonly files: ReadonlySet<string>;
  /** Those that have new constraints, or none any more. */
  readonly functions: ReadonlySet<KphpFunction>;
}

/** Keeps the types of a program solved: loads, binds, follows the calls, collects the constraints and solves them. */
export class Engine {
  /** What went wrong in our own code, by function. */
  readonly failures = new Map<KphpFunction, Finding>();
  /** Grows whenever some function calls something else than before. */
  linksVersion = 0;
  readonly suspension: Suspension;
  private reachability: Reachability;
  private readonly currentGraph: ReachableGraph;
  private readonly solver: Solver;
  private readonly incomplete = new Set<KphpFunction>();
  /** For each function with a `try`, which of its calls could throw what when its constraints were collected. */
  private readonly throwKeys = new Map<KphpFunction, string>();
  private readonly graphSource = new Source();
  private readonly completenessSource = new Source();

  constructor(readonly program: Program) {
    this.reachability = new Reachability(program);
    this.currentGraph = new ReachableGraph(program, this.reachability);
    this.suspension = new Suspension(this.currentGraph);
    this.solver = new Solver(program.tracker);
  }

  get graph(): ReachableGraph {
    this.program.tracker.read(this.graphSource);
    return this.currentGraph;
  }

  /** Whether each value that the program would pass around has been seen. */
  get isComplete(): boolean {
    this.program.tracker.read(this.completenessSource);
    return this.incomplete.size === 0 && this.program.hasEntries;
  }

  *update(project: Project, changed: ReadonlySet<string>): Task<EngineChanges> {
    const { program, linksVersion } = this;
    const files = yield* program.update(project, changed);
    const functions = new Set<KphpFunction>();
    const stale = [...program.staleBodies].filter(({ liveness }) => liveness !== undefined);
    program.staleBodies.clear();
    let mustFollow = program.hasNewShape;
    program.hasNewShape = false;
    for (const fn of mustFollow ? [] : stale) {
      if (!this.rebind(fn, functions)) mustFollow = true;
      yield;
    }
    if (mustFollow) yield* this.followCalls(stale, functions);

    for (const fn of this.currentGraph.update(this.reachability, functions)) {
      const key = this.throwKeys.get(fn);
      if (key !== undefined && !functions.has(fn) && key !== this.throwKey(fn)) functions.add(fn);
    }

    if (linksVersion !== this.linksVersion) this.renewSuspension();

    const wasComplete = this.incomplete.size === 0;
    let count = 0;
    for (const fn of functions) {
      this.renewConstraints(fn);
      if (++count % FUNCTIONS_BETWEEN_YIELDS === 0) yield;
    }
    yield* this.solver.solve();
    if (wasComplete !== (this.incomplete.size === 0)) program.tracker.change(this.completenessSource);
    if (mustFollow || functions.size > 0) program.tracker.change(this.graphSource);
    return { files, functions };
  }

  /** False if the new calls of it, or of a lambda in it, may change which functions are reachable. */
  private rebind(fn: KphpFunction, renewed: Set<KphpFunction>): boolean {
    const body = bodyOf(fn);
    const { constraints } = fn;
    if (!constraints || constraints.implemented !== fn.lambda?.interface) return false;
    const old = constraints.body;
    if (!sameLinks(old.links, body.links)) {
      if (!this.reachability.standsWith(fn, old, body)) return false;
      this.linksVersion++;
    }
    renewed.add(fn);
    return body.lambdas.every((lambda) => this.rebind(lambda, renewed));
  }

  private *followCalls(stale: readonly KphpFunction[], renewed: Set<KphpFunction>): Task<void> {
    const old = this.reachability;
    const fresh = new Reachability(this.program);
    yield* fresh.find();
    this.reachability = fresh;
    for (const fn of stale) renewed.add(fn);
    for (const fn of old.functions) {
      if (fresh.livenessOf(fn)) continue;
      fn.liveness = undefined;
      renewed.add(fn);
    }
    for (const fn of fresh.functions) {
      const liveness = fresh.livenessOf(fn);
      const isOpen = fresh.open.size > 0 && fresh.open.has(fn);
      const isInNewCode = fn.outer && (renewed.has(fn.outer) || fn.constraints?.body !== bodyOf(fn));
      if (fn.liveness !== liveness || fn.isOpen !== isOpen || isInNewCode) renewed.add(fn);
      fn.liveness = liveness;
      fn.isOpen = isOpen;
    }
    this.linksVersion++;
  }

  private renewSuspension(): void {
    const changed = this.suspension.update();
    const callers = changed.flatMap((fn) => [...this.currentGraph.callers.of(fn)]);
    for (const { report } of [...changed, ...callers]) if (report) this.program.tracker.invalidate(report);
  }

  private thrownIn({ liveness }: KphpFunction): Thrown {
    return liveness === 'reachable' ? (callee) => this.currentGraph.exceptionsOf(callee) : () => [undefined];
  }

  private throwKey(fn: KphpFunction): string {
    const thrown = this.thrownIn(fn);
    const classesOf = (target: KphpFunction): unknown => [...thrown(target)].map((each) => each?.id);
    return bodyOf(fn)
      .links.map(({ target, caught }) => target && caught.length > 0 && classesOf(target))
      .join(';');
  }

  private renewConstraints(fn: KphpFunction): void {
    const old = fn.constraints?.flows ?? [];
    this.failures.delete(fn);
    this.throwKeys.delete(fn);
    this.incomplete.delete(fn);
    if (fn.liveness === undefined) {
      this.solver.replace(old, []);
      fn.constraints = undefined;
      return;
    }
    const body = bodyOf(fn);
    if (body.isIncomplete && fn.liveness === 'reachable') this.incomplete.add(fn);
    if (body.hasTry) this.throwKeys.set(fn, this.throwKey(fn));
    try {
      const constraints = constrain(fn, body, this.thrownIn(fn));
      this.solver.replace(old, constraints.flows);
      fn.constraints = constraints;
    } catch (error) {
      this.failures.set(fn, internalError(fn.written?.file ?? '', fn.displayName, error));
      this.incomplete.add(fn);
      this.solver.replace(old, []);
      fn.constraints = undefined;
    }
  }
}
