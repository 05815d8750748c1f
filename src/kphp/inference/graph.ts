// The constraint graph: cells hold inferred types, and flows widen them with terms that read other cells.

import { compact } from '../../base/lists.ts';
import type { Op } from '../binding/ops.ts';
import { join } from '../lattice/join.ts';
import { asArray, asNumber, confinedTo, elementAt, holderOf } from '../lattice/operations.ts';
import { ANY, compound, foreignType, KphpType, OR_FALSE, OR_NULL, shapeOf, tupleOf, UNKNOWN } from '../lattice/type.ts';
import type { KphpFunction } from '../program/function.ts';
import { type Cached, Source } from '../tracking.ts';
import type { Clash } from './clashes.ts';

const MAX_NARROW_INFLOWS = 32;

export type Term = KphpType | Cell | Unary | Combination;

type CellRole = 'variable' | 'parameter' | 'result' | 'field' | 'global' | 'constant';

/** What few cells need, and only once a finding is likely. */
interface CellDetails {
  /** Changes when an inflow is added, removed or moved. */
  readonly inflowSource: Source;
  /** Changes when the inflows become few. */
  readonly widthSource: Source;
  /** See clashes.ts. */
  clash: Cached<Clash<Flow> | undefined> | undefined;
}

/** A type variable. As a Source, it changes with its type. */
export class Cell extends Source {
  type: KphpType;
  inflows: Flow[] = NO_FLOWS;
  /** The flows whose terms read it. */
  outflows: Flow[] = NO_FLOWS;
  knownDetails: CellDetails | undefined = undefined;

  constructor(
    readonly role: CellRole,
    /** Of a variable without its `$`, of a field or constant with its class; empty for a result. */
    readonly name: string,
    /** The function whose variable, parameter or result it is. */
    readonly owner: KphpFunction | undefined,
    readonly declared: KphpType | undefined,
  ) {
    super();
    this.type = declared ?? ANY;
  }

  /** As it is written in code. */
  get displayName(): string {
    const isVariable = this.role === 'variable' || this.role === 'parameter' || this.role === 'global';
    return isVariable ? `$${this.name}` : this.name;
  }

  get details(): CellDetails {
    this.knownDetails ??= { inflowSource: new Source(), widthSource: new Source(), clash: undefined };
    return this.knownDetails;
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

/** Shared, which `appended` allows. */
const NO_FLOWS: Flow[] = [];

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

export interface Flow {
  readonly owner: KphpFunction;
  readonly target: Cell;
  readonly term: Term;
  /** How many `[…]` stand between the target and the value. */
  readonly depth: number;
  role: FlowRole;
  /** The value, or the construct that implies it. */
  op: Op;
  /** An `inert` flow is only checked against its target's declared type, and widens nothing; the solver has the rest. */
  state: 'inert' | 'detached' | 'solved' | 'queued';
  /** It has widened its target, which must be solved again if the flow goes. */
  isWitness: boolean;
}

/** What a flow adds to its target now. */
export function contributionOf({ term, depth, target: { declared } }: Flow): KphpType {
  let type = evaluate(term);
  for (let level = 0; level < depth; level++) type = holderOf(type);
  return declared ? confinedTo(declared, type) : type;
}

type UnaryOperator = 'element' | 'array' | 'future' | 'futureQueue' | 'toArray' | 'clone' | 'notNull' | 'notFalse';

class Unary {
  constructor(
    readonly operator: UnaryOperator,
    readonly operand: Term,
    /** The constant index of `element`. */
    readonly key: string | number | undefined,
  ) {}
}

class Combination {
  constructor(
    /** `sum` joins its operands as numbers. A shape has its keys here. */
    readonly operator: 'join' | 'sum' | 'tuple' | readonly string[],
    readonly operands: readonly Term[],
  ) {}
}

/** Most code is typed well enough for this to give a type at once, which leaves the solver nothing to do. */
export function apply(operator: UnaryOperator, operand: Term, key?: string | number): Term {
  return operand instanceof KphpType ? applyTo(operator, operand, key) : new Unary(operator, operand, key);
}

/** A tuple, or with keys a shape. */
export function structure(operands: readonly Term[], keys?: readonly string[]): Term {
  const term = new Combination(keys ?? 'tuple', operands);
  return operands.every((operand) => operand instanceof KphpType) ? evaluate(term) : term;
}

export function joinTerms(terms: readonly Term[], operator: 'join' | 'sum' = 'join'): Term {
  let known = ANY;
  const open: Term[] = [];
  for (const term of terms) {
    if (term instanceof KphpType) known = join(known, operator === 'sum' ? asNumber(term) : term);
    else if (term !== open.at(-1)) open.push(term);
  }
  if (open.length === 0) return known;
  if (known !== ANY) open.push(known);
  return open.length === 1 && operator === 'join' ? (open[0] as Term) : new Combination(operator, compact(open));
}

export function evaluate(term: Term): KphpType {
  if (term instanceof KphpType) return term;
  if (term instanceof Cell) return term.type;
  if (term instanceof Unary) return applyTo(term.operator, evaluate(term.operand), term.key);
  const { operator, operands } = term;
  if (operator === 'tuple') return tupleOf(operands.map(evaluate));
  if (typeof operator !== 'string') return evaluateShape(operator, operands);
  let joined = ANY;
  for (const operand of operands) {
    const type = evaluate(operand);
    joined = join(joined, operator === 'sum' ? asNumber(type) : type);
  }
  return joined;
}

function evaluateShape(keys: readonly string[], fields: readonly Term[]): KphpType {
  return shapeOf(new Map(keys.map((key, index) => [key, evaluate(fields[index] ?? UNKNOWN)])));
}

function applyTo(operator: UnaryOperator, operand: KphpType, key: string | number | undefined): KphpType {
  switch (operator) {
    case 'element':
      return elementAt(operand, key);
    case 'array':
      return operand.inArray();
    case 'clone':
      return operand.foreign?.cloned ? foreignType(operand.foreign.cloned()) : operand;
    case 'toArray':
      return asArray(operand);
    case 'notNull':
      return operand.without(OR_NULL);
    case 'notFalse':
      return operand.without(OR_FALSE);
    case 'future':
    case 'futureQueue':
      return compound(operator, { items: [operand] });
  }
}

/** `extra` is passed on to `visit`, which spares the hottest callers a closure. */
export function forEachCell(term: Term, visit: (cell: Cell) => void): void;
export function forEachCell<T>(term: Term, visit: (cell: Cell, extra: T) => void, extra: T): void;
export function forEachCell(term: Term, visit: (cell: Cell, extra: unknown) => void, extra?: unknown): void {
  if (term instanceof Cell) visit(term, extra);
  else if (term instanceof Unary) forEachCell(term.operand, visit, extra);
  else if (term instanceof Combination) for (const operand of term.operands) forEachCell(operand, visit, extra);
}

export function sameTerm(a: Term, b: Term): boolean {
  if (a === b) return true;
  if (a instanceof KphpType) return b instanceof KphpType && a.equals(b);
  if (a instanceof Unary)
    return b instanceof Unary && a.operator === b.operator && a.key === b.key && sameTerm(a.operand, b.operand);
  return (
    a instanceof Combination &&
    b instanceof Combination &&
    JSON.stringify(a.operator) === JSON.stringify(b.operator) &&
    a.operands.length === b.operands.length &&
    a.operands.every((operand, index) => sameTerm(operand, b.operands[index] ?? UNKNOWN))
  );
}
