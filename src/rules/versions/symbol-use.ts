import type { Span } from '../../base/span.ts';
import type { DeclaredSymbol } from '../../index/symbols.ts';
import { isRelativeClassName } from '../../syntax/names.ts';
import type { Name } from '../../syntax/tree.ts';
import { MEMBER_USES, nameSpanOf, soleTarget } from '../members/member-use.ts';
import { classReference } from '../names/class-reference.ts';
import { type RuleContext, type Visitors, visitEach } from '../rule.ts';
import { parentOf } from '../support/position.ts';

/** `name` is set for a class, function or constant. */
type Check = (symbol: DeclaredSymbol, span: Span, context: RuleContext, name?: Name) => void;

/** Visits each use of a class, function, constant or member whose declaration is known. */
export function visitSymbolUses(check: Check): Visitors {
  return {
    name(name, context) {
      const symbol = symbolNamed(name, context);
      if (symbol) check(symbol, name, context, name);
    },
    ...visitEach(MEMBER_USES, (use, context) => {
      const symbol = soleTarget(use, context)?.member?.symbol;
      if (symbol) check(symbol, nameSpanOf(use), context);
    }),
  };
}

function symbolNamed(name: Name, context: RuleContext): DeclaredSymbol | undefined {
  const parent = parentOf(context);
  if (parent?.kind === 'call') return context.flow.callOf(parent)?.targets[0]?.signature.symbol;
  if (parent?.kind === 'constant') return context.flow.constantOf(parent);
  if (!classReference(name, parent) || isRelativeClassName(name.resolved)) return undefined;
  return context.codebase.findClass(name.resolved)?.symbol;
}
