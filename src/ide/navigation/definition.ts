import { type Location, locate, touches } from '../../base/span.ts';
import type { Codebase } from '../../flow/symbols/codebase.ts';
import { pathAt } from '../../syntax/walk.ts';
import { classNamesOf } from '../../types/inspect.ts';
import { childrenOf } from '../../types/transform.ts';
import type { Type } from '../../types/type.ts';
import type { IdeContext } from '../context.ts';
import { distinct } from '../core/distinct.ts';
import { type Entity, nameLocation, symbolOf, type VariableEntity } from '../core/entity.ts';
import { overridden } from '../core/family.ts';
import { type Subject, subjectAt } from '../core/find-occurrences.ts';
import { cMemberOf } from '../core/kphp-types.ts';
import { localQuery, matchesIn } from '../core/mentions.ts';
import type { Occurrence } from '../core/occurrence.ts';
import { expressionOf, typeAtUse } from '../core/subject-type.ts';
import { documentLinks } from '../structure/links.ts';
import { valueTypeOf } from '../text/declaration.ts';

/** `documentRoot` is as for `documentLinks`. */
export function definition(context: IdeContext, file: string, offset: number, documentRoot = '.'): Location[] {
  const subject = subjectAt(context, file, offset);
  if (!subject) return includedFile(context, file, offset, documentRoot);
  const inC = subject.entities.length === 0 && cMemberOf(subject.document, expressionOf(subject));
  return inC ? [inC.scope.locate(inC.symbol)] : placesOf(subject, definedEntities(subject.entities));
}

/** As `definition`, but a member leads to where its hierarchy first declares it. */
export function declaration(context: IdeContext, file: string, offset: number): Location[] {
  const subject = subjectAt(context, file, offset);
  return subject ? placesOf(subject, definedEntities(subject.entities).flatMap(firstDeclarations)) : [];
}

/** The classes in the type of the value at the cursor. */
export function typeDefinition(context: IdeContext, file: string, offset: number): Location[] {
  const subject = subjectAt(context, file, offset);
  const first = subject?.entities[0];
  if (!subject) return [];
  if (first?.kind === 'class') return [nameLocation(first.info.symbol)];
  const { codebase } = subject.document;
  const type = typeAtUse(subject) ?? (first && valueTypeOf(codebase, first));
  return type ? classesIn(codebase, type) : [];
}

function includedFile(context: IdeContext, file: string, offset: number, documentRoot: string): Location[] {
  const tree = context.project.tree(file);
  const include = tree && pathAt(tree, offset).findLast(({ kind }) => kind === 'include');
  const link = include && documentLinks(context, file, documentRoot).find(({ start }) => touches(include, start));
  return link ? [{ file: link.target, start: 0, end: 0 }] : [];
}

/** `new A` leads to the constructor if `A` declares one, and else to the class. */
function definedEntities(entities: readonly Entity[]): readonly Entity[] {
  const [first, second] = entities;
  if (first?.kind !== 'class') return entities;
  return [second?.kind === 'member' && second.member.owner === first.info ? second : first];
}

function firstDeclarations(entity: Entity): Entity[] {
  if (entity.kind !== 'member') return [entity];
  const above = overridden(entity.member.owner, entity.member.symbol);
  const roots = above.filter(({ owner, symbol }) => overridden(owner, symbol).length === 0);
  return roots.length > 0 ? roots.map((member) => ({ kind: 'member', member })) : [entity];
}

function placesOf(subject: Subject, entities: readonly Entity[]): Location[] {
  const places = entities.flatMap((entity) => {
    if (entity.kind === 'variable') return variablePlace(subject, entity) ?? [];
    if ('declaration' in entity) return entity.declaration;
    const symbol = symbolOf(entity);
    return symbol ? nameLocation(symbol) : [];
  });
  return distinct(places, ({ file, start }) => `${start} ${file}`);
}

/** The parameter, or else the first assignment or `global`. */
function variablePlace(subject: Subject, variable: VariableEntity): Location | undefined {
  const { document, occurrence } = subject;
  if (variable.name === 'this') {
    const info = document.classAround(occurrence.site);
    return info && nameLocation(info.symbol);
  }
  const parameter = variable.parameterOf?.params.find(({ name }) => name === variable.name);
  if (parameter) return locate(variable.file, parameter);
  const inCode = matchesIn(document, localQuery(subject)).matches.filter(({ medium }) => medium === 'code');
  const isOwnGlobal = ({ site }: Occurrence): boolean =>
    site.parent?.node.kind === 'global' && site.owner?.node === occurrence.site.owner?.node;
  const first = inCode.find(({ access }) => access !== 'read') ?? inCode.find(isOwnGlobal) ?? inCode[0];
  return first && locate(document.file, first);
}

/** For a list of objects, the class of its elements is what one is after. */
function classesIn(codebase: Codebase, type: Type): Location[] {
  for (let level = [type]; level.length > 0; level = level.flatMap(childrenOf)) {
    const classes = [...new Set(level.flatMap(classNamesOf))].flatMap((name) => codebase.findClass(name) ?? []);
    if (classes.length > 0) return classes.map(({ symbol }) => nameLocation(symbol));
  }
  return [];
}
