import { sameList } from '../../base/lists.ts';
import type { Task } from '../../base/task.ts';
import { bodyOf } from '../binding/bind.ts';
import { dispatched } from '../binding/dispatch.ts';
import type { Body } from '../binding/ops.ts';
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
interface Implementer {
  readonly creator: KphpFunction;
  readonly lambda: KphpFunction;
}

/**
 * Finds which functions the compiler keeps, and binds each as it comes to it. It runs again after many edits, so it
 * notes on each function its place in the order, which is much faster than a map.
 */
export class Reachability {
  /** In the order found: the reachable ones, then the required, then the dormant. */
  readonly functions: KphpFunction[] = [];
  reachableCount = 0;
  readonly open = new Set<KphpFunction>();
  /** By the dispatcher of the typed callable. */
  readonly implementers = new Map<KphpFunction, Implementer[]>();
  private readCount = 0;
  /** For each function, the place of the one whose call found it. */
  private readonly finders: number[] = [];
  private done = 0;
  private readonly createdLambdas: KphpFunction[] = [];
  /** The functions of which some copy was found. */
  private readonly copied = new Set<KphpFunction>();

  constructor(private readonly program: Program) {}

  /** It spoils the places of any earlier run. */
  *find(): Task<void> {
    const { program } = this;
    const declared = this.markRoots();
    yield* this.follow('reachable');
    const unreached = declared.filter((fn) => !this.has(fn));
    const own = unreached.filter(({ written }) => written && program.isOwnFile(written.file));
    if (!program.hasEntries) yield* this.reachAll(own.filter(({ isAbstract }) => !isAbstract));
    this.reachableCount = this.functions.length;

    for (const fn of unreached) if (isAlwaysRead(fn) && !fn.signature.generics) this.mark(fn);
    for (const lambda of this.createdLambdas) this.mark(lambda);
    yield* this.follow('required');
    this.readCount = this.functions.length;

    for (const fn of own) if (!this.hasCopyOf(fn)) this.mark(fn);
    yield* this.follow('dormant');
  }

  livenessOf(fn: KphpFunction): Liveness | undefined {
    if (!this.has(fn)) return undefined;
    if (fn.place < this.reachableCount) return 'reachable';
    return fn.place < this.readCount ? 'required' : 'dormant';
  }

  /** Whether `find` would go just the same way with a function's new body: all new or lost calls lead where others led first. */
  standsWith(fn: KphpFunction, old: Body, fresh: Body): boolean {
    if (!this.program.hasEntries || !sameList(old.lambdas, fresh.lambdas)) return false;
    const isDecisive = (callee: KphpFunction): boolean => callee.kind !== 'builtin' && !this.isFoundBefore(callee, fn);
    return fn.liveness === 'dormant' || sameList(old.callees.filter(isDecisive), fresh.callees.filter(isDecisive));
  }

  private isFoundBefore(callee: KphpFunction, { place }: KphpFunction): boolean {
    if (!this.has(callee)) return false;
    const finder = this.finders[callee.place] as number;
    return callee.place <= place || (finder === ROOT ? callee.place < this.reachableCount : finder < place);
  }

  private has(fn: KphpFunction): boolean {
    return fn.place < this.functions.length && this.functions[fn.place] === fn;
  }

  private hasCopyOf(origin: KphpFunction): boolean {
    return this.has(origin) || this.copied.has(origin);
  }

  /** Marks what runs without being called. Gives all functions and methods of the compiled files. */
  private markRoots(): KphpFunction[] {
    const { program } = this;
    const { byFile, inOrder } = program.declarations;
    const classes: KphpClass[] = [];
    const declared: KphpFunction[] = [];
    for (const entry of program.entries) {
      const script = byFile.get(entry)?.script;
      if (script) this.mark(script);
    }
    for (const file of inOrder) {
      this.mark(file.script);
      for (const fn of file.functions) declared.push(fn);
      for (const slot of file.classes) if (slot.class && slot.class.kind !== 'trait') classes.push(slot.class);
    }
    for (const { initializer, members } of classes) {
      if (initializer) this.mark(initializer);
      for (const method of members.methods.values()) declared.push(method);
    }
    const runtimeInterfaces = RUNTIME_INTERFACES.flatMap((name) => program.findBuiltinClass(name) ?? []);
    for (const { members } of [...runtimeInterfaces, ...classes.filter(isKeptInterface)]) {
      for (const method of members.methods.values()) if (!method.isStatic) this.mark(dispatched(method));
    }
    for (const fn of declared) {
      if (fn.owner && (fn.name === '__toString' || fn.name === '__wakeup') && !fn.isAbstract) this.mark(fn);
      else if (fn.tag('kphp-lib-export')) this.markOpen(fn);
    }
    return declared;
  }

  /** Without entries, all functions count. Those that nothing calls come first, so that the rest get their types. */
  private *reachAll(functions: readonly KphpFunction[]): Task<void> {
    const called = new Set<KphpFunction>();
    const noteCalls = (caller: KphpFunction): void => {
      const { lambdas, callees } = bodyOf(caller);
      for (const lambda of lambdas) noteCalls(lambda);
      for (const { origin } of callees) if (origin !== caller.outermost) called.add(origin);
    };
    for (const [index, fn] of functions.entries()) {
      if (!this.hasCopyOf(fn)) noteCalls(fn);
      if (index % FUNCTIONS_BETWEEN_YIELDS === 0) yield;
    }
    for (const isCalled of [false, true]) {
      for (const fn of functions.filter((each) => !this.hasCopyOf(each) && called.has(each) === isCalled))
        this.markOpen(fn);
      yield* this.follow('reachable');
    }
    for (const lambda of this.createdLambdas) {
      this.markOpen(lambda);
      yield* this.follow('reachable');
    }
  }

  private markOpen(fn: KphpFunction): void {
    if (!this.has(fn)) this.open.add(fn);
    this.mark(fn);
  }

  private mark(fn: KphpFunction, finder = ROOT): void {
    if (this.has(fn) || fn.kind === 'builtin') return;
    if (fn.origin !== fn && fn.kind !== 'dispatcher') this.copied.add(fn.origin);
    fn.place = this.functions.length;
    this.functions.push(fn);
    this.finders.push(finder);
  }

  private *follow(liveness: Liveness): Task<void> {
    while (this.done < this.functions.length) {
      this.followOne(this.functions[this.done++] as KphpFunction, liveness);
      if (this.done % FUNCTIONS_BETWEEN_YIELDS === 0) yield;
    }
  }

  private followOne(fn: KphpFunction, liveness: Liveness): void {
    const { lambdas, callees } = bodyOf(fn);
    for (const lambda of lambdas) {
      if (liveness === 'reachable') this.create(fn, lambda);
      else this.mark(lambda, fn.place);
    }
    if (liveness !== 'dormant') for (const callee of callees) this.mark(callee, fn.place);
    if (liveness === 'reachable' && fn.kind === 'dispatcher')
      for (const { lambda } of this.implementers.get(fn) ?? []) this.mark(lambda, fn.place);
  }

  /** A closure counts only once something calls it, or calls the typed callable that it was given to. */
  private create(creator: KphpFunction, lambda: KphpFunction): void {
    this.createdLambdas.push(lambda);
    const dispatcher = lambda.lambda?.interface?.members.methods.get('__invoke');
    if (!dispatcher) return;
    const known = this.implementers.get(dispatcher) ?? [];
    this.implementers.set(dispatcher, known);
    known.push({ creator, lambda });
    if (this.has(dispatcher)) this.mark(lambda, creator.place);
  }
}

function isKeptInterface({ kind, written }: KphpClass): boolean {
  return kind === 'interface' && findTag(written?.node.doc, 'kphp-required') !== undefined;
}

function isAlwaysRead({ owner, isStatic, isAbstract, isFromTrait, doc }: KphpFunction): boolean {
  return (owner !== undefined && (!isStatic || isAbstract)) || isFromTrait || isForced(doc);
}
