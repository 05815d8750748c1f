import type { ClassInfo, MemberInfo } from '../../index/project.ts';
import type { MethodSymbol } from '../../index/symbols.ts';
import type { Rule } from '../rule.ts';
import { hasAmbiguousAncestor } from '../support/certainty.ts';
import { className, declaredAt, listed, symbolName } from '../support/describe.ts';
import { classOf } from '../support/position.ts';
import { existsInTarget, isForOtherVersions } from '../support/versions.ts';
import { classSpan } from './class-span.ts';

export const unimplementedMethod: Rule = {
  code: 'php/unimplemented-method',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    'A class that is not abstract lacks a method that an interface, a parent or a trait requires. Implement it, or declare the class `abstract`.',
  bad: 'class Basket implements Countable {}',
  good: 'class Basket implements Countable {\n  public function count(): int { return 0; }\n}',
  visit: {
    class(node, context) {
      if (node.modifiers.isAbstract || node.classKind === 'interface' || node.classKind === 'trait') return;
      const info = classOf(context, node);
      if (!info?.isComplete || !context.isIntact(node)) return;
      const missing = missingMethods(info).filter(({ symbol }) => existsInTarget(context, symbol));
      if (missing.length === 0 || hasAmbiguousAncestor(context, info) || isForOtherVersions(context, node)) return;
      const message = `${className(info.name)} must implement ${listed(missing.map(({ symbol }) => symbolName(symbol)))}`;
      const related = missing.flatMap((method) => declaredAt(method) ?? []);
      context.report(classSpan(context.tree, node), message, { related });
    },
  },
};

/** The abstract methods that a class inherits and has no body for. */
export function missingMethods(info: ClassInfo): MemberInfo<MethodSymbol>[] {
  return info.methods().filter(({ symbol, owner }) => symbol.isAbstract && owner !== info);
}
