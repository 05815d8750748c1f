import { formatPhpVersion } from '../../base/settings.ts';
import type { DeclaredSymbol } from '../../index/symbols.ts';
import type { Node } from '../../syntax/tree.ts';
import type { Rule, RuleContext } from '../rule.ts';
import { symbolName } from '../support/describe.ts';
import { deprecationGrade, mayRunOn } from '../support/versions.ts';
import { visitSymbolUses } from './symbol-use.ts';

const MAX_REASON_LENGTH = 160;

export const deprecated: Rule = {
  code: 'php/deprecated',
  severity: 'hint',
  level: 0,
  underKphp: 'kept',
  tag: 'deprecated',
  explanation:
    "A symbol is used that PHP, `@deprecated` or `#[Deprecated]` marks as deprecated. Uses inside deprecated code, and inside the symbol's own class, are left alone. It is a warning if every PHP version of the project prints the deprecation.",
  bad: '/** @deprecated Use total() instead. */\nfunction sum(): int { return total(); }\nfunction total(): int { return 0; }\necho sum();',
  good: '/** @deprecated Use total() instead. */\nfunction sum(): int { return total(); }\nfunction total(): int { return 0; }\necho total();',
  visit: visitSymbolUses((symbol, span, context) => {
    const since = symbol.builtin?.deprecatedIn;
    if (symbol.deprecated === undefined && since === undefined) return;
    // KPHP follows no version of PHP.
    if (since !== undefined && context.settings.dialect === 'kphp' && !context.settings.isPhpVersionKnown) return;
    if (isExpected(symbol, context) || mayRunOn(context, span, symbol.builtin?.removedIn ?? Infinity)) return;
    const grade = since === undefined ? {} : deprecationGrade(context, span, since);
    if (!grade) return;
    const reason = symbol.deprecated ?? '';
    const cut = reason.length > MAX_REASON_LENGTH ? `${reason.slice(0, MAX_REASON_LENGTH)}…` : reason;
    const when = since === undefined ? '' : ` since PHP ${formatPhpVersion(since)}`;
    context.report(span, `${symbolName(symbol)} is deprecated${when}${cut && `: ${cut}`}`, grade);
  }),
};

function isExpected(symbol: DeclaredSymbol, { ancestors, file }: RuleContext): boolean {
  const declares = (node: Node): boolean =>
    symbol.file === file && node.start <= symbol.start && symbol.end <= node.end;
  return ancestors.some(
    (node) =>
      (node.kind === 'class' || node.kind === 'function' || node.kind === 'method') &&
      (declares(node) ||
        node.doc?.text.includes('@deprecated') ||
        node.attributes.some(({ name }) => name.resolved === 'Deprecated')),
  );
}
