// The constraint graph: cells hold inferred types, and flows widen them with terms that read other cells.
import type { Op } from '../binding/ops.ts';
import { join } from '../lattice/join.ts';
import { asArray, asNumber, confinedTo, elementAt, holderOf } from '../lattice/operations.ts';
import { ANY, compound, foreignType, KphpType, OR_FALSE, OR_NULL, shapeOf, tupleOf, UNKNOWN } from '../lattice/type.ts';
import type { KphpFunction } from '../program/function.ts';
import { type Cached, Source } from '../tracking.ts';
import type { Clash } from '../verdict/conflicts.ts';

const MAX_NARROW_INFLOWS = 32;

export type Term = KphpType | Cell | Operation;

export type CellRole = 'variable' | 'parameter' | 'result' | 'field' | 'global' | 'constant';

/** A type variable. As a Source, it changes with its type. */
export class Cell extends Source {
  type: KphpType;
  inflows: Flow[] = NO_FLOWS;
  /** The flows whose terms read it. */
  outflows: Flow[] = NO_FLOWS;
  /** Changes when an inflow is added, removed or moved. */
  inflowSource: Source | undefined = undefined;
  /** Changes when the inflows become few. */
  widthSource: Source | undefined = undefined;
  /** See conflicts.ts. */
  clash: Cached<Clash<Flow> | undefined> | undefined = undefined;

  constructor(
    readonly role: CellRole,
    /** `$name` or `Class::$name`; empty for a result. */
    readonly name: string,
    /** The function whose variable, parameter or result it is. */
    readonly owner: KphpFunction | undefined,
    readonly declared: KphpType | undefined,
  ) {
    super();
    this.type = declared ?? ANY;
  }

  /** Its declaration leaves nothing to infer. */
  get isFixed(): boolean {
    return this.declared !== undefined && !this.declared.hasAny;
  }

  /** Many functions feed it, so that a search through its inflows would make their edits costly. */
  get isWide(): boolean {
    return this.inflows.length > MAX_NARROW_INFLOWS;
  }

  get term(): Term {
    return this.isFixed ? this.type : this;
  }
}

/** Shared by all cells that have none, so never pushed to. */
export const NO_FLOWS: Flow[] = [];

export type FlowRole =
  | 'assignment'
  | 'argument'
  | 'return'
  | 'default'
  /** Back from a `&$parameter` or a `foreach` reference. */
  | 'reference'
  | 'capture'
  /** From a built-in or a typed callable to a parameter of its callback. */
  | 'callback'
  | 'callbackResult'
  | 'unset'
  | 'isset'
  /** From callers that we do not know. */
  | 'open';

export class Flow {
  isLive = false;
  isQueued = false;
  /** It has widened its target, which must be solved again if the flow goes. */
  isWitness = false;

  constructor(
    readonly owner: KphpFunction,
    readonly target: Cell,
    readonly term: Term,
    /** How many `[…]` stand between the target and the value. */
    readonly depth: number,
    public role: FlowRole,
    /** The value, or the construct that implies it. */
    public op: Op,
    /** It is only checked against its target's declared type, and widens nothing. */
    readonly isInert: boolean,
  ) {}

  /** What it adds to its target now. */
  contribution(): KphpType {
    let type = evaluate(this.term);
    for (let level = 0; level < this.depth; level++) type = holderOf(type);
    const { declared } = this.target;
    return declared ? confinedTo(declared, type) : type;
  }
}

export type Operator =
  | 'join'
  | 'element'
  | 'array'
  | 'tuple'
  | 'shape'
  | 'future'
  | 'futureQueue'
  | 'number'
  | 'toArray'
  | 'clone'
  | 'notNull'
  | 'notFalse';

/** The constant index of `element`, or the keys of `shape`. */
type Detail = string | number | readonly string[] | undefined;

export class Operation {
  constructor(
    readonly operator: Operator,
    readonly operands: readonly Term[],
    readonly detail: Detail,
  ) {}
}

/** Most code is typed well enough for this to give a type at once, which leaves the solver nothing to do. */
export function apply(operator: Operator, operands: readonly Term[], detail?: Detail): Term {
  const operation = new Operation(operator, operands, detail);
  return operands.every((operand) => operand instanceof KphpType) ? evaluate(operation) : operation;
}

export function joinTerms(terms: readonly Term[]): Term {
  let known = ANY;
  let open: Set<Term> | undefined;
  for (const term of terms) {
    if (term instanceof KphpType) known = join(known, term);
    else open = (open ?? new Set<Term>()).add(term);
  }
  if (!open) return known;
  const operands = known === ANY ? [...open] : [known, ...open];
  return operands.length === 1 ? (operands[0] as Term) : new Operation('join', operands, undefined);
}

export function evaluate(term: Term): KphpType {
  if (term instanceof KphpType) return term;
  if (term instanceof Cell) return term.type;
  const { operator, operands, detail } = term;
  if (operator === 'join') {
    let joined = ANY;
    for (const operand of operands) joined = join(joined, evaluate(operand));
    return joined;
  }
  if (operator === 'tuple') return tupleOf(operands.map(evaluate));
  if (typeof detail === 'object') {
    return shapeOf(new Map(detail.map((key, index) => [key, evaluate(operands[index] ?? UNKNOWN)])));
  }
  const operand = evaluate(operands[0] ?? UNKNOWN);
  switch (operator) {
    case 'element':
      return elementAt(operand, detail);
    case 'array':
      return operand.inArray();
    case 'number':
      return asNumber(operand);
    case 'clone':
      return operand.foreign?.cloned ? foreignType(operand.foreign.cloned()) : operand;
    case 'toArray':
      return asArray(operand);
    case 'notNull':
      return operand.without(OR_NULL);
    case 'notFalse':
      return operand.without(OR_FALSE);
    case 'shape':
    case 'future':
    case 'futureQueue':
      return compound(operator, { items: [operand] });
  }
}

export function forEachCell(term: Term, visit: (cell: Cell) => void): void {
  if (term instanceof Cell) visit(term);
  else if (term instanceof Operation) for (const operand of term.operands) forEachCell(operand, visit);
}

export function sameTerm(a: Term, b: Term): boolean {
  if (a === b) return true;
  if (a instanceof KphpType) return b instanceof KphpType && a.equals(b);
  return (
    a instanceof Operation &&
    b instanceof Operation &&
    a.operator === b.operator &&
    (a.detail === b.detail ||
      (typeof a.detail === 'object' && JSON.stringify(a.detail) === JSON.stringify(b.detail))) &&
    a.operands.length === b.operands.length &&
    a.operands.every((operand, index) => sameTerm(operand, b.operands[index] ?? UNKNOWN))
  );
}
