import type { Rule } from '../rule.ts';
import { memberName } from '../support/describe.ts';
import { reportMisspelt } from '../support/fixes.ts';
import { findAbsence, isOfOutsideDriver, memberNames } from './missing-member.ts';

export const undefinedClassConstant: Rule = {
  code: 'php/undefined-class-constant',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    "The class has no constant, or the enum no case, of this name. Case counts in these names. The constants of PHP's own classes vary with the installed drivers and libraries, so for them it is a warning.",
  bad: 'enum Suit { case Hearts; }\n$suit = Suit::HEARTS;',
  good: 'enum Suit { case Hearts; }\n$suit = Suit::Hearts;',
  visit: {
    classConstantFetch(fetch, context) {
      const resolution = context.flow.classConstantOf(fetch);
      if (!resolution?.lacking.length || fetch.name.kind !== 'identifier' || /^(?:class)?$/i.test(fetch.name.name))
        return;
      const { name } = fetch.name;
      if (context.flow.guardsAt(fetch.name.start).hasAny('constant')) return;
      const absence = findAbsence(context, fetch.class, resolution, (info) => info.findConstant(name) !== undefined);
      if (!absence || isOfOutsideDriver(absence.info, name)) return;
      const { info, grade } = absence;
      const what = info.symbol.classKind === 'enum' ? 'Case' : 'Constant';
      const message = `${what} ${memberName(info.name, 'classConstant', name)} is not defined`;
      const severity = info.symbol.builtin ? 'warning' : grade.severity;
      reportMisspelt(
        context,
        fetch.name,
        message,
        { name, known: memberNames(info.constants()) },
        { ...grade, severity },
      );
    },
  },
};
