// Where values that no type holds together meet, the solver leaves `unknown`. This finds the place where they met.
import { compareText } from '../../base/text.ts';
import { join, limitArrayDepth } from '../lattice/join.ts';
import { ANY, KphpType } from '../lattice/type.ts';
import type { Program } from '../program/program.ts';
import { Cached } from '../tracking.ts';
import { inflowsOf, isWide } from './explain.ts';
import { type Cell, contributionOf, evaluate, type Flow, forEachCell } from './graph.ts';

/** A clash inside a larger cycle of unknown cells goes unreported. */
const MAX_CYCLE_CELLS = 24;
/** Types that are still growing by then contain themselves, and clash with nothing. */
const MAX_ROUNDS = 32;

export interface Clash<T> {
  /** The value that does not go with those before it, and the one among them to show. */
  readonly later: T;
  readonly earlier: T;
  readonly laterType: KphpType;
  readonly earlierType: KphpType;
}

/** Unknown types are left out, since they have been reported already or cannot be. */
export function findClash<T>(values: readonly T[], typeOf: (value: T) => KphpType): Clash<T> | undefined {
  const known = values.filter((value) => !typeOf(value).hasUnknown);
  let joined = ANY;
  for (const [index, later] of known.entries()) {
    joined = join(joined, typeOf(later));
    if (!joined.hasUnknown) continue;
    const before = known.slice(0, index);
    const earlier = before.find((each) => join(typeOf(each), typeOf(later)).hasUnknown) ?? before.at(-1);
    return earlier === undefined
      ? undefined
      : { later, earlier, laterType: typeOf(later), earlierType: typeOf(earlier) };
  }
  return undefined;
}

export function clashIn(program: Program, cell: Cell): Clash<Flow> | undefined {
  const { details } = cell;
  details.clash ??= new Cached(
    program.tracker,
    () => plainClash(inflowsOf(program, cell)) ?? clashInCycle(program, cell),
  );
  return details.clash.get();
}

function plainClash(inflows: readonly Flow[]): Clash<Flow> | undefined {
  return findClash(inflows, contributionOf);
}

/** In `$a = f($a)`, or through a reference, a clash spoils one of its own two sides. So the cycle is solved again. */
function clashInCycle(program: Program, start: Cell): Clash<Flow> | undefined {
  const cycle = new Map([[start, inflowsOf(program, start)]]);
  let isCyclic = false;
  for (const inflows of cycle.values()) {
    if (inflows.some(({ term }) => term instanceof KphpType && term.hasUnknown) || plainClash(inflows))
      return undefined;
    const sources: Cell[] = [];
    for (const { term } of inflows) forEachCell(term, (cell) => cell.type.hasUnknown && sources.push(cell));
    isCyclic ||= sources.includes(start);
    for (const source of sources) {
      if (cycle.has(source)) continue;
      if (cycle.size === MAX_CYCLE_CELLS || isWide(program, source)) return undefined;
      cycle.set(source, inflowsOf(program, source));
    }
  }
  if (!isCyclic) return undefined;
  const solved = [...cycle.keys()].map((cell) => ({ cell, type: cell.type }));
  try {
    for (const { cell } of solved) cell.type = cell.declared ?? ANY;
    const clash = replay([...cycle.values()].flat().sort(bySource));
    return clash?.later.target === start ? clash : undefined;
  } finally {
    for (const { cell, type } of solved) cell.type = type;
  }
}

function bySource(a: Flow, b: Flow): number {
  const key = ({ owner, op, role }: Flow): string =>
    `${owner.written?.file} ${String(op.node.start).padStart(9)} ${role}`;
  return compareText(key(a), key(b));
}

function readsEmptyCell({ term }: Flow): boolean {
  let isEmpty = false;
  forEachCell(term, (cell) => {
    isEmpty ||= cell.type.isEmpty;
  });
  return isEmpty;
}

function replay(flows: readonly Flow[]): Clash<Flow> | undefined {
  const lastWidening = new Map<Cell, Flow>();
  for (let round = 0, hasGrown = true; hasGrown && round < MAX_ROUNDS; round++) {
    hasGrown = false;
    for (const later of flows) {
      const { target, op } = later;
      if (readsEmptyCell(later)) continue;
      const added = contributionOf(later);
      // In `$a += 1` the clash is inside the value, between the target and the right side.
      const laterType = added.hasUnknown && op.kind === 'update' ? evaluate(op.operands[1].term) : added;
      if (laterType.hasUnknown) continue;
      const wider = join(target.type, laterType);
      const earlier = lastWidening.get(target);
      if (wider.hasUnknown) return earlier && { earlier, later, earlierType: target.type, laterType };
      if (added.hasUnknown || limitArrayDepth(wider).equals(target.type)) continue;
      target.type = limitArrayDepth(wider);
      lastWidening.set(target, later);
      hasGrown = true;
    }
  }
  return undefined;
}
