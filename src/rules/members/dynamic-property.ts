import type { ClassInfo } from '../../index/project.ts';
import type { Rule } from '../rule.ts';
import { someSubclass } from '../support/certainty.ts';
import { className, memberName } from '../support/describe.ts';
import { accessOf } from '../support/position.ts';
import { deprecationGrade } from '../support/versions.ts';
import { findAbsence } from './missing-member.ts';

const DEPRECATED_IN = 80200;

export const dynamicProperty: Rule = {
  code: 'php/dynamic-property',
  severity: 'warning',
  level: 0,
  underKphp: 'dropped',
  tag: 'deprecated',
  explanation:
    'An assignment makes a property that the class does not declare. PHP 8.2 deprecates that, and a readonly class or an enum refuses it. Declare the property, or mark the class `#[AllowDynamicProperties]`.',
  bad: 'class User {\n  public function __construct(string $name) { $this->name = $name; }\n}',
  good: 'class User {\n  public string $name;\n  public function __construct(string $name) { $this->name = $name; }\n}',
  visit: {
    propertyFetch(fetch, context) {
      const resolution = context.flow.propertyOf(fetch);
      if (!resolution || fetch.name.kind !== 'identifier' || fetch.name.name === '') return;
      const assigned = resolution.targets[0]?.member;
      // The index takes a class's first assignment to `$this` for a declaration.
      const isFirstAssignment =
        assigned?.symbol.origin === 'assignment' &&
        assigned.symbol.file === context.file &&
        assigned.symbol.nameSpan.start === fetch.name.start;
      if (!isFirstAssignment && resolution.lacking.length === 0) return;
      const access = accessOf(fetch, context);
      if (access !== 'assign' && access !== 'modify') return;
      const { name } = fetch.name;
      const offers = (info: ClassInfo): boolean => takesAnyProperty(info) || declares(info, name);
      const absence = isFirstAssignment
        ? {
            info: assigned.declaringClass,
            grade: someSubclass(context, assigned.declaringClass, offers) ? { level: 2 as const } : {},
          }
        : findAbsence(context, fetch.object, resolution, offers);
      if (!absence) return;
      const { info, grade } = absence;
      if (takesAnyProperty(info) || !info.isComplete || info.symbol.classKind === 'trait') return;
      const property = memberName(info.name, 'property', name);
      if (info.symbol.isReadonly || info.symbol.classKind === 'enum') {
        const message = `Cannot create ${property}, because ${className(info.name)} takes no dynamic properties`;
        context.report(fetch.name, message, { severity: 'error', ...grade });
        return;
      }
      const deprecation = deprecationGrade(context, fetch, DEPRECATED_IN);
      const message = `${property} is not declared, and PHP 8.2 deprecates dynamic properties; declare it`;
      if (deprecation) context.report(fetch.name, message, { ...grade, ...deprecation });
    },
  },
};

export function allowsDynamicProperties(info: ClassInfo): boolean {
  return [...info.ancestors.values()].some(
    ({ name, symbol }) =>
      name === 'stdClass' || symbol.attributes?.some((each) => /(?:^|\\)AllowDynamicProperties$/i.test(each)),
  );
}

function takesAnyProperty(info: ClassInfo): boolean {
  return allowsDynamicProperties(info) || info.findMethod('__set') !== undefined || info.isSubtypeOf('ArrayObject');
}

function declares(info: ClassInfo, name: string): boolean {
  const property = info.findProperty(name);
  return property !== undefined && property.symbol.origin !== 'assignment';
}
