import type { RuleInfo } from '../../../base/finding.ts';
import type { KphpCheck } from '../../check.ts';
import { pointingAt } from '../pointing.ts';

const UNUSED_RESULT: RuleInfo = {
  code: 'kphp/unused-result',
  severity: 'error',
  explanation:
    'The result of a `@kphp-warn-unused-result` function is dropped. Use it, or assign it to a variable to show that dropping it is meant.',
  bad: '/** @kphp-warn-unused-result */\nfunction save(): bool { return true; }\nsave();',
  good: '/** @kphp-warn-unused-result */\nfunction save(): bool { return true; }\nif (!save()) echo "failed";',
};

const NO_RETURN: RuleInfo = {
  code: 'kphp/no-return',
  severity: 'error',
  explanation:
    'A `@kphp-no-return` function can return. End each of its paths with `exit`, `critical_error()` or another such function.',
  bad: '/** @kphp-no-return */\nfunction fail(string $why) { echo $why; }\nfail("no");',
  good: '/** @kphp-no-return */\nfunction fail(string $why) { echo $why; exit(1); }\nfail("no");',
};

export const resultTags: KphpCheck = {
  rules: [UNUSED_RESULT, NO_RETURN],
  ops: {
    call(call, { fn, body, report, at }) {
      const { callee } = call;
      if (call.use !== 'effect' || !callee?.tag('kphp-warn-unused-result')) return;
      if (fn.kind === 'dispatcher' || body.links.some(({ op, isForked }) => op === call && isForked)) return;
      const message = `${callee.displayName} is @kphp-warn-unused-result; use its result, or assign it`;
      report(UNUSED_RESULT, at(call), message, pointingAt(callee, 'The function'));
    },
    return(op, { fn, report, at }) {
      if (fn.kind === 'dispatcher' || !fn.tag('kphp-no-return') || !fn.location) return;
      const isAtEnd = op.node === fn.node;
      const message = `${fn.displayName} is @kphp-no-return but ${isAtEnd ? 'can reach its end' : 'returns here'}; call exit, or remove the tag`;
      report(NO_RETURN, isAtEnd ? fn.location : at(op), message, isAtEnd ? {} : pointingAt(fn, 'The function'));
    },
  },
};
