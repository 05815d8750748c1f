import type { Jump } from '../../../syntax/tree.ts';
import type { SourceCheck, SourceContext } from './source-check.ts';

const LOOPS: ReadonlySet<string> = new Set(['while', 'doWhile', 'for', 'foreach', 'switch']);
const FUNCTIONS: ReadonlySet<string> = new Set(['function', 'method', 'closure', 'arrowFunction', 'propertyHook']);
const MAX_LEVELS = 10;

export const controlFlow: SourceCheck = {
  rule: {
    code: 'kphp/invalid-jump',
    severity: 'error',
    explanation:
      'A `break` or `continue` has no loop to leave, or a `switch` has two `default` cases. The number of levels is a literal from 1 to 10.',
    bad: 'foreach ([1, 2] as $n) { break 2; }',
    good: 'foreach ([1, 2] as $n) { break; }',
  },
  visit: {
    break: checkJump,
    continue: checkJump,
    switch({ cases }, { report }) {
      const [, second] = cases.filter(({ test }) => !test);
      if (second) report(second, 'This switch has a default already; remove one');
    },
  },
};

function checkJump(node: Jump, { ancestors, report }: SourceContext): void {
  const levels = node.levels ? node.levels.kind === 'int' && node.levels.value : 1;
  if (!levels || levels > MAX_LEVELS) {
    report(node, `${node.kind} takes a literal number from 1 to ${MAX_LEVELS}`);
    return;
  }
  let loops = 0;
  for (const { kind } of ancestors) {
    if (FUNCTIONS.has(kind)) loops = 0;
    else if (LOOPS.has(kind)) loops++;
  }
  if (loops === 0) report(node, `This ${node.kind} is in no loop or switch; use return`);
  else if (loops < levels) report(node, `This ${node.kind} is only ${loops} deep in loops; lower its number`);
}
