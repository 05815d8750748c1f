// `array-reserve` and `constant-execution-in-loop`: both are about what a loop does on every turn.
import type { Fix } from '../../base/finding.ts';
import type { Span } from '../../base/span.ts';
import { pathAt } from '../../syntax/walk.ts';
import { type Local, type Op, unconverted } from '../binding/ops.ts';
import type { FunctionContext } from '../check.ts';
import { insertBefore } from '../verdict/fixes.ts';
import { isBuiltinCall, isPrecomputed, isPureCall, isPureOperator, quote, sourceOf } from './expressions.ts';
import type { ReportIssue } from './inspect.ts';

interface Loop {
  readonly op: Op;
  /** The outermost look-ups, calls, concatenations and insertions that no condition guards. */
  readonly unconditional: Op[];
  readonly changed: Set<Local>;
  conditions: number;
  hasReturn: boolean;
  hasJump: boolean;
}

export function inspectLoops(context: FunctionContext, report: ReportIssue): void {
  new LoopInspector(context, report).visit(context.body.root, false);
}

/** The target of `$a[…] = …`. */
function insertionIn(op: Op): Op | undefined {
  const target = op.kind === 'assign' && op.operands[1].kind !== 'element' ? op.operands[0] : undefined;
  return target?.kind === 'index' && (op.use === 'effect' || target.operands.length === 1) ? target : undefined;
}

/** A variable that no other function, and no other call of this one, can change. */
function ownLocal(op: Op | undefined): Local | undefined {
  return op?.kind === 'variable' && op.local.storage !== 'global' && op.local.storage !== 'static'
    ? op.local
    : undefined;
}

class LoopInspector {
  private readonly loops: Loop[] = [];
  private readonly reserved = new Set<Local | undefined>();

  constructor(
    private readonly context: FunctionContext,
    private readonly report: ReportIssue,
  ) {}

  visit(op: Op, isNoted: boolean): void {
    if (this.context.fn.constraints?.dead?.has(op)) return;
    const loop = this.loops.at(-1);
    const isCandidate = op.kind === 'index' || op.kind === 'concat' || isPureCall(op) || insertionIn(op) !== undefined;
    const notes = isCandidate && !isNoted && loop?.conditions === 0;
    if (notes) loop.unconditional.push(op);
    if (isBuiltinCall(op, /^array_reserve/)) this.reserved.add(ownLocal(op.operands[0]));
    if (loop && op.kind === 'variable' && op.use !== 'value') loop.changed.add(op.local);
    if (loop && op.kind === 'return') loop.hasReturn = true;
    if (loop && (op.kind === 'break' || op.kind === 'continue')) loop.hasJump = true;
    if (op.kind === 'while' || op.kind === 'doWhile' || op.kind === 'for' || op.kind === 'foreach') {
      this.visitLoop(op, loop);
      return;
    }
    const isBranching =
      ['if', 'ternary', 'switch', 'coalesce', 'elvis'].includes(op.kind) ||
      (op.kind === 'logical' && op.operator !== 'xor');
    for (const [index, operand] of op.operands.entries()) {
      const guarded = loop && isBranching && index > 0 ? 1 : 0;
      if (loop) loop.conditions += guarded;
      this.visit(operand, isNoted || notes);
      if (loop) loop.conditions -= guarded;
    }
  }

  private visitLoop(op: Op, outer: Loop | undefined): void {
    const [first, ...rest] = op.operands;
    const startsOutside = op.kind === 'for' || op.kind === 'foreach';
    if (first && startsOutside) this.visit(first, false);
    const loop: Loop = { op, unconditional: [], changed: new Set(), conditions: 0, hasReturn: false, hasJump: false };
    this.loops.push(loop);
    for (const part of startsOutside ? rest : op.operands) this.visit(part, false);
    this.loops.pop();
    if (outer) {
      for (const local of loop.changed) outer.changed.add(local);
      outer.hasReturn ||= loop.hasReturn;
    }
    if (loop.hasReturn || loop.hasJump) return;
    for (const each of loop.unconditional) {
      this.findInvariants(each, loop);
      this.findGrowth(each, loop);
    }
  }

  private isInvariant(value: Op, loop: Loop): boolean {
    const op = unconverted(value);
    if (op.kind === 'variable') return ownLocal(op) !== undefined && !loop.changed.has(op.local);
    if (op.kind === 'this' || isPrecomputed(op)) return true;
    const isLookup =
      op.kind === 'index' && op.operands.length === 2 && this.context.typeOf(op.operands[0]).kind !== 'instance';
    return (
      (isLookup || isPureCall(op) || isPureOperator(op)) &&
      op.operands.every((operand) => this.isInvariant(operand, loop))
    );
  }

  /** A look-up by integers costs too little to mention. */
  private isCheap(value: Op): boolean {
    const op = unconverted(value);
    if (op.kind !== 'index') return op.kind === 'variable' || isPrecomputed(op);
    const [base, key] = op.operands;
    return key !== undefined && this.context.typeOf(key).kind === 'int' && this.isCheap(base) && this.isCheap(key);
  }

  private findInvariants(op: Op, loop: Loop): void {
    const { context } = this;
    if (op.kind !== 'index' && isPrecomputed(op)) return;
    if ((op.kind === 'index' || op.kind === 'call') && this.isInvariant(op, loop) && !this.isCheap(op)) {
      const message = `${quote(context, op, 'This')} is the same on each turn of the loop; work it out before the loop`;
      this.report('constant-execution-in-loop', op, message, this.hoistFix(op.node, loop));
      return;
    }
    const run = op.kind === 'concat' ? this.invariantRun(op, loop) : undefined;
    if (run) {
      const span = { start: run[0].node.start, end: run[1].node.end };
      const isSpelled = op.node.kind === 'binary' && this.isWholeOperands(op, run);
      const message = 'Part of this string is the same on each turn of the loop; build it before the loop';
      this.report('constant-execution-in-loop', op, message, isSpelled ? this.hoistFix(span, loop) : undefined);
    } else for (const operand of op.operands) this.findInvariants(operand, loop);
  }

  /** The first and last of two or more parts in a row that do not change. Literals at the start count as one. */
  private invariantRun({ operands }: Op, loop: Loop): [Op, Op] | undefined {
    const folded = Math.max(0, operands.findIndex((part) => !isPrecomputed(part)) - 1);
    const parts = operands.slice(folded);
    const isFixed = parts.map((part) => this.isInvariant(part, loop));
    const start = isFixed.findIndex((each, index) => each && isFixed[index + 1]);
    const after = isFixed.indexOf(false, start);
    const [first, last] = [parts[start], parts.at(after < 0 ? -1 : after - 1)];
    return first && last && [first, last];
  }

  /** Whether the text from one part to another is an expression by itself. */
  private isWholeOperands(op: Op, run: readonly Op[]): boolean {
    const path = (part: Op): string[] =>
      (this.context.fn.written ? pathAt(this.context.fn.written.tree, part.node.start + 1) : []).map(
        ({ kind }) => kind,
      );
    return (
      op.operands.every(({ node }) => !('parenthesized' in node)) &&
      run.every((part) => !path(part).includes('interpolated'))
    );
  }

  private findGrowth(op: Op, loop: Loop): void {
    const [array, key] = insertionIn(op)?.operands ?? [];
    const loopKey = loop.op.kind === 'foreach' ? loop.op.operands[1].operands[1]?.operands[0] : undefined;
    const plainKey = key && unconverted(key);
    const grows =
      !plainKey || (plainKey.kind === 'variable' && loopKey?.kind === 'variable' && plainKey.local === loopKey.local);
    const identity = ownLocal(array);
    if (array && identity && grows && !this.reserved.has(identity) && this.context.typeOf(array).kind !== 'instance') {
      const message = `${quote(this.context, array, 'The array')} grows on each turn of the loop; reserve its size before the loop`;
      this.report('array-reserve', op, message, this.reserveFix(array, loop));
    } else for (const operand of op.operands) this.findGrowth(operand, loop);
  }

  /** Undefined where the loop is the bare body of another statement, so that nothing can stand before it. */
  private beforeLoop({ op: { node } }: Loop, code: string): Fix['edits'][number] | undefined {
    const { written } = this.context.fn;
    const path = written ? pathAt(written.tree, node.start + 1) : [];
    const parent = path[path.indexOf(node) - 1]?.kind;
    const start = ('docs' in node && node.docs?.[0]?.start) || node.start;
    return written && (parent === 'block' || parent === 'switchCase') ? insertBefore(written, start, code) : undefined;
  }

  private reserveFix(array: Op, loop: Loop): Fix | undefined {
    const { context } = this;
    const isPlainArray = (op: Op): boolean => context.typeOf(op).kind === 'array' && !context.typeOf(op).isOptional;
    const isSet =
      array.kind !== 'variable' || !context.fn.constraints?.unassigned.some(({ local }) => local === array.local);
    const name = sourceOf(context, array.node);
    const source = loop.op.kind === 'foreach' ? loop.op.operands[0] : undefined;
    const isPlace = source?.kind === 'variable' || (source?.kind === 'field' && source.operands[0]?.kind === 'this');
    const limit = this.limitOf(loop);
    const code =
      isPlace && isPlainArray(source)
        ? `array_reserve_from(${name}, ${sourceOf(context, source.node)});`
        : limit && `array_reserve_vector(${name}, ${sourceOf(context, limit.node)});`;
    const edit = code && isSet && isPlainArray(array) ? this.beforeLoop(loop, code) : undefined;
    return edit && { title: 'Reserve the array before the loop', edits: [edit], keepsBehaviour: true };
  }

  /** The `$n` of `for ($i = 0; $i < $n; …)`, if it is known before the loop. */
  private limitOf(loop: Loop): Op | undefined {
    const [start, conditions] = loop.op.kind === 'for' ? loop.op.operands : [];
    const [test] = conditions?.operands ?? [];
    const limit =
      start?.operands.length === 1 && test?.kind === 'comparison' && test.operator === '<'
        ? test.operands[1]
        : undefined;
    const isSimple = limit && (limit.operands.length === 0 || limit.kind === 'call');
    return isSimple && this.context.typeOf(limit).kind === 'int' && this.isInvariant(limit, loop) ? limit : undefined;
  }

  /** The value is then worked out even if the loop makes no turn, which may raise a notice. */
  private hoistFix(span: Span, loop: Loop): Fix | undefined {
    const { context } = this;
    const { written } = context.fn;
    if (
      !written ||
      pathAt(written.tree, span.start + 1).some(({ kind }) => kind === 'interpolated' || kind === 'isset')
    )
      return undefined;
    const code = sourceOf(context, span);
    const stem = /\['([a-z]\w*)'\]$/i.exec(code)?.[1] ?? 'invariant';
    const scope = sourceOf(context, written.node);
    let name = stem === 'this' ? '$invariant' : `$${stem}`;
    for (let suffix = 2; new RegExp(`\\${name}\\b`).test(scope); suffix++) name = `$${stem}${suffix}`;
    const edit = this.beforeLoop(loop, `${name} = ${code};`);
    const use = { file: written.file, start: span.start, end: span.end, text: name };
    return edit && { title: `Work it out before the loop, as ${name}`, edits: [edit, use], keepsBehaviour: false };
  }
}
