import type { DocComment } from '../../phpdoc/doc-comment.ts';
import { hasTag } from '../../phpdoc/select-tags.ts';
import type { ClassDeclaration, Name, TraitAdaptation } from '../../syntax/tree.ts';
import {
  anonymousClassName,
  type ClassSymbol,
  type MemberSymbol,
  type Supertype,
  type TraitRule,
  type TypeAlias,
} from '../symbols.ts';
import {
  type BuildContext,
  commonFacts,
  flag,
  nativeType,
  readDoc,
  tagTypes,
  templatesOf,
  unlessEmpty,
} from './declaration.ts';
import { type ClassContext, declaredMembers } from './declared-members.ts';
import { impliedMembers } from './implied-members.ts';

export function classSymbolOf(outer: BuildContext, node: ClassDeclaration, isConditional: boolean): ClassSymbol {
  const doc = readDoc(outer, node.doc);
  const templates = templatesOf(doc);
  const name = node.qualifiedName ?? anonymousClassName(outer.file, node.start);
  const context: ClassContext = {
    ...outer,
    templates: new Set(templates?.map((each) => each.name)),
    node,
    owner: name,
    doc,
  };
  const declared = declaredMembers(context);
  const members = [...declared, ...impliedMembers(context, declared)];
  const traitUses = node.members.filter((member) => member.kind === 'traitUse');
  const keyword = { start: node.start, end: node.start };
  return {
    kind: 'class',
    name,
    classKind: node.classKind,
    ...commonFacts(context, node, node.name ?? keyword, doc),
    isAbstract: flag(node.modifiers.isAbstract),
    isFinal: flag(node.modifiers.isFinal || node.classKind === 'enum'),
    isDocFinal: flag(hasTag(doc, 'final')),
    isReadonly: flag(node.modifiers.isReadonly),
    isAnonymous: flag(!node.name),
    isConditional: flag(isConditional),
    parent: node.parent && supertypeOf(node.parent, [doc]),
    interfaces: [...node.interfaces.map((each) => supertypeOf(each, [doc])), ...impliedInterfaces(node, declared)],
    traits: traitUses.flatMap((use) => use.traits.map((trait) => supertypeOf(trait, [readDoc(context, use.doc), doc]))),
    traitRules: unlessEmpty(traitUses.flatMap((use) => use.adaptations.map(traitRuleOf))),
    backingType: nativeType(node.backingType),
    templates,
    mixins: unlessEmpty(tagTypes(doc, 'mixin')),
    requiresExtends: unlessEmpty(tagTypes(doc, 'require-extends')),
    requiresImplements: unlessEmpty(tagTypes(doc, 'require-implements')),
    aliases: unlessEmpty(aliasesOf(doc)),
    methods: members.filter((member) => member.kind === 'method'),
    properties: members.filter((member) => member.kind === 'property'),
    constants: members.filter((member) => member.kind === 'classConstant'),
  };
}

/** People mix up `@extends` and `@implements`, so any such tag that names the supertype counts. */
function supertypeOf({ resolved }: Name, docs: readonly (DocComment | undefined)[]): Supertype {
  const key = resolved.toLowerCase();
  const tagged = docs
    .flatMap((doc) => ['extends', 'implements', 'use'].flatMap((tag) => tagTypes(doc, tag)))
    .find((type) => type.kind === 'class' && type.name.toLowerCase() === key);
  return { name: resolved, args: tagged?.kind === 'class' && tagged.args.length > 0 ? tagged.args : undefined };
}

function impliedInterfaces(node: ClassDeclaration, members: readonly MemberSymbol[]): Supertype[] {
  const names: string[] = [];
  if (node.classKind === 'enum') names.push('UnitEnum');
  if (node.backingType) names.push('BackedEnum');
  const isStringable = members.some(({ kind, name }) => kind === 'method' && name.toLowerCase() === '__tostring');
  if (isStringable && node.classKind !== 'trait' && node.qualifiedName !== 'Stringable') names.push('Stringable');
  return names.filter((name) => !node.interfaces.some(({ resolved }) => resolved === name)).map((name) => ({ name }));
}

function traitRuleOf({ trait, method, insteadOf, alias, visibility }: TraitAdaptation): TraitRule {
  return {
    trait: trait?.resolved,
    method: method.name,
    insteadOf: insteadOf.map((name) => name.resolved),
    alias: alias?.name,
    visibility,
  };
}

function aliasesOf(doc: DocComment | undefined): TypeAlias[] {
  return (doc?.tags ?? []).flatMap((tag): TypeAlias[] => {
    if (tag.kind === 'alias') return [{ name: tag.alias.name, type: tag.type }];
    if (tag.kind !== 'import' || tag.from.kind !== 'class') return [];
    return [{ name: tag.alias.name, from: tag.from.name, imported: tag.imported.name }];
  });
}
