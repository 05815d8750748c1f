// Finds all mentions of what a name stands for.
import type { Task } from '../../base/task.ts';
import type { ClassInfo, Project } from '../../index/project.ts';
import type { DeclaredSymbol } from '../../index/symbols.ts';
import { isRelativeClassName, shortName } from '../../syntax/names.ts';
import type { IdeContext } from '../context.ts';
import { type Document, openDocument, skimDocument } from './document.ts';
import {
  type Entity,
  GLOBAL_VARIABLES,
  isConstructor,
  keyOf,
  memberEntities,
  parameterEntity,
  symbolOf,
} from './entity.ts';
import { familyOf, type Member } from './family.ts';
import { occurrencesMatching, type Subject } from './find-occurrences.ts';
import { isNameKind, wordPattern } from './names.ts';
import type { Occurrence, OccurrenceKind } from './occurrence.ts';
import { allSubtypes, namesOf } from './subtypes.ts';
import { SUPERGLOBALS } from './variables.ts';

export interface Query {
  /** What is looked for, with all that counts as the same. */
  readonly entities: readonly Entity[];
  /** Each mention ends in one of these, or in an alias that its file imports for one. */
  readonly words: readonly string[];
  readonly files: readonly string[];
  /** Rules out more files than the words do. */
  readonly filePattern?: RegExp;
}

export interface Matches {
  readonly matches: readonly Occurrence[];
  /** Those that have the right name and kind, but stand for nothing known. */
  readonly unresolved: readonly Occurrence[];
}

/** Reads no other file, so it may miss the links that only a subtype makes. */
export function localQuery({ document, occurrence, entities }: Subject): Query {
  const wanted = mainEntities(entities);
  const words = wanted.flatMap((entity) => wordsOf(document.project, entity));
  return { entities: wanted, words: [occurrence.name, ...words], files: [document.file] };
}

export function* workspaceQuery(subject: Subject): Task<Query> {
  const { project, file } = subject.document;
  const local = localQuery(subject);
  const entities = [...local.entities];
  const words = local.words.filter((word) => !isRelativeClassName(word.toLowerCase()));
  for (const entity of local.entities) {
    const member = entity.kind === 'member' ? entity.member : promotedProperty(project, entity);
    if (!member) continue;
    const { members } = yield* familyOf(project, member);
    entities.push(...memberEntities(members), ...members.flatMap(promotedParameter));
    if (isConstructor(member.symbol)) words.push(...(yield* instantiatingWords(project, member.owner)));
  }
  const declaring = entities.flatMap((entity) => declaringFile(entity) ?? []);
  const others = (yield* isSeenElsewhere(project, entities)) ? project.userFiles() : [];
  return {
    entities,
    words,
    files: [...new Set([file, ...declaring, ...others])].sort(),
    filePattern: filePatternOf(entities, words),
  };
}

/** Calls `visit` for each file with a mention. It must not keep the document, or all trees would stay in memory. */
export function* sweep(
  context: IdeContext,
  query: Query,
  visit: (document: Document, found: Matches) => void,
): Task<void> {
  const pattern = wordPattern(query.words.filter((word) => !isRelativeClassName(word)));
  const home = new Set(query.entities.map(declaringFile));
  const isLookedUp = query.entities.every(({ kind }) => isNameKind(kind));
  // An alias is a word of its own, and a name in a string may take inference to tell from text.
  const needsWholeTree = new RegExp(`(?:${pattern.source})(?:['"]|\\s+as\\b)`, 'i');
  for (const file of query.files) {
    const text = context.project.files.read(file) ?? '';
    const mayMatch = home.has(file) || text.search(query.filePattern ?? pattern) >= 0;
    const isSkimmed = mayMatch && isLookedUp && !needsWholeTree.test(text);
    const document = isSkimmed ? skimDocument(context, file, text, pattern) : mayMatch && openDocument(context, file);
    if (document) visit(document, matchesIn(document, query));
    yield;
  }
}

export function matchesIn(document: Document, query: Query): Matches {
  const keys = new Set(query.entities.map(keyOf));
  const kinds = new Set(query.entities.flatMap(occurrenceKindsOf));
  const words = withImportAliases(document, query.words);
  const matches: Occurrence[] = [];
  const unresolved: Occurrence[] = [];
  for (const occurrence of occurrencesMatching(document, wordPattern([...words]))) {
    if (!kinds.has(occurrence.kind) || !words.has(occurrence.name.toLowerCase())) continue;
    const entities = occurrence.resolve();
    if (entities.length === 0) unresolved.push(occurrence);
    else if (entities.some((entity) => keys.has(keyOf(entity)))) matches.push(occurrence);
  }
  return { matches, unresolved };
}

/** `new A` is asked about as a class. */
export function mainEntities(entities: readonly Entity[]): readonly Entity[] {
  return entities[0]?.kind === 'class' ? entities.slice(0, 1) : entities;
}

function wordsOf(project: Project, entity: Entity): string[] {
  if (entity.kind === 'class') return namesOf(project, entity.info).map(shortName);
  const symbol = symbolOf(entity);
  return symbol ? [shortName(symbol.name)] : [];
}

function withImportAliases({ tree }: Document, words: readonly string[]): Set<string> {
  const all = new Set(words.map((word) => word.toLowerCase()));
  for (const imports of new Set(tree.nameScopes.map((scope) => scope.imports)))
    for (const { alias, target } of imports.values())
      if (all.has(shortName(target).toLowerCase())) all.add(alias.toLowerCase());
  return all;
}

function occurrenceKindsOf(entity: Entity): OccurrenceKind[] {
  if (entity.kind === 'variable') return ['variable', 'namedArgument'];
  if (entity.kind !== 'member') return [entity.kind];
  const { symbol } = entity.member;
  return [symbol.kind, ...(isConstructor(symbol) ? ['class' as const] : []), ...promotionKinds(symbol)];
}

function promotionKinds(symbol: DeclaredSymbol): OccurrenceKind[] {
  return symbol.kind === 'property' && symbol.origin === 'promoted' ? ['variable'] : [];
}

function declaringFile(entity: Entity): string | undefined {
  if (entity.kind === 'variable') return entity.parameterOf?.builtin ? undefined : entity.file;
  if ('declaration' in entity) return entity.declaration.file;
  const symbol = symbolOf(entity);
  return symbol?.builtin ? undefined : symbol?.file;
}

/** Scripts reuse names such as `$i`, so a top-level variable is its file's own unless some `global` names it. */
function* isSeenElsewhere(project: Project, entities: readonly Entity[]): Task<boolean> {
  const [first] = entities;
  if (first?.kind !== 'variable' || first.scope !== GLOBAL_VARIABLES) return entities.some(isShared);
  if (SUPERGLOBALS.includes(first.name)) return true;
  const pattern = new RegExp(
    `\\bglobal\\s+(?:\\$\\w+\\s*,\\s*)*\\$${first.name}(?!\\w)|\\$GLOBALS\\[\\s*['"]${first.name}['"]`,
  );
  for (const file of project.userFiles()) {
    if (pattern.test(project.files.read(file) ?? '')) return true;
    yield;
  }
  return false;
}

function isShared(entity: Entity): boolean {
  if (entity.kind === 'variable') return entity.parameterOf !== undefined;
  if (entity.kind !== 'member') return !('declaration' in entity);
  const { symbol, owner } = entity.member;
  return symbol.visibility !== 'private' || owner.symbol.classKind === 'trait' || owner.traits.length > 0;
}

/** A variable's name is a common word, but other files mention a parameter only as `name:`. */
function filePatternOf(entities: readonly Entity[], [word]: readonly string[]): RegExp | undefined {
  const [first] = entities;
  if (first?.kind !== 'variable' || entities.some(({ kind }) => kind !== 'variable')) return undefined;
  return new RegExp(first.scope === GLOBAL_VARIABLES ? `[$'"]${word}(?!\\w)` : `(?<![$\\w])${word}\\s*:(?!:)`);
}

function promotedProperty(project: Project, entity: Entity): Member | undefined {
  if (entity.kind !== 'variable' || entity.parameterOf?.kind !== 'method') return undefined;
  const { owner, file } = entity.parameterOf;
  const property = isConstructor(entity.parameterOf)
    ? project.findClass(owner, file)?.findProperty(entity.name)
    : undefined;
  return property?.symbol.origin === 'promoted' && property.symbol.owner === owner ? property : undefined;
}

function promotedParameter({ symbol, owner }: Member): Entity[] {
  const method = symbol.origin === 'promoted' ? owner.findMethod('__construct') : undefined;
  return method ? [parameterEntity(method.symbol, symbol.name)] : [];
}

function* instantiatingWords(project: Project, info: ClassInfo): Task<string[]> {
  const classes = [info, ...(yield* allSubtypes(project, info))].filter(({ symbol }) => !symbol.isAnonymous);
  return ['self', 'static', 'parent', ...classes.flatMap((each) => namesOf(project, each).map(shortName))];
}
