import type { RuleInfo } from '../../../base/finding.ts';
import { type Local, type Op, walkOps } from '../../binding/ops.ts';
import type { KphpCheck } from '../../check.ts';

const FOREACH_REFERENCE: RuleInfo = {
  code: 'kphp/foreach-reference',
  severity: 'error',
  explanation:
    'The `&$value` of a `foreach` is used outside such a loop, or unset inside it. In KPHP it exists only in the body of the loop; an `unset` after the loop is allowed, and does nothing. Use another name elsewhere.',
  bad: 'function doubled(array $ns) { foreach ($ns as &$n) $n *= 2; foreach ($ns as $n) echo $n; }\ndoubled([1]);',
  good: 'function doubled(array $ns) { foreach ($ns as &$n) $n *= 2; foreach ($ns as $each) echo $each; }\ndoubled([1]);',
};

/** The variable that a `foreach` binds by reference. */
export function referenceOf(loop: Op): Local | undefined {
  if (loop.kind !== 'foreach' || loop.node.kind !== 'foreach' || !loop.node.byRef) return undefined;
  const target = loop.operands[1].operands[0]?.operands[0];
  return target?.kind === 'variable' ? target.local : undefined;
}

export const foreachReference: KphpCheck = {
  rules: [FOREACH_REFERENCE],
  ops: {
    foreach(loop, { body, report, at }) {
      const local = referenceOf(loop);
      if (!local) return;
      const isIt = (op: Op | undefined): boolean => op?.kind === 'variable' && op.local === local;
      walkOps(loop, (op) => {
        if (op.kind !== 'unset' || !isIt(op.operands[0])) return true;
        report(
          FOREACH_REFERENCE,
          at(op),
          `KPHP cannot unset &$${local.name} inside its loop; unset the element by its key, or move this after the loop`,
        );
        return false;
      });
      // Only the first stray use is reported, and only for the first of the loops that share the variable.
      let firstLoop: Op | undefined;
      let stray: Op | undefined;
      walkOps(body.root, (op) => {
        if (referenceOf(op) === local) firstLoop ??= op;
        else if (isIt(op)) stray ??= op;
        const isExempt =
          referenceOf(op) === local ||
          op.kind === 'document' ||
          op.kind === 'global' ||
          (op.kind === 'unset' && isIt(op.operands[0]));
        return !isExempt && (firstLoop ?? loop) === loop;
      });
      if (!stray || firstLoop !== loop) return;
      const related = [{ ...at(loop.operands[1].operands[0] ?? loop), message: 'Bound by reference here' }];
      report(
        FOREACH_REFERENCE,
        at(stray),
        `In KPHP &$${local.name} exists only inside its foreach; use another variable here`,
        { related },
      );
    },
  },
};
