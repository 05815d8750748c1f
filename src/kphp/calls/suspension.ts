import { difference } from '../../base/lists.ts';
import type { Link } from '../binding/ops.ts';
import type { KphpFunction } from '../program/function.ts';
import type { ReachableGraph } from './call-graph.ts';

/** A function is resumable if it is forked, or if it runs inside a fork and calls something that waits or forks. */
export class Suspension {
  private forked = new Set<KphpFunction>();
  private waiting = new Set<KphpFunction>();
  private resumable = new Set<KphpFunction>();

  constructor(private readonly graph: ReachableGraph) {}

  /** Other forks may run during it. */
  isWaiting(fn: KphpFunction): boolean {
    return this.waiting.has(fn);
  }

  /** It is waiting whatever it calls. */
  waitsItself(fn: KphpFunction): boolean {
    return this.forked.has(fn) || isResumableBuiltin(fn);
  }

  isResumable(fn: KphpFunction): boolean {
    return this.resumable.has(fn) || isResumableBuiltin(fn);
  }

  /** For when some links have changed. Gives the functions that have become, or ceased to be, waiting or resumable. */
  update(): KphpFunction[] {
    const { graph, waiting, resumable } = this;
    const linksIn = (feature: 'fork' | 'wait'): Link[] => graph.thatUse(feature).flatMap((fn) => graph.linksOf(fn));
    const waits = linksIn('wait').flatMap(({ target }) => (target && isResumableBuiltin(target) ? target : []));
    this.forked = new Set(linksIn('fork').flatMap((link) => forkedBy(link) ?? []));
    this.waiting = graph.leadingTo([...this.forked, ...waits]);
    this.resumable = this.withWaitingCallees(new Set(this.forked));
    return [...difference(waiting, this.waiting), ...difference(resumable, this.resumable)];
  }

  private withWaitingCallees(found: Set<KphpFunction>): Set<KphpFunction> {
    for (const caller of found)
      for (const callee of this.graph.calleesOf(caller))
        if (this.waiting.has(callee) && !callee.builtin) found.add(callee);
    return found;
  }
}

export function forkedBy({ op, target, isForked }: Link): KphpFunction | undefined {
  return isForked && op.kind === 'call' && !target?.builtin ? target : undefined;
}

function isResumableBuiltin(fn: KphpFunction): boolean {
  return fn.builtin?.flags?.includes('resumable') === true;
}
