import type { Expr } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import { mayBeNull } from '../../types/inspect.ts';
import { truthOf } from '../../types/truthiness.ts';
import { isSetByConstructor } from '../members/initialised.ts';
import { only } from '../members/member-use.ts';
import type { Rule, RuleContext } from '../rule.ts';
import { symbolName } from '../support/describe.ts';
import { TextClue } from '../support/text-clue.ts';

/** Their values differ between the places where the code runs, whatever the project itself sets. */
const SETTING = /\b[A-Z][A-Z\d_]{2,}\b|_exists\b|\bdefined\b|\bversion_compare\b/;

const UNSETS = new TextClue(/->([\w\x80-\uffff]+)(?<=unset\s*\([^;]{0,200})/g);

export const redundantCheck: Rule = {
  code: 'php/redundant-check',
  severity: 'warning',
  level: 2,
  underKphp: 'dropped',
  explanation:
    'A check can have only one outcome: a condition is always false, or `isset()` or `??` tests a property that the constructor sets and that cannot be `null`. Remove the check, or correct the types that make it redundant.',
  bad: "function show(string $text): void {\n  if ($text) echo $text;\n  elseif ($text) echo '-';\n}",
  good: "function show(string $text): void {\n  if ($text) echo $text;\n  else echo '-';\n}",
  visit: {
    ifBranch({ condition }, context) {
      const { flow, tree } = context;
      if (condition.kind === 'bool' || condition.kind === 'int') return;
      if (truthOf(flow.typeOf(condition)) !== false || SETTING.test(tree.text.slice(condition.start, condition.end)))
        return;
      if (restsOnNativeTypes(condition, context)) context.report(condition, 'This condition is always false');
    },
    isset({ operands }, context) {
      for (const operand of operands) checkProperty(operand, 'isset()', context);
    },
    binary({ operator, left }, context) {
      if (operator === '??') checkProperty(left, '??', context);
    },
  },
};

function checkProperty(fetch: Expr, check: string, context: RuleContext): void {
  if (fetch.kind !== 'propertyFetch' || fetch.object.kind !== 'variable' || fetch.object.name !== 'this') return;
  const target = only(context.flow.propertyOf(fetch));
  const symbol = target?.member?.symbol;
  if (!symbol || !target.nativeType || mayBeNull(target.nativeType) || symbol.hooks) return;
  if (!symbol.default && !isSetByConstructor(fetch, symbol, context)) return;
  if (UNSETS.isIn(context.tree, context.tree, symbol.name)) return;
  context.report(fetch, `${symbolName(symbol)} is always set and never null; remove the ${check}`);
}

function restsOnNativeTypes(condition: Expr, { flow }: RuleContext): boolean {
  let isCertain = true;
  walk(condition, (node) => {
    if (
      node.kind === 'variable' ||
      node.kind === 'offset' ||
      node.kind === 'propertyFetch' ||
      node.kind === 'staticPropertyFetch' ||
      'argsStart' in node
    ) {
      isCertain &&= flow.isCertain(node);
    }
  });
  return isCertain;
}
