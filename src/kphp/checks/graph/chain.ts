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

/** A link, with the function that has it. */
export interface Step {
  readonly fn: KphpFunction;
  readonly link: Link;
}

interface Search {
  readonly stepsAt: (fn: KphpFunction) => readonly Step[];
  /** Where a step leads; undefined if it ends the chain. */
  readonly next: (step: Step) => KphpFunction | undefined;
}

/** From the step at `start` to the one that ends it; empty if there is none. */
export function shortestChain(start: KphpFunction, { stepsAt, next }: Search): RelatedLocation[] {
  const reachedBy = new Map<KphpFunction, { readonly from: KphpFunction; readonly step: Step }>();
  const reached = new Set([start]);
  for (const from of reached) {
    for (const step of stepsAt(from)) {
      const to = next(step);
      if (!to) {
        const steps = [step];
        for (let way = reachedBy.get(from); way; way = reachedBy.get(way.from)) steps.push(way.step);
        return steps.reverse().flatMap(({ fn, link }) => describeLink(fn, link));
      }
      if (!reached.has(to)) reachedBy.set(to, { from, step });
      reached.add(to);
    }
  }
  return [];
}
