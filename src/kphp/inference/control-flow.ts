// The order in which a function uses its variables, as the compiler sees it: conditions are never taken as constant.
import type { Local, Op, OpOfKind, VariableOp } from '../binding/ops.ts';
import { type KphpType, UNKNOWN } from '../lattice/type.ts';
import type { KphpClass } from '../program/class.ts';
import type { KphpFunction } from '../program/function.ts';
import { EVERYTHING, typeTestIn } from './smart-casts.ts';

/** Straight-line code. The numbers are scratch space for whoever works on one variable. */
export class Block {
  readonly before: Block[] = [];
  readonly after: Block[] = [];
  stamp = 0;
  first = 0;
  last = 0;
  part = 0;
  possible = 0;
}

export interface Usage {
  readonly kind: 'read' | 'replace' | 'modify' | 'test' | 'document';
  readonly op: VariableOp;
  readonly block: Block;
  /** What a test leaves possible. */
  readonly possible: number;
  readonly documented: KphpType | undefined;
}

/** The classes that a call can throw; an undefined one may be any. */
export type Thrown = (callee: KphpFunction) => Iterable<KphpClass | undefined>;

interface Loop {
  readonly breaks: Block[];
  readonly continues: Block[];
}

interface Try {
  readonly catches: readonly (KphpClass | undefined)[];
  readonly throwers: Block[];
}

type Exit = Block | undefined;

export class ControlFlow {
  readonly entry = new Block();
  /** For each local, in an order that keeps those of one block together. */
  readonly usages = new Map<Local, Usage[]>();
  /** The outermost ops that nothing leads to. */
  dead: Set<Op> | undefined = undefined;
  private current: Exit = this.entry;
  private readonly loops: Loop[] = [];
  private readonly tries: Try[] = [];

  constructor(private readonly thrown: Thrown) {}

  visit(op: Op): void {
    if (!this.current) {
      this.dead = (this.dead ?? new Set()).add(op);
      return;
    }
    switch (op.kind) {
      case 'variable':
        this.use(op.access, op);
        return;
      case 'document':
        this.use('document', op.operands[0], EVERYTHING, op.type);
        return;
      case 'assign':
        this.visit(op.operands[1]);
        this.visit(op.operands[0]);
        return;
      case 'default':
        return;
      case 'logical':
        this.visitShortCircuit(op.operands);
        return;
      case 'if':
      case 'ternary':
        this.visitBranches(op.operands);
        return;
      case 'while':
      case 'doWhile':
      case 'for':
      case 'foreach':
      case 'switch':
        this.visitLoop(op);
        return;
      case 'try':
        this.visitTry(op.operands);
        return;
      case 'break':
      case 'continue':
        this.loops.at(-op.levels)?.[op.kind === 'break' ? 'breaks' : 'continues'].push(this.current);
        this.current = undefined;
        return;
      default:
        for (const operand of op.operands) this.visit(operand);
        this.leave(op);
    }
  }

  private leave(op: Op): void {
    if (op.kind === 'throw') this.mayThrow([op.class]);
    else if (this.tries.length > 0 && (op.kind === 'require' || (op.kind === 'opaque' && op.term === UNKNOWN)))
      this.mayThrow([undefined]);
    else if (this.tries.length > 0 && op.kind === 'call' && op.callee) this.mayThrow([...this.thrown(op.callee)]);
    if (op.kind === 'return' || op.kind === 'throw' || (op.kind === 'call' && op.callee?.signature.neverReturns)) {
      this.current = undefined;
    }
  }

  private use(kind: Usage['kind'], op: VariableOp, possible = EVERYTHING, documented?: KphpType): void {
    const { current: block } = this;
    if (!block) return;
    const usage = { kind, op, block, possible, documented };
    const known = this.usages.get(op.local);
    if (known) known.push(usage);
    else this.usages.set(op.local, [usage]);
  }

  /** Goes on in a new block that all the given ones lead to. */
  private start(exits: readonly Exit[]): Exit {
    let block: Exit;
    for (const exit of exits) {
      if (!exit) continue;
      block ??= new Block();
      connect(exit, block);
    }
    this.current = block;
    return block;
  }

  private visitShortCircuit(operands: readonly Op[]): void {
    const exits: Exit[] = [];
    for (const operand of operands) {
      if (exits.length > 0) this.start([this.current]);
      this.visit(operand);
      exits.push(this.current);
    }
    this.start(exits);
  }

  /** Gives the ways out when it is true and when it is false. Only here do type tests count. */
  private visitCondition(op: Op): [whenTrue: Exit[], whenFalse: Exit[]] {
    if (this.current && op.kind === 'convert' && op.to === 'bool') return this.visitCondition(op.operands[0]);
    if (this.current && op.kind === 'not') {
      const [whenTrue, whenFalse] = this.visitCondition(op.operands[0]);
      return [whenFalse, whenTrue];
    }
    if (this.current && op.kind === 'logical' && (op.operator === '&&' || op.operator === '||')) {
      const decided: Exit[] = [];
      let undecided: Exit[] = [this.current];
      for (const operand of op.operands) {
        this.start(undecided);
        const [whenTrue, whenFalse] = this.visitCondition(operand);
        for (const exit of op.operator === '&&' ? whenFalse : whenTrue) decided.push(exit);
        undecided = op.operator === '&&' ? whenTrue : whenFalse;
      }
      return op.operator === '&&' ? [undecided, decided] : [decided, undecided];
    }
    this.visit(op);
    const { current: end } = this;
    const test = typeTestIn(op);
    if (!test) return [[end], [end]];
    const narrowed = (possible: number): Exit[] => {
      this.start([end]);
      if (possible !== EVERYTHING) this.use('test', test.variable, possible);
      return [this.current];
    };
    return [narrowed(test.whenTrue), narrowed(test.whenFalse)];
  }

  /** Pairs of a condition and what it guards, then what is done otherwise. */
  private visitBranches(operands: readonly Op[]): void {
    const exits: Exit[] = [];
    let index = 0;
    for (; index + 1 < operands.length; index += 2) {
      const [whenTrue, whenFalse] = this.visitCondition(operands[index] as Op);
      this.start(whenTrue);
      this.visit(operands[index + 1] as Op);
      exits.push(this.current);
      this.start(whenFalse);
    }
    const otherwise = operands[index];
    if (otherwise) this.visit(otherwise);
    this.start([...exits, this.current]);
  }

  private visitLoop(op: OpOfKind<'while' | 'doWhile' | 'for' | 'foreach' | 'switch'>): void {
    const loop: Loop = { breaks: [], continues: [] };
    if (op.kind !== 'while' && op.kind !== 'doWhile') this.visit(op.operands[0] as Op);
    this.loops.push(loop);
    const head = this.start([this.current]);
    const visitBody = (entries: Exit[], ...parts: Op[]): void => {
      this.start(entries);
      for (const part of parts) this.visit(part);
      this.start([this.current, ...loop.continues]);
    };
    let exits: Exit[] = [head];
    if (op.kind === 'while' || op.kind === 'doWhile') {
      const [condition, body] = op.operands;
      if (op.kind === 'doWhile') visitBody([head], body);
      const [whenTrue, whenFalse] = this.visitCondition(condition);
      exits = whenFalse;
      if (op.kind === 'while') visitBody(whenTrue, body);
      else this.start(whenTrue);
    } else if (op.kind === 'for') {
      // The compiler does not look for type tests in the condition of a `for`.
      this.visit(op.operands[1]);
      exits = [this.current];
      visitBody(exits, op.operands[3]);
      this.visit(op.operands[2]);
    } else if (op.kind === 'foreach') visitBody([head], op.operands[1], op.operands[2]);
    else exits = [...this.visitCases(op.operands.slice(1)), ...loop.continues];
    if (op.kind !== 'switch' && this.current && head) connect(this.current, head);
    this.loops.pop();
    this.start([...exits, ...loop.breaks]);
  }

  private visitCases(cases: readonly Op[]): Exit[] {
    const matches = cases.map(({ operands: [, test] }) => {
      if (!test) return undefined;
      this.start([this.current]);
      this.visit(test);
      return this.current;
    });
    const unmatched = this.current;
    this.current = undefined;
    for (const [index, { operands }] of cases.entries()) {
      this.start([this.current, operands.length === 1 ? unmatched : matches[index]]);
      this.visit(operands[0] as Op);
    }
    return cases.some(({ operands }) => operands.length === 1) ? [this.current] : [this.current, unmatched];
  }

  private visitTry([body, ...catches]: readonly Op[]): void {
    const attempt: Try = {
      catches: catches.map((each) => (each.kind === 'catch' ? each.class : undefined)),
      throwers: [],
    };
    this.tries.push(attempt);
    if (body) this.visit(body);
    this.tries.pop();
    const exits = [this.current];
    const handler = this.start(attempt.throwers);
    for (const each of catches) {
      this.start([handler]);
      this.visit(each);
      exits.push(this.current);
    }
    this.start(exits);
  }

  private mayThrow(classes: readonly (KphpClass | undefined)[]): void {
    const { current } = this;
    if (!current || classes.length === 0) return;
    let uncaught = classes;
    for (let index = this.tries.length - 1; index >= 0 && uncaught.length > 0; index--) {
      const { catches, throwers } = this.tries[index] as Try;
      throwers.push(current);
      uncaught = uncaught.filter((thrown) => !catches.some((caught) => caught && thrown?.isSubtypeOf(caught)));
    }
    this.start([current]);
  }
}

function connect(from: Block, to: Block): void {
  from.after.push(to);
  to.before.push(from);
}
