import { compact } from '../../base/lists.ts';
import type { Binary, BinaryOperator, CompoundAssign, Expr, Node, Unary } from '../../syntax/tree.ts';
import { ANY, INT } from '../lattice/type.ts';
import type { Binder } from './binder.ts';
import { bindExpr } from './expressions.ts';
import { asBool, convert, literal, makeOp, opaque, operator, scalarOf } from './make.ts';
import type { Op } from './ops.ts';
import { assignTo, bindTarget } from './targets.ts';

/** A chain whose operator keeps changing becomes nested ops; past this depth its type is left unknown. */
const MAX_OPERATOR_CHANGES = 200;

const ADDITIVE: ReadonlySet<string> = new Set(['+', '-', '*', '<<', '>>']);
const BITWISE: ReadonlySet<string> = new Set(['&', '|', '^']);
const LOGICAL: ReadonlySet<string> = new Set(['&&', '||', 'and', 'or', 'xor']);

export function update(node: Node, name: string, target: Op, value: Op): Op {
  return { kind: 'update', node, operands: [target, value], use: 'value', term: ANY, operator: name };
}

export function bindCompoundAssign(binder: Binder, node: CompoundAssign): Op {
  if (node.operator === '??') {
    binder.coalescedTargets.push(node.target);
    const bindValue = (): Op => makeOp('coalesce', node, [bindExpr(binder, node.target), bindExpr(binder, node.value)]);
    return assignTo(binder, node, node.target, bindValue);
  }
  const target = bindTarget(binder, node.target, 'read');
  const value = bindExpr(binder, node.value);
  const isBitwise = BITWISE.has(node.operator) || node.operator === '<<' || node.operator === '>>';
  return update(node, node.operator, target, isBitwise ? convert('int', value) : value);
}

export function bindUnary(binder: Binder, node: Unary): Op {
  const operand = bindExpr(binder, node.operand);
  switch (node.operator) {
    case '@':
      return operand;
    case '!':
      return makeOp('not', node, [asBool(operand)]);
    case '~':
      return operator('arithmetic', node, '~', [convert('int', operand)]);
    default:
      if (operand.kind !== 'literal' || typeof operand.value !== 'number')
        return operator('arithmetic', node, node.operator, [operand]);
      // The least integer is too large for an int until it has its sign.
      if (node.operator === '-' && binder.textOf(node.operand) === '9223372036854775808')
        return literal(node, -operand.value, INT);
      return { ...operand, node, value: node.operator === '-' ? -operand.value : operand.value };
  }
}

/** The operators that may share one flat op. */
function familyOf(name: BinaryOperator): string | undefined {
  if (ADDITIVE.has(name)) return '+';
  if (BITWISE.has(name)) return '|';
  return LOGICAL.has(name) || name === '.' || name === '??' || name === '/' || name === '%' ? name : undefined;
}

export function bindBinary(binder: Binder, node: Binary): Op {
  const chain: Binary[] = [];
  let leftmost: Expr = node;
  for (; leftmost.kind === 'binary'; leftmost = leftmost.left) chain.push(leftmost);
  let result = bindExpr(binder, leftmost);
  let depth = 0;
  for (let link = chain.pop(); link; link = chain.pop()) {
    const operands = [result, bindExpr(binder, link.right)];
    const family = familyOf(link.operator);
    let name = link.operator;
    for (let next = chain.at(-1); family && next && familyOf(next.operator) === family; next = chain.at(-1)) {
      operands.push(bindExpr(binder, next.right));
      // Only `+` works on arrays, so any other operator speaks for the chain.
      if (name === '+') name = next.operator;
      link = next;
      chain.pop();
    }
    result = combine(link, name, compact(operands));
    if (++depth % MAX_OPERATOR_CHANGES === 0) result = binder.giveUp(link);
  }
  return result;
}

function combine(node: Binary, name: BinaryOperator, operands: readonly Op[]): Op {
  if (name === '.') return concatenate(node, operands);
  if (name === '??') return makeOp('coalesce', node, operands);
  if (name === '|>') return opaque(node, operands);
  if (LOGICAL.has(name)) return operator('logical', node, name, operands.map(asBool));
  if (BITWISE.has(name))
    return operator(
      'arithmetic',
      node,
      name,
      operands.map((operand) => convert('int', operand)),
    );
  if (familyOf(name) || name === '**') return operator('arithmetic', node, name, operands);
  const tested = name === '===' || name === '!==' ? comparedWithNull(operands) : undefined;
  if (tested)
    return name === '!==' ? makeOp('isset', node, [tested]) : makeOp('not', node, [makeOp('isset', node, [tested])]);
  const isNegated = name === '!=' || name === '!==';
  const comparison = operator('comparison', node, isNegated ? `=${name.slice(1)}` : name, operands);
  return isNegated ? makeOp('not', node, [comparison]) : comparison;
}

/** KPHP reads `$a !== null` as `isset($a)`, for a variable, a field, or an element of one. */
function comparedWithNull([left, right]: readonly Op[]): Op | undefined {
  const other = scalarOf(left) === null ? right : scalarOf(right) === null ? left : undefined;
  let root = other;
  while (root?.kind === 'index') root = root.operands[0];
  const name = root?.kind === 'variable' ? root.local.name : root?.kind === 'field' ? root.field.name : undefined;
  // The compiler leaves these names out, for the sake of old code that keeps connections in them.
  if (name === undefined) return root?.kind === 'array' ? other : undefined;
  return name === 'connection' || name.includes('MC') ? undefined : other;
}

export function concatenate(node: Node, operands: readonly Op[]): Op {
  const parts = operands.filter((part) => part.kind !== 'literal' || part.value !== '');
  const [only] = parts;
  if (only && parts.length === 1 && operands.length <= 2) return convert('string', only, node);
  return makeOp(
    'concat',
    node,
    operands.some(({ kind }) => kind === 'concat')
      ? operands.flatMap((part) => (part.kind === 'concat' ? part.operands : part))
      : operands,
  );
}
