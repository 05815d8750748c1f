import type { RuleInfo } from '../../../base/finding.ts';
import { scalarOf } from '../../binding/make.ts';
import type { Op } from '../../binding/ops.ts';
import type { KphpCheck } from '../../check.ts';

const REPEATED_CASE: RuleInfo = {
  code: 'kphp/repeated-case',
  severity: 'error',
  explanation:
    'A `switch` over integer constants has the same value twice. KPHP turns it into a C++ `switch`, which allows each value once. Remove the later case, which never runs.',
  bad: 'switch (rand()) { case 1: echo "a"; break; case 1: echo "b"; }',
  good: 'switch (rand()) { case 1: echo "a"; break; case 2: echo "b"; }',
};

export const repeatedCase: KphpCheck = {
  rules: [REPEATED_CASE],
  ops: {
    switch({ operands }, { report, at, typeOf }) {
      const tests = operands
        .slice(1)
        .map((each) => each.operands[1])
        .filter((test) => test !== undefined);
      if (!tests.every((test) => Number.isSafeInteger(scalarOf(test)) && typeOf(test).kind === 'int')) return;
      const seen = new Map<unknown, Op>();
      for (const test of tests) {
        const value = scalarOf(test);
        const earlier = seen.get(value);
        if (!earlier) seen.set(value, test);
        else
          report(REPEATED_CASE, at(test), `This switch has a case ${value} already; remove one`, {
            related: [{ ...at(earlier), message: 'The first' }],
          });
      }
    },
  },
};
