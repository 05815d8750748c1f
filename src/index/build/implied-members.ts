// Members that a class has without declaring them: by tags, by being an enum, or by assigning to `$this`.
import type { Span } from '../../base/span.ts';
import type { MethodTag } from '../../phpdoc/doc-comment.ts';
import { typedTags } from '../../phpdoc/select-tags.ts';
import type { TypeNode } from '../../phpdoc/type-node.ts';
import type { MemberSymbol, MethodSymbol, ParameterSymbol, PropertySymbol } from '../symbols.ts';
import { assignedProperties } from './body-facts.ts';
import { flag, nativeType, spanOf, unlessEmpty } from './declaration.ts';
import type { ClassContext } from './declared-members.ts';

type ImpliedFacts = Pick<
  MemberSymbol,
  'name' | 'file' | 'start' | 'end' | 'nameSpan' | 'owner' | 'visibility' | 'isStatic' | 'origin'
>;

export function impliedMembers(context: ClassContext, declared: readonly MemberSymbol[]): MemberSymbol[] {
  const members = [...methodsFromTags(context), ...propertiesFromTags(context), ...enumMembers(context)];
  const known = new Set([...declared, ...members].flatMap(({ kind, name }) => (kind === 'property' ? [name] : [])));
  for (const member of context.node.members) {
    if (member.kind !== 'method' || !member.body) continue;
    for (const assigned of assignedProperties(context.tree.text, member.body)) {
      if (known.has(assigned.name)) continue;
      known.add(assigned.name);
      members.push({ kind: 'property', ...implied(context, 'assignment', assigned.name, assigned) });
    }
  }
  return members;
}

function implied(
  { file, owner }: ClassContext,
  origin: MemberSymbol['origin'],
  name: string,
  nameSpan: Span,
  { start, end }: Span = nameSpan,
): ImpliedFacts {
  return { name, file, start, end, nameSpan: spanOf(nameSpan), owner, visibility: 'public', isStatic: false, origin };
}

function methodsFromTags(context: ClassContext): MethodSymbol[] {
  const tags = context.doc?.tags.filter((tag): tag is MethodTag => tag.kind === 'method') ?? [];
  const sharpestFirst = tags.sort((a, b) => Number(a.name === 'method') - Number(b.name === 'method'));
  return sharpestFirst.map((tag) => ({
    kind: 'method',
    ...implied(context, 'tag', tag.method.name, tag.method, tag),
    isStatic: tag.isStatic,
    templates: unlessEmpty([...tag.templates]),
    docType: tag.returns,
    params: tag.params.map(({ name, start, end, type, byRef, isVariadic, defaultText }) => ({
      name,
      start,
      end,
      docType: type,
      default: defaultText === undefined ? undefined : { text: defaultText },
      isOptional: isVariadic || defaultText !== undefined,
      byRef,
      isVariadic,
    })),
  }));
}

function propertiesFromTags(context: ClassContext): PropertySymbol[] {
  const tags = ['property', 'property-read', 'property-write'].flatMap((name) => typedTags(context.doc, name));
  const untyped = context.doc?.tags.filter(
    (tag) => tag.kind === 'typed' && !tag.type && tag.name.startsWith('property'),
  );
  const writable = new Set(tags.filter((tag) => tag.plainName !== 'property-read').map((tag) => tag.variable?.name));
  const properties = new Map<string, PropertySymbol>();
  for (const tag of [...tags, ...(untyped ?? [])]) {
    if (tag.kind !== 'typed' || !tag.variable || properties.has(tag.variable.name)) continue;
    const { name } = tag.variable;
    properties.set(name, {
      kind: 'property',
      ...implied(context, 'tag', name, tag.variable, tag),
      docType: tag.type,
      isDocReadonly: flag(tag.plainName === 'property-read' && !writable.has(name)),
    });
  }
  return [...properties.values()];
}

function enumMembers(context: ClassContext): MemberSymbol[] {
  const { node } = context;
  if (node.classKind !== 'enum' || !node.name) return [];
  const at = spanOf(node.name);
  const keyword = (name: string, ...args: TypeNode[]): TypeNode => ({ kind: 'keyword', name, args, ...at });
  const self: TypeNode = { kind: 'class', text: 'self', name: 'self', args: [], ...at };
  const property = (name: string, type: TypeNode): PropertySymbol => ({
    kind: 'property',
    ...implied(context, 'enum', name, at),
    type,
    isReadonly: true,
  });
  const method = (name: string, params: ParameterSymbol[], type: TypeNode, docType?: TypeNode): MethodSymbol => ({
    kind: 'method',
    ...implied(context, 'enum', name, at),
    isStatic: true,
    params,
    type,
    docType,
  });
  const members = [property('name', keyword('string')), method('cases', [], keyword('array'), keyword('list', self))];
  const backing = nativeType(node.backingType);
  if (!backing) return members;
  const type: TypeNode = { kind: 'union', types: [keyword('int'), keyword('string')], ...at };
  const value: ParameterSymbol = { name: 'value', ...at, type, isOptional: false, byRef: false, isVariadic: false };
  return [
    ...members,
    property('value', backing),
    method('from', [value], self),
    method('tryFrom', [value], { kind: 'nullable', type: self, ...at }),
  ];
}
