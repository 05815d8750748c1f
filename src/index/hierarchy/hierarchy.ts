import type { ClassInfo } from '../project.ts';
import type { Resolver } from '../resolver.ts';
import { type ClassSymbol, type Supertype, supertypesOf } from '../symbols.ts';
import type { ReadKey } from '../tracking/read-key.ts';
import type { Recorder } from '../tracking/recorder.ts';
import { ResolvedClass } from './resolved-class.ts';

/** Every class holds a table of its ancestors, so an endless chain would cost quadratic time and deep recursion. */
const MAX_SUPERTYPES = 400;
/** Also what ends a cycle of aliases. */
const MAX_ALIAS_CHAIN = 8;

interface Links {
  readonly symbol: ClassSymbol;
  readonly additions: readonly ClassSymbol[];
  readonly parent: ClassSymbol | undefined;
  readonly interfaces: readonly ClassSymbol[];
  readonly traits: readonly ClassSymbol[];
  readonly isComplete: boolean;
  readonly reads: ReadonlySet<ReadKey>;
}

interface Resolved {
  readonly info: ClassInfo;
  readonly reads: ReadonlySet<ReadKey>;
}

/** Links classes to their supertypes, for one revision. */
export class Hierarchy {
  private readonly links = new Map<ClassSymbol, Links>();
  private readonly resolved = new Map<ClassSymbol, Resolved>();

  constructor(
    private readonly resolver: Resolver,
    private readonly recorder: Recorder,
  ) {}

  find(name: string, from: string | undefined): ClassInfo | undefined {
    const symbol = this.findSymbol(name, from);
    return symbol && this.infoOf(symbol);
  }

  directSubtypes(name: string): ClassInfo[] {
    const key = name.toLowerCase();
    return this.resolver
      .possibleSubtypes(name)
      .filter(
        (each): each is ClassSymbol =>
          each.kind === 'class' && supertypesOf(each).some((supertype) => supertype.name.toLowerCase() === key),
      )
      .map((symbol) => this.infoOf(symbol));
  }

  /** Whoever gets a class can reach its whole hierarchy, and so depends on all of it. */
  infoOf(symbol: ClassSymbol): ClassInfo {
    const { info, reads } = this.resolve(symbol);
    this.recorder.noteAll(reads);
    return info;
  }

  private findSymbol(name: string, from: string | undefined): ClassSymbol | undefined {
    let declaration = this.resolver.choose('class', name, from, true);
    for (let hops = 0; declaration?.kind === 'alias' && hops < MAX_ALIAS_CHAIN; hops++) {
      declaration = this.resolver.choose('class', declaration.target, declaration.file, true);
    }
    return declaration?.kind === 'class' ? declaration : undefined;
  }

  private resolve(declared: ClassSymbol): Resolved {
    let resolved = this.resolved.get(declared);
    if (resolved) return resolved;
    const { symbol, additions, parent, interfaces, traits, isComplete } = this.linksOf(declared);
    const { reads, isCyclic, isTooDeep } = this.survey(declared);
    // Every class on a cycle loses all its supertypes, so the result does not depend on which was asked for first.
    const isCut = isCyclic || isTooDeep;
    const infos = (symbols: readonly ClassSymbol[]): ClassInfo[] =>
      isCut ? [] : symbols.map((each) => this.resolve(each).info);
    const supertypes = {
      parent: infos(parent ? [parent] : [])[0],
      interfaces: infos(interfaces),
      traits: infos(traits),
    };
    const areWhole = [supertypes.parent, ...supertypes.interfaces, ...supertypes.traits].every(
      (each) => each?.isComplete ?? true,
    );
    const info = new ResolvedClass({
      symbol,
      additions,
      ...supertypes,
      isComplete: isComplete && areWhole && !isCut,
      isCyclic,
    });
    resolved = { info, reads };
    this.resolved.set(declared, resolved);
    return resolved;
  }

  private survey(start: ClassSymbol): {
    reads: Set<ReadKey>;
    isCyclic: boolean;
    isTooDeep: boolean;
  } {
    const reads = new Set<ReadKey>();
    const reached = new Set([start]);
    let isCyclic = false;
    for (const symbol of reached) {
      if (reached.size > MAX_SUPERTYPES) break;
      const links = this.linksOf(symbol);
      for (const read of links.reads) reads.add(read);
      for (const supertype of [...(links.parent ? [links.parent] : []), ...links.interfaces, ...links.traits]) {
        isCyclic ||= supertype === start;
        reached.add(supertype);
      }
    }
    return { reads, isCyclic, isTooDeep: reached.size > MAX_SUPERTYPES };
  }

  private linksOf(declared: ClassSymbol): Links {
    let links = this.links.get(declared);
    if (links) return links;
    const reads = new Set<ReadKey>();
    links = this.recorder.recordInto(reads, () => {
      const additions = this.additionsTo(declared);
      const symbol = additions.reduce(mergeHeaders, declared);
      let isComplete = true;
      const findAll = (supertypes: readonly Supertype[]): ClassSymbol[] =>
        supertypes.flatMap(({ name }) => {
          const found = this.findSymbol(name, symbol.builtin ? undefined : symbol.file);
          isComplete &&= found !== undefined;
          return found ?? [];
        });
      const parent = findAll(symbol.parent ? [symbol.parent] : [])[0];
      const interfaces = findAll(symbol.interfaces);
      const traits = findAll(symbol.traits);
      return { symbol, additions, parent, interfaces, traits, isComplete, reads };
    });
    this.links.set(declared, links);
    return links;
  }

  private additionsTo(symbol: ClassSymbol): ClassSymbol[] {
    if (symbol.isAnonymous) return [];
    const others = this.resolver.declarations('class', symbol.name, false);
    return others.filter((other): other is ClassSymbol => this.resolver.complements(symbol, other));
  }
}

/** The members stay apart, so that `symbol.methods` holds only what its own file declares. */
function mergeHeaders(symbol: ClassSymbol, addition: ClassSymbol): ClassSymbol {
  const both = (own: readonly Supertype[], added: readonly Supertype[]): Supertype[] => [
    ...own,
    ...added.filter(({ name }) => !own.some((each) => each.name.toLowerCase() === name.toLowerCase())),
  ];
  const mixins = [...(symbol.mixins ?? []), ...(addition.mixins ?? [])];
  return {
    ...symbol,
    parent: symbol.parent ?? addition.parent,
    interfaces: both(symbol.interfaces, addition.interfaces),
    traits: both(symbol.traits, addition.traits),
    traitRules: symbol.traitRules ?? addition.traitRules,
    templates: symbol.templates ?? addition.templates,
    mixins: mixins.length > 0 ? mixins : undefined,
  };
}
