import type { DocComment } from '../../phpdoc/doc-comment.ts';
import { hasTag } from '../../phpdoc/select-tags.ts';
import type {
  ClassConstantDeclaration,
  ClassDeclaration,
  EnumCase,
  MethodDeclaration,
  Modifiers,
  PropertyDeclaration,
  PropertyHook,
} from '../../syntax/tree.ts';
import type { ClassConstantSymbol, MemberSymbol, MethodSymbol, PropertySymbol } from '../symbols.ts';
import {
  type BuildContext,
  commonFacts,
  flag,
  initializerOf,
  nativeType,
  readDoc,
  unlessEmpty,
  varType,
} from './declaration.ts';
import { signatureOf } from './signature.ts';

export interface ClassContext extends BuildContext {
  readonly node: ClassDeclaration;
  readonly owner: string;
  readonly doc: DocComment | undefined;
}

export function declaredMembers(context: ClassContext): MemberSymbol[] {
  const members = context.node.members.flatMap((member): MemberSymbol[] => {
    switch (member.kind) {
      case 'method': {
        const method = methodOf(context, member);
        return [method, ...promotedProperties(context, member, method)];
      }
      case 'properties':
        return propertiesOf(context, member);
      case 'classConstants':
        return constantsOf(context, member);
      case 'enumCase':
        return [enumCaseOf(context, member)];
      default:
        return [];
    }
  });
  return members.filter((member) => member.name !== '');
}

function modifierFacts(
  { owner }: ClassContext,
  modifiers: Modifiers,
): Pick<MemberSymbol, 'owner' | 'visibility' | 'isStatic' | 'isFinal'> {
  return {
    owner,
    visibility: modifiers.visibility ?? 'public',
    isStatic: modifiers.isStatic,
    isFinal: flag(modifiers.isFinal),
  };
}

function methodOf(context: ClassContext, node: MethodDeclaration): MethodSymbol {
  const doc = readDoc(context, node.doc);
  return {
    kind: 'method',
    name: node.name.name,
    ...commonFacts(context, node, node.name, doc),
    ...modifierFacts(context, node.modifiers),
    isAbstract: flag(node.modifiers.isAbstract || context.node.classKind === 'interface'),
    ...signatureOf(context, node, doc),
  };
}

function propertyFacts(
  context: ClassContext,
  modifiers: Modifiers,
  hooks: readonly PropertyHook[],
  doc: DocComment | undefined,
): Omit<PropertySymbol, 'name' | 'file' | 'start' | 'end' | 'nameSpan'> {
  return {
    kind: 'property',
    ...modifierFacts(context, modifiers),
    isAbstract: flag(modifiers.isAbstract || context.node.classKind === 'interface'),
    isReadonly: flag(modifiers.isReadonly || context.node.modifiers.isReadonly),
    isDocReadonly: flag(hasTag(doc, 'readonly') || hasTag(context.doc, 'immutable') || hasTag(context.doc, 'readonly')),
    setVisibility: modifiers.setVisibility,
    hooks: unlessEmpty(hooks.map((hook) => hook.name.name.toLowerCase())),
  };
}

function propertiesOf(context: ClassContext, node: PropertyDeclaration): PropertySymbol[] {
  const doc = readDoc(context, node.doc);
  return node.items.map((item) => ({
    name: item.name.name,
    ...commonFacts(context, node, item.name, doc),
    ...propertyFacts(context, node.modifiers, item.hooks, doc),
    type: nativeType(node.type),
    docType: varType(doc, item.name.name),
    default: initializerOf(context, item.default),
  }));
}

function promotedProperties(context: ClassContext, node: MethodDeclaration, method: MethodSymbol): PropertySymbol[] {
  return node.params.flatMap((param, index): PropertySymbol[] => {
    if (!param.promoted) return [];
    const doc = readDoc(context, param.doc);
    const { name } = param.variable;
    const property: PropertySymbol = {
      name,
      ...commonFacts(context, param, param.variable, doc),
      ...propertyFacts(context, param.promoted, param.hooks, doc),
      origin: 'promoted',
      type: nativeType(param.type),
      docType: varType(doc, name) ?? method.params[index]?.docType,
    };
    return [property];
  });
}

function constantsOf(context: ClassContext, node: ClassConstantDeclaration): ClassConstantSymbol[] {
  const doc = readDoc(context, node.doc);
  return node.items.map((item) => ({
    kind: 'classConstant',
    name: item.name.name,
    ...commonFacts(context, node, item.name, doc),
    ...modifierFacts(context, node.modifiers),
    isStatic: true,
    type: nativeType(node.type),
    docType: varType(doc, item.name.name),
    value: initializerOf(context, item.value),
  }));
}

function enumCaseOf(context: ClassContext, node: EnumCase): ClassConstantSymbol {
  return {
    kind: 'classConstant',
    name: node.name.name,
    ...commonFacts(context, node, node.name, readDoc(context, node.doc)),
    owner: context.owner,
    visibility: 'public',
    isStatic: true,
    isFinal: true,
    isEnumCase: true,
    value: initializerOf(context, node.value),
  };
}
