// Gives each op of a function its term, and collects the flows that its assignments, calls and returns make.

import { compact, NONE } from '../../base/lists.ts';
import { isStrict } from '../binding/arguments.ts';
import { captureCell, lambdaClass } from '../binding/lambdas.ts';
import { constantKey, scalarOf } from '../binding/make.ts';
import type { Body, ConvertOp, Op, OpOfKind, VariableOp } from '../binding/ops.ts';
import { fits } from '../lattice/fits.ts';
import {
  ANY,
  BOOL,
  FLOAT,
  INT,
  isScalarName,
  KphpType,
  MIXED,
  NULL,
  REGEXP,
  SCALAR_TYPES,
  STRING,
  UNKNOWN,
  VOID,
} from '../lattice/type.ts';
import type { KphpClass } from '../program/class.ts';
import type { KphpFunction } from '../program/function.ts';
import { constrainCall, constrainForeignCallbacks, doesNothing } from './call-constraints.ts';
import type { Thrown } from './control-flow.ts';
import { apply, type Cell, type Flow, type FlowRole, joinTerms, structure, type Term } from './graph.ts';
import { smartCast } from './smart-casts.ts';
import { type Redocumented, Variables } from './variables.ts';

export interface Constraints {
  readonly body: Body;
  readonly flows: readonly Flow[];
  /** Those of its local variables. */
  readonly cells: readonly Cell[];
  readonly dead: ReadonlySet<Op> | undefined;
  readonly unassigned: readonly VariableOp[];
  readonly redocumented: readonly Redocumented[];
  /** The typed callable that a lambda implemented at the time. */
  readonly implemented: KphpClass | undefined;
}

export function constrain(fn: KphpFunction, body: Body, thrown: Thrown): Constraints & { readonly flows: Flow[] } {
  const variables = new Variables(fn, body, fn.constraints?.cells ?? NONE, thrown);
  const collector = new Collector(fn, body, variables);
  collector.collect();
  return {
    body,
    flows: collector.flows.slice(),
    cells: compact(variables.cells),
    dead: variables.dead,
    unassigned: compact(variables.unassigned),
    redocumented: compact(variables.redocumented),
    implemented: fn.lambda?.interface,
  };
}

export class Collector {
  readonly flows: Flow[] = [];
  readonly isStrict: boolean;
  private hasReturn = false;
  private readGlobals: Map<Cell, Op> | undefined = undefined;

  constructor(
    readonly fn: KphpFunction,
    private readonly body: Body,
    private readonly variables: Variables,
  ) {
    this.isStrict = fn.written !== undefined && isStrict(fn.written);
  }

  collect(): void {
    const { fn, body, variables } = this;
    const { root } = body;
    const { params, result } = fn.signature;
    if (fn.isOpen || fn.liveness !== 'reachable') {
      for (const { cell } of params) this.flow(cell, UNKNOWN, 'open', root);
      if (fn.outer?.liveness !== 'reachable')
        for (const { name } of body.captures) this.flow(captureCell(fn, name), UNKNOWN, 'open', root);
    }
    for (const { from, to, op } of variables.handovers) this.flow(to, from.term, 'assignment', op);
    this.visit(root);
    if (!this.hasReturn && !result.declared && !fn.owner?.callable) this.flow(result, VOID, 'return', root);
    const invoker = fn.lambda?.interface?.members.methods.get('__invoke')?.signature;
    if (invoker) {
      for (const [index, { cell }] of invoker.params.entries()) {
        const param = params[index];
        if (param && !param.isVariadic) this.flow(param.cell, cell.term, 'callback', root);
      }
      this.flow(invoker.result, result.term, 'callbackResult', root);
    }
    if (this.readGlobals) this.openGlobals(this.readGlobals);
  }

  /** Without a single entry, code in other files may have set what this script only reads. */
  private openGlobals(read: ReadonlyMap<Cell, Op>): void {
    const written = new Set(this.flows.filter(({ role }) => role === 'assignment').map(({ target }) => target));
    for (const [cell, op] of read)
      if (this.fn.kind !== 'script' || !written.has(cell)) this.flow(cell, UNKNOWN, 'open', op);
  }

  flow(target: Cell, term: Term, role: FlowRole, op: Op, depth = 0, isChecked = false): void {
    const { fn } = this;
    const { declared, owner } = target;
    const isForeign = owner !== fn && fn.liveness !== 'reachable' && target.role !== 'constant';
    const isInert = isChecked || isForeign || target.isFixed || owner?.kind === 'builtin';
    if (isInert && (!declared || declared.isEmpty || (depth === 0 && term instanceof KphpType && fits(term, declared))))
      return;
    this.flows.push({
      owner: fn,
      target,
      term,
      depth,
      role,
      op,
      state: isInert ? 'inert' : 'detached',
      isWitness: false,
    });
  }

  /** A flow into a variable or field, or into an element of one. */
  write(target: Op, term: Term, role: FlowRole, op: Op, extraDepth = 0): void {
    let place = target;
    let depth = extraDepth;
    for (; place.kind === 'index'; depth++) place = place.operands[0];
    if ((place.kind === 'variable' || place.kind === 'field') && place.cell)
      this.flow(place.cell, term, role, op, depth);
  }

  private visit(op: Op): void {
    if (this.variables.dead?.has(op)) {
      op.term = UNKNOWN;
      return;
    }
    const { kind } = op;
    if (kind === 'variable') op.term = this.termOfVariable(op);
    else if (kind !== 'literal') {
      if (kind === 'default') op.operands[0].cell = this.variables.initialCell(op.operands[0].local);
      const { operands } = op;
      for (let index = 0; index < operands.length; index++) this.visit(operands[index] as Op);
      op.term = this.termOf(op);
    }
  }

  private termOfVariable(op: VariableOp): Term {
    const cell = this.variables.cellOf(op);
    if (cell.role === 'global' && !this.fn.program.isSingleProgram)
      this.readGlobals = (this.readGlobals ?? new Map()).set(cell, op);
    return smartCast(op, cell.term);
  }

  private termOf(op: Op): Term {
    switch (op.kind) {
      case 'this':
      case 'field':
      case 'constant':
      case 'opaque':
      case 'require':
        return op.term;
      case 'call':
        return constrainCall(this, op);
      case 'foreign':
        constrainForeignCallbacks(this, op);
        return op.term;
      case 'lambda':
        for (const each of op.function.node ? op.operands : NONE) {
          if (each.kind === 'variable')
            this.flow(captureCell(op.function, each.local.name), each.term, 'capture', each);
        }
        return lambdaClass(op.function).type;
      case 'callback':
        return op.function.signature.result.term;
      case 'convert':
        return converted(op);
      case 'arithmetic':
        return arithmetic(op.operator, op.operands);
      case 'isset':
        this.allowNull(op);
        return BOOL;
      case 'comparison':
        return op.operator === '<=>' ? INT : BOOL;
      case 'logical':
      case 'not':
      case 'instanceof':
        return BOOL;
      case 'concat':
        return STRING;
      case 'index':
        return apply('element', op.operands[0].term, constantKey(op.operands[1]));
      case 'element':
        return apply('element', op.source.term, constantKey(op.operands[0]));
      case 'array':
        return apply('array', joinTerms(termsOf(op.operands)));
      case 'pair':
        return op.operands[1].term;
      case 'spread':
        return apply('element', op.operands[0].term);
      case 'tuple':
        return structure(termsOf(op.operands));
      case 'shape':
        return structure(termsOf(op.operands), op.keys);
      case 'fork':
        return apply('future', op.operands[0].term);
      case 'clone':
        return apply('clone', op.operands[0]?.term ?? UNKNOWN);
      case 'ternary':
        return joinTerms([op.operands[1].term, op.operands[2].term]);
      case 'coalesce':
      case 'elvis':
        return this.firstTaken(op);
      case 'assign':
        this.write(op.operands[0], op.operands[1].term, 'assignment', op.operands[1]);
        return op.operands[0].term;
      case 'update':
        this.write(op.operands[0], arithmetic(op.operator, op.operands), 'assignment', op);
        return op.use !== 'effect' && op.node.kind === 'incDec'
          ? apply('notNull', apply('notFalse', op.operands[0].term))
          : op.operands[0].term;
      case 'destructure':
        return op.operands[0]?.term ?? UNKNOWN;
      default:
        this.constrainStatement(op);
        return ANY;
    }
  }

  private constrainStatement(op: Op): void {
    switch (op.kind) {
      case 'initialize':
        this.flow(op.cell, op.operands[0].term, 'default', op);
        return;
      case 'static':
      case 'default':
        if (op.operands[1]) this.write(op.operands[0], op.operands[1].term, 'default', op.operands[1]);
        return;
      case 'unset':
        if (op.operands[0].kind === 'variable') this.write(op.operands[0], MIXED, 'unset', op);
        return;
      case 'catch':
        if (op.operands[0]) this.write(op.operands[0], op.class?.type ?? UNKNOWN, 'assignment', op.operands[0]);
        return;
      case 'return':
        this.constrainReturn(op);
        return;
      case 'foreach': {
        const [source, writes] = op.operands;
        const value = writes.operands[0]?.operands[0];
        if (!value || op.node.kind !== 'foreach' || !op.node.byRef) return;
        this.write(source, ANY.inArray(), 'reference', source);
        this.write(source, value.term, 'reference', value, 1);
        return;
      }
      default:
    }
  }

  private constrainReturn(op: OpOfKind<'return'>): void {
    const [value] = op.operands;
    this.hasReturn = true;
    if (this.fn.kind === 'script') return;
    const isVoid = !value || (value.kind === 'call' && doesNothing(value.callee));
    this.flow(this.fn.signature.result, isVoid ? VOID : value.term, 'return', value ?? op);
  }

  /** Testing a global for null makes it nullable. */
  private allowNull({ operands }: Op): void {
    for (const each of operands)
      if (each.kind === 'variable' && each.local.storage === 'global') this.write(each, NULL, 'isset', each);
  }

  private firstTaken(op: OpOfKind<'coalesce' | 'elvis'>): Term {
    if (op.kind === 'coalesce') this.allowNull(op);
    const whenTaken = (term: Term): Term => {
      if (op.kind === 'coalesce') return apply('notNull', term);
      // `?:` drops false and null by a smart cast, of which there are none outside functions.
      return this.fn.kind === 'script' ? term : apply('notNull', apply('notFalse', term));
    };
    return joinTerms(op.operands.map((each) => (each === op.operands.at(-1) ? each.term : whenTaken(each.term))));
  }
}

function termsOf(ops: readonly Op[]): Term[] {
  return ops.map(({ term }) => term);
}

function converted({ to, operands: [{ term }] }: ConvertOp): Term {
  if (isScalarName(to)) return SCALAR_TYPES[to];
  switch (to) {
    case 'regexp':
      return REGEXP;
    case 'mixed':
      return term;
    case 'array':
      return apply('toArray', term);
    case 'notNull':
    case 'notFalse':
      return apply(to, term);
  }
}

function arithmetic(operator: string, operands: readonly Op[]): Term {
  switch (operator) {
    case '.':
      return STRING;
    case '/':
      return FLOAT;
    case '+':
    case '-':
    case '*':
    case '<<':
    case '>>':
      return joinTerms(termsOf(operands), 'sum');
    case '**': {
      const [base, exponent] = operands;
      const power = exponent?.term === INT ? scalarOf(exponent) : undefined;
      if (!base || typeof power !== 'number' || power < 0) return MIXED;
      return joinTerms([INT, base.term], 'sum');
    }
    default:
      return INT;
  }
}
