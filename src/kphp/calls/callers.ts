import { NONE, sameList } from '../../base/lists.ts';
import type { KphpFunction } from '../program/function.ts';

/** The calls among functions, backwards. */
export class Callers {
  private readonly targets = new Map<KphpFunction, readonly KphpFunction[]>();
  private readonly byTarget = new Map<KphpFunction, Set<KphpFunction>>();

  /** In no set order. */
  of(fn: KphpFunction): Iterable<KphpFunction> {
    return this.byTarget.get(fn) ?? NONE;
  }

  set(caller: KphpFunction, targets: readonly KphpFunction[]): void {
    const old = this.targets.get(caller) ?? NONE;
    if (sameList(old, targets)) return;
    for (const target of old) {
      const callers = this.byTarget.get(target);
      if (callers?.delete(caller) && callers.size === 0) this.byTarget.delete(target);
    }
    for (const target of targets) {
      const callers = this.byTarget.get(target);
      if (callers) callers.add(caller);
      else this.byTarget.set(target, new Set([caller]));
    }
    if (targets.length > 0) this.targets.set(caller, targets);
    else this.targets.delete(caller);
  }
}
