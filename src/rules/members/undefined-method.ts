import type { ClassInfo } from '../../index/project.ts';
import { isFallback } from '../names/existence.ts';
import { type Rule, visitEach } from '../rule.ts';
import { memberName } from '../support/describe.ts';
import { reportMisspelt } from '../support/fixes.ts';
import { enclosingFunction } from '../support/position.ts';
import { isTestFile, MOCK_METHOD } from '../support/test-code.ts';
import { TextClue } from '../support/text-clue.ts';
import { findAbsence, isOfOutsideDriver, memberNames } from './missing-member.ts';

/** Inference cannot follow every condition that holds one of these checks, so one earlier in the function is enough. */
const TANGLED_CHECK = new TextClue(
  /['"](\w+)['"](?:(?=\s*\)\s*(?:&&|and))(?<=!\s*method_exists\s*\([^;]{0,200})|(?<=is_callable\s*\([^;]{0,200}))/gi,
);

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
    const before = { start: (enclosingFunction(context) ?? call).start, end: call.start };
    if (TANGLED_CHECK.isIn(context.tree, before, name)) return;
    const offers = (info: ClassInfo): boolean => [name, '__call', '__callStatic'].some((each) => info.findMethod(each));
    const absence = findAbsence(context, call.kind === 'methodCall' ? call.object : call.class, resolution, offers);
    if (!absence || isOfOutsideDriver(absence.info, name)) return;
    const { info } = absence;
    const mayBeMock = MOCK_METHOD.test(name) && !info.symbol.isFinal && isTestFile(context, context.file);
    const grade = mayBeMock || isFallback(call, name, context) ? { level: 2 as const } : absence.grade;
    const message = `Method ${memberName(info.name, 'method', name)} is not defined`;
    reportMisspelt(context, call.name, message, { name, known: memberNames(info.methods()) }, grade);
  }),
};
