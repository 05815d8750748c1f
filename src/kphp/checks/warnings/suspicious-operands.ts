import type { RuleInfo } from '../../../base/finding.ts';
import type { KphpCheck } from '../../check.ts';
import { printType } from '../../lattice/print.ts';
import type { KphpType } from '../../lattice/type.ts';

const SUSPICIOUS_OPERANDS: RuleInfo = {
  code: 'kphp/suspicious-operands',
  severity: 'warning',
  explanation:
    'An operator gets types with which it will hardly do what is meant: `===` on types that have no value in common, or on a float, which PHP may hold as an int where KPHP does not; or arithmetic on an array. Cast one side, or use another operator.',
  bad: 'echo strlen("a") === "1";',
  good: 'echo strlen("a") === 1;',
};

const CONTAINERS: readonly string[] = ['array', 'tuple', 'shape'];

export const suspiciousOperands: KphpCheck = {
  rules: [SUSPICIOUS_OPERANDS],
  ops: {
    comparison(op, { typeOf, report, at }) {
      if (op.operator !== '===') return;
      const [left, right] = op.operands.map((operand) => typeOf(operand));
      const advice = left && right && isSettled(left) && isSettled(right) && identityAdvice(left, right);
      if (advice)
        report(SUSPICIOUS_OPERANDS, at(op), `Comparing ${printType(left)} with ${printType(right)} strictly ${advice}`);
    },
    arithmetic(op, { typeOf, report, at }) {
      if (op.operands.length < 2 || !op.operands.some((operand) => typeOf(operand).kind === 'array')) return;
      const types = op.operands.map((operand) => typeOf(operand));
      const isUnion = op.operator === '+' && types.every(({ kind }) => kind === 'array' || kind === 'mixed');
      if (isUnion || !types.every(isSettled)) return;
      report(
        SUSPICIOUS_OPERANDS,
        at(op),
        `This is arithmetic on ${types.map((type) => printType(type)).join(' and ')}; use count(), or take an element`,
      );
    },
  },
};

function isSettled(type: KphpType): boolean {
  return type.kind !== 'unknown' && !type.isEmpty;
}

function identityAdvice(left: KphpType, right: KphpType): string | undefined {
  if ([left, right].some(({ kind, flags }) => kind === 'float' && flags === 0))
    return 'may give another result than in PHP; use ==';
  const mayBeSame =
    left.kind === right.kind ||
    [left, right].some(({ kind }) => kind === 'mixed') ||
    [left, right].every(({ kind }) => CONTAINERS.includes(kind)) ||
    (left.holdsFalse && right.holdsFalse) ||
    (left.holdsNull && right.holdsNull);
  return mayBeSame ? undefined : 'never finds them identical; cast one side';
}
