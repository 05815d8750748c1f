import type { Statement } from '../../syntax/tree.ts';
import type { Rule } from '../rule.ts';
import { keywordOf } from '../support/describe.ts';

export const misplacedStatement: Rule = {
  code: 'php/misplaced-statement',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation:
    'Something stands before `declare(strict_types=1)` or before the first `namespace`, so PHP refuses to compile the file. Even a blank line before `<?php` counts, since it is output.',
  bad: 'error_reporting(E_ALL);\ndeclare(strict_types=1);',
  good: 'declare(strict_types=1);\nerror_reporting(E_ALL);',
  visit: {
    file(tree, context) {
      const isPreamble = ({ kind, start, end }: Statement): boolean =>
        kind === 'declare' ||
        kind === 'emptyStatement' ||
        (kind === 'inlineHtml' && /^#!.*\r?\n?$/.test(tree.text.slice(start, end)));
      const first = tree.body.find((statement) => !isPreamble(statement));
      if (!first || !context.isIntact(tree)) return;
      const namespace = tree.body.find(({ kind }) => kind === 'namespace');
      if (namespace && namespace !== first) {
        context.report(
          keywordOf(tree, namespace),
          'Only declare may come before the first namespace; move it to the top',
        );
      }
      for (const statement of [...tree.body, ...(namespace?.kind === 'namespace' ? namespace.body : [])]) {
        if (statement.kind !== 'declare' || statement.start < first.start) continue;
        const strict = statement.directives.find(({ name }) => name.name.toLowerCase() === 'strict_types');
        if (strict) context.report(strict, 'strict_types must be the first statement of the file; move it to the top');
      }
    },
  },
};
