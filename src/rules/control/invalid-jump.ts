import { plural } from '../../base/text.ts';
import type { Node } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import { type Rule, visitEach } from '../rule.ts';
import { keywordOf } from '../support/describe.ts';
import { enclosingFunction, isFunctionLike } from '../support/position.ts';

const BREAKABLE: ReadonlySet<Node['kind']> = new Set(['while', 'doWhile', 'for', 'foreach', 'switch']);

export const invalidJump: Rule = {
  code: 'php/invalid-jump',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    '`break` or `continue` has fewer loops around it than it leaves, `goto` names no label of its function, or `yield` stands outside a function. PHP refuses to compile the file. A `continue` that only leaves a `switch` is a warning, as in PHP.',
  bad: 'function check(int $n): void {\n  if ($n < 0) break;\n}',
  good: 'function check(int $n): void {\n  if ($n < 0) return;\n}',
  visit: {
    ...visitEach(['break', 'continue'], (jump, context) => {
      const { ancestors, tree } = context;
      const levels = jump.levels ? (jump.levels.kind === 'int' ? jump.levels.value : 0) : 1;
      const loops = ancestors
        .slice(ancestors.findLastIndex(isFunctionLike) + 1)
        .filter(({ kind }) => BREAKABLE.has(kind));
      const left = loops[loops.length - levels];
      if (
        (left && (jump.kind === 'break' || left.kind !== 'switch')) ||
        !context.isIntact(enclosingFunction(context) ?? tree)
      )
        return;
      const keyword = keywordOf(tree, jump);
      if (left) {
        const advice = loops.length > levels ? `write break, or continue ${levels + 1} for the loop` : 'write break';
        context.report(keyword, `This continue only leaves the switch; ${advice}`, { severity: 'warning' });
      } else if (levels < 1) context.report(keyword, `${jump.kind} takes only a literal number, of 1 or more`);
      else if (loops.length === 0) context.report(keyword, `Cannot ${jump.kind} outside a loop or switch`);
      else context.report(keyword, `Cannot ${jump.kind} ${levels} levels from inside ${plural(loops.length, 'loop')}`);
    }),
    goto({ label }, context) {
      const owner = enclosingFunction(context) ?? context.tree;
      if (!labelsOf(owner).has(label.name) && context.isIntact(owner))
        context.report(label, `Label ${label.name} is not defined`);
    },
    ...visitEach(['yield', 'yieldFrom'], (node, context) => {
      if (enclosingFunction(context) || !context.isIntact(context.tree)) return;
      context.report(keywordOf(context.tree, node), 'Cannot yield outside a function');
    }),
  },
};

/** Generated parsers have thousands of `goto`s in one function. */
const LABELS = new WeakMap<Node, Set<string>>();

function labelsOf(owner: Node): ReadonlySet<string> {
  const labels = LABELS.get(owner) ?? new Set();
  if (LABELS.has(owner)) return labels;
  walk(owner, (node) => {
    if (node.kind === 'label') labels.add(node.label.name);
    return node === owner || !isFunctionLike(node);
  });
  LABELS.set(owner, labels);
  return labels;
}
