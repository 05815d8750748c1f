import type { ClassInfo } from '../../index/project.ts';
import type { ClassDeclaration, ClassKind, Name } from '../../syntax/tree.ts';
import type { Rule, RuleContext } from '../rule.ts';
import { isAmbiguous } from '../support/certainty.ts';
import { className, declaredAt } from '../support/describe.ts';
import { classOf } from '../support/position.ts';
import { classSpan } from './class-span.ts';

const KEYWORDS: Readonly<Record<ClassKind, string>> = {
  class: 'extends',
  interface: 'implements',
  trait: 'use',
  enum: '',
};

/** PHP's interfaces that a class can have only by way of one of these. */
const RESERVED: readonly (readonly [name: string, through: readonly string[]])[] = [
  ['Throwable', ['Exception', 'Error']],
  ['DateTimeInterface', ['DateTime', 'DateTimeImmutable']],
  ['Traversable', ['Iterator', 'IteratorAggregate']],
];

export const invalidSupertype: Rule = {
  code: 'php/invalid-supertype',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    'A class names a supertype of the wrong kind. A class extends a class, implements interfaces and uses traits; an interface extends interfaces. A readonly class and its parent must both be readonly, and `Throwable` and `Traversable` cannot be implemented directly.',
  bad: 'interface Shape {}\nclass Circle extends Shape {}',
  good: 'interface Shape {}\nclass Circle implements Shape {}',
  visit: {
    class(node, context) {
      if (node.parent) checkKind(node.parent, 'class', 'extend', context);
      for (const name of node.interfaces)
        checkKind(name, 'interface', node.classKind === 'interface' ? 'extend' : 'implement', context);
      const info = classOf(context, node);
      if (info?.isComplete && node.classKind === 'class') checkAncestry(node, info, context);
    },
    traitUse({ traits }, context) {
      for (const name of traits) checkKind(name, 'trait', 'use', context);
    },
  },
};

function checkKind(name: Name, wanted: ClassKind, verb: string, context: RuleContext): void {
  const symbol = context.codebase.findClass(name.resolved)?.symbol;
  if (!symbol || symbol.classKind === wanted || isAmbiguous(context, symbol)) return;
  const keyword = KEYWORDS[symbol.classKind];
  const advice = keyword && !keyword.startsWith(verb) ? `; it goes after ${keyword}` : '';
  context.report(name, `Cannot ${verb} ${symbol.classKind} ${className(symbol.name)}${advice}`, {
    related: declaredAt(symbol),
  });
}

function checkAncestry(node: ClassDeclaration, info: ClassInfo, context: RuleContext): void {
  const { parent } = info;
  const name = className(info.name);
  if (
    node.parent &&
    parent?.symbol.classKind === 'class' &&
    !parent.symbol.builtin &&
    parent.symbol.isReadonly !== info.symbol.isReadonly
  ) {
    const not = parent.symbol.isReadonly ? '' : 'not ';
    context.report(node.parent, `${name} must ${not}be readonly, because ${className(parent.name)} is${not && ' not'}`);
  }
  for (const [reserved, through] of node.modifiers.isAbstract ? [] : RESERVED) {
    if (!info.isSubtypeOf(reserved) || parent?.isSubtypeOf(reserved) || through.some((each) => info.isSubtypeOf(each)))
      continue;
    context.report(classSpan(context.tree, node), `${name} can be ${reserved} only through ${through.join(' or ')}`);
  }
}
