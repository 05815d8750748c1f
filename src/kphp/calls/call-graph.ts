import { NONE, sameList } from '../../base/lists.ts';
import { compareText } from '../../base/text.ts';
import { bodyOf } from '../binding/bind.ts';
import type { Body, Feature, Link } from '../binding/ops.ts';
import type { CallGraph } from '../check.ts';
import type { KphpClass } from '../program/class.ts';
import type { KphpFunction } from '../program/function.ts';
import type { Program } from '../program/program.ts';
import { Callers } from './callers.ts';
import { Escapes } from './escapes.ts';
import type { Reachability } from './reachability.ts';

/** What few functions are, and checks of the whole graph start from. */
type Rarity = Feature | 'tagged' | 'cloneHook';

/** The calls among the reachable functions. What is derived from them is built when first needed, and then kept up. */
export class ReachableGraph implements CallGraph {
  private knownFunctions: readonly KphpFunction[] | undefined;
  private knownCallers: Callers | undefined;
  private knownEscapes: Escapes | undefined;
  private readonly rare = new Map<Rarity, Set<KphpFunction>>();

  constructor(
    private readonly program: Program,
    private reachability: Reachability,
  ) {}

  /** Takes the functions that have a new body or liveness. Gives those whose calls may now throw other exceptions. */
  update(reachability: Reachability, renewed: ReadonlySet<KphpFunction>): Set<KphpFunction> {
    const old = this.reachability;
    this.reachability = reachability;
    if (reachability !== old) this.knownFunctions = undefined;
    for (const fn of renewed) this.classify(fn);
    const callers = this.knownCallers;
    if (!callers) return new Set();
    // The dispatcher of a typed callable gets new callees without a new body.
    const dispatchers = reachability === old ? NONE : [...old.implementers.keys(), ...reachability.implementers.keys()];
    const changed = [...renewed, ...dispatchers];
    for (const fn of changed) callers.set(fn, this.targetsOf(fn));
    const throwers = [...(this.knownEscapes?.update(changed) ?? NONE)];
    return new Set(throwers.flatMap((fn) => [...callers.of(fn)]));
  }

  get functions(): readonly KphpFunction[] {
    this.knownFunctions ??= this.reachability.functions.slice(0, this.reachability.reachableCount);
    return this.knownFunctions;
  }

  get cloneHooks(): readonly KphpFunction[] {
    return inOrder(this.rare.get('cloneHook'));
  }

  taggedWith(tag: `kphp-${string}`): readonly KphpFunction[] {
    return inOrder([...(this.rare.get('tagged') ?? NONE)].filter((fn) => fn.tag(tag)));
  }

  thatUse(feature: Feature): readonly KphpFunction[] {
    return inOrder(this.rare.get(feature));
  }

  linksOf(fn: KphpFunction): readonly Link[] {
    if (fn.liveness !== 'reachable') return NONE;
    const implementers = fn.kind === 'dispatcher' && this.reachability.implementers.get(fn);
    if (!implementers) return currentBody(fn).links;
    return implementers.flatMap(({ creator, lambda }) => {
      const op = currentBody(creator).links.find(({ target }) => target === lambda)?.op;
      return op?.kind === 'lambda'
        ? { op: { ...op, kind: 'callback' }, target: lambda, caught: NONE, isForked: false }
        : [];
    });
  }

  callersOf(fn: KphpFunction): readonly KphpFunction[] {
    return inOrder(this.callers.of(fn));
  }

  leadingTo(goals: Iterable<KphpFunction>): Set<KphpFunction> {
    const found = new Set(goals);
    for (const callee of found) {
      // Making a closure does not run it.
      for (const caller of this.callers.of(callee))
        if (callee.kind !== 'lambda' || this.calleesOf(caller).includes(callee)) found.add(caller);
    }
    return found;
  }

  exceptionsOf(fn: KphpFunction): readonly KphpClass[] {
    return this.escapes.of(fn).sort((a, b) => compareText(a.name, b.name));
  }

  linksThrowing(fn: KphpFunction, thrown: KphpClass): readonly Link[] {
    return this.linksOf(fn).filter((link) => this.escapes.through(link).includes(thrown));
  }

  get callers(): Callers {
    if (!this.knownCallers) {
      this.knownCallers = new Callers();
      for (const fn of this.functions) this.knownCallers.set(fn, this.targetsOf(fn));
    }
    return this.knownCallers;
  }

  private get escapes(): Escapes {
    if (!this.knownEscapes) {
      this.knownEscapes = new Escapes(this, this.callers, this.program.findBuiltinClass('Exception'));
      this.knownEscapes.update(this.thatUse('throw'));
    }
    return this.knownEscapes;
  }

  /** Each function that it calls or hands over. */
  calleesOf(fn: KphpFunction): readonly KphpFunction[] {
    if (fn.liveness !== 'reachable') return NONE;
    const implementers = fn.kind === 'dispatcher' && this.reachability.implementers.get(fn);
    return implementers ? implementers.map(({ lambda }) => lambda) : currentBody(fn).callees;
  }

  private targetsOf(fn: KphpFunction): readonly KphpFunction[] {
    const lambdas = fn.liveness === 'reachable' ? currentBody(fn).lambdas : NONE;
    return lambdas.length > 0 ? [...lambdas, ...this.calleesOf(fn)] : this.calleesOf(fn);
  }

  private classify(fn: KphpFunction): void {
    for (const members of this.rare.values()) members.delete(fn);
    if (fn.liveness !== 'reachable') return;
    const rarities: Rarity[] = [...currentBody(fn).features];
    if (fn.isTagged) rarities.push('tagged');
    if (fn.kind === 'method' && fn.name === '__clone') rarities.push('cloneHook');
    for (const rarity of rarities) this.rare.set(rarity, (this.rare.get(rarity) ?? new Set()).add(fn));
  }
}

/** The order in which they were found does not depend on earlier edits, as that of a set does. */
function inOrder(functions: Iterable<KphpFunction> = NONE): KphpFunction[] {
  return [...functions].sort((a, b) => a.place - b.place);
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
        sameList(link.caught, other.caught)
      );
    })
  );
}
