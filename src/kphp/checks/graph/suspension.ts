import type { RelatedLocation } from '../../../base/finding.ts';
import type { Link } from '../../binding/ops.ts';
import type { CallGraph } from '../../check.ts';
import type { KphpFunction } from '../../program/function.ts';
import { callsOf, chainFrom, describeLink, waysTo } from './chain.ts';

/** A function is resumable if it is forked, or if it runs inside a fork and calls something that waits or forks. */
export class Suspension {
  /** The functions during which other forks may run, with the call through which they may. */
  readonly waiting: ReadonlyMap<KphpFunction, Link | undefined>;
  /** The functions that run inside a fork, with the call that leads into them. */
  private readonly forked = new Map<KphpFunction, { readonly caller: KphpFunction; readonly link: Link }>();

  constructor(graph: CallGraph) {
    const goals = new Set<KphpFunction>();
    for (const caller of graph.thatUse('fork')) {
      for (const link of graph.linksOf(caller)) {
        const { target } = link;
        if (!target) continue;
        const isForked = link.isForked && link.op.kind === 'call' && !target.builtin;
        if (isForked && !this.forked.has(target)) this.forked.set(target, { caller, link });
        if (isForked) goals.add(target);
      }
    }
    for (const caller of graph.thatUse('wait')) {
      for (const { target } of graph.linksOf(caller)) if (target && isResumableBuiltin(target)) goals.add(target);
    }
    this.waiting = waysTo(graph, goals);
    for (const caller of this.forked.keys()) {
      for (const link of callsOf(graph, caller)) {
        const { target } = link;
        if (this.waiting.has(target) && !target.builtin && !this.forked.has(target))
          this.forked.set(target, { caller, link });
      }
    }
  }

  /** Built-ins aside. */
  resumableFunctions(): Iterable<KphpFunction> {
    return this.forked.keys();
  }

  isResumable(fn: KphpFunction): boolean {
    return this.forked.has(fn) || isResumableBuiltin(fn);
  }

  /** The calls from a fork down to the function, and from it on to what waits. */
  explain(fn: KphpFunction): RelatedLocation[] {
    const above: RelatedLocation[] = [];
    for (let step = this.forked.get(fn); step; step = step.link.isForked ? undefined : this.forked.get(step.caller)) {
      above.unshift(...describeLink(step.caller, step.link));
    }
    return [...above, ...this.explainWaiting(fn)];
  }

  explainWaiting(fn: KphpFunction): RelatedLocation[] {
    return chainFrom(fn, (each) => this.waiting.get(each));
  }
}

function isResumableBuiltin(fn: KphpFunction): boolean {
  return fn.builtin?.flags?.includes('resumable') === true;
}
