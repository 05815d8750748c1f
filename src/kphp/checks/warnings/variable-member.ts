import type { RuleInfo } from '../../../base/finding.ts';
import { locate } from '../../../base/span.ts';
import type { Op } from '../../binding/ops.ts';
import type { FunctionContext, KphpCheck } from '../../check.ts';

const VARIABLE_MEMBER: RuleInfo = {
  code: 'kphp/variable-member',
  severity: 'warning',
  explanation:
    'KPHP reads `$object->$name` as `$object->name`, whatever `$name` holds, so it will not do what PHP does. Remove the `$`, or choose the member with a `switch`.',
  bad: 'class Tag { public string $name = ""; function rename(string $name) { $this->$name = $name; } }\n(new Tag())->rename("a");',
  good: 'class Tag { public string $name = ""; function rename(string $name) { $this->name = $name; } }\n(new Tag())->rename("a");',
};

export const variableMember: KphpCheck = {
  rules: [VARIABLE_MEMBER],
  ops: { field: checkName, call: checkName },
};

function checkName(op: Op, { report, at }: FunctionContext): void {
  const { node } = op;
  if ((node.kind !== 'propertyFetch' && node.kind !== 'methodCall') || node.name.kind !== 'variable') return;
  const { name } = node.name;
  const location = locate(at(op).file, node.name);
  const fixes = [{ title: `Write ->${name}`, edits: [{ ...location, text: name }], keepsBehaviour: false }];
  report(VARIABLE_MEMBER, location, `KPHP reads ->$${name} as ->${name}, whatever $${name} holds; remove the $`, {
    fixes,
  });
}
