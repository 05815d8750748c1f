import { locate } from '../../../base/span.ts';
import { shortName } from '../../../syntax/names.ts';
import type { Declare, Namespace, Statement, UseItem } from '../../../syntax/tree.ts';
import { type SourceCheck, type SourceContext, wordAt } from './source-check.ts';

export const fileLayout: SourceCheck = {
  rule: {
    code: 'kphp/file-layout',
    severity: 'error',
    explanation:
      'The `declare`, `namespace` or `use` statements of this file are not in the form that KPHP reads. A file has at most one `declare(strict_types=…)` and then one namespace without braces; `use` imports classes only, without groups; a file with a trait imports nothing.',
    bad: 'namespace App { function start() {} }',
    good: 'namespace App;\nfunction start() {}',
  },
  visit: {
    file({ body }, context) {
      const statements = body.flatMap((node) => (node.kind === 'namespace' ? node.body : [node]));
      checkImports(statements, context);
    },
    declare: checkDeclare,
    namespace: checkNamespace,
    use(node, { report }) {
      const kind = node.items.find((item) => item.imports !== 'class')?.imports;
      if (kind) report(node, `KPHP cannot import a ${kind}; remove this use, and write the name where it is needed`);
      else if (node.prefix) report(node, 'KPHP has no group use; import each class by its full name');
    },
  },
};

function checkDeclare(node: Declare, { tree, report }: SourceContext): void {
  for (const { name, value } of node.directives) {
    if (name.name !== 'strict_types') report(name, `KPHP has no declare(${name.name}); remove it`);
    else if (value.kind !== 'int' || value.value > 1) report(value, 'strict_types must be 0 or 1');
    else if (tree.body[0] !== node) report(name, 'declare(strict_types) must be the first statement; move it up');
  }
}

function checkNamespace(node: Namespace, context: SourceContext): void {
  const { body, comments } = context.tree;
  const keyword = wordAt(context, node.start);
  const declare = body[0]?.kind === 'declare' ? body[0] : undefined;
  const before = body.slice(declare ? 1 : 0, body.indexOf(node)).filter(({ kind }) => kind !== 'emptyStatement');
  if (node.isBraced) context.report(keyword, 'KPHP has no namespace with braces; write namespace Name;');
  else if (before.length > 0) {
    context.report(keyword, 'In KPHP a file has one namespace, before all other code; move this one to its own file');
  } else {
    const [, second] = comments.filter(
      ({ style, text, start, end }) =>
        style === 'doc' && start >= (declare?.end ?? 0) && end <= node.start && text.includes('@'),
    );
    if (second) context.report(keyword, 'KPHP allows one doc comment with tags before namespace; merge them');
  }
}

function checkImports(statements: readonly Statement[], { file, report }: SourceContext): void {
  const imports = new Map<string, UseItem>();
  const at = (item: UseItem): Parameters<typeof report>[2] => ({
    related: [{ ...locate(file, item), message: 'The import' }],
  });
  for (const statement of statements) {
    if (statement.kind === 'use') {
      for (const item of statement.items) {
        const alias = item.alias?.name ?? shortName(item.name.resolved);
        const earlier = imports.get(alias);
        if (earlier) report(item, `${alias} is imported twice; remove one import, or give it an alias`, at(earlier));
        else imports.set(alias, item);
      }
    } else if (statement.kind === 'class' && statement.name) {
      const { name } = statement;
      const [first] = imports.values();
      const clash = imports.get(name.name);
      if (clash) report(name, `${name.name} is also the name of an import; give the import an alias`, at(clash));
      else if (first && statement.classKind === 'trait') {
        report(name, 'In KPHP a file with a trait cannot have imports; write the full class names', at(first));
      }
    }
  }
}
