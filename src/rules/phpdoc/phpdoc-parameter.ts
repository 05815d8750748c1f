import { type Rule, visitEach } from '../rule.ts';
import { functionName } from '../support/describe.ts';
import { reportMisspelt } from '../support/fixes.ts';
import { docOf } from './doc-of.ts';

const DOCUMENTED_NAME = /@param\s[^$\n]*\$(\w+)/g;

export const phpdocParameter: Rule = {
  code: 'php/phpdoc-parameter',
  severity: 'warning',
  level: 0,
  underKphp: 'dropped',
  explanation:
    'A `@param` tag names a parameter that the function does not have, so its type is lost. Correct the name, or remove the tag. Functions that call `func_get_args()`, or that have no body, may document more than they declare.',
  bad: '/** @param list<int> $id */\nfunction load(array $ids): void {}',
  good: '/** @param list<int> $ids */\nfunction load(array $ids): void {}',
  visit: visitEach(['function', 'method'], (node, context) => {
    if (!node.doc) return;
    const isUnknown = (name: string | undefined): boolean =>
      !node.params.some(({ variable }) => variable.name === name);
    // Parsing every comment again would cost more than all the other rules together.
    if (![...node.doc.text.matchAll(DOCUMENTED_NAME)].some(([, name]) => isUnknown(name)) || !context.isIntact(node))
      return;
    const tags = (docOf(node.doc, context)?.tags ?? []).flatMap((tag) =>
      tag.kind === 'typed' && tag.name === 'param' && !tag.error ? [tag] : [],
    );
    const known = node.params
      .map(({ variable }) => variable.name)
      .filter((name) => !tags.some(({ variable }) => variable?.name === name));
    const mayTakeMore = !node.body || /func_get_arg/i.test(context.tree.text.slice(node.body.start, node.body.end));
    if (node.params.at(-1)?.isVariadic || (mayTakeMore && known.length === 0)) return;
    for (const { variable, isVariadic, description } of tags) {
      if (!variable || !isUnknown(variable.name) || isVariadic || description.startsWith(',...')) continue;
      const { name } = variable;
      reportMisspelt(context, variable, `${functionName(node, context)} has no parameter $${name}`, { name, known });
    }
  }),
};
