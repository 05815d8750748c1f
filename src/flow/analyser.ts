import { touches } from '../base/span.ts';
import type { DocComment } from '../phpdoc/doc-comment.ts';
import type { Expr, Node } from '../syntax/tree.ts';
import { NEVER, type Type } from '../types/type.ts';
import type { Recording } from './recording.ts';
import type { Frame } from './result.ts';
import type { GuardSet } from './state/guards.ts';
import { merge } from './state/merge.ts';
import { entryOf, Reach, type Scope } from './state/scope.ts';
import type { Slot, Slots } from './state/slots.ts';
import type { Codebase } from './symbols/codebase.ts';
import { Doubt, greaterDoubt } from './symbols/declared-type.ts';
import type { TypeContext } from './symbols/resolve-type.ts';

export type OpenFrame = { -readonly [Key in keyof Frame]: Frame[Key] };

/** The states that leave a loop or `switch` by `break`, and that go round by `continue`. */
export interface JumpTarget {
  breaks: Scope | undefined;
  continues: Scope | undefined;
}

/** What a loop has learnt in the earlier turns of the loops around it. */
export interface LoopMemory {
  repeats: number;
  head: Scope | undefined;
  readonly grown: Set<Slot>;
}

/** The state of the walk over one frame. The functions that handle each kind of node read and change it. */
export class Analyser {
  readonly codebase: Codebase;
  /** The second result of evaluating an expression. */
  doubt: Doubt = Doubt.none;
  /** Marks the entries that the condition being applied narrows; see `Entry.side`. */
  side = 0;
  /** The expression whose value the current statement drops. */
  discarded: Expr | undefined;
  /** The current statement's `@var` tags, by variable. */
  annotations: ReadonlyMap<string, Type> | undefined;
  /** The function's own doc comment, once it has been needed. */
  ownDoc: DocComment | undefined;
  /** The guards of the node being analysed. */
  enclosingGuards: GuardSet;
  readonly jumpTargets: JumpTarget[] = [];
  loops: Map<Node, LoopMemory> | undefined;
  /** For each enclosing `try`, the states in which its body may throw. */
  readonly throwStates: (Scope | undefined)[] = [];
  /** The states in which a `return` or a jump has left the innermost `try`. */
  jumpedOut: Scope | undefined;
  finallyDepth = 0;
  /** A `break` or `continue` has crossed a loop or `switch`. */
  hasLongJump = false;
  /** The subject of an assertion is being evaluated. */
  isAsserting = false;
  /** Variables of the file's own code that hold a placeholder, which a function may fill through `global`. */
  readonly placeholders: Slot[] = [];
  /** The readonly properties that the constructor has set. */
  established: ReadonlyMap<string, Type> | undefined;
  /** The states at each `return`, if someone wants them. */
  exit: Scope | undefined;
  keepsExit = false;
  returned: Type = NEVER;
  hasBareReturn = false;
  yieldedKeys: Type = NEVER;
  yieldedValues: Type = NEVER;

  constructor(
    readonly record: Recording,
    readonly frame: OpenFrame,
    readonly context: TypeContext,
    readonly slots: Slots,
    public scope: Scope,
  ) {
    this.codebase = record.codebase;
    this.enclosingGuards = scope.guards;
  }

  typeOf(expr: Expr): Type {
    return this.record.typeOf(expr);
  }

  note(expr: Expr, type: Type, doubt: Doubt): void {
    const row = this.record.expressions.at(expr);
    row.type = type;
    row.doubt = doubt;
  }

  addDoubt(doubt: Doubt): void {
    this.doubt = greaterDoubt(this.doubt, doubt);
  }

  /** For a result whose kind is the same whatever the operands are. */
  trustKind(): void {
    if (this.doubt === Doubt.all) this.doubt = Doubt.details;
  }

  /** Gives a slot a new value. */
  assign(slot: Slot, type: Type, doubt: Doubt, spare?: (dependent: Slot) => boolean): void {
    this.scope.set(slot, entryOf(type, doubt));
    this.scope.forgetDependents(slot, spare);
  }

  /** Says more of the value that a slot has. */
  refine(slot: Slot, type: Type, doubt: Doubt, mayBeUndefined: boolean): void {
    const { side } = this;
    const before = this.scope.get(slot);
    const whole = before && side !== 0 && before.side === side ? before.whole : before;
    this.scope.set(slot, { type, doubt, mayBeUndefined, whole, side, implications: before?.implications });
  }

  /** From here on, code that we cannot see may have set or changed any variable. */
  openScope(): void {
    this.frame.hasDynamicVariables = true;
    this.scope.isOpen = true;
    for (const slot of this.slots.all) {
      const entry = this.scope.get(slot);
      if (!entry || entry.doubt === Doubt.all || slot.variable === 'this') continue;
      this.scope.set(slot, entryOf(entry.type, Doubt.all, entry.mayBeUndefined));
    }
  }

  mayThrow(): void {
    const last = this.throwStates.length - 1;
    if (last >= 0) this.throwStates[last] = merge(this, this.throwStates[last], this.scope);
  }

  end(): void {
    if (this.throwStates.length > 0) this.jumpedOut = merge(this, this.jumpedOut, this.scope);
    this.scope.limit(Reach.ended);
  }

  /** Keeps the state, if this is the nearest point before the focus so far. */
  passOffset(offset: number): void {
    const { record, scope } = this;
    if (record.focus === undefined || offset > record.focus || offset < (record.nearest?.offset ?? 0)) return;
    if (!touches(this.frame.node, record.focus)) return;
    record.nearest = { offset, scope: scope.fork(), slots: this.slots };
  }
}
