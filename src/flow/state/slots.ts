import type { ArrayKey } from '../../types/type.ts';

/** Every scope has a place for each slot, so a function that tests thousands of keys must not get one for each. */
const MAX_DERIVED_SLOTS = 400;

const SUPERGLOBALS = new Set([
  'GLOBALS',
  '_SERVER',
  '_GET',
  '_POST',
  '_FILES',
  '_COOKIE',
  '_SESSION',
  '_REQUEST',
  '_ENV',
]);

export function isSuperglobal({ variable }: Slot): boolean {
  return variable !== undefined && SUPERGLOBALS.has(variable);
}

/** How a derived slot follows from its parent: `->name`, `name()`, `[key`, or the slot of a computed key. */
export type Step = string | Slot;

/** Something whose type is tracked: a variable, or an expression such as `$this->user` or `$row['id']`. */
export class Slot {
  children: Map<Step, Slot> | undefined;
  /** The slots that mean something else once this one is assigned. */
  dependents: Slot[] | undefined;
  /** A reference, so code elsewhere may change it. */
  isShared = false;
  /** A readonly property, which no call can change. */
  isReadonly = false;
  /** Some statement builds its new value from its old one, so in a loop it has no end of values. */
  accumulates = false;
  /** `Recording.turns` when it was last read without surely having a value. */
  readUnsetAt = -1;

  constructor(
    readonly index: number,
    /** Set for a variable only. */
    readonly variable: string | undefined,
    readonly parent: Slot | undefined,
    readonly step: Step,
  ) {}
}

export function offsetStep(key: ArrayKey): string {
  return `[${key}`;
}

export function propertyStep(name: string): string {
  return `->${name}`;
}

/** The slots of one function, and of the closures in it. */
export class Slots {
  readonly all: Slot[] = [];
  /** The parents of static properties and calls, and of constants. */
  readonly statics = this.add(undefined, undefined, '::');
  readonly constants = this.add(undefined, undefined, 'const');
  /** Most functions track only elements and properties, which spares every call and constant a search. */
  hasCallsOrStatics = false;
  hasDerived = false;
  private readonly variables = new Map<string, Slot>();

  variable(name: string): Slot {
    let slot = this.variables.get(name);
    if (!slot) {
      slot = this.add(name, undefined, name);
      this.variables.set(name, slot);
    }
    return slot;
  }

  /** Undefined past the limit. */
  derive(parent: Slot, step: Step): Slot | undefined {
    let slot = parent.children?.get(step);
    if (slot || this.all.length - this.variables.size >= MAX_DERIVED_SLOTS) return slot;
    slot = this.add(undefined, parent, step);
    this.hasDerived = true;
    this.hasCallsOrStatics ||=
      parent === this.statics || parent === this.constants || (typeof step === 'string' && step.endsWith(')'));
    parent.children ??= new Map();
    parent.children.set(step, slot);
    for (const source of typeof step === 'string' ? [parent] : [parent, step]) {
      source.dependents ??= [];
      source.dependents.push(slot);
    }
    return slot;
  }

  private add(variable: string | undefined, parent: Slot | undefined, step: Step): Slot {
    const slot = new Slot(this.all.length, variable, parent, step);
    this.all.push(slot);
    return slot;
  }
}
