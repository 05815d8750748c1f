import type { ClassInfo } from '../../index/project.ts';
import type { ObjectType } from '../../types/type.ts';
import type { RuleContext } from '../rule.ts';
import { hasAmbiguousAncestor, mayHaveUnseenSubclasses, someSubclass } from '../support/certainty.ts';

/** Neither the object's class nor any subclass that it could be of passes the test. */
export function isSurelyWithout(
  context: RuleContext,
  { name, isExact }: ObjectType,
  test: (info: ClassInfo) => boolean,
): boolean {
  const info = context.codebase.findClass(name);
  if (!info?.isComplete || info.symbol.classKind === 'trait' || test(info) || hasAmbiguousAncestor(context, info))
    return false;
  if (isExact) return true;
  return (
    info.symbol.classKind !== 'interface' &&
    !mayHaveUnseenSubclasses(context, info) &&
    !someSubclass(context, info, test)
  );
}

/** Extensions can give their classes operators, casts and offsets that no declaration shows. */
export function extendsBuiltin(info: ClassInfo): boolean {
  return [...info.ancestors.values()].some(
    ({ name, symbol }) =>
      symbol.builtin && symbol.classKind === 'class' && !/^(?:stdClass|Closure|DateTime\w*)$/.test(name),
  );
}
