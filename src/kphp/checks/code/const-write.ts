import type { RuleInfo } from '../../../base/finding.ts';
import type { FieldOp } from '../../binding/ops.ts';
import type { KphpCheck } from '../../check.ts';
import type { KphpField } from '../../program/class.ts';
import { findTag } from '../../program/doc-tags.ts';
import type { KphpFunction } from '../../program/function.ts';
import { isImmutable } from '../classes/hierarchy.ts';
import { pointingAt } from '../pointing.ts';
import { findTags } from '../tags/read-tags.ts';

const CONST_WRITE: RuleInfo = {
  code: 'kphp/const-write',
  severity: 'error',
  explanation:
    "Something that must not change is written to: a `@kphp-const` parameter, a `@kphp-const` or immutable class's property outside its constructor, or a variable that `instanceof` has narrowed, which KPHP holds in a read-only copy.",
  bad: 'class Order { /** @kphp-const */ public int $id = 0; }\n$order = new Order();\n$order->id = 2;',
  good: 'class Order { /** @kphp-const */ public int $id; function __construct(int $id) { $this->id = $id; } }\n$order = new Order(2);',
};

export const constWrite: KphpCheck = {
  rules: [CONST_WRITE],
  ops: {
    field(op, { fn, report, at }) {
      const reason = op.use === 'target' && !op.field.isStatic && !isInitializing(op, fn) && whyConstant(op.field);
      if (!reason) return;
      const message = `${op.field.displayName} ${reason}, so only its constructor can write to it; create a new instance`;
      report(CONST_WRITE, at(op), message, pointingAt(op.field, 'The property'));
    },
    variable(op, { fn, report, at }) {
      if (op.use !== 'target') return;
      const { name, isCast, storage } = op.local;
      if (isCast)
        report(
          CONST_WRITE,
          at(op),
          `KPHP cannot change $${name} where instanceof has narrowed it; use another variable`,
        );
      else if (
        storage === 'parameter' &&
        isConstParameter(fn, name) &&
        !fn.node?.params.some(({ variable }) => variable === op.node)
      ) {
        report(CONST_WRITE, at(op), `$${name} is @kphp-const; copy it to another variable`);
      }
    },
  },
};

function isInitializing({ field, operands: [object] }: FieldOp, fn: KphpFunction): boolean {
  return fn.name === '__construct' && fn.owner === field.owner && object?.kind === 'this';
}

function whyConstant({ builtin, written, owner }: KphpField): string | undefined {
  if (builtin?.isConst || findTag(written?.node.group.doc, 'kphp-const')) return 'is @kphp-const';
  return isImmutable(owner) ? 'belongs to an immutable class' : undefined;
}

function isConstParameter(fn: KphpFunction, name: string): boolean {
  return fn.isTagged && findTags(fn.doc, 'kphp-const').some(({ value }) => value.split(/[, ]/).includes(`$${name}`));
}
