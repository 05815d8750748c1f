// Classes, functions, constants and namespaces, with the imports that they need.
import type { KnownName, NameKind, Project } from '../../index/project.ts';
import type { ClassSymbol, TopLevelSymbol } from '../../index/symbols.ts';
import { type NameScope, nameScopeAt, namespaceOf, resolveClassName, shortName } from '../../syntax/names.ts';
import { declarationOf, exactly } from '../core/names.ts';
import { Importer } from '../editing/imports.ts';
import { symbolKindOf } from '../navigation/symbol-item.ts';
import type { CompletionItem } from '../results.ts';
import { fitsClosely, shortNameStart } from '../text/fuzzy.ts';
import { COMMONNESS } from './common-functions.ts';
import { availableBuiltins } from './kphp-builtins.ts';
import { type Candidate, callInsertion, Relevance, type Request, words, wordsUsedIn } from './request.ts';

export interface NamePlace {
  readonly kinds: readonly NameKind[];
  /** `import` writes the qualified name, `new` adds parentheses, and `bare` adds none to a function. */
  readonly form?: 'import' | 'new' | 'bare';
  /** What a group import has said already. */
  readonly prefix?: string;
  readonly accepts?: (symbol: ClassSymbol) => boolean;
  /** Names that are likely to be accepted. */
  readonly prefers?: RegExp;
}

const CORE_STUBS = /\/(?:core|standard|date|json|pcre|spl|mbstring|ctype|kphp)\.php$/;

export function nameCandidates(request: Request, place: NamePlace): Candidate[] {
  const { document, offset } = request;
  const scope = nameScopeAt(document.tree, offset);
  const namespace = typedNamespace(request, place, scope);
  const isAvailable = availableBuiltins(request);
  const relevanceOf = relevanceIn(request, scope);
  const mayFit = firstFilter(request, place);
  const candidates: Candidate[] = [];
  const below = new Set<string>();
  for (const kind of place.kinds) {
    const seen = new Set<string>();
    for (const known of document.project.names(kind)) {
      const { name } = known;
      const from = shortNameStart(name);
      if (namespace !== undefined && !name.toLowerCase().startsWith(namespace)) continue;
      const depth = namespace?.length ?? 0;
      if (from > depth && (namespace !== undefined || place.form === 'import'))
        below.add(name.slice(depth, name.indexOf('\\', depth) + 1));
      if ((namespace !== undefined && from > depth) || !mayFit(name, from)) continue;
      if (seen.has(name) || !isAvailable(kind, known)) continue;
      seen.add(name);
      const relevance = relevanceOf(kind, known) + (place.prefers?.test(name) ? Relevance.local : 0);
      const build = (): CompletionItem | undefined => itemFor(request, place, kind, known, namespace !== undefined);
      candidates.push({ name: name.slice(from), relevance, build });
    }
  }
  const aliases = namespace === undefined && place.form !== 'import' ? aliasCandidates(scope, place) : [];
  return [...candidates, ...aliases, ...words([...below].sort(), 'namespace', Relevance.near + Relevance.project)];
}

export function isTooShortForAllNames({ typed, qualifier }: Request): boolean {
  return typed.length < 2 && qualifier === '';
}

/** Nearly every name fits a short word somehow. One letter must start it; with none, the file must know it already. */
function firstFilter(request: Request, { kinds }: NamePlace): (name: string, from: number) => boolean {
  const { document, typed } = request;
  if (!isTooShortForAllNames(request)) return (name, from) => typed === '' || fitsClosely(typed, name, from);
  if (typed !== '') return (name, from) => name.charAt(from).toLowerCase() === typed.toLowerCase();
  const used = wordsUsedIn(document);
  return (name, from) => kinds.length === 1 || used.has(name.slice(from));
}

/** In lower case and with its closing backslash; undefined if the word has no qualifier. */
function typedNamespace({ qualifier }: Request, { form, prefix }: NamePlace, scope: NameScope): string | undefined {
  if (prefix !== undefined) return `${prefix}\\${qualifier}`.toLowerCase();
  if (qualifier === '') return undefined;
  return (form === 'import' ? qualifier.replace(/^\\/, '') : resolveClassName(scope, qualifier)).toLowerCase();
}

function relevanceIn({ document, typed }: Request, scope: NameScope): (kind: NameKind, known: KnownName) => number {
  const used = wordsUsedIn(document);
  const imported = new Set(Array.from(scope.imports.values(), ({ target }) => target));
  const vendor = scope.namespace.split('\\', 1)[0];
  return (kind, { name, file, origin }) => {
    const namespace = namespaceOf(name);
    const isImported = imported.has(name);
    const isNear = isImported || namespace === scope.namespace || (namespace === '' && kind !== 'class');
    const isUsed = isImported || file === document.file || ((isNear || namespace === '') && used.has(shortName(name)));
    return (
      (isUsed ? Relevance.usedInFile : 0) +
      (COMMONNESS.get(name) ?? 0) * Relevance.common +
      (isNear ? Relevance.near : namespace === '' || name.startsWith(`${vendor}\\`) ? 2 : 0) +
      (origin === 'user'
        ? Relevance.project
        : origin === 'builtin' && CORE_STUBS.test(file)
          ? Relevance.coreLibrary
          : 0) +
      (name[namespace.length && namespace.length + 1] === '_' && !typed.startsWith('_') ? Relevance.unlikely : 0)
    );
  };
}

/** Words that an import has made up, which no symbol has for a name. */
function aliasCandidates({ imports }: NameScope, { kinds }: NamePlace): Candidate[] {
  return [...imports.values()]
    .filter(({ kind, alias, target }) => kinds.includes(kind) && alias !== shortName(target))
    .map(({ kind, alias, target }) => ({
      name: alias,
      relevance: Relevance.usedInFile + Relevance.near + Relevance.project,
      build: () => ({ label: alias, kind, description: target, text: alias, key: { kind, name: target } }),
    }));
}

function itemFor(
  request: Request,
  place: NamePlace,
  kind: NameKind,
  known: KnownName,
  isQualified: boolean,
): CompletionItem | undefined {
  const { document, offset } = request;
  const symbol = symbolFor(document.project, kind, known);
  if (!symbol || (symbol.kind === 'class' && place.accepts?.(symbol) === false)) return undefined;
  const { name } = known;
  const label = shortName(name);
  const importer = new Importer(document, offset);
  const spelling = isQualified ? label : place.form === 'import' ? name : importer.spell(kind, name);
  const edits = importer.edits();
  const item: CompletionItem = {
    label,
    kind: symbolKindOf(symbol),
    description: namespaceOf(name) || undefined,
    text: spelling,
    edits: edits.length > 0 ? edits : undefined,
    isDeprecated: symbol.deprecated === undefined ? undefined : true,
    key: { kind, name },
  };
  if (symbol.kind === 'class' && place.form === 'new') {
    const own = symbol.methods.find((method) => method.name.toLowerCase() === '__construct');
    return { ...item, ...callInsertion(request, spelling, own ? own.params.length > 0 : symbol.parent !== undefined) };
  }
  if (symbol.kind !== 'function') return item;
  // Types come with `resolveCompletion`: resolving them for a whole list would double its cost.
  const { params } = symbol;
  return {
    ...item,
    signature: `(${params.map(({ name: own, isVariadic }) => `${isVariadic ? '...' : ''}$${own}`).join(', ')})`,
    ...(place.form ? {} : callInsertion(request, spelling, params.length > 0)),
  };
}

/** Without resolving a class's hierarchy. Undefined for a name that `class_alias` makes. */
function symbolFor(project: Project, kind: NameKind, known: KnownName): TopLevelSymbol | undefined {
  if (known.origin !== 'builtin') return declarationOf(project, kind, known);
  if (kind === 'class') return project.declarations(kind, known.name)[0];
  return kind === 'function' ? project.findFunction(exactly(known.name)) : project.findConstant(exactly(known.name));
}
