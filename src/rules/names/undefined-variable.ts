import type { Frame } from '../../flow/result.ts';
import type { Variable } from '../../syntax/tree.ts';
import type { Rule, RuleContext } from '../rule.ts';
import { reportMisspelt } from '../support/fixes.ts';
import { isSilenced } from '../support/position.ts';

const VARIABLE = /\$(\w+)/g;
/** How far back a misspelt name's right spelling is looked for. */
const NEARBY_CHARACTERS = 4000;
const PARTIAL_FILE = /\.(?:phtml|inc|tpl)(?:\.php)?$|\/(?:views?|templates?|partials?|config)\//i;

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
      if (context.flow.isDefined(variable) !== 'no') return;
      const frame = checkedFrame(variable, context);
      if (!frame) return;
      const { name } = variable;
      const nearby = context.tree.text.slice(
        Math.max(frame.node.start, variable.start - NEARBY_CHARACTERS),
        variable.start,
      );
      const known = new Set(Array.from(nearby.matchAll(VARIABLE), (match) => match[1] ?? ''));
      const message = `Variable $${name} is not defined`;
      const level = frame.node.kind === 'file' && mayBeIncluded(context) ? 2 : 0;
      const outer = frame.node.kind === 'closure' ? frame.parent?.node : undefined;
      const before =
        outer && context.tree.text.slice(Math.max(outer.start, frame.node.start - NEARBY_CHARACTERS), frame.node.start);
      if (before?.match(VARIABLE)?.includes(`$${name}`))
        context.report(variable, `${message}; capture it with use ($${name})`);
      else reportMisspelt(context, variable, message, { name, known }, { level });
    },
  },
};

export const possiblyUndefinedVariable: Rule = {
  code: 'php/possibly-undefined-variable',
  severity: 'warning',
  level: 2,
  underKphp: 'kept',
  explanation:
    'A variable is set on some paths to this place, but not on all. Give it a value before the branch or loop.',
  bad: "function label(bool $isNew): string {\n  if ($isNew) $label = 'new';\n  return $label;\n}",
  good: "function label(bool $isNew): string {\n  $label = '';\n  if ($isNew) $label = 'new';\n  return $label;\n}",
  visit: {
    variable(variable, context) {
      if (context.flow.isDefined(variable) !== 'maybe') return;
      const frame = checkedFrame(variable, context);
      if (!frame || frame.hasDynamicVariables || frame.node.kind === 'file') return;
      context.report(variable, `Variable $${variable.name} is not defined on every path to here`);
    },
  },
};

function checkedFrame(variable: Variable, context: RuleContext): Frame | undefined {
  if (variable.name === '' || variable.name === 'this' || isSilenced(context)) return undefined;
  let frame = context.flow.frameAt(variable.start);
  while (frame.node.kind === 'arrowFunction' && frame.parent) frame = frame.parent;
  return context.isIntact({ start: frame.node.start, end: variable.end }) ? frame : undefined;
}

/** The file looks like a template or a fragment, whose variables the including file sets. */
function mayBeIncluded({ file, tree, flow, settings }: RuleContext): boolean {
  if (flow.frames[0]?.hasDynamicVariables || PARTIAL_FILE.test(file.slice(settings.root.length))) return true;
  return /\?>\s*\S|\bdefined\s*\(/.test(tree.text) || !/^(?:#!.*\s*)?<\?/.test(tree.text);
}
