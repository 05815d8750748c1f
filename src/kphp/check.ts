// The form of a KPHP check. All that a hook reads through its arguments is tracked, and it runs again when that changes.
import type { Finding, RelatedLocation, RuleInfo } from '../base/finding.ts';
import type { Location } from '../base/span.ts';
import type { Body, Feature, Link, Op, OpKind, OpOfKind } from './binding/ops.ts';
import type { Suspension } from './calls/suspension.ts';
import type { Cell } from './inference/graph.ts';
import type { KphpType } from './lattice/type.ts';
import type { KphpClass, KphpField } from './program/class.ts';
import type { FileDeclarations } from './program/declarations.ts';
import type { KphpFunction } from './program/function.ts';
import type { Program } from './program/program.ts';

export interface KphpCheck {
  readonly rules: readonly RuleInfo[];
  /** For each compiled file. What depends on its text alone is a check in `checks/source/`. */
  file?(file: FileDeclarations, context: CheckContext): void;
  /** For each class, interface and trait of a compiled file. */
  class?(declared: KphpClass, context: CheckContext): void;
  /**
   * For what the compiler checks before it drops unreachable code. Errors stand in every function that it reads (all
   * instance methods, and whatever those name), and become warnings in the rest.
   */
  required?(fn: KphpFunction, context: FunctionContext): void;
  /** For what it checks later. Errors stand only in functions that an entry reaches. */
  reachable?(fn: KphpFunction, context: FunctionContext): void;
  /** As `reachable`, for each op of a kind outside dead code. Cheaper than a walk of one's own. */
  readonly ops?: OpVisitors;
  /** Once for the program, and again after each change to it: start from the few functions that matter. */
  program?(graph: CallGraph, context: CheckContext): void;
}

type OpVisitors = { readonly [Kind in OpKind]?: (op: OpOfKind<Kind>, context: FunctionContext) => void };

export type FindingDetails = Partial<Pick<Finding, 'related' | 'fixes' | 'severity' | 'tag'>>;

export interface CheckContext {
  readonly program: Program;
  /** A hook that asks for it runs again after every edit, so ask only once a finding is likely. */
  readonly graph: CallGraph;
  /** False while some reachable code cannot be bound, and when there are no entries. */
  readonly isComplete: boolean;
  /** In any file. The same finding from several instances of a function is shown once. */
  report(rule: RuleInfo, location: Location, message: string, details?: FindingDetails): void;
  typeOf(op: Op): KphpType;
  fieldType(field: KphpField): KphpType;
  /** Of a parameter or result in `fn.signature`. */
  cellType(cell: Cell): KphpType;
  /** The assignments, calls and returns through which a value got a type that `isToBlame`, nearest first. */
  explain(op: Op, isToBlame: (type: KphpType) => boolean): RelatedLocation[];
}

export interface FunctionContext extends CheckContext {
  readonly fn: KphpFunction;
  readonly body: Body;
  /** A hook runs again when the answer changes for its own function or a callee, but not for any other. */
  readonly suspension: Pick<Suspension, 'isWaiting' | 'waitsItself' | 'isResumable'>;
  /** While an op is visited, the one that has it as an operand. */
  readonly parent: Op | undefined;
  /**
   * False when values may be missing from an op's type, because other code has errors or is not known. A rule that
   * faults a type for being too narrow must keep quiet then.
   */
  isSettled(op: Op): boolean;
  /** True the first time that it is asked about a subject in this function, so that one cause is reported once. */
  isFirst(subject: unknown): boolean;
  /** Where an op of this function stands. */
  at(op: Op): Location;
}

export interface CallGraph {
  /** The reachable functions, built-ins aside, in the order in which the entries reach them. */
  readonly functions: readonly KphpFunction[];
  /** Those of them that have a `@kphp-…` tag of this name (without the `@`) in their own doc comment. */
  taggedWith(tag: `kphp-${string}`): readonly KphpFunction[];
  /** Those of them that are a `__clone()`. */
  readonly cloneHooks: readonly KphpFunction[];
  thatUse(feature: Feature): readonly KphpFunction[];
  /** Those that call, fork, create or hand over a function, be it a built-in. */
  callersOf(fn: KphpFunction): readonly KphpFunction[];
  /** The goals and each function from which one can be reached, in no set order. */
  leadingTo(goals: Iterable<KphpFunction>): ReadonlySet<KphpFunction>;
  /** A `lambda` link only creates the closure; its calls link to it directly, or through a dispatcher. */
  linksOf(fn: KphpFunction): readonly Link[];
  /** The exceptions that can leave a function, by name. */
  exceptionsOf(fn: KphpFunction): readonly KphpClass[];
  /** The calls and `throw`s through which one of them does. */
  linksThrowing(fn: KphpFunction, thrown: KphpClass): readonly Link[];
}
