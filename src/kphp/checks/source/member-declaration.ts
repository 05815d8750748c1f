import type { ClassDeclaration, MethodDeclaration } from '../../../syntax/tree.ts';
import type { SourceCheck, SourceContext } from './source-check.ts';

export const memberDeclaration: SourceCheck = {
  rule: {
    code: 'kphp/member-declaration',
    severity: 'error',
    explanation:
      'A member cannot be declared like this in its class, interface or trait. Only abstract methods go without a body, and an interface holds only public constants and method signatures.',
    bad: 'interface Shape { public $sides = 0; }',
    good: 'interface Shape { function sides(): int; }',
  },
  visit: {
    class(owner, context) {
      const { report } = context;
      const isInterface = owner.classKind === 'interface';
      for (const member of owner.members) {
        if (member.kind === 'method') {
          const problem = methodProblem(member, owner);
          if (problem) report(member.name, `${member.name.name}() ${problem}`);
        } else if (member.kind === 'traitUse') {
          if (isInterface) report(member, 'An interface cannot use a trait; use it in the classes that implement it');
        } else if (member.kind === 'properties') {
          if (isInterface) report(member, 'An interface cannot have properties; declare a method');
          else if (member.modifiers.isFinal || member.modifiers.isAbstract) {
            report(member, 'In KPHP a property cannot be final or abstract; remove the modifier');
          }
        } else if (member.kind === 'classConstants') {
          const isHidden = (member.modifiers.visibility ?? 'public') !== 'public';
          if (isInterface && isHidden) report(member, 'A constant of an interface must be public; make it so');
          if (member.items[0]?.name.name === 'class') report(member, 'The constant name class is taken; rename it');
        }
      }
    },
    return: ({ value }, context) => {
      if (!value || (value.kind === 'variable' && value.name === 'this') || !isInConstructor(context)) return;
      context.report(value, 'A constructor cannot return a value; use a bare return');
    },
  },
};

function methodProblem({ modifiers, body }: MethodDeclaration, owner: ClassDeclaration): string | undefined {
  const isInterface = owner.classKind === 'interface';
  if (isInterface && modifiers.isAbstract) return 'is in an interface, so it is abstract already; remove abstract';
  const isAbstract = isInterface || modifiers.isAbstract;
  if (isAbstract && body) return 'is abstract, so it cannot have a body; end it with a semicolon';
  if (!isAbstract && !body) return 'has no body; write one, or make it abstract';
  return isAbstract && modifiers.isFinal ? 'cannot be both abstract and final; remove final' : undefined;
}

function isInConstructor({ ancestors }: SourceContext): boolean {
  const owner = ancestors.findLast((node) => 'params' in node);
  return owner?.kind === 'method' && owner.name.name === '__construct';
}
