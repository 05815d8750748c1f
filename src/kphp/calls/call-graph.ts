import { bodyOf } from '../binding/bind.ts';
import { type Body, type Feature, featuresOf, type Link } from '../binding/ops.ts';
import type { CallGraph } from '../check.ts';
import type { KphpClass } from '../program/class.ts';
import { findTag } from '../program/doc-tags.ts';
import type { KphpFunction } from '../program/function.ts';
import type { Program } from '../program/program.ts';
import type { Reachability } from './reachability.ts';

/** The index of the link through which an exception leaves; a built-in has none. */
type Escapes = Map<KphpClass, number>;

const NO_LINKS: readonly Link[] = [];

/** The calls among the reachable functions. It stands while edits leave each function's links as they were. */
export class ReachableGraph implements CallGraph {
  readonly functions: readonly KphpFunction[];
  private callers: Map<KphpFunction, KphpFunction[]> | undefined;
  private escapes: Map<KphpFunction, Escapes> | undefined;
  private readonly selections = new Map<string, readonly KphpFunction[]>();

  constructor(
    private readonly program: Program,
    private readonly reachability: Reachability,
  ) {
    const functions: KphpFunction[] = [];
    for (const [fn, liveness] of reachability.liveness) if (liveness === 'reachable') functions.push(fn);
    this.functions = functions;
  }

  taggedWith(tag: string): readonly KphpFunction[] {
    // A lambda's doc comment can change while it stays the same function.
    const candidates = this.selected(
      'tagged',
      (fn) => fn.kind === 'lambda' || fn.doc?.text.includes('@kphp-') === true,
    );
    return candidates.filter(({ doc }) => doc && findTag(doc, tag));
  }

  methodsNamed(name: string): readonly KphpFunction[] {
    return this.selected(`${name}()`, (fn) => fn.kind === 'method' && fn.name === name);
  }

  thatUse(feature: Feature): readonly KphpFunction[] {
    return this.selected(feature, (fn) => !fn.owner?.callable && currentBody(fn).features.includes(feature));
  }

  private selected(key: string, isSelected: (fn: KphpFunction) => boolean): readonly KphpFunction[] {
    const selection = this.selections.get(key) ?? this.functions.filter(isSelected);
    this.selections.set(key, selection);
    return selection;
  }

  linksOf(fn: KphpFunction): readonly Link[] {
    if (fn.kind === 'builtin') return NO_LINKS;
    const implementers = fn.owner?.callable && this.reachability.implementers.get(fn);
    if (!implementers) return currentBody(fn).links;
    return implementers.flatMap(({ creator, lambda }) => {
      const op = currentBody(creator).links.find(({ target }) => target === lambda)?.op;
      return op?.kind === 'lambda'
        ? { op: { ...op, kind: 'callback' }, target: lambda, caught: [], isForked: false }
        : [];
    });
  }

  callersOf(fn: KphpFunction): readonly KphpFunction[] {
    return this.allCallers().get(fn) ?? [];
  }

  private allCallers(): ReadonlyMap<KphpFunction, readonly KphpFunction[]> {
    if (!this.callers) {
      this.callers = new Map();
      for (const caller of this.functions) {
        for (const { target } of this.linksOf(caller)) {
          const known = target && this.callers.get(target);
          if (known && known.at(-1) !== caller) known.push(caller);
          else if (target && !known) this.callers.set(target, [caller]);
        }
      }
    }
    return this.callers;
  }

  /** Takes in new links that leave the same functions reachable. False if the exceptions may now be others. */
  relink(fn: KphpFunction, old: readonly Link[], fresh: readonly Link[]): boolean {
    const { callers, escapes, reachability } = this;
    const [before, after] = [old, fresh].map((links) => new Set(links.map(({ target }) => target)));
    for (const target of callers ? new Set([...(before ?? []), ...(after ?? [])]) : []) {
      if (!target || before?.has(target) === after?.has(target)) continue;
      const others = this.callersOf(target).filter((caller) => caller !== fn);
      const next = others.findIndex((caller) => reachability.placeOf(caller) > reachability.placeOf(fn));
      if (after?.has(target)) others.splice(next < 0 ? others.length : next, 0, fn);
      callers?.set(target, others);
    }
    const features = [...featuresOf(old), ...featuresOf(fresh)];
    for (const feature of features) this.selections.delete(feature);
    const canThrow = (link: Link): boolean => [...this.thrownThrough(link)].length > 0;
    if (!escapes || !(escapes.has(fn) || fresh.some(canThrow))) return true;
    this.escapes = undefined;
    return false;
  }

  exceptionsOf(fn: KphpFunction): ReadonlyMap<KphpClass, Link | undefined> {
    const escapes = [...(this.escapesOf(fn) ?? [])];
    const links = escapes.length > 0 ? this.linksOf(fn) : NO_LINKS;
    return new Map(escapes.map(([thrown, index]) => [thrown, links[index]]));
  }

  thrownBy(fn: KphpFunction): Iterable<KphpClass> {
    return this.escapesOf(fn)?.keys() ?? [];
  }

  private escapesOf(fn: KphpFunction): Escapes | undefined {
    if (fn.kind === 'builtin') {
      const exception = fn.builtin?.flags?.includes('canThrow')
        ? this.program.findBuiltinClass('Exception')
        : undefined;
      return exception && new Map([[exception, -1]]);
    }
    return (this.escapes ?? this.propagate()).get(fn);
  }

  private propagate(): Map<KphpFunction, Escapes> {
    const all = new Map<KphpFunction, Escapes>();
    this.escapes = all;
    const pending = new Set<KphpFunction>();
    const gather = (fn: KphpFunction): void => {
      let own = all.get(fn);
      const before = own?.size ?? 0;
      for (const [index, link] of this.linksOf(fn).entries()) {
        for (const thrown of this.thrownThrough(link)) {
          if (own?.has(thrown) || link.caught.some((caught) => thrown.isSubtypeOf(caught))) continue;
          own = (own ?? new Map()).set(thrown, index);
        }
      }
      if (!own || own.size === before) return;
      all.set(fn, own);
      for (const caller of this.callersOf(fn)) pending.add(caller);
    };
    // Callees mostly come after their callers, so few functions are gathered twice.
    for (const fn of this.functions.toReversed()) {
      pending.delete(fn);
      gather(fn);
    }
    for (const fn of pending) {
      pending.delete(fn);
      gather(fn);
    }
    return all;
  }

  private thrownThrough({ op, target, isForked }: Link): Iterable<KphpClass> {
    if (op.kind === 'throw') return op.class ? [op.class] : [];
    return target && op.kind !== 'lambda' && !isForked ? this.thrownBy(target) : [];
  }
}

/** Readers of the graph run again after each edit, so they need not be listed as readers of each body. */
function currentBody(fn: KphpFunction): Body {
  return fn.lambda?.body ?? fn.body?.latest ?? bodyOf(fn);
}

export function sameLinks(a: readonly Link[], b: readonly Link[]): boolean {
  const classOf = ({ op }: Link): KphpClass | undefined => ('class' in op ? op.class : undefined);
  return (
    a.length === b.length &&
    a.every((link, index) => {
      const other = b[index] as Link;
      return (
        link.target === other.target &&
        link.op.kind === other.op.kind &&
        link.isForked === other.isForked &&
        classOf(link) === classOf(other) &&
        link.caught.length === other.caught.length &&
        link.caught.every((caught, at) => caught === other.caught[at])
      );
    })
  );
}
