import type { Task } from '../../base/task.ts';
import { bodyOf } from '../binding/bind.ts';
import { dispatched } from '../binding/dispatch.ts';
import type { Link } from '../binding/ops.ts';
import type { KphpClass } from '../program/class.ts';
import { findTag } from '../program/doc-tags.ts';
import type { KphpFunction, Liveness } from '../program/function.ts';
import { isForced } from '../program/outline.ts';
import type { Program } from '../program/program.ts';

/** Built-in interfaces whose methods the runtime calls. */
const RUNTIME_INTERFACES = ['ArrayAccess', 'VK\\TL\\RpcFunction', 'VK\\TL\\RpcFunctionFetcher'];
const FUNCTIONS_BETWEEN_YIELDS = 64;
const ROOT = -1;

/** A closure that is given to a typed callable, with the function that creates it. */
export interface Implementer {
  readonly creator: KphpFunction;
  readonly lambda: KphpFunction;
}

/** Finds which functions the compiler keeps, and binds each as it comes to it. */
export class Reachability {
  /** In the order found. */
  readonly liveness = new Map<KphpFunction, Liveness>();
  readonly open = new Set<KphpFunction>();
  /** By the dispatcher of the typed callable. */
  readonly implementers = new Map<KphpFunction, Implementer[]>();
  private readonly pending: KphpFunction[] = [];
  /** Each function's place in `pending`, and that of the function whose link found it. */
  private readonly places = new Map<KphpFunction, number>();
  private readonly finders: number[] = [];
  private done = 0;
  private readonly createdLambdas: KphpFunction[] = [];
  private readonly liveOrigins = new Set<KphpFunction>();

  constructor(private readonly program: Program) {}

  *find(): Task<void> {
    const { program } = this;
    const { byFile } = program.declarations;
    const files = [...new Set([...program.entries, ...[...byFile.keys()].sort()])].flatMap(
      (file) => byFile.get(file) ?? [],
    );
    const classes = files.flatMap((file) =>
      file.classes.flatMap((slot) => (slot.class?.kind === 'trait' ? [] : (slot.class ?? []))),
    );
    const declared = [
      ...files.flatMap((file) => file.functions),
      ...classes.flatMap(({ members }) => [...members.methods.values()]),
    ];

    for (const { script } of files) this.mark(script, 'reachable');
    for (const { initializer } of classes) if (initializer) this.mark(initializer, 'reachable');
    const runtimeInterfaces = RUNTIME_INTERFACES.flatMap((name) => program.findBuiltinClass(name) ?? []);
    for (const { members } of [...runtimeInterfaces, ...classes.filter(isKeptInterface)]) {
      for (const method of members.methods.values()) if (!method.isStatic) this.mark(dispatched(method), 'reachable');
    }
    for (const fn of declared) {
      if (fn.owner && (fn.name === '__toString' || fn.name === '__wakeup') && !fn.isAbstract)
        this.mark(fn, 'reachable');
      else if (findTag(fn.doc, 'kphp-lib-export')) this.markOpen(fn);
    }
    yield* this.follow('reachable');

    const ownFiles = new Set(files.map(({ outline }) => outline.file).filter((file) => program.isOwnFile(file)));
    const own = declared.filter(({ written }) => written && ownFiles.has(written.file));
    if (!program.hasEntries) yield* this.reachAll(own.filter(({ isAbstract }) => !isAbstract));

    for (const fn of declared) {
      if (!this.liveness.has(fn) && isAlwaysRead(fn) && !fn.signature.generics) this.mark(fn, 'required');
    }
    for (const lambda of this.createdLambdas) this.mark(lambda, 'required');
    yield* this.follow('required');
    for (const fn of own) if (!this.liveOrigins.has(fn)) this.mark(fn, 'dormant');
    yield* this.follow('dormant');
  }

  placeOf(fn: KphpFunction): number {
    return this.places.get(fn) ?? Number.POSITIVE_INFINITY;
  }

  /** Whether `find` would go just the same way with a function's new links: all that differ lead where others led first. */
  standsWith(fn: KphpFunction, old: readonly Link[], fresh: readonly Link[]): boolean {
    if (!this.program.hasEntries) return false;
    const place = this.placeOf(fn);
    const decisive = (links: readonly Link[]): KphpFunction[] => {
      const targets = links.flatMap(({ op, target }) => {
        if (!target || target.kind === 'builtin') return [];
        const found = this.placeOf(target);
        const finder = this.finders[found] ?? place;
        const isKnown =
          found <= place || (finder === ROOT ? this.liveness.get(target) === 'reachable' : finder < place);
        return op.kind === 'lambda' || !(isKnown || fn.liveness === 'dormant') ? target : [];
      });
      return [...new Set(targets)];
    };
    const isSame = (before: readonly KphpFunction[], after: readonly KphpFunction[]): boolean =>
      before.length === after.length && before.every((target, index) => target === after[index]);
    // Creating a closure does not make it reachable; its first call does.
    const calls = (links: readonly Link[]): Link[] => links.filter(({ op }) => op.kind !== 'lambda');
    return isSame(decisive(old), decisive(fresh)) && isSame(decisive(calls(old)), decisive(calls(fresh)));
  }

  /** Without entries, all functions count. Those that nothing calls come first, so that the rest get their types. */
  private *reachAll(functions: readonly KphpFunction[]): Task<void> {
    const called = new Set<KphpFunction>();
    const noteCalls = (caller: KphpFunction): void => {
      for (const { target, op } of bodyOf(caller).links) {
        if (target && op.kind === 'lambda') noteCalls(target);
        else if (target && target.origin !== caller.outermost) called.add(target.origin);
      }
    };
    for (const [index, fn] of functions.entries()) {
      if (!this.liveOrigins.has(fn)) noteCalls(fn);
      if (index % FUNCTIONS_BETWEEN_YIELDS === 0) yield;
    }
    for (const isCalled of [false, true]) {
      for (const fn of functions.filter((each) => !this.liveOrigins.has(each) && called.has(each) === isCalled))
        this.markOpen(fn);
      yield* this.follow('reachable');
    }
    for (const lambda of this.createdLambdas) {
      this.markOpen(lambda);
      yield* this.follow('reachable');
    }
  }

  private markOpen(fn: KphpFunction): void {
    if (!this.liveness.has(fn)) this.open.add(fn);
    this.mark(fn, 'reachable');
  }

  private mark(fn: KphpFunction, liveness: Liveness, finder = ROOT): void {
    if (fn.kind === 'builtin' || this.liveness.has(fn)) return;
    this.liveness.set(fn, liveness);
    if (fn.kind !== 'dispatcher') this.liveOrigins.add(fn.origin);
    this.places.set(fn, this.pending.length);
    this.finders.push(finder);
    this.pending.push(fn);
  }

  private *follow(liveness: Liveness): Task<void> {
    while (this.done < this.pending.length) {
      const fn = this.pending[this.done++] as KphpFunction;
      for (const { op, target } of bodyOf(fn).links) {
        if (!target) continue;
        if (op.kind === 'lambda' && liveness === 'reachable') this.create(fn, target);
        else if (op.kind === 'lambda' || liveness !== 'dormant') this.mark(target, liveness, this.done - 1);
      }
      if (liveness === 'reachable' && fn.owner?.callable)
        for (const { lambda } of this.implementers.get(fn) ?? []) this.mark(lambda, liveness, this.done - 1);
      if (this.done % FUNCTIONS_BETWEEN_YIELDS === 0) yield;
    }
  }

  /** A closure counts only once something calls it, or calls the typed callable that it was given to. */
  private create(creator: KphpFunction, lambda: KphpFunction): void {
    this.createdLambdas.push(lambda);
    const dispatcher = lambda.lambda?.interface?.members.methods.get('__invoke');
    if (!dispatcher) return;
    const known = this.implementers.get(dispatcher) ?? [];
    this.implementers.set(dispatcher, known);
    known.push({ creator, lambda });
    if (this.liveness.has(dispatcher)) this.mark(lambda, 'reachable', this.done - 1);
  }
}

function isKeptInterface({ kind, written }: KphpClass): boolean {
  return kind === 'interface' && findTag(written?.node.doc, 'kphp-required') !== undefined;
}

function isAlwaysRead({ owner, isStatic, isAbstract, written, doc }: KphpFunction): boolean {
  const isFromTrait =
    owner !== undefined &&
    owner.traits.length > 0 &&
    !owner.written?.node.members.some((member) => member === written?.node);
  return (owner !== undefined && (!isStatic || isAbstract)) || isFromTrait || isForced(doc);
}
