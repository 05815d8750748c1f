import type { RelatedLocation } from '../../../base/finding.ts';
import { type Location, locate } from '../../../base/span.ts';
import type { Link, Op } from '../../binding/ops.ts';
import type { CallGraph } from '../../check.ts';
import type { KphpFunction } from '../../program/function.ts';

/** Making a closure does not run it. */
export function callsOf(graph: CallGraph, fn: KphpFunction): (Link & { readonly target: KphpFunction })[] {
  return graph
    .linksOf(fn)
    .filter((link): link is Link & { target: KphpFunction } => link.target !== undefined && link.op.kind !== 'lambda');
}

/** A dispatcher's calls are written nowhere. */
export function placeOf(fn: KphpFunction, op: Op): Location | undefined {
  return fn.written && fn.kind !== 'dispatcher' ? locate(fn.written.file, op.node) : undefined;
}

export function describeLink(fn: KphpFunction, { op, target, isForked }: Link): RelatedLocation[] {
  const place = placeOf(fn, op);
  const action = target ? `${isForked ? 'forks' : 'calls'} ${target.displayName}` : 'throws';
  return place ? [{ ...place, message: `${fn.displayName} ${action}` }] : [];
}

/** Each function from which a goal can be reached, with its first call on a shortest way there; goals have none. */
export function waysTo(graph: CallGraph, goals: Iterable<KphpFunction>): Map<KphpFunction, Link | undefined> {
  const ways = new Map<KphpFunction, Link | undefined>([...goals].map((goal) => [goal, undefined]));
  for (const callee of ways.keys()) {
    for (const caller of graph.callersOf(callee)) {
      if (ways.has(caller)) continue;
      const link = graph.linksOf(caller).find(({ target, op }) => target === callee && op.kind !== 'lambda');
      if (link) ways.set(caller, link);
    }
  }
  return ways;
}

/** Follows `step` from a function until it gives no link, or leads in a circle. */
export function chainFrom(start: KphpFunction, step: (fn: KphpFunction) => Link | undefined): RelatedLocation[] {
  const passed = new Set([start]);
  const chain: RelatedLocation[] = [];
  for (const fn of passed) {
    const link = step(fn);
    if (link) chain.push(...describeLink(fn, link));
    if (link?.target) passed.add(link.target);
  }
  return chain;
}
