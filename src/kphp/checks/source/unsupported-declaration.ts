import type { ConstantItem, FunctionLike } from '../../../syntax/tree.ts';
import { safeFix } from '../replace-fix.ts';
import { nextWord, type SourceCheck, type SourceContext, wordAt } from './source-check.ts';

const READONLY = 'KPHP has no readonly; use @kphp-const on a property or @kphp-immutable-class on a class';
/** An attribute is a `#` comment to KPHP, which is harmless while nothing else is on its line. */
const REST_OF_ATTRIBUTE_LINE = /^#\[.*\]\s*(?:\/\/.*)?$/;

export const unsupportedDeclaration: SourceCheck = {
  rule: {
    code: 'kphp/unsupported-declaration',
    severity: 'error',
    explanation:
      'KPHP cannot parse this declaration. It has no enums, promoted or `readonly` properties, hooks, intersection types or trait adaptations, and takes one trait or constant in a statement. The message names the replacement.',
    bad: 'class Point { function __construct(public int $x) {} }',
    good: 'class Point { public int $x; function __construct(int $x) { $this->x = $x; } }',
  },
  visit: {
    class(node, { report }) {
      if (node.name && node.classKind === 'enum') report(node.name, 'KPHP has no enums; use a class with constants');
      if (node.name && node.modifiers.isReadonly) report(node.name, READONLY);
    },
    function: checkSignature,
    method: checkSignature,
    arrowFunction: checkSignature,
    closure(node, context) {
      checkSignature(node, context);
      checkTrailingComma(node.uses, context);
    },
    parameter({ promoted, variable }, { report }) {
      if (promoted) report(variable, 'KPHP has no promoted properties; declare the property and assign it');
    },
    properties({ modifiers, items: [first] }, { report }) {
      if (first && modifiers.isReadonly) report(first.name, READONLY);
      if (first && modifiers.setVisibility) report(first.name, 'KPHP has no (set) visibility; write a getter');
    },
    propertyHook: ({ name }, { report }) => report(name, 'KPHP has no property hooks; write a method'),
    intersectionHint: (node, { report }) =>
      report(node, 'KPHP has no intersection types; declare an interface that extends both'),
    constants: ({ items }, context) => checkOneConstant(items, context),
    classConstants({ items, type, modifiers }, context) {
      checkOneConstant(items, context);
      if (type) context.report(type, 'KPHP has no typed constants; remove the type');
      if (items[0] && modifiers.isFinal) context.report(items[0].name, 'KPHP has no final constants; remove final');
    },
    traitUse(node, context) {
      const [first, second] = node.traits;
      if (second) context.report(second, 'In KPHP use takes one trait; write a use for each');
      else if (first && context.tree.text[node.end - 1] === '}') {
        context.report(first, 'KPHP has no insteadof or as for traits; rename the method, or declare it in the class');
      }
    },
    attribute(node, { tree, report }) {
      const start = tree.text.lastIndexOf('#[', node.start);
      const lineEnd = tree.text.indexOf('\n', start);
      if (lineEnd >= node.end && REST_OF_ATTRIBUTE_LINE.test(tree.text.slice(start, lineEnd).trimEnd())) return;
      report(node.name, 'KPHP reads an attribute as a one-line comment; put it alone on one line');
    },
  },
};

function checkSignature(node: FunctionLike, context: SourceContext): void {
  checkTrailingComma(node.params, context);
  if (!node.returnsByRef) return;
  context.report(
    'name' in node ? node.name : wordAt(context, node.start),
    'KPHP cannot return by reference; remove the &',
  );
}

function checkTrailingComma(items: readonly { readonly end: number }[], context: SourceContext): void {
  const last = items.at(-1);
  if (!last || context.tree.text[last.end] === ')') return;
  const comma = nextWord(context, last.end);
  if (comma.text !== ',') return;
  const fix = safeFix('Remove the trailing comma', context.file, comma, '');
  context.report(comma, 'KPHP allows no trailing comma in a declaration; remove it', fix);
}

function checkOneConstant([, second]: readonly ConstantItem[], { report }: SourceContext): void {
  if (second) report(second.name, 'In KPHP const declares one constant; write a const for each');
}
