import type { Rule } from '../rule.ts';
import { TextClue } from '../support/text-clue.ts';
import { gradeOfUnknown } from './existence.ts';
import { reportUndefined } from './packages.ts';

const COMPUTED_DEFINE = new TextClue(/(?<![\w>:$])(?<!function\s+)define\s*\([^,;$]*\$/g);

export const undefinedConstant: Rule = {
  code: 'php/undefined-constant',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    'No `const` or `define()` in the project, its packages or PHP makes a constant of this name. Correct the name, or quote it if a string was meant. Declare a constant that is made at run time, or by a file outside the project, in one of the `stubs`. Code behind `defined()` is left alone. It is a warning in a test, and in a file that gives `define()` a computed name.',
  bad: 'echo PHP_EOF;',
  good: 'echo PHP_EOL;',
  visit: {
    constant(fetch, context) {
      if (context.flow.constantOf(fetch)) return;
      const { name } = fetch;
      if (name.text === '__COMPILER_HALT_OFFSET__' || context.codebase.findConstant(name)) return;
      const grade = gradeOfUnknown(context, 'constant', name);
      if (!grade) return;
      const severity = COMPUTED_DEFINE.isIn(context.tree) ? 'warning' : grade.severity;
      reportUndefined(context, name, `Constant ${name.fallback ?? name.resolved} is not defined`, {
        ...grade,
        severity,
      });
    },
  },
};
