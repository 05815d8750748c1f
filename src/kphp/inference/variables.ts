import { isForwarder } from '../binding/dispatch.ts';
import { captureCell } from '../binding/lambdas.ts';
import type { Body, Local, Op, VariableOp } from '../binding/ops.ts';
import type { KphpType } from '../lattice/type.ts';
import type { KphpFunction } from '../program/function.ts';
import { ControlFlow, type Thrown, type Usage } from './control-flow.ts';
import { Cell } from './graph.ts';
import { Splitter } from './splitting.ts';

/** A `@var` for a variable that is declared otherwise already. */
export interface Redocumented {
  readonly op: VariableOp;
  readonly type: KphpType;
  readonly earlier: KphpType;
}

/** Gives each variable op of a function its cell. */
export class Variables {
  readonly cells: Cell[] = [];
  readonly dead: ReadonlySet<Op> | undefined = undefined;
  /** The first read of each local that some path has not assigned. */
  readonly unassigned: VariableOp[] = [];
  readonly redocumented: Redocumented[] = [];
  /** An untyped parameter that a `@var` describes passes its value to a declared variable. */
  readonly handovers: { readonly from: Cell; readonly to: Cell; readonly op: Op }[] = [];
  private readonly whole = new Map<Local, Cell>();
  private readonly reusable = new Map<string, Cell[]>();

  /** The cells of the function's last version are used again, so that an edit leaves most flows as they were. */
  constructor(
    private readonly fn: KphpFunction,
    private readonly body: Body,
    old: readonly Cell[],
    thrown: Thrown,
  ) {
    for (const cell of old.toReversed()) {
      const key = cell.name + cell.declared?.key;
      const same = this.reusable.get(key);
      if (same) same.push(cell);
      else this.reusable.set(key, [cell]);
    }
    // Outside functions, variables are global, and the compiler neither splits nor casts them.
    if (fn.kind === 'script' || fn.kind === 'initializer' || isForwarder(fn)) return;
    const flow = new ControlFlow(thrown);
    flow.visit(body.root);
    this.dead = flow.dead;
    const splitter = new Splitter(flow.entry);
    for (const [local, usages] of flow.usages) {
      for (const { op } of usages) op.possible = 0;
      if (isSplittable(local)) this.split(splitter, local, usages);
    }
  }

  cellOf(op: VariableOp): Cell {
    const { local } = op;
    const wasSplit = op.cell && isSplittable(local) && this.isSplitting;
    if (!wasSplit) op.cell = this.whole.get(local) ?? this.wholeCell(local);
    return op.cell as Cell;
  }

  /** The cell that a parameter or capture starts in. */
  initialCell(local: Local): Cell | undefined {
    if (local.storage === 'capture') return captureCell(this.fn, local.name);
    return local.storage === 'parameter' ? this.fn.signature.params[this.body.params.indexOf(local)]?.cell : undefined;
  }

  private get isSplitting(): boolean {
    return this.fn.kind !== 'script' && !isForwarder(this.fn);
  }

  private wholeCell(local: Local): Cell {
    const cell =
      local.shared ?? this.initialCell(local) ?? this.newCell(local, local.isCast ? local.assumed : local.documented);
    this.whole.set(local, cell);
    return cell;
  }

  private newCell({ name }: Local, declared: KphpType | undefined): Cell {
    const reused = this.reusable.size > 0 ? this.reusable.get(`$${name}${declared?.key}`)?.pop() : undefined;
    const cell = reused ?? new Cell('variable', `$${name}`, this.fn, declared);
    this.cells.push(cell);
    return cell;
  }

  private split(splitter: Splitter, local: Local, usages: readonly Usage[]): void {
    const { parts, atEntry } = splitter.split(usages);
    const initial = this.initialCell(local);
    // A parameter whose members can be used stays one variable.
    const isWhole = local.storage === 'parameter' && local.assumed !== undefined;
    const partOf = (index: number): number => (isWhole ? 0 : (parts[index] as number));
    const initialPart = isWhole ? 0 : atEntry?.part;
    const cells: Cell[] = [];
    if (initial?.declared && initialPart !== undefined) cells[initialPart] = initial;
    for (const [index, { documented, op }] of usages.entries()) {
      if (!documented) continue;
      const part = partOf(index);
      const earlier = cells[part]?.declared;
      if (earlier && !earlier.equals(documented)) this.redocumented.push({ op, type: documented, earlier });
      if (earlier) continue;
      cells[part] = this.newCell(local, documented);
      if (initial && part === initialPart) this.handovers.push({ from: initial, to: cells[part], op });
    }
    if (initial && initialPart !== undefined) cells[initialPart] ??= initial;
    for (const [index, { op }] of usages.entries()) {
      cells[partOf(index)] ??= this.newCell(local, undefined);
      op.cell = cells[partOf(index)];
    }
    if (atEntry && !initial) this.unassigned.push(atEntry.usage.op);
  }
}

function isSplittable({ storage, isReference, isCast }: Local): boolean {
  return storage !== 'static' && storage !== 'global' && !isReference && !isCast;
}
