import { isInside } from '../../base/paths.ts';
import type { FileEdit } from '../../base/span.ts';
import type { Task } from '../../base/task.ts';
import type { Project } from '../../index/project.ts';
import { namespaceOf, qualify, shortName } from '../../syntax/names.ts';
import type { IdeContext } from '../context.ts';
import type { FileMove } from '../results.ts';
import { isAutoloaded, nameForFile } from './class-files.ts';
import { relocate } from './relocate.ts';
import { Relocation } from './relocation.ts';
import { collision } from './rename-top-level.ts';
import { isQualifiedName, isReserved } from './valid-names.ts';

/** What keeps autoloading at work when files or folders are about to move. The edits name the old paths. */
export function* editsForMoves(context: IdeContext, moves: readonly FileMove[]): Task<FileEdit[]> {
  const { project } = context;
  const relocation = new Relocation();
  for (const { from, to } of moves) {
    for (const file of project.userFiles().filter((each) => isInside(from, each))) {
      planMove(project, file, to + file.slice(from.length), relocation);
      yield;
    }
  }
  return yield* relocate(context, relocation);
}

function planMove(project: Project, file: string, newFile: string, relocation: Relocation): void {
  const { classes, functions, constants } = project.symbols(file);
  const main = classes.find(({ name }) => isAutoloaded(project, file, name));
  const newName = main && nameForFile(project, file, main.name, newFile);
  if (!main || newName === undefined || newName === main.name) return;
  if (!isQualifiedName(newName) || isReserved('class', shortName(newName))) return;
  const namespace = namespaceOf(newName);
  const declared = [
    ...classes.filter((each) => !each.isAnonymous),
    ...functions,
    ...constants.filter((each) => !each.isDefine),
  ];
  const hasOneNamespace = declared.every(({ name }) => namespaceOf(name) === namespaceOf(main.name));
  const gainsOrLosesNamespace = (namespace === '') !== (namespaceOf(main.name) === '');
  if (!hasOneNamespace || gainsOrLosesNamespace || collision(project, 'class', main.name, newName)) return;

  relocation.moveFile(file, namespace);
  for (const symbol of declared) {
    const { kind, name } = symbol;
    relocation.rename(kind, name, symbol === main ? newName : qualify(namespace, shortName(name)));
    relocation.words.add(shortName(name));
  }
}
