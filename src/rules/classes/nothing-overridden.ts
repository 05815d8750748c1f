import type { Rule } from '../rule.ts';
import { functionName } from '../support/describe.ts';
import { classOf, enclosingClass } from '../support/position.ts';
import { mayRunOn } from '../support/versions.ts';
import { isLinkedAsSeen } from './overrides.ts';

export const nothingOverridden: Rule = {
  code: 'php/nothing-overridden',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    'A method is marked `#[Override]`, but no parent or interface has a method of its name. PHP 8.3 refuses to load the class. Correct the name, or remove the attribute.',
  bad: 'class Job { public function run(): void {} }\nclass Backup extends Job {\n  #[Override]\n  public function start(): void {}\n}',
  good: 'class Job { public function run(): void {} }\nclass Backup extends Job {\n  #[Override]\n  public function run(): void {}\n}',
  visit: {
    method(method, context) {
      if (!method.attributes.some(({ name }) => name.resolved.toLowerCase() === 'override')) return;
      const info = classOf(context, enclosingClass(context));
      if (!info?.isComplete || info.symbol.classKind === 'trait' || info.overriddenMethods(method.name.name).length > 0)
        return;
      if (!isLinkedAsSeen(info, context)) return;
      const severity = mayRunOn(context, method, 80300) ? 'error' : 'warning';
      context.report(method.name, `${functionName(method, context)} has #[Override], but overrides nothing`, {
        severity,
      });
    },
  },
};
