import { isRelativeClassName } from '../../syntax/names.ts';
import { objectsOf } from '../../types/inspect.ts';
import { PROPERTY_FETCHES, type Rule, visitEach } from '../rule.ts';
import { hasAmbiguousAncestor } from '../support/certainty.ts';
import { declaredAt, symbolName } from '../support/describe.ts';
import { accessOf, enclosingClass, isInClosure } from '../support/position.ts';
import { mayRunOn } from '../support/versions.ts';
import { declaredMember, soleTarget } from './member-use.ts';

export const staticAccess: Rule = {
  code: 'php/static-access',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    'An instance member is used through `::` with no object, or a static property through `->`. Call the method on an object or make it static; write a static property as `Name::$property`.',
  bad: 'class Clock {\n  public function now(): int { return time(); }\n}\necho Clock::now();',
  good: 'class Clock {\n  public function now(): int { return time(); }\n}\necho (new Clock())->now();',
  visit: {
    staticCall(call, context) {
      const member = declaredMember(soleTarget(call, context));
      if (!member || member.symbol.isStatic || call.class.kind !== 'name') return;
      const { symbol, declaringClass } = member;
      const { thisType, node } = context.flow.frameAt(call.start);
      if (thisType) {
        const classes = objectsOf(thisType).map(({ name }) => context.codebase.findClass(name));
        const mayBeOne =
          classes.length === 0 ||
          classes.some(
            (info) =>
              !info?.isComplete || info.isSubtypeOf(declaringClass.name) || declaringClass.isSubtypeOf(info.name),
          );
        if (mayBeOne || enclosingClass(context)?.classKind === 'trait') return;
      } else if (isRelativeClassName(call.class.resolved) && (node.kind === 'file' || isInClosure(context))) return;
      const isMagic = symbol.visibility !== 'public' && declaringClass.findMethod('__callStatic');
      if (isMagic || hasAmbiguousAncestor(context, declaringClass)) return;
      context.report(call.name, `${symbolName(symbol)} is not static; call it on an object`, {
        severity: mayRunOn(context, call, 80000) ? 'error' : 'warning',
        related: declaredAt(symbol),
      });
    },
    ...visitEach(PROPERTY_FETCHES, (fetch, context) => {
      const member = declaredMember(soleTarget(fetch, context));
      if (!member || member.symbol.isStatic === (fetch.kind === 'staticPropertyFetch')) return;
      const { symbol, declaringClass } = member;
      if (accessOf(fetch, context) === 'probe') return;
      const related = declaredAt(symbol);
      if (!symbol.isStatic)
        context.report(fetch.name, `${symbolName(symbol)} is not static; use it on an object`, { related });
      else if (!declaringClass.findMethod('__get')) {
        context.report(fetch.name, `${symbolName(symbol)} is static; use it with ::`, { severity: 'warning', related });
      }
    }),
  },
};
