import type { ArrayLiteral } from '../../../syntax/tree.ts';
import type { SourceCheck, SourceContext } from './source-check.ts';

export const arrayForm: SourceCheck = {
  rule: {
    code: 'kphp/empty-element',
    severity: 'error',
    explanation:
      'An array has an empty element between two commas. Only a list of targets without keys may skip a place.',
    bad: '$sizes = [1, , 3];',
    good: '$sizes = [1, 2, 3];',
  },
  visit: {
    array(node, context) {
      if (!node.items.includes(undefined)) return;
      if (isTarget(node, context) && !node.items.some((item) => item?.key)) return;
      context.report(node, 'An element is missing between two commas; remove one comma');
    },
  },
};

function isTarget(node: ArrayLiteral, { ancestors }: SourceContext): boolean {
  const owner = ancestors.findLast(({ kind }) => kind !== 'array' && kind !== 'arrayItem');
  const target = owner?.kind === 'assign' ? owner.target : owner?.kind === 'foreach' ? owner.value : undefined;
  return target !== undefined && target.start <= node.start && node.end <= target.end;
}
