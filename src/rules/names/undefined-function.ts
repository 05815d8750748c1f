import type { Rule } from '../rule.ts';
import { gradeOfUnknown } from './existence.ts';
import { reportUndefined } from './packages.ts';

export const undefinedFunction: Rule = {
  code: 'php/undefined-function',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    'No function of this name is declared in the project, its packages or PHP. Correct the name, import it with `use function`, or list the folder that holds it in `includePaths`. Calls behind `function_exists()` or `extension_loaded()` are left alone.',
  bad: "echo str_length('abc');",
  good: "echo strlen('abc');",
  visit: {
    call(call, context) {
      const { callee } = call;
      if (callee.kind !== 'name' || context.flow.callOf(call)?.targets.length || context.codebase.findFunction(callee))
        return;
      const name = callee.fallback ?? callee.resolved;
      if (/^PHPStan\\|^(?:exit|die|clone)$/i.test(name)) return;
      const grade = gradeOfUnknown(context, 'function', callee);
      if (grade) reportUndefined(context, callee, `Function ${name}() is not defined`, grade);
    },
  },
};
