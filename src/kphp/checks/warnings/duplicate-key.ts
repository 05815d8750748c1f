import type { RuleInfo } from '../../../base/finding.ts';
import { constantKey } from '../../binding/make.ts';
import type { KphpCheck } from '../../check.ts';

const DUPLICATE_KEY: RuleInfo = {
  code: 'kphp/duplicate-key',
  severity: 'warning',
  explanation: 'An array literal has the same key twice, so the earlier value is lost. Remove one, or correct its key.',
  bad: 'print_r(["id" => 1, "id" => 2]);',
  good: 'print_r(["id" => 1, "parent" => 2]);',
};

export const duplicateKey: KphpCheck = {
  rules: [DUPLICATE_KEY],
  ops: {
    array({ operands }, { report, at }) {
      if (operands.length < 2 || !operands.some(({ kind }) => kind === 'pair')) return;
      const seen = new Set<string>();
      let nextIndex = 0;
      for (const item of operands) {
        const key =
          item.kind === 'pair' ? constantKey(item.operands[0]) : item.kind === 'spread' ? undefined : nextIndex;
        if (key === undefined || (typeof key === 'number' && !Number.isSafeInteger(key))) continue;
        if (typeof key === 'number') nextIndex = Math.max(nextIndex, key + 1);
        if (seen.has(String(key)))
          report(
            DUPLICATE_KEY,
            at(item.operands[0] ?? item),
            `The key ${JSON.stringify(key)} is in this array already; remove one`,
          );
        seen.add(String(key));
      }
    },
  },
};
