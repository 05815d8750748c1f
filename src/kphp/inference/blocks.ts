// A function's control-flow graph, which lasts only while its variables are split.
import type { VariableOp } from '../binding/ops.ts';
import type { KphpType } from '../lattice/type.ts';
import type { Cell } from './graph.ts';

/** It is a link in two lists: of the edges into one block, and of those out of another. */
interface Edge {
  readonly from: Block;
  readonly to: Block;
  readonly nextIn: Edge | undefined;
  readonly nextOut: Edge | undefined;
}

/** Straight-line code. The numbers are scratch space for whoever works on one variable. */
export interface Block {
  firstIn: Edge | undefined;
  firstOut: Edge | undefined;
  stamp: number;
  first: number;
  last: number;
  part: number;
  possible: number;
}

export interface Usage {
  readonly kind: 'read' | 'replace' | 'modify' | 'test' | 'document';
  readonly op: VariableOp;
  readonly block: Block;
  /** What a test leaves possible. */
  readonly possible: number;
  readonly documented: KphpType | undefined;
  /** The index of a usage that belongs to the same variable: its own, or an earlier one. */
  part: number;
  /** Set on the first usage of each variable. */
  cell: Cell | undefined;
}

export function newBlock(): Block {
  return { firstIn: undefined, firstOut: undefined, stamp: 0, first: 0, last: 0, part: 0, possible: 0 };
}

export function connect(from: Block | undefined, to: Block | undefined): void {
  if (!from || !to) return;
  const edge = { from, to, nextIn: to.firstIn, nextOut: from.firstOut };
  from.firstOut = edge;
  to.firstIn = edge;
}
