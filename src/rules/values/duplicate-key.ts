import { locate, type Span } from '../../base/span.ts';
import type { ArrayItem } from '../../syntax/tree.ts';
import { normaliseKey } from '../../types/values.ts';
import type { Rule } from '../rule.ts';
import { parentOf } from '../support/position.ts';

const ESCAPED_BYTE = /\\[x0-7]/;

export const duplicateKey: Rule = {
  code: 'php/duplicate-key',
  severity: 'warning',
  level: 0,
  underKphp: 'kept',
  explanation:
    'An array literal gives one key two different values, so the earlier value is lost. Remove one, or correct the key.',
  bad: "$ports = ['http' => 80, 'http' => 443];",
  good: "$ports = ['http' => 80, 'https' => 443];",
  visit: {
    array(array, context) {
      if (array.items.length < 2 || !array.items.at(-1)?.key) return;
      const parent = parentOf(context);
      if (parent?.kind === 'foreach' || (parent?.kind === 'assign' && parent.target === array)) return;
      const seen = new Map<string | number, ArrayItem>();
      const source = ({ start, end }: Span): string => context.tree.text.slice(start, end);
      for (const item of array.items) {
        const key = item?.key;
        if (key?.kind !== 'string' && !(key?.kind === 'int' && Number.isSafeInteger(key.value))) continue;
        const value = key.kind === 'string' ? normaliseKey(key.value) : key.value;
        const earlier = seen.get(value);
        if (item) seen.set(value, item);
        if (!item || !earlier?.key || source(earlier.value) === source(item.value)) continue;
        const text = source(key);
        // An escaped byte and the character of the same number decode alike, but are different keys.
        if (ESCAPED_BYTE.test(text) !== ESCAPED_BYTE.test(source(earlier.key))) continue;
        const related = [{ ...locate(context.file, earlier), message: 'The earlier value is given here' }];
        context.report(key, `The key ${text} is given twice, so its earlier value is lost`, { related });
      }
    },
  },
};
