import type { RelatedLocation, RuleInfo } from '../../../base/finding.ts';
import type { Link } from '../../binding/ops.ts';
import type { CallGraph, CheckContext, KphpCheck } from '../../check.ts';
import type { KphpFunction } from '../../program/function.ts';
import { noteOn, noteOnStart } from '../pointing.ts';
import { findTags, wordsOf } from '../tags/read-tags.ts';
import { callsOf, describeLink, placeOf } from './chain.ts';
import { type ColourRule, type Palette, paletteOf, REMOVER } from './palette.ts';

const PALETTE =
  "class KphpConfiguration { const FUNCTION_PALETTE = [['fast slow' => 'Keep slow work out of hot paths']]; }";

const COLOUR: RuleInfo = {
  code: 'kphp/colour',
  severity: 'error',
  explanation:
    'A chain of calls has `@kphp-color` colours in an order that `KphpConfiguration::FUNCTION_PALETTE` forbids. Break the chain, or allow it with a longer rule further down in the same group.',
  bad: `${PALETTE}\n/** @kphp-color slow */\nfunction query() { echo 1; }\n/** @kphp-color fast */\nfunction render() { query(); }\nrender();`,
  good: `${PALETTE}\n/** @kphp-color slow */\nfunction query() { echo 1; }\n/** @kphp-color fast */\nfunction render() { echo 2; }\nquery();\nrender();`,
};

/** A function is visited once for each state of the rules in which it is reached, and states can multiply. */
const MAX_VISITS = 500_000;

interface Visit {
  readonly fn: KphpFunction;
  /** For each rule of the palette, how many of its colours the chain has had so far. */
  readonly progress: readonly number[];
  readonly from?: { readonly visit: Visit; readonly link: Link };
}

export const colours: KphpCheck = {
  rules: [COLOUR],
  program(graph, context) {
    const coloured = graph.taggedWith('kphp-color');
    const file = coloured[0]?.written?.file;
    if (file !== undefined) new ColourSearch(graph, context, coloured, paletteOf(context.program, file)).run();
  },
};

class ColourSearch {
  private readonly rules: readonly ColourRule[];
  private readonly coloursOf = new Map<KphpFunction, readonly string[]>();
  private readonly seen = new Map<KphpFunction, Set<string>>();
  private readonly visits: Visit[] = [];

  constructor(
    private readonly graph: CallGraph,
    private readonly context: CheckContext,
    coloured: readonly KphpFunction[],
    private readonly palette: Palette,
  ) {
    this.rules = palette.groups.flat();
    for (const fn of coloured) {
      if (fn.kind !== 'dispatcher' || fn.isAbstract)
        this.coloursOf.set(
          fn,
          findTags(fn.doc, 'kphp-color').flatMap((tag) => wordsOf(tag).slice(0, 1)),
        );
    }
  }

  run(): void {
    const { graph, visits } = this;
    const relevant = graph.leadingTo(this.coloursOf.keys());
    const { hasEntries, entries } = this.context.program;
    const isRoot = (fn: KphpFunction): boolean =>
      hasEntries ? fn.kind === 'script' && entries.includes(fn.written?.file ?? '') : graph.callersOf(fn).length === 0;
    const noProgress = this.rules.map(() => 0);
    for (const fn of [...relevant].filter(isRoot).sort((a, b) => a.place - b.place))
      visits.push({ fn, progress: this.advance(noProgress, fn) });
    for (const visit of visits) {
      if (visits.length > MAX_VISITS) return;
      for (const link of callsOf(graph, visit.fn)) if (relevant.has(link.target)) this.enter(link.target, visit, link);
    }
  }

  private enter(fn: KphpFunction, caller: Visit, link: Link): void {
    const own = this.coloursOf.get(fn);
    if (own && (own.includes(REMOVER) || pathOf(caller).some((visit) => visit.fn === fn))) return;
    const visit = {
      fn,
      progress: own ? this.advance(caller.progress, fn) : caller.progress,
      from: { visit: caller, link },
    };
    const broken = own ? this.brokenRules(visit.progress) : [];
    for (const rule of broken) this.report(rule, visit);
    const states = this.seen.get(fn) ?? new Set();
    const state = visit.progress.join();
    if (broken.length > 0 || states.has(state)) return;
    this.seen.set(fn, states.add(state));
    this.visits.push(visit);
  }

  private advance(progress: readonly number[], fn: KphpFunction): number[] {
    const own = this.coloursOf.get(fn) ?? [];
    return this.rules.map((rule, index) =>
      own.reduce((had, colour) => (rule.colours[had] === colour ? had + 1 : had), progress[index] ?? 0),
    );
  }

  private brokenRules(progress: readonly number[]): ColourRule[] {
    const applying = new Set(this.rules.filter((rule, index) => progress[index] === rule.colours.length));
    return this.palette.groups.flatMap((group) => {
      const deciding = group.findLast((rule) => applying.has(rule));
      return deciding?.error === undefined ? [] : [deciding];
    });
  }

  private report(rule: ColourRule, last: Visit): void {
    const path = pathOf(last);
    const first = path.findIndex(({ fn }) => this.coloursOf.get(fn)?.includes(rule.colours[0] ?? ''));
    const shown = path.slice(first === path.length - 1 ? 0 : first);
    const related = shown.flatMap(({ fn, from }, index): RelatedLocation[] => {
      const own = this.coloursOf.get(fn);
      const start = from || own ? [] : noteOnStart(fn, 'The chain starts here');
      return [
        ...start,
        ...(from && index > 0 ? describeLink(from.visit.fn, from.link) : []),
        ...(own ? noteOn(fn, `${fn.displayName} is ${own.join(', ')}`) : []),
      ];
    });
    const lastCall = path.map(({ from }) => from && placeOf(from.visit.fn, from.link.op)).findLast((place) => place);
    const message = `This call of ${last.fn.displayName} breaks the colour rule "${rule.colours.join(' ')}": ${rule.error}`;
    if (lastCall) this.context.report(COLOUR, lastCall, message, { related });
  }
}

function pathOf(last: Visit): Visit[] {
  const path: Visit[] = [];
  for (let visit: Visit | undefined = last; visit; visit = visit.from?.visit) path.push(visit);
  return path.reverse();
}
