// What a bare word can be, by where it stands.
import { baseName } from '../../base/paths.ts';
import { psr4ClassName } from '../../index/composer.ts';
import type { ClassSymbol } from '../../index/symbols.ts';
import { namespaceOf } from '../../syntax/names.ts';
import type { ClassDeclaration, ClassKind, Use } from '../../syntax/tree.ts';
import { NAME_KINDS } from '../core/names.ts';
import { isFunctionLike } from '../core/site.ts';
import { keywordCandidates } from './keywords.ts';
import { type NamePlace, nameCandidates } from './names.ts';
import { overrideCandidates } from './overrides.ts';
import { type Candidate, Relevance, type Request, words } from './request.ts';
import { valueCandidates } from './values.ts';
import { variablesInScope } from './variables.ts';

const THROWABLE = /(?:Exception|Error|Throwable)$/;
const STATEMENT_START = /(?:[;{}:]|<\?php|\belse|\*\/|\)|\n)\s*$/i;
/** A value has just ended on this line, so only an operator can follow. */
const AFTER_VALUE = /(?:\$\w+|->\w+|\])[ \t]+$/;

export function placeCandidates(request: Request): Candidate[] {
  const { site, offset, before } = request;
  const { node } = site;
  const outer = site.parent?.node;
  if (node.kind === 'identifier' && outer?.kind !== 'propertyItem' && outer?.kind !== 'argument')
    return declaredName(request);
  if (node.kind === 'name' && outer?.kind !== 'constant' && outer?.kind !== 'call') return namePlace(request);
  if (node.kind === 'use') return imports(request, node);
  if (node.kind === 'class') return offset > node.bodyStart ? classBody(request) : classHead(request, node);
  if (node.kind === 'properties' || outer?.kind === 'propertyItem')
    return /=/.test(before.slice(-3)) ? expression(request) : classBody(request);
  if (node.kind === 'method' && /\bfunction\s+$/i.test(before)) return overrideCandidates(request);
  if (outer?.kind === 'parameter' && outer.variable === node) return types(request);
  if (node.kind === 'builtinHint' || node.kind === 'parameter' || (isFunctionLike(node) && !/=>\s*$/.test(before)))
    return outer?.kind === 'properties' ? classBody(request) : types(request);
  return AFTER_VALUE.test(before) ? keywordCandidates(request, 'operator') : expression(request);
}

function namePlace(request: Request): Candidate[] {
  const { parent } = request.site;
  const outer = parent?.node;
  switch (outer?.kind) {
    case 'useItem':
      return parent?.parent?.node.kind === 'use' ? imports(request, parent.parent.node) : [];
    case 'use':
      return nameCandidates(request, { kinds: ['class'], form: 'import' });
    case 'namespace':
      return ownNamespace(request);
    case 'new': {
      const accepts = ({ classKind, isAbstract }: ClassSymbol): boolean => classKind === 'class' && !isAbstract;
      const prefers = parent?.parent?.node.kind === 'throw' ? THROWABLE : undefined;
      return [...classes(request, { form: 'new', accepts, prefers }), ...keywordCandidates(request, 'instantiation')];
    }
    case 'attribute':
      return classes(request, { accepts: ({ classKind, isAbstract }) => classKind === 'class' && !isAbstract });
    case 'catch':
      return classes(request, { prefers: THROWABLE });
    case 'class':
      return classHead(request, outer);
    case 'traitUse':
    case 'traitAdaptation':
      return classes(request, { accepts: isOfKind('trait'), prefers: /Trait|Concerns/ });
    case 'instanceof':
      return classes(request, { accepts: ({ classKind }) => classKind !== 'trait' });
    case 'staticCall':
    case 'staticPropertyFetch':
    case 'classConstantFetch':
      return [...classes(request, {}), ...words(['self', 'static', 'parent'], 'keyword', Relevance.local)];
    case 'properties':
      return classBody(request);
    default:
      return types(request);
  }
}

function expression(request: Request): Candidate[] {
  const names = nameCandidates(request, { kinds: NAME_KINDS });
  if (request.qualifier !== '') return names;
  const { site, before } = request;
  const holder = site.node.kind === 'name' ? site.parent?.parent?.node : site.node;
  const holdsStatements = ['expressionStatement', 'block', 'file', 'namespace', 'switch', 'switchCase'];
  const isStatement = STATEMENT_START.test(before) && holdsStatements.includes(holder?.kind ?? '');
  return [
    ...variablesInScope(request),
    ...valueCandidates(request),
    ...(isStatement ? keywordCandidates(request, 'statement', 'expression') : keywordCandidates(request, 'expression')),
    ...names,
  ];
}

function types(request: Request): Candidate[] {
  const holder = isFunctionLike(request.site.node) ? request.site.node : request.site.owner?.node;
  const mayPromote = holder?.kind === 'method' && holder.name.name.toLowerCase() === '__construct';
  return [
    ...(mayPromote ? keywordCandidates(request, 'promotion') : []),
    ...keywordCandidates(request, 'type'),
    ...classes(request, { accepts: ({ classKind }) => classKind !== 'trait' }),
  ];
}

function classBody(request: Request): Candidate[] {
  const isAfterModifier = /\b(?:public|protected|private|static|readonly|var)\s+\??$/i.test(request.before);
  return [
    ...keywordCandidates(request, 'member'),
    ...overrideCandidates(request),
    ...(isAfterModifier ? types(request).filter(({ name }) => name !== 'static') : []),
  ];
}

function classHead(request: Request, { classKind }: ClassDeclaration): Candidate[] {
  const clause = /\b(extends|implements)\s+(?:[\w\\]+\s*,\s*)*$/i.exec(request.before)?.[1]?.toLowerCase();
  if (clause === undefined) return keywordCandidates(request, 'classHead');
  if (clause === 'implements' || classKind === 'interface')
    return classes(request, { accepts: isOfKind('interface'), prefers: /(?:Interface|able)$|Contracts/ });
  return classes(request, { accepts: (symbol) => symbol.classKind === 'class' && !symbol.isFinal });
}

function imports(request: Request, { items, prefix, start }: Use): Candidate[] {
  const head = request.document.text.slice(start, request.start);
  const kind = items.find(({ end }) => end >= request.offset)?.imports ?? items[0]?.imports ?? 'class';
  const names = nameCandidates(request, { kinds: [kind], form: 'import', prefix: prefix?.resolved });
  return /^use\s+$/i.test(head) ? [...names, ...keywordCandidates(request, 'importKind')] : names;
}

/** A new name is the user's to choose, but a method may override one and a class is mostly named after its file. */
function declaredName(request: Request): Candidate[] {
  const outer = request.site.parent?.node;
  if (outer?.kind === 'method') return overrideCandidates(request);
  const stem = /^[A-Z]\w*(?=\.)/.exec(baseName(request.document.file));
  return outer?.kind === 'class' && stem ? words([stem[0]], outer.classKind, 0) : [];
}

function ownNamespace({ document, qualifier }: Request): Candidate[] {
  const expected = namespaceOf(psr4ClassName(document.project.composer, document.file) ?? '');
  const rest = expected.startsWith(qualifier) ? expected.slice(qualifier.length) : '';
  return rest === '' ? [] : words([rest], 'namespace', 0);
}

function classes(request: Request, place: Omit<NamePlace, 'kinds'>): Candidate[] {
  return nameCandidates(request, { kinds: ['class'], ...place });
}

function isOfKind(kind: ClassKind): (symbol: ClassSymbol) => boolean {
  return ({ classKind }) => classKind === kind;
}
