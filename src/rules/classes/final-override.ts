import type { Rule } from '../rule.ts';
import { className, declaredAt, symbolName } from '../support/describe.ts';
import { classOf } from '../support/position.ts';
import { dataOverrides, isLinkedAsSeen, methodOverrides } from './overrides.ts';

export const finalOverride: Rule = {
  code: 'php/final-override',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    'A class extends a final class, or overrides a final member. Wrap the object instead of extending it, or remove `final`. From level 1, a class that is documented as `@final` counts too.',
  bad: 'final class Money {}\nclass Euro extends Money {}',
  good: 'final class Money {}\nclass Euro {\n  public function __construct(public Money $amount) {}\n}',
  visit: {
    class(node, context) {
      const info = classOf(context, node);
      const parent = info?.parent?.symbol;
      if (!info || !parent || !node.parent) return;
      if (parent.classKind === 'class' && (parent.isFinal || parent.isDocFinal) && isLinkedAsSeen(info, context)) {
        const details = { level: parent.isFinal ? 0 : 1, related: declaredAt(parent) } as const;
        context.report(node.parent, `Cannot extend final class ${className(parent.name)}`, details);
      }
      const methods = methodOverrides(node, context).map(({ own, inherited }) => ({ own, inherited: inherited[0] }));
      for (const { own, inherited } of [...methods, ...dataOverrides(node, context)]) {
        if (!inherited?.symbol.isFinal || !isLinkedAsSeen(info, context)) continue;
        context.report(own.symbol.nameSpan, `Cannot override final ${symbolName(inherited.symbol)}`, {
          related: declaredAt(inherited),
        });
      }
    },
  },
};
