import { relativePath } from '../../base/paths.ts';
import type { Task } from '../../base/task.ts';
import { nameKey } from '../../index/builtins.ts';
import { findImport, isRelativeClassName, nameScopeAt, shortName } from '../../syntax/names.ts';
import type { IdeContext } from '../context.ts';
import { type Entity, symbolOf } from '../core/entity.ts';
import { type Subject, subjectAt } from '../core/find-occurrences.ts';
import { mainEntities } from '../core/mentions.ts';
import { isIdentifier, isNameKind } from '../core/names.ts';
import { nameSpanOf } from '../core/occurrence.ts';
import { SUPERGLOBALS } from '../core/variables.ts';
import type { Refusal, Renamable, Renaming } from '../results.ts';
import { renameAlias } from './rename-alias.ts';
import { renameMentions } from './rename-mentions.ts';
import { renameNamespace } from './rename-namespace.ts';
import { renameTopLevel } from './rename-top-level.ts';
import { isQualifiedName } from './valid-names.ts';
import { whyNotOurs } from './why-not-ours.ts';

const NOTHING: Refusal = { refusal: 'There is nothing to rename here' };
const MAGIC_METHOD =
  /^__(?:construct|destruct|call|callStatic|get|set|isset|unset|sleep|wakeup|serialize|unserialize|toString|invoke|set_state|clone|debugInfo)$/i;

export function prepareRename(context: IdeContext, file: string, offset: number): Renamable | Refusal {
  const subject = subjectAt(context, file, offset);
  if (!subject) return NOTHING;
  const refusal = whyNot(subject);
  if (refusal !== undefined) return { refusal };
  const { occurrence, document } = subject;
  const { start, end } = occurrence.kind === 'namespace' ? occurrence : nameSpanOf(occurrence);
  return { start, end, name: document.text.slice(start, end) };
}

export function* rename(context: IdeContext, file: string, offset: number, newName: string): Task<Renaming | Refusal> {
  const subject = subjectAt(context, file, offset);
  const entity = subject?.entities[0];
  if (!subject) return NOTHING;
  const refusal = whyNot(subject);
  if (refusal !== undefined) return { refusal };

  const { kind } = subject.occurrence;
  const hasSigil = kind === 'variable' || kind === 'property' || kind === 'namedArgument';
  const name = newName.trim().replace(hasSigil ? /^\$/ : /^\\/, '');
  if (!(kind === 'namespace' ? isQualifiedName(name) : isIdentifier(name)))
    return { refusal: `"${newName}" is not a valid name; use letters, digits and underscores, and no digit first` };
  if (isNameKind(kind) && isImportAlias(subject)) return renameAlias(subject, kind, name);
  switch (entity?.kind) {
    case undefined:
      return NOTHING;
    case 'namespace':
      return yield* renameNamespace(context, entity.name, name);
    case 'class':
      return yield* renameTopLevel(context, entity.info.symbol, name);
    case 'function':
    case 'constant':
      return yield* renameTopLevel(context, entity.symbol, name);
    default:
      return yield* renameMentions(subject, name);
  }
}

function whyNot(subject: Subject): string | undefined {
  const { document, occurrence, entities } = subject;
  const { project, file } = document;
  const { kind, name } = occurrence;
  if (project.originOf(file) !== 'user')
    return `${relativePath(project.settings.root, file)} is not one of the project's own files`;
  if (isImportAlias(subject)) return undefined;
  if (entities.length === 0) return `Cannot find the declaration of ${name}`;
  if (kind === 'class' && isRelativeClassName(name.toLowerCase()))
    return `${name} is a keyword; rename the class at its name`;
  if (kind === 'namespace' && occurrence.access !== 'declaration') return 'Rename a namespace at its declaration';
  if (kind === 'variable' && (name === 'this' || SUPERGLOBALS.includes(name))) return `$${name} is built into PHP`;
  if (kind === 'method' && MAGIC_METHOD.test(name)) return `PHP calls ${name}() by this very name`;
  return mainEntities(entities)
    .map((entity) => whyNotOurs(project, entity) ?? whyNotByThisName(entity, name))
    .find((reason) => reason !== undefined);
}

function whyNotByThisName(entity: Entity, written: string): string | undefined {
  const declared = entity.kind === 'class' ? symbolOf(entity)?.name : undefined;
  if (declared === undefined || shortName(declared).toLowerCase() === written.toLowerCase()) return undefined;
  return `${written} is made by class_alias(); rename ${declared} at its own name`;
}

/** The `C` of `use A\B as C`, there or where it is used. */
function isImportAlias({ document, occurrence }: Subject): boolean {
  const { kind, name, start, end, site, isAbsolute } = occurrence;
  if (!isNameKind(kind) || isAbsolute || end - start !== name.length) return false;
  if (site.parent?.node.kind === 'useItem') return true;
  const imported = findImport(nameScopeAt(document.tree, start), kind, name);
  return imported !== undefined && nameKey(kind, shortName(imported.target)) !== nameKey(kind, name);
}
