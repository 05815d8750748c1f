import type { Fix } from '../../base/finding.ts';
import { formatPhpVersion, type PhpVersion } from '../../base/settings.ts';
import type { Span } from '../../base/span.ts';
import type { FunctionLike, TypeHint } from '../../syntax/tree.ts';
import { FUNCTIONS, type Rule, type RuleContext, visitEach } from '../rule.ts';
import { replacement } from '../support/fixes.ts';
import { deprecationGrade } from '../support/versions.ts';

const LONG_CAST = /^\(\s*(integer|boolean|double|binary)\s*\)/i;

export const deprecatedSyntax: Rule = {
  code: 'php/deprecated-syntax',
  severity: 'warning',
  level: 0,
  underKphp: 'dropped',
  tag: 'deprecated',
  explanation:
    'The code is written in a way that PHP has deprecated: an optional parameter before a required one (8.0), `"${name}"` (8.2), a `null` default on a type that is not nullable (8.4), backticks, or a cast such as `(integer)` (8.5). It is a hint unless every PHP version of the project prints the deprecation.',
  bad: 'function greet(string $name = null): void { echo $name; }',
  good: 'function greet(?string $name = null): void { echo $name; }',
  visit: {
    ...visitEach(FUNCTIONS, checkParameters),
    interpolated(node, context) {
      const { text } = context.tree;
      if (node.quote === 'backtick') report(context, node, 80500, 'Backticks are', 'call shell_exec()');
      let from = node.start;
      for (const part of node.parts) {
        const start = [part.start, part.start - 2].find((at) => at >= from && text.startsWith('${', at));
        from = part.end;
        if (part.kind === 'string' || start === undefined) continue;
        const name = /^\$\{(\w+)\}/.exec(text.slice(start, part.end + 1));
        const span = { start, end: name ? start + name[0].length : part.end };
        const fixes = name ? replacement(context, `Change to {$${name[1]}}`, span, `{$${name[1]}}`, true) : undefined;
        report(context, span, 80200, '"${…}" in a string is', 'write "{$…}"', fixes);
      }
    },
    cast({ start, operand, to }, context) {
      const written = LONG_CAST.exec(context.tree.text.slice(start, operand.start));
      if (!written) return;
      const span = { start, end: start + written[0].length };
      report(
        context,
        span,
        80500,
        `(${written[1]}) is`,
        `write (${to})`,
        replacement(context, `Change to (${to})`, span, `(${to})`, true),
      );
    },
  },
};

function checkParameters({ params }: FunctionLike, context: RuleContext): void {
  const lastRequired = params.findLastIndex((param) => !param.default && !param.isVariadic);
  for (const [index, { type, default: value, variable, promoted }] of params.entries()) {
    if (type && value?.kind === 'null' && !takesNull(type)) {
      if (promoted) continue;
      const text = context.tree.text.slice(type.start, type.end);
      const nullable =
        type.kind === 'unionHint' ? `${text}|null` : type.kind === 'intersectionHint' ? `(${text})|null` : `?${text}`;
      const canParse = context.settings.phpVersion >= (type.kind === 'intersectionHint' ? 80200 : 70100);
      const fixes = canParse ? replacement(context, `Change to ${nullable}`, type, nullable, true) : undefined;
      report(context, type, 80400, `Making $${variable.name} nullable by its default is`, `write ${nullable}`, fixes);
    } else if (value && index < lastRequired) {
      const since = type && value.kind === 'null' ? 80300 : 80000;
      report(context, variable, since, `A default for $${variable.name} before a required parameter is`, 'remove it');
    }
  }
}

function takesNull(hint: TypeHint): boolean {
  if (hint.kind === 'unionHint') return hint.types.some(takesNull);
  return (
    hint.kind === 'nullableHint' || (hint.kind === 'builtinHint' && (hint.name === 'null' || hint.name === 'mixed'))
  );
}

function report(
  context: RuleContext,
  span: Span,
  since: PhpVersion,
  subject: string,
  advice: string,
  fixes?: Fix[],
): void {
  const grade = deprecationGrade(context, span, since);
  if (grade)
    context.report(span, `${subject} deprecated since PHP ${formatPhpVersion(since)}; ${advice}`, { ...grade, fixes });
}
