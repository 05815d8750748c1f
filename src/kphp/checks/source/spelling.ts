import type { Span } from '../../../base/span.ts';
import type { InterpolatedString, Node, StringLiteral } from '../../../syntax/tree.ts';
import { safeFix } from '../replace-fix.ts';
import { isReservedWord } from './reserved-word.ts';
import { type SourceCheck, type SourceContext, wordAt } from './source-check.ts';

const LAST_ASCII = 0x7f;
const HEREDOC_START = /<<<\s*["']?(\w+)/y;
const CAST = /\(\s*(\w+)\s*\)/y;

/** Nodes that start with a keyword, or may. */
const KEYWORD_NODES = [
  ...([
    'bool',
    'null',
    'builtinHint',
    'array',
    'new',
    'isset',
    'clone',
    'include',
    'print',
    'throw',
    'closure',
  ] as const),
  ...(['echo', 'ifBranch', 'while', 'doWhile', 'for', 'foreach', 'switch', 'switchCase', 'break', 'continue'] as const),
  ...(['return', 'try', 'catch', 'global', 'static', 'unset', 'use', 'constants', 'function', 'class'] as const),
  ...(['method', 'properties', 'classConstants'] as const),
];

export const spelling: SourceCheck = {
  rule: {
    code: 'kphp/spelling',
    severity: 'error',
    explanation:
      "PHP accepts this spelling, but KPHP's lexer does not. Keywords are lower case (`TRUE`, `FALSE` and `NULL` may be upper case), names are ASCII, and a heredoc ends its line.",
    bad: 'echo True ? 0X1F : 0;',
    good: 'echo true ? 0x1F : 0;',
  },
  visit: {
    ...Object.fromEntries(KEYWORD_NODES.map((kind) => [kind, checkKeyword])),
    int: checkNumber,
    variable: (node, context) => checkAscii(node.name, node, context),
    identifier: (node, context) => checkAscii(node.name, node, context),
    string: checkHeredoc,
    interpolated(node, context) {
      checkHeredoc(node, context);
      for (const part of node.parts) {
        // Depending on its form, the part's span starts at the dollar sign or after the brace.
        const isDollarBrace = [part.start, part.start - 2].some((start) => context.tree.text.startsWith('${', start));
        if (isDollarBrace && part.kind === 'offset') context.report(part, 'KPHP cannot read ${a[…]}; write {$a[…]}');
      }
    },
    cast(node, context) {
      CAST.lastIndex = node.start;
      const [whole = '', word = node.to] = CAST.exec(context.tree.text) ?? [];
      if (isReservedWord(word) || word.toLowerCase() === 'unset') return;
      respell({ start: node.start, end: node.start + whole.length }, whole, `(${node.to})`, context);
    },
  },
};

function respell(span: Span, written: string, wanted: string, { file, report }: SourceContext): void {
  report(span, `KPHP cannot read ${written}; write ${wanted}`, safeFix(`Write ${wanted}`, file, span, wanted));
}

function checkKeyword(node: Node, context: SourceContext): void {
  const first = context.tree.text[node.start] ?? '';
  if (first < 'A' || first > 'Z') return;
  const word = wordAt(context, node.start);
  const lower = word.text.toLowerCase();
  if (!isReservedWord(word.text) && isReservedWord(lower)) respell(word, word.text, lower, context);
}

function checkNumber(node: Span, context: SourceContext): void {
  const { text } = context.tree;
  if (text[node.start] !== '0' || node.end - node.start === 1) return;
  const written = text.slice(node.start, node.end);
  const isOctal = !/^0[xb]/i.test(written);
  const wanted = isOctal ? written.replace(/[oO_]/g, '') : written.slice(0, 2).toLowerCase() + written.slice(2);
  if (wanted !== written) respell(node, written, wanted, context);
}

function checkAscii(name: string, span: Span, { report }: SourceContext): void {
  let index = 0;
  while (index < name.length && name.charCodeAt(index) <= LAST_ASCII) index++;
  if (index < name.length) report(span, `KPHP reads only ASCII names; rename ${name}`);
}

function checkHeredoc(node: StringLiteral | InterpolatedString, { tree: { text }, report }: SourceContext): void {
  if (node.quote !== 'heredoc' && node.quote !== 'nowdoc') return;
  HEREDOC_START.lastIndex = node.start;
  const [opening = '', label = ''] = HEREDOC_START.exec(text) ?? [];
  const span = { start: node.start, end: node.start + opening.length };
  if (/\d/.test(label)) report(span, `KPHP allows no digits in a heredoc label; rename ${label}`);
  else if (text[node.end - 1] !== '\n' && !/^;?(?:\r?\n|$)/.test(text.slice(node.end, node.end + 3))) {
    const closing = { start: node.end - label.length, end: node.end };
    report(closing, `In KPHP only a semicolon may follow the closing ${label}; move the rest to the next line`);
  }
}
