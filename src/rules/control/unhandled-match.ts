import { contains, enumCasesOf } from '../../types/relations.ts';
import { type Atom, atomsOf, type Type } from '../../types/type.ts';
import { isSingleValue } from '../../types/values.ts';
import type { Rule, RuleContext } from '../rule.ts';
import { keywordOf, listed, typeName } from '../support/describe.ts';

export const unhandledMatch: Rule = {
  code: 'php/unhandled-match',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    'A `match` has no arm for some value of its subject, and PHP throws when that value comes. Add the arms, or a `default`. Level 0 reports a missing enum case or boolean; level 2 also a subject such as `string`, whose values cannot all be listed.',
  bad: "enum Suit { case Hearts; case Spades; }\nfunction colour(Suit $suit): string {\n  return match ($suit) { Suit::Hearts => 'red' };\n}",
  good: "enum Suit { case Hearts; case Spades; }\nfunction colour(Suit $suit): string {\n  return match ($suit) { Suit::Hearts => 'red', Suit::Spades => 'black' };\n}",
  visit: {
    match(match, context) {
      if (match.arms.some(({ conditions }) => !conditions) || !context.isIntact(match)) return;
      const { flow } = context;
      const rest = flow.unhandledBy(match);
      if (rest.kind === 'never' || (rest.kind === 'mixed' && rest.origin === 'error')) return;
      const values = valuesOf(rest, context);
      const isListable = match.subject.kind !== 'bool' && values.every(isSingleValue);
      const areArmsKnown = match.arms.every(({ conditions = [] }) =>
        conditions.every((each) => isSingleValue(flow.typeOf(each))),
      );
      const isSure = flow.isCertain(match.subject) && values.every(({ kind }) => kind !== 'string' && kind !== 'int');
      const level = rest.kind === 'mixed' ? 3 : isListable && areArmsKnown ? (isSure ? 0 : 1) : 2;
      const what = match.subject.kind === 'bool' ? 'the case that no condition holds' : listed(values.map(typeName));
      context.report(keywordOf(context.tree, match), `This match does not handle ${what}; add an arm or a default`, {
        level,
      });
    },
  },
};

function valuesOf(type: Type, { codebase }: RuleContext): Atom[] {
  return atomsOf(type).flatMap((atom) => {
    const cases = atom.kind === 'object' ? enumCasesOf(codebase, atom) : undefined;
    const handled = atom.kind === 'object' ? atom.without : undefined;
    return cases?.filter((each) => !handled || !contains(codebase, handled, each)) ?? [atom];
  });
}
