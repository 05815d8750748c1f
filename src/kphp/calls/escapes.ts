import { NONE } from '../../base/lists.ts';
import type { Link } from '../binding/ops.ts';
import type { CallGraph } from '../check.ts';
import type { KphpClass } from '../program/class.ts';
import type { KphpFunction } from '../program/function.ts';
import type { Callers } from './callers.ts';

/** For each exception, the callee from which it first came; undefined for a `throw`. These never lead in a circle. */
type Witnesses = Map<KphpClass, KphpFunction | undefined>;

/**
 * The exceptions that can leave each function. After an edit, it forgets those that have lost their witness, then those
 * that these were witnesses of, and gathers them again.
 */
export class Escapes {
  private readonly byFunction = new Map<KphpFunction, Witnesses>();

  constructor(
    private readonly graph: Pick<CallGraph, 'linksOf'>,
    private readonly callers: Callers,
    /** What a built-in is taken to throw. */
    private readonly builtinException: KphpClass | undefined,
  ) {}

  /** In no set order. */
  of(fn: KphpFunction): KphpClass[] {
    if (fn.kind !== 'builtin') return [...(this.byFunction.get(fn)?.keys() ?? NONE)];
    return this.builtinException && fn.builtin?.flags?.includes('canThrow') ? [this.builtinException] : [];
  }

  /** Those that come out of a call or `throw`, and that no `try` around it catches. */
  through({ op, target, isForked, caught }: Link): KphpClass[] {
    let thrown: KphpClass[] = [];
    if (op.kind === 'throw') thrown = op.class ? [op.class] : [];
    else if (target && op.kind !== 'lambda' && !isForked) thrown = this.of(target);
    return caught.length > 0 ? thrown.filter((each) => !caught.some((base) => each.isSubtypeOf(base))) : thrown;
  }

  /** Takes the functions that have new links. Gives those whose exceptions may have changed. */
  update(relinked: readonly KphpFunction[]): Set<KphpFunction> {
    const changed = new Set<KphpFunction>();
    for (const fn of relinked) {
      for (const [thrown, witness] of this.byFunction.get(fn) ?? NONE) {
        const isWitnessed = (link: Link): boolean => link.target === witness && this.through(link).includes(thrown);
        if (!this.graph.linksOf(fn).some(isWitnessed)) this.forget(fn, thrown, changed);
      }
    }
    const pending = new Set([...relinked, ...changed]);
    for (const fn of pending) {
      pending.delete(fn);
      if (!this.gather(fn)) continue;
      changed.add(fn);
      for (const caller of this.callers.of(fn)) pending.add(caller);
    }
    return changed;
  }

  private forget(start: KphpFunction, thrown: KphpClass, changed: Set<KphpFunction>): void {
    const pending = [start];
    for (let fn = pending.pop(); fn; fn = pending.pop()) {
      const witnesses = this.byFunction.get(fn);
      witnesses?.delete(thrown);
      if (witnesses?.size === 0) this.byFunction.delete(fn);
      changed.add(fn);
      for (const caller of this.callers.of(fn))
        if (this.byFunction.get(caller)?.get(thrown) === fn) pending.push(caller);
    }
  }

  /** True if it has found more. */
  private gather(fn: KphpFunction): boolean {
    const witnesses: Witnesses = this.byFunction.get(fn) ?? new Map();
    const { size } = witnesses;
    for (const link of this.graph.linksOf(fn))
      for (const thrown of this.through(link)) if (!witnesses.has(thrown)) witnesses.set(thrown, link.target);
    if (witnesses.size > 0) this.byFunction.set(fn, witnesses);
    return witnesses.size > size;
  }
}
