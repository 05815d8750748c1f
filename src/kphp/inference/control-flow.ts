// The order in which a function uses its variables, as the compiler sees it: conditions are never taken as constant.
import type { Local, Op, OpOfKind, VariableOp } from '../binding/ops.ts';
import { type KphpType, UNKNOWN } from '../lattice/type.ts';
import type { KphpClass } from '../program/class.ts';
import type { KphpFunction } from '../program/function.ts';
import { type Block, connect, newBlock, type Usage } from './blocks.ts';
import { EVERYTHING, typeTestIn } from './smart-casts.ts';

/** The classes that a call can throw; an undefined one may be any. */
export type Thrown = (callee: KphpFunction) => Iterable<KphpClass | undefined>;

/** Where `break` and `continue` lead. */
interface Loop {
  readonly break: Block;
  readonly continue: Block;
}

interface Try {
  readonly catches: readonly (KphpClass | undefined)[];
  readonly handler: Block;
}

export class ControlFlow {
  readonly entry = newBlock();
  /** For each local, in an order that keeps those of one block together. */
  readonly usages = new Map<Local, Usage[]>();
  /** The outermost ops that nothing leads to. */
  dead: Set<Op> | undefined = undefined;
  /** Undefined in dead code. */
  private current: Block | undefined = this.entry;
  private readonly loops: Loop[] = [];
  private readonly tries: Try[] = [];

  constructor(private readonly thrown: Thrown) {}

  visit(op: Op): void {
    if (!this.current) {
      this.dead = (this.dead ?? new Set()).add(op);
      return;
    }
    const { kind } = op;
    switch (kind) {
      case 'variable':
        this.use(op.access, op);
        return;
      case 'literal':
      case 'this':
      case 'default':
        return;
      case 'assign':
        this.visit(op.operands[1]);
        this.visit(op.operands[0]);
        return;
      case 'call':
        this.visitOperands(op);
        if (this.tries.length > 0 && op.callee) this.mayThrow([...this.thrown(op.callee)]);
        if (op.callee?.signature.neverReturns) this.current = undefined;
        return;
      case 'document':
        this.use('document', op.operands[0], EVERYTHING, op.type);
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
        this.visitLoop(op);
        return;
      case 'switch':
        this.visitSwitch(op.operands);
        return;
      case 'try':
        this.visitTry(op.operands);
        return;
      case 'break':
      case 'continue':
        connect(this.current, this.loops.at(-op.levels)?.[kind]);
        this.current = undefined;
        return;
      case 'return':
      case 'throw':
        this.visitOperands(op);
        if (kind === 'throw') this.mayThrow([op.class]);
        this.current = undefined;
        return;
      case 'require':
      case 'opaque':
        this.visitOperands(op);
        if (this.tries.length > 0 && (kind === 'require' || op.term === UNKNOWN)) this.mayThrow([undefined]);
        return;
      default:
        this.visitOperands(op);
    }
  }

  private visitOperands({ operands }: Op): void {
    for (let index = 0; index < operands.length; index++) this.visit(operands[index] as Op);
  }

  private use(kind: Usage['kind'], op: VariableOp, possible = EVERYTHING, documented?: KphpType): void {
    const { current: block } = this;
    if (!block) return;
    const known = this.usages.get(op.local);
    const usage = { kind, op, block, possible, documented, part: known?.length ?? 0, cell: undefined };
    if (known) known.push(usage);
    else this.usages.set(op.local, [usage]);
  }

  /** Goes on in a block that only jumps lead to. */
  private enter(block: Block): void {
    this.current = block.firstIn && block;
  }

  /** Goes on in a block that the code so far leads to as well. */
  private fallInto(block: Block): void {
    connect(this.current, block);
    this.enter(block);
  }

  private branchFrom(block: Block | undefined): void {
    this.current = block;
    this.fallInto(newBlock());
  }

  private visitShortCircuit(operands: readonly Op[]): void {
    const end = newBlock();
    for (const operand of operands) {
      this.visit(operand);
      connect(this.current, end);
      this.branchFrom(this.current);
    }
    this.enter(end);
  }

  /** Only here do type tests count. */
  private visitCondition(op: Op, whenTrue: Block, whenFalse: Block): void {
    const { kind } = op;
    if (!this.current) this.visit(op);
    else if (kind === 'convert' && op.to === 'bool') this.visitCondition(op.operands[0], whenTrue, whenFalse);
    else if (kind === 'not') this.visitCondition(op.operands[0], whenFalse, whenTrue);
    else if (kind === 'logical' && (op.operator === '&&' || op.operator === '||')) {
      const isAnd = op.operator === '&&';
      for (const operand of op.operands) {
        const undecided = newBlock();
        this.visitCondition(operand, isAnd ? undecided : whenTrue, isAnd ? whenFalse : undecided);
        this.enter(undecided);
      }
      connect(this.current, isAnd ? whenTrue : whenFalse);
    } else {
      this.visit(op);
      const { current: end } = this;
      const test = typeTestIn(op);
      this.leaveTest(end, whenTrue, test?.variable, test?.whenTrue);
      this.leaveTest(end, whenFalse, test?.variable, test?.whenFalse);
    }
  }

  private leaveTest(from: Block | undefined, to: Block, tested: VariableOp | undefined, possible = EVERYTHING): void {
    this.current = from;
    if (tested && possible !== EVERYTHING) {
      this.branchFrom(from);
      this.use('test', tested, possible);
    }
    connect(this.current, to);
  }

  /** Pairs of a condition and what it guards, then what is done otherwise. */
  private visitBranches(operands: readonly Op[]): void {
    const end = newBlock();
    let index = 0;
    for (; index + 1 < operands.length; index += 2) {
      const whenTrue = newBlock();
      const whenFalse = newBlock();
      this.visitCondition(operands[index] as Op, whenTrue, whenFalse);
      this.enter(whenTrue);
      this.visit(operands[index + 1] as Op);
      connect(this.current, end);
      this.enter(whenFalse);
    }
    if (index < operands.length) this.visit(operands[index] as Op);
    this.fallInto(end);
  }

  private visitLoop({ kind, operands }: OpOfKind<'while' | 'doWhile' | 'for' | 'foreach'>): void {
    const loop: Loop = { break: newBlock(), continue: newBlock() };
    const head = newBlock();
    if (kind === 'for' || kind === 'foreach') this.visit(operands[0]);
    this.loops.push(loop);
    this.fallInto(head);
    if (kind === 'while') {
      const body = newBlock();
      this.visitCondition(operands[0], body, loop.break);
      this.enter(body);
    } else if (kind !== 'doWhile') {
      // The compiler does not look for type tests in the condition of a `for`.
      if (kind === 'for') this.visit(operands[1]);
      connect(this.current, loop.break);
      this.branchFrom(this.current);
      if (kind === 'foreach') this.visit(operands[1]);
    }
    this.visit(operands[operands.length - 1] as Op);
    this.fallInto(loop.continue);
    if (kind === 'for') this.visit(operands[2]);
    if (kind === 'doWhile') this.visitCondition(operands[0], head, loop.break);
    else connect(this.current, head);
    this.loops.pop();
    this.enter(loop.break);
  }

  private visitSwitch(operands: readonly Op[]): void {
    const end = newBlock();
    const cases = operands.slice(1);
    this.visit(operands[0] as Op);
    this.loops.push({ break: end, continue: end });
    const matches = cases.map(({ operands: parts }) => {
      if (parts.length === 1) return undefined;
      this.branchFrom(this.current);
      this.visit(parts[1] as Op);
      return this.current;
    });
    const unmatched = this.current;
    this.current = undefined;
    cases.forEach(({ operands: parts }, index) => {
      const body = newBlock();
      connect(parts.length === 1 ? unmatched : matches[index], body);
      this.fallInto(body);
      this.visit(parts[0] as Op);
    });
    if (cases.every(({ operands: parts }) => parts.length > 1)) connect(unmatched, end);
    this.loops.pop();
    this.fallInto(end);
  }

  private visitTry([body, ...catches]: readonly Op[]): void {
    const handler = newBlock();
    const end = newBlock();
    this.tries.push({ catches: catches.map((each) => (each.kind === 'catch' ? each.class : undefined)), handler });
    if (body) this.visit(body);
    this.tries.pop();
    for (const each of catches) {
      connect(this.current, end);
      this.branchFrom(handler.firstIn && handler);
      this.visit(each);
    }
    this.fallInto(end);
  }

  private mayThrow(classes: readonly (KphpClass | undefined)[]): void {
    if (!this.current || classes.length === 0) return;
    let uncaught = classes;
    for (let index = this.tries.length - 1; index >= 0 && uncaught.length > 0; index--) {
      const { catches, handler } = this.tries[index] as Try;
      connect(this.current, handler);
      uncaught = uncaught.filter((thrown) => !catches.some((caught) => caught && thrown?.isSubtypeOf(caught)));
    }
    this.branchFrom(this.current);
  }
}
