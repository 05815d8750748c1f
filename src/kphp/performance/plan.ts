// Which inspections apply where: a tag reaches down the calls until it meets a function with a tag of its own.
import type { RelatedLocation } from '../../base/finding.ts';
import type { Comment } from '../../syntax/tree.ts';
import type { CallGraph } from '../check.ts';
import type { Engine } from '../engine.ts';
import { locationOf } from '../inference/explain.ts';
import { findTag, type KphpTag } from '../program/doc-tags.ts';
import type { KphpFunction } from '../program/function.ts';
import { Source } from '../tracking.ts';
import { INSPECTIONS, type Inspection } from './rules.ts';

export const PERFORMANCE_TAGS = ['kphp-warn-performance', 'kphp-analyze-performance'] as const;
export type PerformanceTag = (typeof PERFORMANCE_TAGS)[number];

const ALL = (1 << INSPECTIONS.length) - 1;
/** A longer chain keeps the steps next to its two ends. */
const MAX_CHAIN = 12;

/** Sets of inspections, as bits in the order of INSPECTIONS. */
interface Choice {
  enabled: number;
  disabled: number;
  readonly isOwn: boolean;
  /** For each inspection, the caller that passed it on. */
  readonly callers: (KphpFunction | undefined)[];
}

interface Dispute {
  readonly fn: KphpFunction;
  readonly tag: PerformanceTag;
  readonly inspection: Inspection;
  readonly callers: readonly KphpFunction[];
}

/** A string says what is wrong with the tag. */
export function readChoice({ value }: KphpTag): Choice | string {
  const choice: Choice = { enabled: 0, disabled: 0, isOwn: true, callers: [] };
  const known = `all, ${INSPECTIONS.join(', ')}`;
  if (value === '') return `Name the inspections: ${known}`;
  for (const word of value.split(/\s+/)) {
    const name = word.replace(/^!/, '');
    const index = INSPECTIONS.indexOf(name as Inspection);
    if (index < 0 && name !== 'all') return `There is no inspection ${name}; the names are ${known}`;
    choice[name === word ? 'enabled' : 'disabled'] |= index < 0 ? ALL : 1 << index;
  }
  return choice;
}

function ownTag(fn: KphpFunction, tag: PerformanceTag): [file: string, tag: KphpTag] | undefined {
  const classSource = fn.kind === 'method' ? fn.owner?.written : undefined;
  const docs: [string | undefined, Comment | undefined][] = [
    [fn.written?.file, fn.doc],
    [classSource?.file, classSource?.node.doc],
  ];
  for (const [file, doc] of docs) {
    const found = findTag(doc, tag);
    if (found && file !== undefined) return [file, found];
  }
  return undefined;
}

function active({ enabled, disabled }: Choice): number {
  return enabled & ~disabled;
}

export class InspectionPlan {
  private choices = new Map<PerformanceTag, Map<KphpFunction, Choice>>();
  private currentDisputes: Dispute[] = [];
  private linksVersion = 0;
  private readonly taggedFiles = new Set<string>();
  private readonly source = new Source();

  constructor(private readonly engine: Engine) {}

  get disputes(): readonly Dispute[] {
    this.engine.program.tracker.read(this.source);
    return this.currentDisputes;
  }

  update(files: ReadonlySet<string>): void {
    const { program, graph, linksVersion } = this.engine;
    let isStale = linksVersion !== this.linksVersion && this.taggedFiles.size > 0;
    for (const file of files) {
      if (this.taggedFiles.delete(file)) isStale = true;
      if (!program.declaredIn(file)?.outline.tree.text.includes('-performance')) continue;
      this.taggedFiles.add(file);
      isStale = true;
    }
    this.linksVersion = linksVersion;
    if (!isStale) return;
    const old = this.choices;
    this.currentDisputes = [];
    this.choices = new Map(PERFORMANCE_TAGS.map((tag) => [tag, this.spread(graph, tag)]));
    for (const [tag, choices] of this.choices) {
      const before = old.get(tag);
      for (const fn of [...choices.keys(), ...(before?.keys() ?? [])]) {
        const [was, is] = [before?.get(fn), choices.get(fn)];
        if (fn.report && (was && active(was)) !== (is && active(is))) program.tracker.invalidate(fn.report);
      }
    }
    program.tracker.change(this.source);
  }

  /** The inspections that a tag enables in a function. */
  enabledBy(tag: PerformanceTag, fn: KphpFunction): readonly Inspection[] | undefined {
    const choice = this.choices.get(tag)?.get(fn);
    return choice && INSPECTIONS.filter((_, index) => active(choice) & (1 << index));
  }

  /** The calls from a function up to the tag that enables an inspection in it. */
  chain(tag: PerformanceTag, fn: KphpFunction, inspection: Inspection): RelatedLocation[] {
    const { graph, program } = this.engine;
    program.tracker.read(this.source);
    const steps: RelatedLocation[] = [];
    const callerOf = (callee: KphpFunction): KphpFunction | undefined =>
      this.choices.get(tag)?.get(callee)?.callers[INSPECTIONS.indexOf(inspection)];
    let callee = fn;
    for (let caller = callerOf(callee); caller; caller = callerOf(callee)) {
      const target = callee;
      const link =
        caller.written && caller.kind !== 'dispatcher'
          ? graph.linksOf(caller).find((each) => each.target === target)
          : undefined;
      if (link)
        steps.push({ ...locationOf(caller, link.op), message: `${caller.displayName} calls ${callee.displayName}` });
      callee = caller;
    }
    const [file, found] = ownTag(callee, tag) ?? [];
    if (file !== undefined && found)
      steps.push({ file, start: found.start, end: found.end, message: `${callee.displayName} enables ${inspection}` });
    return steps.length > MAX_CHAIN ? [...steps.slice(0, MAX_CHAIN / 2), ...steps.slice(-MAX_CHAIN / 2)] : steps;
  }

  private spread(graph: CallGraph, tag: PerformanceTag): Map<KphpFunction, Choice> {
    const choices = new Map<KphpFunction, Choice>();
    for (const fn of this.taggedFiles.size > 0 ? graph.functions : []) {
      const found =
        this.taggedFiles.has(fn.written?.file ?? '') || fn.owner?.traits.length ? ownTag(fn, tag) : undefined;
      const choice = found && readChoice(found[1]);
      if (typeof choice === 'object') choices.set(fn, choice);
    }
    const pending = [...choices.keys()];
    for (const caller of pending) {
      for (const { op, target } of graph.linksOf(caller)) {
        if (!target || target.kind === 'builtin' || op.kind === 'lambda') continue;
        const choice = choices.get(target) ?? { enabled: 0, disabled: 0, isOwn: false, callers: [] };
        choices.set(target, choice);
        if (!choice.isOwn && this.inherit(tag, target, choice, caller, choices.get(caller) as Choice))
          pending.push(target);
      }
    }
    return choices;
  }

  /** True if the callee's choice has grown. */
  private inherit(tag: PerformanceTag, fn: KphpFunction, choice: Choice, caller: KphpFunction, given: Choice): boolean {
    const disputed = (active(choice) & given.disabled) | (choice.disabled & active(given));
    const index = INSPECTIONS.findIndex((_, at) => disputed & (1 << at));
    const inspection = INSPECTIONS[index];
    if (inspection) {
      this.currentDisputes.push({ fn, tag, inspection, callers: [choice.callers[index] ?? caller, caller] });
      return false;
    }
    const added = (given.enabled & ~choice.enabled) | (given.disabled & ~choice.disabled);
    for (const at of INSPECTIONS.keys()) if (added & (1 << at)) choice.callers[at] ??= caller;
    choice.enabled |= given.enabled;
    choice.disabled |= given.disabled;
    return added !== 0;
  }
}
