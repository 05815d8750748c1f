import { appended } from '../../base/lists.ts';
import type { Task } from '../../base/task.ts';
import { join, limitArrayDepth } from '../lattice/join.ts';
import { ANY, KphpType } from '../lattice/type.ts';
import type { Tracker } from '../tracking.ts';
import { type Cell, contributionOf, type Flow, forEachCell, sameTerm } from './graph.ts';

const STEPS_BETWEEN_YIELDS = 4096;
/** How far apart an old flow and its new twin are looked for; an edit that moves more just solves more. */
const MAX_TWIN_DISTANCE = 24;

/**
 * Finds the least types that satisfy the flows. When flows go, it empties the cells that they had widened, then those
 * that these had widened, and solves only that region again.
 */
export class Solver {
  private queue: Flow[] = [];
  private readonly suspects: Cell[] = [];
  private readonly shrunk = new Set<Cell>();
  /** The types, before this solve, of the changed cells that someone reads. */
  private readonly before = new Map<Cell, KphpType>();

  constructor(private readonly tracker: Tracker) {}

  /** Puts a function's new flows in place of its old ones, and keeps the old where they say the same. */
  replace(old: readonly Flow[], fresh: Flow[]): void {
    const kept = old.length > 0 ? this.keepTwins(old, fresh) : undefined;
    for (const flow of old) if (isAttached(flow) && !kept?.has(flow)) this.remove(flow);
    for (const flow of fresh) if (flow.state === 'detached') this.add(flow);
  }

  *solve(): Task<void> {
    for (const cell of this.shrunk) {
      cell.inflows = cell.inflows.filter(isAttached);
      cell.outflows = cell.outflows.filter(isAttached);
      if (cell.knownDetails && !cell.isWide) this.tracker.change(cell.knownDetails.widthSource);
    }
    this.shrunk.clear();
    yield* this.emptySuspects();
    let steps = 0;
    while (this.queue.length > 0) {
      const round = this.queue;
      this.queue = [];
      for (const flow of round) {
        this.run(flow);
        if (++steps % STEPS_BETWEEN_YIELDS === 0) yield;
      }
    }
    for (const [cell, type] of this.before) if (!type.equals(cell.type)) this.announce(cell);
    this.before.clear();
  }

  private keepTwins(old: readonly Flow[], fresh: Flow[]): Set<Flow> {
    const kept = new Set<Flow>();
    let next = 0;
    for (const [index, flow] of fresh.entries()) {
      for (let at = next; at < Math.min(old.length, next + MAX_TWIN_DISTANCE); at++) {
        const twin = old[at] as Flow;
        const isAlike =
          twin.target === flow.target &&
          twin.depth === flow.depth &&
          (twin.state === 'inert') === (flow.state === 'inert');
        if (!isAlike || !sameTerm(twin.term, flow.term)) continue;
        twin.op = flow.op;
        twin.role = flow.role;
        fresh[index] = twin;
        kept.add(twin);
        this.touchInflows(twin.target);
        next = at + 1;
        break;
      }
    }
    return kept;
  }

  private add(flow: Flow): void {
    const { target } = flow;
    flow.state = 'solved';
    target.inflows = appended(target.inflows, flow);
    this.touchInflows(target);
    forEachCell(flow.term, addOutflow, flow);
    this.enqueue(flow);
  }

  private remove(flow: Flow): void {
    flow.state = 'detached';
    this.shrunk.add(flow.target);
    forEachCell(flow.term, (cell) => this.shrunk.add(cell));
    this.touchInflows(flow.target);
    if (flow.isWitness) this.suspects.push(flow.target);
  }

  private *emptySuspects(): Task<void> {
    const seen = new Set<Cell>();
    for (let cell = this.suspects.pop(); cell; cell = this.suspects.pop()) {
      if (seen.has(cell)) continue;
      seen.add(cell);
      if (seen.size % STEPS_BETWEEN_YIELDS === 0) yield;
      if (this.standsOnConstants(cell)) continue;
      this.setType(cell, cell.declared ?? ANY);
      for (const flow of cell.inflows) {
        flow.isWitness = false;
        this.enqueue(flow);
      }
      for (const flow of cell.outflows) if (flow.isWitness) this.suspects.push(flow.target);
    }
  }

  /** A helper that many callers share keeps its type when one of them goes, if typed arguments alone give it. */
  private standsOnConstants(cell: Cell): boolean {
    let type = cell.declared ?? ANY;
    const witnesses: Flow[] = [];
    for (const flow of cell.inflows) {
      if (type.equals(cell.type)) break;
      if (!(flow.term instanceof KphpType)) continue;
      const wider = limitArrayDepth(join(type, contributionOf(flow)));
      if (!wider.equals(type)) witnesses.push(flow);
      type = wider;
    }
    if (!type.equals(cell.type)) return false;
    for (const flow of cell.inflows) flow.isWitness = false;
    for (const flow of witnesses) flow.isWitness = true;
    return true;
  }

  private run(flow: Flow): void {
    if (flow.state !== 'queued') return;
    flow.state = 'solved';
    const { target } = flow;
    const wider = limitArrayDepth(join(target.type, contributionOf(flow)));
    if (wider.equals(target.type)) return;
    flow.isWitness = true;
    this.setType(target, wider);
    for (const reader of target.outflows) this.enqueue(reader);
  }

  private enqueue(flow: Flow): void {
    if (flow.state !== 'solved') return;
    flow.state = 'queued';
    this.queue.push(flow);
  }

  private setType(cell: Cell, type: KphpType): void {
    const isRead = cell.readers !== undefined || cell.owner?.report?.isFresh === true;
    if (isRead && !this.before.has(cell)) this.before.set(cell, cell.type);
    cell.type = type;
  }

  /** A function's report reads most of its own cells, so it is not listed among their readers. */
  private announce(cell: Cell): void {
    if (cell.owner?.report) this.tracker.invalidate(cell.owner.report);
    this.tracker.change(cell);
  }

  private touchInflows({ knownDetails }: Cell): void {
    if (knownDetails) this.tracker.change(knownDetails.inflowSource);
  }
}

function isAttached({ state }: Flow): boolean {
  return state === 'solved' || state === 'queued';
}

function addOutflow(cell: Cell, flow: Flow): void {
  if (cell.outflows.at(-1) !== flow) cell.outflows = appended(cell.outflows, flow);
}
