import type { ClassInfo, MemberInfo } from '../../index/project.ts';
import type { MemberSymbol } from '../../index/symbols.ts';
import type { Visibility } from '../../syntax/tree.ts';
import { objectsOf } from '../../types/inspect.ts';
import { type Rule, type RuleContext, visitEach } from '../rule.ts';
import {
  gradeByCertainty,
  hasAmbiguousAncestor,
  isCertainReceiver,
  namesExactClass,
  someSubclass,
} from '../support/certainty.ts';
import { className, declaredAt, memberName } from '../support/describe.ts';
import { accessOf, enclosingClass, isInClosure, scopeClass } from '../support/position.ts';
import {
  declaredMember,
  findLike,
  MEMBER_USES,
  type MemberUse,
  nameSpanOf,
  receiverOf,
  soleTarget,
} from './member-use.ts';

export const inaccessibleMember: Rule = {
  code: 'php/inaccessible-member',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    'A private or protected method, constructor, property or constant is used from outside the classes that may see it. Use the public interface of the class, or widen the visibility. A closure may be bound to the class later, so inside one this is a warning at level 0.',
  bad: 'class Account {\n  private int $balance = 0;\n  public function balance(): int { return $this->balance; }\n}\necho (new Account())->balance;',
  good: 'class Account {\n  private int $balance = 0;\n  public function balance(): int { return $this->balance; }\n}\necho (new Account())->balance();',
  visit: visitEach(MEMBER_USES, (use, context) => {
    const target = soleTarget(use, context);
    const member = declaredMember(target);
    if (!target || !member || member.symbol.visibility === 'public') return;
    const { symbol, declaringClass } = member;
    const isOwnMember =
      declaringClass.symbol.file === context.file &&
      declaringClass.symbol.start <= use.start &&
      use.end <= declaringClass.symbol.end;
    if (isOwnMember) return;
    const scope = scopeClass(context, use);
    if (canSee(scope, member, symbol.visibility) || enclosingClass(context)?.classKind === 'trait') return;
    // A file's top-level code runs in the class that includes it.
    if (!scope && context.flow.frameAt(use.start).node.kind === 'file' && usesOwnScope(use)) return;
    const [object] = objectsOf(target.receiver);
    const info = object && context.codebase.findClass(object.name);
    if (!info?.isComplete || isServedByMagic(use, info, context) || hasAmbiguousAncestor(context, info)) return;
    const receiver = receiverOf(use);
    const isWidened = (subclass: ClassInfo): boolean => {
      const own = findLike(subclass, symbol);
      return (
        (own !== undefined && canSee(scope, own, own.symbol.visibility)) || isServedByMagic(use, subclass, context)
      );
    };
    const isExact = object?.isExact || namesExactClass(receiver);
    const level = !isExact && someSubclass(context, info, isWidened) ? 2 : 0;
    // To a subclass, a parent's private property is just not there, which PHP only warns of.
    const isUnseen = use.kind === 'propertyFetch' && symbol.visibility === 'private' && info !== declaringClass;
    const grade = gradeByCertainty(context, isCertainReceiver(context, receiver) && !isInClosure(context));
    const name = memberName(declaringClass.name, symbol.kind, symbol.name);
    const from = scope ? className(scope.name) : 'outside its class';
    context.report(nameSpanOf(use), `Cannot use ${symbol.visibility} ${name} from ${from}`, {
      level,
      severity: isUnseen ? 'warning' : grade.severity,
      related: declaredAt(symbol),
    });
  }),
};

export function canSee(
  scope: ClassInfo | undefined,
  member: MemberInfo<MemberSymbol>,
  visibility: Visibility,
): boolean {
  if (visibility === 'public') return true;
  if (!scope) return false;
  const { symbol, declaringClass } = member;
  if (scope.name === declaringClass.name || !scope.isComplete) return true;
  // A class's own private member wins over whatever a subclass declares under the name.
  if (visibility === 'private')
    return declaringClass.isSubtypeOf(scope.name) && findLike(scope, symbol)?.declaringClass === scope;
  if (declaringClass.isSubtypeOf(scope.name)) return true;
  return [...declaringClass.ancestors.values()].some(
    (ancestor) => scope.isSubtypeOf(ancestor.name) && findLike(ancestor, symbol),
  );
}

function usesOwnScope(use: MemberUse): boolean {
  const receiver = receiverOf(use);
  return receiver.kind === 'variable' && receiver.name === 'this';
}

function isServedByMagic(use: MemberUse, info: ClassInfo, context: RuleContext): boolean {
  const has = (name: string): boolean => info.findMethod(name) !== undefined;
  switch (use.kind) {
    case 'methodCall':
      return has('__call');
    case 'staticCall':
      return has('__callStatic') || has('__call');
    case 'propertyFetch':
    case 'staticPropertyFetch': {
      const access = accessOf(use, context);
      if (access === 'probe') return true;
      return (
        use.kind === 'propertyFetch' && has(access === 'assign' ? '__set' : access === 'unset' ? '__unset' : '__get')
      );
    }
    default:
      return false;
  }
}
