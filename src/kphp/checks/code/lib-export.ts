import type { RuleInfo } from '../../../base/finding.ts';
import { locate } from '../../../base/span.ts';
import type { KphpCheck } from '../../check.ts';
import { constantValueOf } from '../../program/constants.ts';

const LIB_EXPORT: RuleInfo = {
  code: 'kphp/lib-export',
  severity: 'error',
  explanation:
    'A `@kphp-lib-export` function has a signature that cannot cross the border of a library. It may not take or return instances, and its defaults must be numbers.',
  bad: '/** @kphp-lib-export */\nfunction greet(string $name = "you") { echo $name; }',
  good: '/** @kphp-lib-export */\nfunction greet(string $name) { echo $name; }',
};

export const libExport: KphpCheck = {
  rules: [LIB_EXPORT],
  reachable(fn, { program, report, cellType }) {
    if (!fn.tag('kphp-lib-export')) return;
    const { node, written, location, owner, signature } = fn;
    if (!node || !written || !location) return;
    const { file } = written;
    const cells = [signature.result, ...signature.params.map(({ cell }) => cell)];
    if (cells.some((cell) => cellType(cell).hasInstance)) {
      report(LIB_EXPORT, location, 'An exported function cannot take or return instances; pass arrays or primitives');
    }
    for (const param of node.params) {
      const value = param.default && constantValueOf(program, param.default, { file, owner });
      if (value === undefined || typeof value === 'number') continue;
      report(
        LIB_EXPORT,
        locate(file, param),
        `In an exported function a default must be a number; remove that of $${param.variable.name}`,
      );
    }
  },
};
