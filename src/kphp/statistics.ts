// How much of a program is `mixed`, and which places make it so.

import type { Location } from '../base/span.ts';
import { compareText } from '../base/text.ts';
import { describeCell, locationOf } from './inference/explain.ts';
import { type Cell, contributionOf, type Flow, forEachCell } from './inference/graph.ts';
import { printType } from './lattice/print.ts';
import type { KphpFunction } from './program/function.ts';
import { hasMixed, plainName } from './queries.ts';

/** Following each source through the whole program is quadratic, so only the likeliest are followed. */
const MAX_SOURCES_FOLLOWED = 2000;
/** Per source. A place that reaches this many is worth typing first whatever the exact figure. */
const MAX_REACH = 20_000;

interface FunctionTypes {
  readonly name: string;
  readonly location: Location;
  /** Its parameters and local or global variables, after splitting. */
  readonly variables: number;
  /** Those that are `mixed`, or hold it at any depth. */
  readonly mixed: number;
}

/** An inferred variable, parameter, field or result that is `mixed` though no such place that feeds it is. */
interface MixedSource {
  readonly name: string;
  readonly type: string;
  /** Of the first value that it gets. */
  readonly location: Location;
  /** How many other inferred places get `mixed` from it, directly or not. */
  readonly reach: number;
}

export interface TypeStatistics {
  readonly functions: readonly FunctionTypes[];
  /** Those that reach furthest first. */
  readonly sources: readonly MixedSource[];
}

export function typeStatistics(
  reachable: readonly KphpFunction[],
  isSelected: (file: string) => boolean,
): TypeStatistics {
  const functions = new Map<string, FunctionTypes>();
  const origins = new Map<Cell, Flow>();
  for (const fn of reachable) {
    const { location, constraints } = fn;
    if (!location || !constraints || fn.kind === 'dispatcher' || !isSelected(location.file)) continue;
    for (const flow of constraints.flows)
      if (flow.state !== 'inert' && !origins.has(flow.target) && startsMixed(flow)) origins.set(flow.target, flow);
    const globals =
      fn.kind === 'script' ? constraints.flows.map(({ target }) => target).filter(({ role }) => role === 'global') : [];
    const cells = [...new Set([...fn.signature.params.map(({ cell }) => cell), ...constraints.cells, ...globals])];
    const mixed = cells.filter(({ type }) => hasMixed(type)).length;
    // Of the copies of a function, the worst speaks for it.
    const key = `${location.file}:${location.start}`;
    if (cells.length > 0 && mixed >= (functions.get(key)?.mixed ?? 0))
      functions.set(key, { name: plainName(fn), location, variables: cells.length, mixed });
  }
  const likeliest = [...origins]
    .sort(([a], [b]) => b.outflows.length - a.outflows.length)
    .slice(0, MAX_SOURCES_FOLLOWED);
  const sources = likeliest.map(([cell, flow]) => ({
    name:
      cell.role === 'variable' && cell.owner ? `${cell.displayName} in ${cell.owner.displayName}` : describeCell(cell),
    type: printType(cell.type),
    location: locationOf(flow.owner, flow.op),
    reach: reachOf(cell),
  }));
  return {
    functions: [...functions.values()].sort((a, b) => byLocation(a.location, b.location)),
    sources: sources.sort((a, b) => b.reach - a.reach || byLocation(a.location, b.location)),
  };
}

function byLocation(a: Location, b: Location): number {
  return compareText(a.file, b.file) || a.start - b.start;
}

function carriesMixed(flow: Flow): boolean {
  let readsMixed = false;
  forEachCell(flow.term, (cell) => {
    readsMixed ||= cell !== flow.target && hasMixed(cell.type);
  });
  return readsMixed && hasMixed(contributionOf(flow));
}

/** It brings `mixed` from a declared or built-in value, or its target is `mixed` only as the sum of other types. */
function startsMixed(flow: Flow): boolean {
  const { target } = flow;
  if (!hasMixed(target.type) || carriesMixed(flow)) return false;
  if (hasMixed(contributionOf(flow))) return true;
  return (
    flow === target.inflows[0] &&
    !target.inflows.some((each) => hasMixed(contributionOf(each)) && !readsOnly(each, target))
  );
}

function readsOnly({ term }: Flow, only: Cell): boolean {
  const cells = new Set<Cell>();
  forEachCell(term, (cell) => cells.add(cell));
  return cells.size === 1 && cells.has(only);
}

function reachOf(source: Cell): number {
  const reached = new Set([source]);
  for (const cell of reached) {
    if (reached.size > MAX_REACH) break;
    for (const flow of cell.outflows) if (hasMixed(contributionOf(flow))) reached.add(flow.target);
  }
  return reached.size - 1;
}
