import type { Rule } from '../rule.ts';
import { isAmbiguous } from '../support/certainty.ts';
import { className } from '../support/describe.ts';
import { classOf } from '../support/position.ts';

export const cyclicInheritance: Rule = {
  code: 'php/cyclic-inheritance',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    'A class, interface or trait is among its own supertypes, so PHP cannot load it. In a namespace this often means that a global parent of the same name lacks its leading backslash.',
  bad: 'namespace App;\n\nclass Exception extends Exception {}',
  good: 'namespace App;\n\nclass Exception extends \\Exception {}',
  visit: {
    class(node, context) {
      const info = classOf(context, node);
      if (!node.name || !info?.isCyclic || isAmbiguous(context, info.symbol)) return;
      context.report(node.name, `${className(info.name)} inherits from itself`);
    },
  },
};
