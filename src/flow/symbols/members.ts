// The methods, properties and constants of a type.
import type { MemberInfo } from '../../index/project.ts';
import type { ClassConstantSymbol, MethodSymbol, PropertySymbol } from '../../index/symbols.ts';
import { fieldOf } from '../../types/arrays.ts';
import { sameName } from '../../types/hierarchy.ts';
import { boundOf } from '../../types/inspect.ts';
import { enumCasesOf } from '../../types/relations.ts';
import { substitute } from '../../types/templates.ts';
import { type Atom, atomsOf, MIXED, NONE, type ObjectType, stringLiteral, type Type } from '../../types/type.ts';
import { unionOf } from '../../types/union.ts';
import type { ClassConstantTarget, MethodTarget, PropertyTarget, Resolution } from '../result.ts';
import type { Codebase, SharedCache } from './codebase.ts';
import { classConstantType, enumValueOf } from './constants.ts';
import { mergerFor } from './declared-type.ts';
import { argumentsForAncestor, classTemplates, lookupIn } from './generics.ts';
import { inferredPropertyType } from './inferred.ts';
import { borrowedFrom, receiversOf, resolveMember, soleReceiver, soleTarget } from './receivers.ts';
import { resolveType } from './resolve-type.ts';
import { methodSignature, OPEN_SIGNATURE } from './signatures.ts';
import { type Receiver, specialiseSignature, specialiseType } from './specialise.ts';

type Via = 'class' | 'mixin';

/** Their instances have whatever properties they are given, or that their content implies. */
const OPEN_CLASSES = ['stdClass', 'SimpleXMLElement', 'FFI\\CData', 'FFI'];

function methodTarget(
  codebase: Codebase,
  member: MemberInfo<MethodSymbol>,
  receiver: Receiver,
  via: Via,
): MethodTarget {
  const signature = specialiseSignature(codebase, methodSignature(codebase, member), member.owner, receiver);
  return { member, via, receiver: receiver.whole, signature };
}

/** For `A::f()`, `isStatic` lets `__callStatic` answer too. */
export function findMethod(codebase: Codebase, type: Type, name: string, isStatic = false): Resolution<MethodTarget> {
  const sole = soleReceiver(codebase, type);
  const own = sole?.info.findMethod(name);
  if (sole && own) return soleTarget(methodTarget(codebase, own, sole, 'class'), type);
  return resolveMember<MethodTarget>(codebase, type, {
    isStatic,
    inClass(receiver, via) {
      const member = receiver.info.findMethod(name);
      return member && methodTarget(codebase, member, receiver, via);
    },
    byMagic(receiver) {
      const magic =
        (isStatic ? receiver.info.findMethod('__callStatic') : undefined) ?? receiver.info.findMethod('__call');
      if (!magic) return undefined;
      const { returns } = methodTarget(codebase, magic, receiver, 'class').signature;
      const signature = {
        ...OPEN_SIGNATURE,
        returns: returns.kind === 'void' || returns.kind === 'never' ? MIXED : returns,
      };
      return { member: undefined, via: 'magic', receiver: receiver.whole, signature };
    },
    inShape(part, whole) {
      const isProved = part.kind === 'hasMember' && part.member === 'method' && sameName(part.name, name);
      return isProved ? { member: undefined, via: 'shape', receiver: whole, signature: OPEN_SIGNATURE } : undefined;
    },
  });
}

interface DeclaredProperty {
  readonly type: Type | undefined;
  readonly nativeType: Type | undefined;
}

const PROPERTIES: SharedCache<MemberInfo<PropertySymbol>, DeclaredProperty> = new WeakMap();

function declaredProperty(codebase: Codebase, member: MemberInfo<PropertySymbol>): DeclaredProperty {
  return codebase.cached(PROPERTIES, member, resolveProperty);
}

function resolveProperty(codebase: Codebase, member: MemberInfo<PropertySymbol>): DeclaredProperty {
  const { symbol, declaringClass, owner } = member;
  const context = { selfClass: declaringClass, owner };
  const nativeType = symbol.type && resolveType(codebase, symbol.type, context);
  const documented = symbol.docType
    ? resolveType(codebase, symbol.docType, context)
    : inheritedPropertyType(codebase, member);
  return {
    type: nativeType || documented ? mergerFor(symbol)(codebase, nativeType, documented) : undefined,
    nativeType,
  };
}

function inheritedPropertyType(
  codebase: Codebase,
  { symbol, declaringClass }: MemberInfo<PropertySymbol>,
): Type | undefined {
  const inherited = declaringClass.parent?.findProperty(symbol.name);
  const type = inherited && inherited.symbol.visibility !== 'private' && declaredProperty(codebase, inherited).type;
  if (!type) return undefined;
  const args = argumentsForAncestor(
    codebase,
    declaringClass,
    classTemplates(codebase, declaringClass),
    inherited.owner,
  );
  return substitute(type, lookupIn(classTemplates(codebase, inherited.owner), args));
}

/** As the declaring class sees it; inferred from its assignments if nothing is declared. */
export function propertyType(codebase: Codebase, member: MemberInfo<PropertySymbol>): Type {
  return declaredProperty(codebase, member).type ?? inferredPropertyType(codebase, member);
}

export function hasDeclaredType(codebase: Codebase, member: MemberInfo<PropertySymbol>): boolean {
  return declaredProperty(codebase, member).type !== undefined;
}

function propertyTarget(
  codebase: Codebase,
  member: MemberInfo<PropertySymbol>,
  receiver: Receiver,
  via: Via,
): PropertyTarget {
  const { type: declared, nativeType } = declaredProperty(codebase, member);
  const type =
    (member.symbol.origin === 'enum' && enumProperty(codebase, receiver, member.symbol.name)) ||
    specialiseType(codebase, declared ?? inferredPropertyType(codebase, member), member.owner, receiver);
  return { member, via, receiver: receiver.whole, type, nativeType };
}

function enumProperty(codebase: Codebase, { object }: Receiver, name: string): Type | undefined {
  const cases = enumCasesOf(codebase, object) ?? [object];
  const typeFor = (each: Atom): Type | undefined =>
    name === 'value' ? enumValueOf(codebase, each) : stringLiteral((each.kind === 'object' && each.enumCase) || '');
  const types = cases.map(typeFor);
  return types.length > 0 && types.every((type) => type !== undefined) ? unionOf(types) : undefined;
}

function undeclaredProperty(via: 'magic' | 'shape', receiver: Atom, type: Type): PropertyTarget {
  return { member: undefined, via, receiver, type, nativeType: undefined };
}

export function findProperty(codebase: Codebase, type: Type, name: string): Resolution<PropertyTarget> {
  const sole = soleReceiver(codebase, type);
  const own = sole?.info.findProperty(name);
  if (sole && own) return soleTarget(propertyTarget(codebase, own, sole, 'class'), type);
  return resolveMember<PropertyTarget>(codebase, type, {
    inClass(receiver, via) {
      const member = receiver.info.findProperty(name);
      return member && propertyTarget(codebase, member, receiver, via);
    },
    byMagic(receiver) {
      const { info, whole } = receiver;
      if (info.isSubtypeOf('SimpleXMLElement'))
        return undeclaredProperty('magic', whole, { ...receiver.object, isExact: false });
      const getter = info.findMethod('__get');
      const returns = getter ? methodTarget(codebase, getter, receiver, 'class').signature.returns : MIXED;
      const isOpen = getter || info.findMethod('__set') || OPEN_CLASSES.some((open) => info.isSubtypeOf(open));
      return isOpen
        ? undeclaredProperty(
            'magic',
            whole,
            returns.kind === 'void' || returns.kind === 'never' ? MIXED : boundOf(returns),
          )
        : undefined;
    },
    inShape(part, whole) {
      if (part.kind === 'hasMember' && part.member === 'property' && part.name === name)
        return undeclaredProperty('shape', whole, MIXED);
      const found = part.kind === 'objectShape' ? fieldOf(part.fields, name) : undefined;
      return found && undeclaredProperty('shape', whole, found.type);
    },
  });
}

function constantTarget(
  codebase: Codebase,
  member: MemberInfo<ClassConstantSymbol>,
  { whole }: Receiver,
): ClassConstantTarget {
  return { member, via: 'class', receiver: whole, type: classConstantType(codebase, member) };
}

export function findClassConstant(codebase: Codebase, type: Type, name: string): Resolution<ClassConstantTarget> {
  return resolveMember<ClassConstantTarget>(codebase, type, {
    inClass(receiver) {
      const member = receiver.info.findConstant(name);
      return member && constantTarget(codebase, member, receiver);
    },
  });
}

export interface Members {
  readonly methods: readonly MethodTarget[];
  /** Those of an object shape have no symbol, so each target comes with its name. */
  readonly properties: readonly (PropertyTarget & { readonly name: string })[];
  readonly constants: readonly ClassConstantTarget[];
}

/** What any member of the type has, each name once, whatever its visibility. */
export function membersOf(codebase: Codebase, type: Type): Members {
  const methods = new Map<string, MethodTarget>();
  const properties = new Map<string, PropertyTarget & { readonly name: string }>();
  const constants = new Map<string, ClassConstantTarget>();
  const add = (receiver: Receiver | undefined, via: Via): void => {
    if (!receiver) return;
    for (const member of receiver.info.methods()) {
      const key = member.symbol.name.toLowerCase();
      if (!methods.has(key)) methods.set(key, methodTarget(codebase, member, receiver, via));
    }
    for (const member of receiver.info.properties()) {
      const { name } = member.symbol;
      if (!properties.has(name)) properties.set(name, { ...propertyTarget(codebase, member, receiver, via), name });
    }
    for (const member of via === 'class' ? receiver.info.constants() : NONE) {
      if (!constants.has(member.symbol.name))
        constants.set(member.symbol.name, constantTarget(codebase, member, receiver));
    }
  };
  for (const atom of atomsOf(boundOf(type))) {
    for (const part of atom.kind === 'intersection' ? atom.types : [atom]) {
      for (const { key, type: own } of part.kind === 'objectShape' ? part.fields : NONE) {
        properties.set(String(key), { ...undeclaredProperty('shape', atom, own), name: String(key) });
      }
    }
    const receivers = receiversOf(codebase, atom, atom);
    for (const receiver of receivers) add(receiver, 'class');
    for (const receiver of receivers)
      for (const lender of receiver ? borrowedFrom(codebase, receiver) : NONE) add(lender, 'mixin');
  }
  return { methods: [...methods.values()], properties: [...properties.values()], constants: [...constants.values()] };
}

/** For `self::f()` and `parent::f()`: the method that `named` has, as `caller` has it. */
export function findInheritedMethod(
  codebase: Codebase,
  caller: ObjectType,
  named: ObjectType,
  name: string,
): Resolution<MethodTarget> {
  const resolution = findMethod(codebase, named, name, true);
  const [receiver] = receiversOf(codebase, caller, caller);
  const targets = resolution.targets.map((target) =>
    receiver && target.member && target.via === 'class'
      ? methodTarget(codebase, target.member, receiver, 'class')
      : target,
  );
  return { ...resolution, targets };
}
