import type { Span } from '../../base/span.ts';
import type { ClassInfo } from '../../index/project.ts';
import { isFallback } from '../names/existence.ts';
import { type Rule, type RuleContext, visitEach } from '../rule.ts';
import { memberName } from '../support/describe.ts';
import { reportMisspelt } from '../support/fixes.ts';
import { enclosingFunction } from '../support/position.ts';
import { findAbsence, memberNames } from './missing-member.ts';

export const undefinedMethod: Rule = {
  code: 'php/undefined-method',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    'The class has no such method: not by inheritance, a trait, `@method`, `@mixin` or `__call` either. If a subclass in the project has it, or another member of a union does, it is reported only from level 2. If the class is known only from PHPDoc, or a package may hold a subclass, it is a warning at level 0.',
  bad: "class User {\n  public function name(): string { return 'Ann'; }\n}\necho (new User())->nmae();",
  good: "class User {\n  public function name(): string { return 'Ann'; }\n}\necho (new User())->name();",
  visit: visitEach(['methodCall', 'staticCall'], (call, context) => {
    const resolution = context.flow.callOf(call);
    if (!resolution?.lacking.length || call.name.kind !== 'identifier' || call.name.name === '') return;
    const { name } = call.name;
    if (context.flow.guardsAt(call.name.start).has('method', name)) return;
    if (mentionsCheck(name, call, context)) return;
    const offers = (info: ClassInfo): boolean => [name, '__call', '__callStatic'].some((each) => info.findMethod(each));
    const absence = findAbsence(context, call.kind === 'methodCall' ? call.object : call.class, resolution, offers);
    if (!absence) return;
    const { info } = absence;
    const grade = isFallback(call, name, context) ? { level: 2 as const } : absence.grade;
    const message = `Method ${memberName(info.name, 'method', name)} is not defined`;
    reportMisspelt(context, call.name, message, { name, known: memberNames(info.methods()) }, grade);
  }),
};

/** Inference cannot follow every condition that holds a `method_exists`, so one earlier in the function is enough. */
function mentionsCheck(name: string, call: Span, context: RuleContext): boolean {
  const before = context.tree.text.slice((enclosingFunction(context) ?? call).start, call.start);
  return new RegExp(
    `!\\s*method_exists\\s*\\([^;]*?['"]${name}['"]\\s*\\)\\s*(?:&&|and)|is_callable\\s*\\([^;]*?['"]${name}['"]`,
    'i',
  ).test(before);
}
