import type { Span } from '../../base/span.ts';
import type { Variable } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import type { Level, Rule, RuleContext } from '../rule.ts';
import { reportMisspelt } from '../support/fixes.ts';
import { checkedFrame, passedToUnknown } from './variables.ts';

const VARIABLE = /\$(\w+)/g;
const GLOBAL_DECLARATION = /\bglobal\s[^;]*|\$GLOBALS\[[^\]]*|@(?:var|global)\s.*/g;
/** How far back a misspelt name's right spelling is looked for. */
const NEARBY_CHARACTERS = 4000;
const PARTIAL_FILE = /\.(?:phtml|inc|tpl)(?:\.php)?$|\/(?:views?|templates?|partials?|config|inc|includes?)\//i;

export const undefinedVariable: Rule = {
  code: 'php/undefined-variable',
  severity: 'warning',
  level: 0,
  underKphp: 'kept',
  explanation:
    'A variable is read, but nothing before has set it. PHP warns and goes on with `null`. Nothing is said after `include`, `extract()` or a variable variable. A template gets its variables from the file that includes it, so its top-level code is checked only from level 2; declare them there with `/** @var Type $name */`.',
  bad: 'function greet(string $name): string {\n  return "Hello, $nmae";\n}',
  good: 'function greet(string $name): string {\n  return "Hello, $name";\n}',
  visit: {
    variable(variable, context) {
      const frame = context.flow.isDefined(variable) === 'no' && checkedFrame(variable, context);
      if (!frame) return;
      const outer = frame.node.kind === 'closure' ? frame.parent?.node : undefined;
      const { name } = variable;
      if (outer && namesBefore(frame.node, outer, context).has(name)) {
        context.report(variable, `Variable $${name} is not defined; capture it with use ($${name})`);
      } else report(variable, frame.node, 0, context);
    },
    file(tree, context) {
      if (context.flow.frames[0]?.hasDynamicVariables || !context.isIntact(tree)) return;
      const level = mayBeIncluded(context) ? 2 : 0;
      if (level > context.settings.level) return;
      for (const variable of globalsNeverSet(context)) report(variable, tree, level, context);
    },
  },
};

/** The file looks like a template or a fragment, or returns a value, whose variables the including file sets. */
function mayBeIncluded({ file, tree, settings }: RuleContext): boolean {
  if (PARTIAL_FILE.test(file.slice(settings.root.length))) return true;
  if (tree.body.at(-1)?.kind === 'return') return true;
  return /\?>\s*\S|\bdefined\s*\(/.test(tree.text) || !/^(?:#!.*\s*)?<\?/.test(tree.text);
}

function report(variable: Variable, scope: Span, level: Level, context: RuleContext): void {
  const { name } = variable;
  const known = namesBefore(variable, scope, context);
  reportMisspelt(context, variable, `Variable $${name} is not defined`, { name, known }, { level });
}

function namesBefore({ start }: Span, scope: Span, { tree }: RuleContext): Set<string> {
  const nearby = tree.text.slice(Math.max(scope.start, start - NEARBY_CHARACTERS), start);
  return new Set(Array.from(nearby.matchAll(VARIABLE), (match) => match[1] ?? ''));
}

/** Inference takes any global as perhaps set elsewhere. These are the reads of those that this file in no way sets or tests. */
function globalsNeverSet({ tree, flow }: RuleContext): Variable[] {
  const reads: Variable[] = [];
  const known = new Set(['this', 'argc', 'argv', ...passedToUnknown(tree, flow)]);
  walk(tree, (node, parent) => {
    if (node.kind === 'variable') {
      const isRead = flow.isDefined(node) !== 'yes' && !(parent?.kind === 'unary' && parent.operator === '@');
      if (isRead) reads.push(node);
      else known.add(node.name);
    }
    return node.kind !== 'class' && node.kind !== 'function' && node.kind !== 'closure';
  });
  if (reads.length === 0) return reads;
  for (const [declaration] of tree.text.matchAll(GLOBAL_DECLARATION))
    for (const name of declaration.match(/\w+/g) ?? []) known.add(name);
  return reads.filter(({ name }) => !known.has(name));
}
