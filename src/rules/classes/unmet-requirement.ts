import type { Rule } from '../rule.ts';
import { className, declaredAt } from '../support/describe.ts';
import { classOf } from '../support/position.ts';
import { allTraits } from './all-traits.ts';
import { classSpan } from './class-span.ts';

export const unmetRequirement: Rule = {
  code: 'php/unmet-requirement',
  severity: 'warning',
  level: 0,
  underKphp: 'kept',
  explanation:
    'A trait or interface says by `@require-extends` or `@require-implements` what its classes must be, and this class is not. PHP does not check it, but the members that the trait relies on will be missing.',
  bad: 'class Model {}\n/** @phpstan-require-extends Model */\ntrait SoftDeletes {}\nclass Post { use SoftDeletes; }',
  good: 'class Model {}\n/** @phpstan-require-extends Model */\ntrait SoftDeletes {}\nclass Post extends Model { use SoftDeletes; }',
  visit: {
    class(node, context) {
      const info = node.classKind === 'class' || node.classKind === 'enum' ? classOf(context, node) : undefined;
      if (!info?.isComplete) return;
      const interfaces = info.interfaces.flatMap((each) => [...each.ancestors.values()]);
      for (const { symbol } of new Set([...allTraits(info), ...interfaces])) {
        for (const [verb, types = []] of [
          ['extend', symbol.requiresExtends],
          ['implement', symbol.requiresImplements],
        ] as const) {
          for (const type of types) {
            const required = type.kind === 'class' ? context.codebase.findClass(type.name) : undefined;
            if (!required || info.isSubtypeOf(required.name)) continue;
            const message = `${className(info.name)} must ${verb} ${className(required.name)}, as ${className(symbol.name)} requires`;
            context.report(classSpan(context.tree, node), message, { related: declaredAt(symbol) });
          }
        }
      }
    },
  },
};
