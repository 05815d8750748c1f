import type { Span } from '../../base/span.ts';
import type { ClassDeclaration, EnumCase, Member, MethodDeclaration, PropertyDeclaration } from '../../syntax/tree.ts';
import type { Rule } from '../rule.ts';

type Fault = readonly [span: Span, message: string] | undefined;

const STATIC_MAGIC = /^__(?:callStatic|set_state)$/i;
const INSTANCE_MAGIC =
  /^__(?:construct|destruct|clone|get|set|isset|unset|call|toString|invoke|serialize|unserialize|debugInfo)$/i;
const MAGIC_ARITY: ReadonlyMap<string, number> = new Map([
  ['__destruct', 0],
  ['__clone', 0],
  ['__tostring', 0],
  ['__get', 1],
  ['__isset', 1],
  ['__unset', 1],
  ['__set', 2],
  ['__call', 2],
  ['__callstatic', 2],
]);

export const invalidMember: Rule = {
  code: 'php/invalid-member',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation:
    'A member is declared in a way that PHP refuses to compile. Examples are an abstract method with a body or in a concrete class, a readonly property without a type, a property in an enum, and a magic method with the wrong number of parameters.',
  bad: 'class Shape {\n  abstract public function area(): float;\n}',
  good: 'abstract class Shape {\n  abstract public function area(): float;\n}',
  visit: {
    class(node, context) {
      if (node.name && node.modifiers.isAbstract && node.modifiers.isFinal)
        context.report(node.name, 'A class cannot be both abstract and final');
      for (const member of node.members) {
        const fault = faultOf(member, node);
        if (fault && context.isIntact(member)) context.report(...fault);
      }
    },
  },
};

function faultOf(member: Member, owner: ClassDeclaration): Fault {
  switch (member.kind) {
    case 'method': {
      const message = bodyFault(member, owner) ?? magicFault(member);
      return message ? [member.name, message] : promotionFault(member);
    }
    case 'properties':
      return propertyFault(member, owner);
    case 'enumCase':
      return caseFault(member, owner);
    case 'traitUse':
      return owner.classKind === 'interface' ? [member, 'An interface cannot use traits'] : undefined;
    case 'classConstants':
      return undefined;
  }
}

function bodyFault({ modifiers, body }: MethodDeclaration, owner: ClassDeclaration): string | undefined {
  if (owner.classKind === 'interface') {
    if (body) return 'A method of an interface cannot have a body';
    return (modifiers.visibility ?? 'public') === 'public' ? undefined : 'A method of an interface must be public';
  }
  if (!modifiers.isAbstract) return body ? undefined : 'A method needs a body, unless it is abstract';
  if (body) return 'An abstract method cannot have a body';
  if (modifiers.isFinal) return 'A method cannot be both abstract and final';
  if (owner.classKind === 'trait') return undefined;
  if (modifiers.visibility === 'private') return 'An abstract method cannot be private';
  return owner.modifiers.isAbstract ? undefined : 'Only an abstract class can have an abstract method';
}

function magicFault({ name: { name }, modifiers, params, returnType }: MethodDeclaration): string | undefined {
  if (!name.startsWith('__')) return undefined;
  if (modifiers.isStatic ? INSTANCE_MAGIC.test(name) : STATIC_MAGIC.test(name))
    return `${name}() must ${modifiers.isStatic ? 'not ' : ''}be static`;
  if (returnType && /^__(?:con|de)struct$/i.test(name)) return `${name}() cannot have a return type`;
  const arity = MAGIC_ARITY.get(name.toLowerCase()) ?? params.length;
  return arity === params.length
    ? undefined
    : `${name}() must take exactly ${arity} parameter${arity === 1 ? '' : 's'}`;
}

function promotionFault({ name, params, body }: MethodDeclaration): Fault {
  for (const { promoted, variable, isVariadic, type } of params) {
    if (!promoted) continue;
    if (name.name.toLowerCase() !== '__construct' || !body)
      return [variable, 'Only a constructor with a body can declare properties'];
    if (isVariadic) return [variable, 'A variadic parameter cannot be a property'];
    if (promoted.isReadonly && !type) return [variable, 'A readonly property needs a type'];
  }
  return undefined;
}

function propertyFault({ modifiers, type, items }: PropertyDeclaration, owner: ClassDeclaration): Fault {
  const [item] = items;
  if (!item) return undefined;
  if (owner.classKind === 'enum') return [item.name, 'An enum cannot have properties; use a method or a constant'];
  if (owner.classKind === 'interface' && item.hooks.length === 0)
    return [item.name, 'A property of an interface needs hooks, such as { get; }'];
  if (!modifiers.isReadonly && !owner.modifiers.isReadonly) return undefined;
  if (!type) return [item.name, 'A readonly property needs a type'];
  if (modifiers.isStatic) return [item.name, 'A readonly property cannot be static'];
  return item.default && [item.name, 'A readonly property cannot have a default; set it in the constructor'];
}

function caseFault({ name, value }: EnumCase, { classKind, backingType }: ClassDeclaration): Fault {
  if (classKind !== 'enum' || !value === !backingType) return undefined;
  return [
    name,
    value
      ? 'A case can have a value only if its enum has a type, such as : string'
      : 'Each case of a backed enum needs a value',
  ];
}
