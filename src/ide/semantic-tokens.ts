import type { Span } from '../base/span.ts';
import type { DeclaredSymbol } from '../index/symbols.ts';
import { isRelativeClassName } from '../syntax/names.ts';
import type { IdeContext } from './context.ts';
import { type Document, openDocument } from './core/document.ts';
import { type Entity, symbolOf } from './core/entity.ts';
import { occurrencesIn } from './core/find-occurrences.ts';
import { nameSpanOf, type Occurrence } from './core/occurrence.ts';
import { ownersOf } from './core/site.ts';
import { hasParameter, SUPERGLOBALS } from './core/variables.ts';
import type { SemanticToken } from './results.ts';

type TokenType = SemanticToken['type'];
type Modifier = SemanticToken['modifiers'][number];

/** For names only: an editor's own grammar colours keywords, strings and comments well enough. */
export function semanticTokens(context: IdeContext, file: string, span?: Span): SemanticToken[] {
  const document = openDocument(context, file);
  if (!document) return [];
  if (!span) document.flow();
  const { start, end } = span ?? document.tree;
  const tokens: SemanticToken[] = [];
  for (const occurrence of occurrencesIn(document, (each) => each.start < end && start < each.end)) {
    if (occurrence.start >= (tokens.at(-1)?.end ?? 0)) tokens.push(...tokensOf(document, occurrence));
  }
  return tokens;
}

function tokensOf(document: Document, occurrence: Occurrence): SemanticToken[] {
  const { kind, name, medium, start, end } = occurrence;
  const isKeyword = kind === 'class' ? isRelativeClassName(name.toLowerCase()) : kind === 'variable' && name === 'this';
  if (isKeyword || medium === 'string' || kind === 'label') return [];
  const [entity] = kind === 'namedArgument' ? [] : occurrence.resolve();
  const token = { type: typeOf(occurrence, entity), modifiers: modifiersOf(document, occurrence, symbolOf(entity)) };
  const own = nameSpanOf(occurrence);
  const isQualified = occurrence.qualified !== undefined && kind !== 'namespace' && own.start - start > 1;
  if (!isQualified) return [{ start, end, ...token }];
  return [
    { start, end: own.start - 1, type: 'namespace', modifiers: [] },
    { ...own, ...token },
  ];
}

function typeOf({ kind, name, site }: Occurrence, entity: Entity | undefined): TokenType {
  const symbol = symbolOf(entity);
  switch (kind) {
    case 'class':
      if (site.parent?.node.kind === 'attribute') return 'decorator';
      return symbol?.kind === 'class' && symbol.classKind !== 'trait' ? symbol.classKind : 'class';
    case 'variable': {
      const scope = entity?.kind === 'variable' ? entity.scope : undefined;
      const holder = [...ownersOf(site)].find(({ node }) => node.start === scope);
      return symbol ? 'property' : holder && hasParameter(holder.node, name) ? 'parameter' : 'variable';
    }
    case 'classConstant':
      return symbol?.kind === 'classConstant' && symbol.isEnumCase ? 'enumMember' : 'property';
    case 'constant':
    case 'label':
      return 'variable';
    case 'namedArgument':
      return 'parameter';
    case 'template':
      return 'typeParameter';
    case 'typeAlias':
      return 'type';
    default:
      return kind;
  }
}

function modifiersOf({ project }: Document, occurrence: Occurrence, symbol: DeclaredSymbol | undefined): Modifier[] {
  const { kind, name, access, medium } = occurrence;
  const isBuiltin = symbol ? symbol.builtin || project.originOf(symbol.file) === 'builtin' : undefined;
  const modifiers: (Modifier | false | undefined)[] = [
    access === 'declaration' && 'declaration',
    (kind === 'constant' || kind === 'classConstant' || (symbol?.kind === 'property' && symbol.isReadonly)) &&
      'readonly',
    symbol && 'isStatic' in symbol && symbol.isStatic && 'static',
    symbol?.deprecated !== undefined && 'deprecated',
    symbol && 'isAbstract' in symbol && symbol.isAbstract && 'abstract',
    access === 'write' && 'modification',
    medium === 'doc' && 'documentation',
    (isBuiltin || (kind === 'variable' && SUPERGLOBALS.includes(name))) && 'defaultLibrary',
  ];
  return modifiers.filter((modifier) => typeof modifier === 'string');
}
