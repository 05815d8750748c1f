import { bodyOf } from '../binding/bind.ts';
import type { Body, Feature, Link } from '../binding/ops.ts';
import type { CallGraph } from '../check.ts';
import { NONE, sameList } from '../lists.ts';
import type { KphpClass } from '../program/class.ts';
import type { KphpFunction } from '../program/function.ts';
import type { Program } from '../program/program.ts';
import type { Reachability } from './reachability.ts';

/** The index of the link through which an exception leaves; a built-in has none. */
type Escapes = Map<KphpClass, number>;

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
    this.functions = reachability.functions.slice(0, reachability.reachableCount);
  }

  taggedWith(tag: `kphp-${string}`): readonly KphpFunction[] {
    // A lambda's doc comment can change while it stays the same function.
    return this.selected('tagged', (fn) => fn.kind === 'lambda' || fn.isTagged).filter((fn) => fn.tag(tag));
  }

  methodsNamed(name: string): readonly KphpFunction[] {
    return this.selected(`${name}()`, (fn) => fn.kind === 'method' && fn.name === name);
  }

  thatUse(feature: Feature): readonly KphpFunction[] {
    const candidates = this.selected('features', (fn) => currentBody(fn).features.length > 0);
    return candidates.filter((fn) => currentBody(fn).features.includes(feature));
  }

  private selected(key: string, isSelected: (fn: KphpFunction) => boolean): readonly KphpFunction[] {
    const selection = this.selections.get(key) ?? this.functions.filter(isSelected);
    this.selections.set(key, selection);
    return selection;
  }

  linksOf(fn: KphpFunction): readonly Link[] {
    if (fn.kind === 'builtin') return NONE;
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
        for (const target of this.targetsOf(caller)) {
          const known = this.callers.get(target);
          if (!known) this.callers.set(target, [caller]);
          else if (known.at(-1) !== caller) known.push(caller);
        }
      }
    }
    return this.callers;
  }

  private targetsOf(fn: KphpFunction): readonly KphpFunction[] {
    const implementers = fn.kind === 'dispatcher' && this.reachability.implementers.get(fn);
    return implementers ? implementers.map(({ lambda }) => lambda) : targetsIn(currentBody(fn));
  }

  /** Takes in a new body that leaves the same functions reachable. False if the exceptions may now be others. */
  relink(fn: KphpFunction, old: Body, fresh: Body): boolean {
    const { callers, escapes } = this;
    const before = new Set(targetsIn(old));
    const after = new Set(targetsIn(fresh));
    for (const target of callers ? new Set([...before, ...after]) : []) {
      if (before.has(target) === after.has(target)) continue;
      const others = this.callersOf(target).filter((caller) => caller !== fn);
      const next = others.findIndex((caller) => caller.place > fn.place);
      if (after.has(target)) others.splice(next < 0 ? others.length : next, 0, fn);
      callers?.set(target, others);
    }
    if (!sameList(old.features, fresh.features)) this.selections.delete('features');
    const canThrow = (link: Link): boolean => [...this.thrownThrough(link)].length > 0;
    if (!escapes || !(escapes.has(fn) || fresh.links.some(canThrow))) return true;
    this.escapes = undefined;
    return false;
  }

  exceptionsOf(fn: KphpFunction): ReadonlyMap<KphpClass, Link | undefined> {
    const escapes = [...(this.escapesOf(fn) ?? [])];
    const links = escapes.length > 0 ? this.linksOf(fn) : NONE;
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
    const pending = new Set(this.thatUse('throw'));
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

function targetsIn({ callees, lambdas }: Body): readonly KphpFunction[] {
  return lambdas.length > 0 ? [...lambdas, ...callees] : callees;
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
        sameList(link.caught, other.caught)
      );
    })
  );
}
