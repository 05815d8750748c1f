import type { RuleInfo } from '../../base/finding.ts';
import { constantKey } from '../binding/make.ts';
import type { Op } from '../binding/ops.ts';
import type { FunctionContext, KphpCheck } from '../check.ts';
import { printType } from '../lattice/print.ts';
import { isScalarName, type KphpType } from '../lattice/type.ts';
import { isUndecided, refuse } from './operands.ts';

const INVALID_INDEX: RuleInfo = {
  code: 'kphp/invalid-index',
  severity: 'error',
  explanation:
    'A value is indexed, iterated or destructured in a way that its type does not allow. Tuples and shapes take only constant keys; strings take only integers; an instance needs `ArrayAccess`; `isset()` on an element needs an array.',
  bad: "$pair = tuple(1, 'one');\nfor ($i = 0; $i < 2; $i++) echo $pair[$i];",
  good: "$pair = tuple(1, 'one');\necho $pair[0], $pair[1];",
};

function lacksArrayAccess({ kind, classes }: KphpType): boolean {
  return (
    kind === 'foreign' ||
    (kind === 'instance' && classes.every((each) => each.isComplete && !each.isSubtypeOfName('ArrayAccess')))
  );
}

function checkKey(key: Op, container: KphpType | undefined, context: FunctionContext, takesNull: boolean): void {
  const type = context.typeOf(key);
  const isPositional = container?.kind === 'string' || container?.kind === 'tuple';
  const allowed = isPositional
    ? ['int', 'bool', 'mixed', 'future']
    : ['int', 'float', 'string', 'bool', 'mixed', 'future'];
  if (isUndecided(type) || allowed.includes(type.kind)) return;
  if (type.kind === 'any' && (takesNull || type.orFalse || !context.isSettled(key))) return;
  refuse(
    INVALID_INDEX,
    key,
    key,
    context,
    `${printType(type)} cannot be a key${isPositional ? ` of a ${container.kind}; cast it with (int)` : ''}`,
  );
}

/** For an element that is read, by `[…]`, `list()` or `foreach`. False if something was reported. */
function checkRead(op: Op, base: Op, key: Op | undefined, context: FunctionContext): boolean {
  const container = context.typeOf(base);
  const index = constantKey(key);
  const { kind, items } = container;
  let problem: string | undefined;
  if (lacksArrayAccess(container))
    problem = `${printType(container)} does not implement ArrayAccess, so it has no elements`;
  else if ((kind === 'tuple' || kind === 'shape') && index === undefined) {
    if (key && context.typeOf(key).hasUnknown) return false;
    problem = key
      ? `A ${kind} takes only a constant key, since each element has its own type`
      : `A ${kind} cannot be iterated; use an array`;
  } else if (kind === 'tuple' && (typeof index !== 'number' || !items[index]))
    problem = `${printType(container)} has no element ${index}`;
  if (problem) refuse(INVALID_INDEX, op, base, context, problem);
  return problem === undefined;
}

function checkTested(op: Op, context: FunctionContext): void {
  const [element] = op.operands;
  const base = element?.kind === 'index' ? element.operands[0] : undefined;
  const type = base && context.typeOf(base);
  if (!base || !type || isUndecided(type) || !['string', 'int', 'float', 'bool', 'any'].includes(type.kind)) return;
  if (type.kind !== 'string' && (op.kind === 'isset' || !context.isSettled(base))) return;
  const advice = type.kind === 'string' ? '; compare the index with strlen()' : '';
  refuse(
    INVALID_INDEX,
    op,
    base,
    context,
    `Only an array’s element can be tested for null or unset, but this is ${printType(type)}${advice}`,
  );
}

export const indexing: KphpCheck = {
  rules: [INVALID_INDEX],
  ops: {
    index(op, context) {
      const [base, key] = op.operands;
      const container = context.typeOf(base);
      if (container.kind === 'unknown') return;
      const isSet = op.use === 'target' && container.kind !== 'instance' && container.kind !== 'foreign';
      if (!isSet && !checkRead(op, base, key, context)) return;
      if (key && container.kind !== 'instance')
        checkKey(key, container, context, isSet && context.parent?.kind === 'assign');
      if (!key && isSet && isScalarName(container.kind)) {
        refuse(INVALID_INDEX, op, base, context, `Cannot append to ${printType(container)} with []`);
      }
    },
    element(op, context) {
      const [key] = op.operands;
      const container = context.typeOf(op.source);
      if (!checkRead(key ? op : op.source, op.source, key, context) || isUndecided(container)) return;
      if (container.kind === 'shape' && typeof constantKey(key) !== 'string') {
        context.report(INVALID_INDEX, context.at(op), 'A shape is destructured by its string keys');
      } else if (container.kind === 'shape' && context.typeOf(op).isEmpty) {
        refuse(INVALID_INDEX, op, op.source, context, `${printType(container)} has no such key`);
      } else if (!['array', 'tuple', 'shape', 'mixed'].includes(container.kind) && context.isSettled(op.source)) {
        refuse(
          INVALID_INDEX,
          op.source,
          op.source,
          context,
          `Cannot ${key ? 'destructure' : 'iterate over'} ${printType(container)}`,
        );
      }
    },
    pair: (op, context) => checkKey(op.operands[0], undefined, context, true),
    isset: checkTested,
    unset: checkTested,
  },
};
