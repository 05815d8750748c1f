import type { Call } from '../../../syntax/tree.ts';
import type { SourceCheck, SourceContext } from './source-check.ts';

export const tupleLiteral: SourceCheck = {
  rule: {
    code: 'kphp/tuple-literal',
    severity: 'error',
    explanation:
      'A `tuple()` or `shape()` is not written in the form that fixes its type. A tuple has at least one element; a shape takes one array literal whose keys are constant and distinct.',
    bad: '$fields = ["id" => 1];\n$user = shape($fields);',
    good: '$user = shape(["id" => 1]);',
  },
  visit: {
    call(node, context) {
      if (node.callee.kind !== 'name') return;
      if (node.callee.text === 'shape') checkShape(node, context);
      else if (node.callee.text === 'tuple' && node.args.length === 0) {
        context.report(node, 'A tuple needs at least one element; use null for no value');
      }
    },
  },
};

function checkShape(node: Call, { tree, report }: SourceContext): void {
  const array = node.args.length === 1 ? node.args[0]?.value : undefined;
  if (array?.kind !== 'array' || array.items.length === 0) {
    report(node, "shape() takes one array literal with at least one key, such as shape(['id' => 1])");
    return;
  }
  const seen = new Set<string>();
  for (const item of array.items) {
    const key = item?.key;
    if (!key) {
      report(item ?? array, "Each value of a shape needs a key; write 'name' => before it, or use tuple()");
    } else if (!['string', 'int', 'constant', 'classConstantFetch', 'magicConstant'].includes(key.kind)) {
      report(key, 'The key of a shape must be a literal or a constant');
    } else {
      const name = key.kind === 'string' ? key.value : tree.text.slice(key.start, key.end);
      if (seen.has(name)) report(key, `The shape has the key ${name} twice; remove one`);
      seen.add(name);
    }
  }
}
