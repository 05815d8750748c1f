import type { ClassInfo } from '../../index/project.ts';
import type { Name } from '../../syntax/tree.ts';
import type { Rule, RuleContext } from '../rule.ts';
import { isAmbiguous } from '../support/certainty.ts';
import { className, declaredAt, symbolName } from '../support/describe.ts';
import { enclosingClass, scopeClass } from '../support/position.ts';
import { declaredMember, soleTarget } from './member-use.ts';

export const notInstantiable: Rule = {
  code: 'php/not-instantiable',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    '`new` names an abstract class, an interface, a trait or an enum. Make an instance of a concrete class instead.',
  bad: 'abstract class Shape {}\n$shape = new Shape();',
  good: 'abstract class Shape {}\nclass Circle extends Shape {}\n$shape = new Circle();',
  visit: {
    new({ class: name }, context) {
      if (name.kind !== 'name' || name.resolved === 'static' || name.resolved === 'parent') return;
      const isSelf = name.resolved === 'self';
      const symbol = namedClass(name, context)?.symbol;
      if (!symbol || (symbol.classKind === 'class' && !symbol.isAbstract)) return;
      if ((isSelf && symbol.classKind === 'trait') || isAmbiguous(context, symbol)) return;
      const what = symbol.classKind === 'class' ? 'abstract class' : symbol.classKind;
      const advice = what === 'enum' ? 'use one of its cases' : 'use a concrete class';
      context.report(name, `Cannot instantiate ${what} ${className(symbol.name)}; ${advice}`, {
        related: declaredAt(symbol),
      });
    },
  },
};

export const abstractCall: Rule = {
  code: 'php/abstract-call',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    "A call through `parent::`, `self::` or a class's name reaches a method that has no body. Remove the call, or write `static::` to reach the subclass's method.",
  bad: 'abstract class Model {\n  abstract public static function table(): string;\n  public static function all(): string { return self::table(); }\n}',
  good: 'abstract class Model {\n  abstract public static function table(): string;\n  public static function all(): string { return static::table(); }\n}',
  visit: {
    staticCall(call, context) {
      if (call.class.kind !== 'name' || call.class.resolved === 'static') return;
      const member = declaredMember(soleTarget(call, context));
      if (!member?.symbol.isAbstract || enclosingClass(context)?.classKind === 'trait') return;
      const info = namedClass(call.class, context);
      // A concrete class that lacks the method is reported where it is declared.
      if (!info?.isComplete || (info.symbol.classKind !== 'interface' && !info.symbol.isAbstract)) return;
      context.report(call.name, `Cannot call abstract method ${symbolName(member.symbol)}`, {
        related: declaredAt(member),
      });
    },
  },
};

function namedClass(name: Name, context: RuleContext): ClassInfo | undefined {
  if (name.resolved === 'self') return scopeClass(context, name);
  return name.resolved === 'parent' ? scopeClass(context, name)?.parent : context.codebase.findClass(name.resolved);
}
