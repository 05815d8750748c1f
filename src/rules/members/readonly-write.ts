import { isArray } from '../../types/arrays.ts';
import { everyAtom } from '../../types/type.ts';
import type { Rule } from '../rule.ts';
import { gradeByCertainty } from '../support/certainty.ts';
import { declaredAt, symbolName } from '../support/describe.ts';
import { accessOf, enclosingClass, enclosingFunction, isInClosure, parentOf, scopeClass } from '../support/position.ts';
import { mayRunOn } from '../support/versions.ts';
import { canSee } from './inaccessible-member.ts';
import { isSetByConstructor } from './initialised.ts';
import { only } from './member-use.ts';

/** From this version a subclass may initialise a readonly property. */
const PROTECTED_SET = 80400;

export const readonlyWrite: Rule = {
  code: 'php/readonly-write',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    'A `readonly` property is changed after it was set, or a property is written from outside the classes that may set it. Make a new object with the new value. From level 1, `@readonly`, `@immutable` and `@property-read` count too.',
  bad: 'class Point {\n  public function __construct(public readonly int $x) {}\n}\n$point = new Point(1);\n$point->x = 2;',
  good: 'class Point {\n  public function __construct(public readonly int $x) {}\n}\n$point = new Point(1);\n$point = new Point(2);',
  visit: {
    propertyFetch(fetch, context) {
      const target = only(context.flow.propertyOf(fetch));
      const member = target?.member;
      if (!member || !(member.symbol.isReadonly || member.symbol.setVisibility || member.symbol.isDocReadonly)) return;
      const { symbol } = member;
      const access = accessOf(fetch, context);
      if (access === 'read' || access === 'probe' || enclosingClass(context)?.classKind === 'trait') return;
      // Writing into an object that the property holds leaves the property as it is.
      if (access === 'modify' && !everyAtom(target.nativeType ?? target.type, isArray)) return;
      const scope = scopeClass(context, fetch);
      if (!canSee(scope, member, symbol.visibility)) return;
      const report = (message: string, level: 0 | 1 = 0): void => {
        const grade = gradeByCertainty(context, context.flow.isCertain(fetch.object) && !isInClosure(context));
        context.report(fetch.name, message, { ...grade, level, related: declaredAt(symbol) });
      };
      const name = symbolName(symbol);
      if (!symbol.isReadonly) {
        if (canSee(scope, member, symbol.setVisibility ?? 'protected')) return;
        if (symbol.setVisibility) report(`Cannot write to ${symbol.setVisibility}(set) ${name} from here`);
        else report(`${name} is documented as read-only`, 1);
        return;
      }
      const setter = symbol.setVisibility ?? (mayRunOn(context, fetch, PROTECTED_SET) ? 'protected' : 'private');
      const owner = enclosingFunction(context);
      const mayRewrite = owner?.kind === 'method' && /^__(?:clone|unserialize|wakeup)$/i.test(owner.name.name);
      const isSet =
        access === 'update' ||
        access === 'modify' ||
        (parentOf(context)?.kind === 'assign' && isSetByConstructor(fetch, symbol, context));
      if (symbol.origin === 'enum' || !canSee(scope, member, setter))
        report(`Cannot write to readonly ${name} from outside its class`);
      else if (isSet && !mayRewrite) report(`Cannot change readonly ${name} once it is set`);
    },
  },
};
