import type { Span } from '../../base/span.ts';
import { importKey, shortName } from '../../syntax/names.ts';
import type { ImportKind, SourceFile, Statement, Use, UseItem } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import { type Rule, visitEach } from '../rule.ts';
import { replacement } from '../support/fixes.ts';

/** A word in a comment that is not the tail of a name, a variable or a member. */
const WORD = /(?<![\w$\\\x80-\uffff]|::|->)[a-zA-Z_\x80-\uffff][\w\x80-\uffff]*/g;
/** Comments in which tools read names: tags, annotations, and KPHP's type arguments. */
const HOLDS_NAMES = /@|^\/\*</;

export const unusedImport: Rule = {
  code: 'php/unused-import',
  severity: 'hint',
  level: 0,
  underKphp: 'kept',
  tag: 'unnecessary',
  explanation: 'Neither the code nor its doc comments use this import. Remove it.',
  bad: 'namespace App;\n\nuse DateTime;\n\necho time();',
  good: 'namespace App;\n\necho time();',
  visit: visitEach(['file', 'namespace'], (block, context) => {
    const { tree } = context;
    const uses = block.body.filter((statement) => statement.kind === 'use');
    if (uses.length === 0 || !context.isIntact(tree)) return;
    const used = namesUsedIn(block.body);
    let mentioned: ReadonlySet<string> | undefined;
    for (const use of uses) {
      for (const item of use.items) {
        const alias = item.alias?.name ?? shortName(item.name.resolved);
        if (used.has(importKey(item.imports, alias))) continue;
        mentioned ??= wordsInComments(tree, block.start);
        if (mentioned.has(alias.toLowerCase())) continue;
        const fixes = replacement(context, `Remove the import of ${alias}`, removal(tree.text, use, item), '', true);
        context.report(item, `The import of ${alias} is never used`, { fixes });
      }
    }
  }),
};

function namesUsedIn(body: readonly Statement[]): Set<string> {
  const used = new Set<string>();
  for (const statement of body) {
    if (statement.kind === 'use') continue;
    walk(statement, (node, parent) => {
      if (node.kind !== 'name') return;
      const slash = node.text.indexOf('\\');
      const kind: ImportKind =
        parent?.kind === 'call' ? 'function' : parent?.kind === 'constant' ? 'constant' : 'class';
      used.add(slash < 0 ? importKey(kind, node.text) : importKey('class', node.text.slice(0, slash)));
    });
  }
  return used;
}

function wordsInComments({ comments }: SourceFile, from: number): Set<string> {
  const texts = comments.filter(({ start, text }) => start >= from && HOLDS_NAMES.test(text)).map(({ text }) => text);
  return new Set(texts.join(' ').toLowerCase().match(WORD));
}

/** The item with one of its commas, or the statement with its line if nothing else is on it. */
function removal(text: string, use: Use, item: UseItem): Span {
  const index = use.items.indexOf(item);
  const [previous, next] = [use.items[index - 1], use.items[index + 1]];
  if (next) return { start: item.start, end: next.start };
  if (previous) return { start: previous.end, end: item.end };
  const indent = /(?<=[\r\n])[ \t]*$/.exec(text.slice(Math.max(use.start - 200, 0), use.start))?.[0];
  const lineEnd = /^[ \t]*(?:\r\n?|\n)/.exec(text.slice(use.end, use.end + 200))?.[0];
  return indent === undefined || lineEnd === undefined
    ? use
    : { start: use.start - indent.length, end: use.end + lineEnd.length };
}
