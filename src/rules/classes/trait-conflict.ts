import { traitMethods } from '../../index/hierarchy/member-table.ts';
import type { MethodSymbol } from '../../index/symbols.ts';
import type { Rule } from '../rule.ts';
import { className, declaredAt, symbolName } from '../support/describe.ts';
import { classOf, enclosingClass } from '../support/position.ts';
import { classSpan } from './class-span.ts';
import { isLinkedAsSeen } from './overrides.ts';

export const traitConflict: Rule = {
  code: 'php/trait-conflict',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    'Two traits bring a method of the same name, or an `as` or `insteadof` rule names a method that no trait has. Choose one with `insteadof`, or declare the method in the class.',
  bad: 'trait Prints { public function show(): void {} }\ntrait Draws { public function show(): void {} }\nclass Chart { use Prints, Draws; }',
  good: 'trait Prints { public function show(): void {} }\ntrait Draws { public function show(): void {} }\nclass Chart { use Prints, Draws { Draws::show insteadof Prints; } }',
  visit: {
    class(node, context) {
      const info = classOf(context, node);
      if (!info?.isComplete || info.traits.length < 2 || !context.isIntact(node)) return;
      const seen = new Map<string, MethodSymbol>();
      for (const { symbol } of traitMethods(info.symbol, info.traits)) {
        if (symbol.isAbstract || symbol.origin || info.findMethod(symbol.name)?.owner === info) continue;
        const other = seen.get(symbol.name.toLowerCase()) ?? symbol;
        seen.set(symbol.name.toLowerCase(), other);
        if (other.owner === symbol.owner || !isLinkedAsSeen(info, context)) continue;
        const message = `${symbolName(other)} collides with ${symbolName(symbol)}; choose one with insteadof`;
        context.report(classSpan(context.tree, node), message, {
          related: [other, symbol].flatMap((each) => declaredAt(each) ?? []),
        });
      }
    },
    traitAdaptation({ trait, method }, context) {
      const info = classOf(context, enclosingClass(context));
      if (!info?.isComplete || info.traits.some((each) => each.findMethod(method.name))) return;
      context.report(
        method,
        `${trait ? `${className(trait.resolved)} has no` : 'No trait of the class has a'} method ${method.name}()`,
      );
    },
  },
};
