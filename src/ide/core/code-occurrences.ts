// The occurrence that a name, an identifier or a variable in code is, by where it stands.
import { locate } from '../../base/span.ts';
import type { NameKind } from '../../index/project.ts';
import type { MemberSymbol } from '../../index/symbols.ts';
import { hintToTypeNode } from '../../phpdoc/hint.ts';
import { walkType } from '../../phpdoc/walk-type.ts';
import { nameScopeAt, qualify } from '../../syntax/names.ts';
import type { BuiltinHint, Identifier, Name, TraitAdaptation, Variable } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import type { Document } from './document.ts';
import { type Entity, findMember, memberEntities, parameterEntity } from './entity.ts';
import { accessedMembers, calledSymbols } from './members.ts';
import { exactly, lookUp, nameOccurrence } from './names.ts';
import type { Occurrence, OccurrenceKind } from './occurrence.ts';
import { isFunctionLike, type Site } from './site.ts';
import { functionSymbolAt, isWritten, resolveVariable } from './variables.ts';

export function codeOccurrence(document: Document, site: Site): Occurrence | undefined {
  const { node, parent } = site;
  if (!parent) return undefined;
  if (node.kind === 'variable') return ofVariable(document, site, node, parent);
  if (node.kind === 'name') return ofName(document, site, node, parent);
  return node.kind === 'identifier' ? ofIdentifier(document, site, node, parent) : undefined;
}

/** KPHP takes doc types such as `A[]` in place of native ones. */
export function kphpHintOccurrences(document: Document, site: Site, hint: BuiltinHint): Occurrence[] {
  const found: Occurrence[] = [];
  walkType(hintToTypeNode(hint), (type) => {
    if (type.kind !== 'class') return;
    const span = { start: type.start, end: type.start + type.text.length };
    found.push(nameOccurrence(document, site, 'code', 'class', span, exactly(type.name)));
  });
  return found;
}

function ofVariable(document: Document, site: Site, variable: Variable, { node: outer }: Site): Occurrence {
  const { name, start, end } = variable;
  const isParameter = outer.kind === 'parameter' && outer.variable === variable;
  const resolve = (): Entity[] => [
    ...(isParameter && outer.promoted ? ownMember(document, site, 'property', name) : []),
    resolveVariable(document, site, name),
  ];
  const access = isParameter ? 'declaration' : isWritten(site) ? 'write' : 'read';
  return { kind: 'variable', name, start, end, access, medium: 'code', site, resolve };
}

function ofName(document: Document, site: Site, name: Name, { node: outer }: Site): Occurrence {
  const named = (kind: NameKind): Occurrence => nameOccurrence(document, site, 'code', kind, name, name);
  switch (outer.kind) {
    case 'namespace':
    case 'use':
      return {
        ...named('class'),
        kind: 'namespace',
        access: outer.kind === 'namespace' ? 'declaration' : 'read',
        resolve: () => [{ kind: 'namespace', name: name.resolved }],
      };
    case 'useItem':
      return { ...named(outer.imports), isAbsolute: true };
    case 'call':
      return named('function');
    case 'constant':
      return named('constant');
    case 'new':
    case 'attribute':
      return {
        ...named('class'),
        resolve: () => {
          const info = document.findClass(name.resolved, site);
          return info ? [{ kind: 'class', info }, ...memberEntities([info.findMethod('__construct')])] : [];
        },
      };
    default:
      return named('class');
  }
}

function ofIdentifier(document: Document, site: Site, identifier: Identifier, parent: Site): Occurrence | undefined {
  const { name, start, end } = identifier;
  const { node: outer } = parent;
  const occurrence = (kind: OccurrenceKind, access: Occurrence['access'], resolve: () => Entity[]): Occurrence => ({
    kind,
    name,
    start,
    end,
    access,
    medium: 'code',
    site,
    resolve,
  });
  const declared = (kind: NameKind, resolve: () => Entity[]): Occurrence => ({
    ...occurrence(kind, 'declaration', resolve),
    qualified: exactly(qualify(nameScopeAt(document.tree, start).namespace, name)),
  });
  const declaredMember = (kind: MemberSymbol['kind']): Occurrence =>
    occurrence(kind, 'declaration', () => ownMember(document, site, kind, name));
  const accessed = (kind: MemberSymbol['kind']): Occurrence =>
    occurrence(kind, isWritten(parent) ? 'write' : 'read', () => accessedMembers(document, parent, kind, name));

  switch (outer.kind) {
    case 'class':
      return declared('class', () => {
        const info = document.classAround(parent);
        return info ? [{ kind: 'class', info }] : [];
      });
    case 'function':
      return declared('function', () => {
        const symbol = functionSymbolAt(document, parent);
        return symbol?.kind === 'function' ? [{ kind: 'function', symbol }] : [];
      });
    case 'constantItem':
      if (parent.parent?.node.kind === 'classConstants') return declaredMember('classConstant');
      if (parent.parent?.node.kind !== 'constants') return undefined;
      return declared('constant', () => {
        const symbol = document.project.symbols(document.file).constants.find((each) => each.nameSpan.start === start);
        return symbol ? [{ kind: 'constant', symbol }] : [];
      });
    case 'method':
      return declaredMember('method');
    case 'propertyItem':
      return declaredMember('property');
    case 'enumCase':
      return declaredMember('classConstant');
    case 'methodCall':
    case 'staticCall':
      return accessed('method');
    case 'propertyFetch':
    case 'staticPropertyFetch':
      return accessed('property');
    case 'classConstantFetch':
      return name.toLowerCase() === 'class' ? undefined : accessed('classConstant');
    case 'argument':
      return occurrence('namedArgument', 'read', () => namedParameters(document, parent.parent ?? parent, name));
    case 'useItem':
      return occurrence(outer.imports, 'read', () => lookUp(document, site, outer.imports, outer.name));
    case 'traitAdaptation':
      if (outer.alias === identifier) return declaredMember('method');
      return occurrence('method', 'read', () => adaptedMethods(document, site, outer));
    case 'label':
    case 'goto':
      return occurrence('label', outer.kind === 'label' ? 'declaration' : 'read', () => label(document, site, name));
    default:
      return undefined;
  }
}

function ownMember(document: Document, site: Site, kind: MemberSymbol['kind'], name: string): Entity[] {
  return memberEntities([findMember(document.classAround(site), kind, name)]);
}

function namedParameters(document: Document, call: Site, name: string): Entity[] {
  return calledSymbols(document, call)
    .filter(({ params }) => params.some((param) => param.name === name))
    .map((symbol) => parameterEntity(symbol, name));
}

function adaptedMethods(document: Document, site: Site, { trait, method }: TraitAdaptation): Entity[] {
  const traits = trait ? [document.findClass(trait.resolved, site)] : (document.classAround(site)?.traits ?? []);
  return memberEntities(traits.map((each) => each?.findMethod(method.name)));
}

function label(document: Document, site: Site, name: string): Entity[] {
  const holder = site.owner?.node ?? document.tree;
  const labels: Entity[] = [];
  walk(holder, (node) => {
    if (node.kind === 'label' && node.label.name === name)
      labels.push({ kind: 'label', declaration: locate(document.file, node.label), text: `${name}:` });
    return node === holder || !isFunctionLike(node);
  });
  return labels;
}
