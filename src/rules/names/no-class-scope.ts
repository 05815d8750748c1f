import { isRelativeClassName } from '../../syntax/names.ts';
import type { Rule } from '../rule.ts';
import {
  accessOf,
  enclosingClass,
  enclosingFunction,
  isFunctionLike,
  isInClosure,
  parentOf,
} from '../support/position.ts';
import { classReference } from './class-reference.ts';

export const noClassScope: Rule = {
  code: 'php/no-class-scope',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    '`$this`, `self`, `static` or `parent` stands where there is no such object or class. Closures and top-level code are left alone, since they can be bound to an object or included from a method.',
  bad: 'class Cart {\n  public int $size = 0;\n  public static function size(): int { return $this->size; }\n}',
  good: 'class Cart {\n  public int $size = 0;\n  public function size(): int { return $this->size; }\n}',
  visit: {
    variable(variable, context) {
      if (variable.name !== 'this') return;
      const parent = parentOf(context);
      if (parent?.kind === 'parameter' || (parent?.kind === 'assign' && parent.target === variable)) {
        context.report(variable, 'Cannot assign to $this; use another name');
        return;
      }
      const owner = context.ancestors.findLast(isFunctionLike);
      if (!owner || owner.kind === 'propertyHook' || (owner.kind === 'method' && !owner.modifiers.isStatic)) return;
      if (accessOf(variable, context) === 'probe' || !context.isIntact(context.tree)) return;
      if (owner.kind === 'function') context.report(variable, 'Cannot use $this in a function; pass the object to it');
      else if (owner.kind === 'method' || owner.isStatic) {
        const what = owner.kind === 'method' ? 'method' : 'closure';
        context.report(variable, `Cannot use $this in a static ${what}; remove static, or pass the object to it`);
      }
    },
    name(name, context) {
      if (!isRelativeClassName(name.resolved) || !classReference(name, parentOf(context))) return;
      const owner = enclosingClass(context);
      if (owner && (name.resolved !== 'parent' || owner.parent || owner.classKind === 'trait')) return;
      if (isInClosure(context) || !context.isIntact(context.tree)) return;
      if (owner) context.report(name, 'Cannot use parent in a class that extends nothing');
      else if (enclosingFunction(context))
        context.report(name, `Cannot use ${name.resolved} outside a class; name the class`);
    },
  },
};
