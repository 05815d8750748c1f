import { compact, NONE } from '../../base/lists.ts';
import type { Node } from '../../syntax/tree.ts';
import { ANY, BOOL, FALSE, FLOAT, INT, type KphpType, NULL, STRING, UNKNOWN } from '../lattice/type.ts';
import type { Conversion, Local, Op, OpKind, OpOfKind, Scalar, VariableOp } from './ops.ts';

/** The kinds that have nothing but operands. */
type PlainKind = { [Kind in OpKind]: keyof OpOfKind<Kind> extends keyof Op ? Kind : never }[OpKind];

export function makeOp<Kind extends PlainKind>(
  kind: Kind,
  node: Node,
  operands: OpOfKind<Kind>['operands'],
): OpOfKind<Kind> {
  return { kind, node, operands, use: 'value', term: ANY } as OpOfKind<Kind>;
}

export function opaque(node: Node, operands: readonly Op[] = NONE, type = UNKNOWN): Op {
  return { kind: 'opaque', node, operands, use: 'value', term: type };
}

export function literal(node: Node, value: Scalar | undefined, term = typeOfScalar(value)): Op {
  return { kind: 'literal', node, operands: NONE, use: 'value', term, value };
}

function typeOfScalar(value: Scalar | undefined): KphpType {
  if (typeof value === 'number') return Number.isInteger(value) ? INT : FLOAT;
  if (typeof value === 'boolean') return value ? BOOL : FALSE;
  return value === null ? NULL : STRING;
}

export function convert(to: Conversion, operand: Op, node = operand.node): Op {
  return { kind: 'convert', node, operands: [operand], use: 'value', term: ANY, to };
}

/** A condition. Most are tests, which need no conversion. */
export function asBool(operand: Op): Op {
  const { kind } = operand;
  const isTest =
    kind === 'comparison' || kind === 'logical' || kind === 'not' || kind === 'isset' || kind === 'instanceof';
  return isTest ? operand : convert('bool', operand);
}

export function operator(
  kind: 'arithmetic' | 'comparison' | 'logical',
  node: Node,
  name: string,
  operands: readonly Op[],
): Op {
  return { kind, node, operands, use: 'value', term: ANY, operator: name };
}

export function variable(node: Node, local: Local, access: VariableOp['access'] = 'read'): VariableOp {
  const use = access === 'read' ? 'value' : 'target';
  return { kind: 'variable', node, operands: NONE, use, term: ANY, local, access, cell: undefined, possible: 0 };
}

export function forEffect<T extends Op>(op: T): T {
  op.use = 'effect';
  return op;
}

export function block(node: Node, statements: readonly Op[]): Op {
  return forEffect(makeOp('block', node, compact(statements)));
}

export function makeLocal(name: string, storage: Local['storage']): Local {
  return {
    name,
    storage,
    isReference: false,
    isCast: false,
    documented: undefined,
    assumed: undefined,
    assignments: undefined,
    captured: undefined,
    shared: undefined,
    className: undefined,
  };
}

/** The value of a literal, or of a constant that stands for one. */
export function scalarOf(op: Op | undefined): Scalar | undefined {
  if (op?.kind === 'literal') return op.value;
  const value = op?.kind === 'constant' ? op.constant.value : undefined;
  return typeof value === 'object' && value !== null ? undefined : value;
}

/** The key of a tuple's element or a shape's field, if the op is a constant one. */
export function constantKey(op: Op | undefined): string | number | undefined {
  const value = scalarOf(op);
  return typeof value === 'string' || (typeof value === 'number' && Number.isInteger(value)) ? value : undefined;
}

export function constantString(op: Op | undefined): string | undefined {
  const value = scalarOf(op?.kind === 'convert' && op.to === 'string' ? op.operands[0] : op);
  return typeof value === 'string' ? value : undefined;
}
