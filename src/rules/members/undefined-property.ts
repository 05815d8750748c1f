import type { ClassInfo } from '../../index/project.ts';
import { PROPERTY_FETCHES, type Rule, type RuleContext, visitEach } from '../rule.ts';
import { memberName } from '../support/describe.ts';
import { reportMisspelt } from '../support/fixes.ts';
import { accessOf, isSilenced } from '../support/position.ts';
import { TextClue } from '../support/text-clue.ts';
import { allowsDynamicProperties } from './dynamic-property.ts';
import { findAbsence, memberNames } from './missing-member.ts';

const SETS_BY_COMPUTED_NAME = new TextClue(/\$this->(?:\$\w+|\{[^}\n]*\})\s*=[^=]/g);
const SETS_OR_TESTS = new TextClue(
  /->([\w\x80-\uffff]+)(?:(?=(?:\[[^\]\n]*\])*\s*(?:\?\?|=[^=>]))|(?<=(?:isset|empty)\s*\([^()]{0,200}))/g,
);

export const undefinedProperty: Rule = {
  code: 'php/undefined-property',
  severity: 'warning',
  level: 0,
  underKphp: 'kept',
  explanation:
    'A property is read that the class does not declare, assign, document with `@property` or serve by `__get`. PHP warns and goes on with `null`; for a static property it throws, so that is an error. Classes with `#[AllowDynamicProperties]` are checked only from level 2.',
  bad: "class User {\n  public string $name = 'Ann';\n}\necho (new User())->nmae;",
  good: "class User {\n  public string $name = 'Ann';\n}\necho (new User())->name;",
  visit: visitEach(PROPERTY_FETCHES, (fetch, context) => {
    const resolution = context.flow.propertyOf(fetch);
    if (!resolution?.lacking.length || fetch.name.kind !== 'identifier' || fetch.name.name === '') return;
    const { name } = fetch.name;
    const isStatic = fetch.kind === 'staticPropertyFetch';
    const access = accessOf(fetch, context);
    if (access === 'probe' || context.flow.guardsAt(fetch.name.start).has('property', name)) return;
    if (!isStatic && ((access !== 'read' && access !== 'update') || isSilenced(context))) return;
    const offers = (info: ClassInfo): boolean =>
      info.findProperty(name) !== undefined || (!isStatic && info.findMethod('__get') !== undefined);
    const absence = findAbsence(context, isStatic ? fetch.class : fetch.object, resolution, offers);
    if (!absence) return;
    const { info, grade } = absence;
    const mayBeDynamic = !isStatic && (allowsDynamicProperties(info) || isSetInFile(context, info, name));
    const details = isStatic ? { severity: 'error' as const, ...grade } : mayBeDynamic ? { level: 2 as const } : grade;
    const message = `Property ${memberName(info.name, 'property', name)} is not defined`;
    const advice = info.findMethod(name) ? `to call the method, write ${name}()` : '';
    reportMisspelt(context, fetch.name, message, { name, known: memberNames(info.properties()), advice }, details);
  }),
};

/** The file assigns or tests a property of this name, or the class sets its properties by computed names. */
function isSetInFile({ tree, file }: RuleContext, info: ClassInfo, name: string): boolean {
  return (info.symbol.file === file && SETS_BY_COMPUTED_NAME.isIn(tree)) || SETS_OR_TESTS.isIn(tree, tree, name);
}
