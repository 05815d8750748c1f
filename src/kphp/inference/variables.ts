import { appended } from '../../base/lists.ts';
import { isForwarder } from '../binding/dispatch.ts';
import { captureCell } from '../binding/lambdas.ts';
import type { Body, Local, Op, VariableOp } from '../binding/ops.ts';
import type { KphpType } from '../lattice/type.ts';
import type { KphpFunction } from '../program/function.ts';
import type { Usage } from './blocks.ts';
import { ControlFlow, type Thrown } from './control-flow.ts';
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
  private readonly isSplitting: boolean;
  private whole: Map<Local, Cell> | undefined = undefined;
  private readonly reusable: Map<string, Cell[]> | undefined;

  /** The cells of the function's last version are used again, so that an edit leaves most flows as they were. */
  constructor(
    private readonly fn: KphpFunction,
    private readonly body: Body,
    old: readonly Cell[],
    thrown: Thrown,
  ) {
    this.reusable = old.length > 0 ? groupedForReuse(old) : undefined;
    // Outside functions, variables are global, and the compiler neither splits nor casts them.
    this.isSplitting = fn.kind !== 'script' && fn.kind !== 'initializer' && !isForwarder(fn);
    if (!this.isSplitting) return;
    const flow = new ControlFlow(thrown);
    flow.visit(body.root);
    this.dead = flow.dead;
    const splitter = new Splitter(flow.entry);
    flow.usages.forEach((usages, local) => {
      for (const { op } of usages) op.possible = 0;
      if (isSplittable(local)) this.split(splitter, local, usages);
    });
  }

  cellOf(op: VariableOp): Cell {
    const { local } = op;
    const wasSplit = op.cell && isSplittable(local) && this.isSplitting;
    if (!wasSplit) op.cell = this.whole?.get(local) ?? this.wholeCell(local);
    return op.cell as Cell;
  }

  /** The cell that a parameter or capture starts in. */
  initialCell(local: Local): Cell | undefined {
    if (local.storage === 'capture') return captureCell(this.fn, local.name);
    return local.storage === 'parameter' ? this.fn.signature.params[this.body.params.indexOf(local)]?.cell : undefined;
  }

  private wholeCell(local: Local): Cell {
    const cell =
      local.shared ?? this.initialCell(local) ?? this.newCell(local, local.isCast ? local.assumed : local.documented);
    this.whole ??= new Map();
    this.whole.set(local, cell);
    return cell;
  }

  private newCell({ name }: Local, declared: KphpType | undefined): Cell {
    const cell = this.reusable?.get(reuseKey(name, declared))?.pop() ?? new Cell('variable', name, this.fn, declared);
    this.cells.push(cell);
    return cell;
  }

  private split(splitter: Splitter, local: Local, usages: readonly Usage[]): void {
    const atEntry = splitter.split(usages);
    const initial = this.initialCell(local);
    // A parameter whose members can be used stays one variable.
    const whole = local.storage === 'parameter' && local.assumed ? usages[0] : undefined;
    const initialPart = initial && (whole ?? (atEntry && splitter.firstOf(atEntry)));
    if (initialPart && initial.declared) initialPart.cell = initial;
    for (const usage of usages) {
      const { documented, op } = usage;
      if (!documented) continue;
      const part = whole ?? splitter.firstOf(usage);
      const earlier = part.cell?.declared;
      if (earlier && !earlier.equals(documented)) this.redocumented.push({ op, type: documented, earlier });
      if (earlier) continue;
      part.cell = this.newCell(local, documented);
      if (initial && part === initialPart) this.handovers.push({ from: initial, to: part.cell, op });
    }
    if (initialPart) initialPart.cell ??= initial;
    for (const usage of usages) {
      const part = whole ?? splitter.firstOf(usage);
      part.cell ??= this.newCell(local, undefined);
      usage.op.cell = part.cell;
    }
    if (atEntry && !initial) this.unassigned.push(atEntry.op);
  }
}

function reuseKey(name: string, declared: KphpType | undefined): string {
  return `${name} ${declared?.key}`;
}

/** Each list is to be taken from its end. */
function groupedForReuse(cells: readonly Cell[]): Map<string, Cell[]> {
  const groups = new Map<string, Cell[]>();
  for (const cell of cells.toReversed()) {
    const key = reuseKey(cell.name, cell.declared);
    groups.set(key, appended(groups.get(key) ?? [], cell));
  }
  return groups;
}

function isSplittable({ storage, isReference, isCast }: Local): boolean {
  return storage !== 'static' && storage !== 'global' && !isReference && !isCast;
}
