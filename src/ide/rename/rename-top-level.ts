import { relativePath } from '../../base/paths.ts';
import type { FileEdit, Location } from '../../base/span.ts';
import type { Task } from '../../base/task.ts';
import { nameKey } from '../../index/builtins.ts';
import type { NameKind, Project } from '../../index/project.ts';
import type { TopLevelSymbol } from '../../index/symbols.ts';
import { findImport, nameScopeAt, namespaceOf, qualify, shortName } from '../../syntax/names.ts';
import type { IdeContext } from '../context.ts';
import { exactly } from '../core/names.ts';
import type { FileMove, Refusal, Renaming } from '../results.ts';
import { fileForName, isAutoloaded } from './class-files.ts';
import { relocate } from './relocate.ts';
import { Relocation } from './relocation.ts';
import { isReserved } from './valid-names.ts';

/** A class, function or constant; a class's file follows if autoloading needs it to. */
export function* renameTopLevel(context: IdeContext, symbol: TopLevelSymbol, word: string): Task<Renaming | Refusal> {
  const { project } = context;
  const { kind, name, file } = symbol;
  const newName = qualify(namespaceOf(name), word);
  if (newName === name) return { edits: [], moves: [], doubtful: [] };
  const to = kind === 'class' && isAutoloaded(project, file, name) && fileForName(project, file, name, newName);
  const moves = to ? [{ from: file, to }] : [];
  const refusal = isReserved(kind, word)
    ? `${word} is a reserved word`
    : (collision(project, kind, name, newName) ??
      importCollision(project, symbol, word) ??
      moveCollision(project, moves));
  if (refusal !== undefined) return { refusal };

  const relocation = new Relocation();
  relocation.rename(kind, name, newName);
  relocation.words.add(shortName(name));
  // A new function or constant in a namespace hides the global one that code there may be using.
  if (kind !== 'class') relocation.words.add(word);
  const edits = yield* relocate(context, relocation);
  const { nameSpan } = symbol;
  if (!edits.some((edit) => edit.file === file && edit.start < nameSpan.end && nameSpan.start < edit.end))
    return { refusal: `The name of ${name} is computed where it is declared, so it cannot be rewritten` };
  return { edits, moves, doubtful: yield* untouchedStrings(project, name, edits) };
}

export function collision(project: Project, kind: NameKind, name: string, newName: string): string | undefined {
  if (nameKey(kind, name) === nameKey(kind, newName)) return undefined;
  const lookUp = kind === 'function' ? project.findFunction(exactly(newName)) : project.findConstant(exactly(newName));
  return (kind === 'class' ? project.findClass(newName) : lookUp) && `The ${kind} ${newName} already exists`;
}

export function moveCollision({ files, settings }: Project, moves: readonly FileMove[]): string | undefined {
  const blocked = moves.find(({ from, to }) => from.toLowerCase() !== to.toLowerCase() && files.isFile(to));
  return blocked && `The file ${relativePath(settings.root, blocked.to)} already exists`;
}

function importCollision(project: Project, { kind, file, start }: TopLevelSymbol, word: string): string | undefined {
  const tree = project.tree(file);
  const imported = tree && findImport(nameScopeAt(tree, start), kind, word);
  return imported && `The file that declares it imports ${imported.target} as ${word}`;
}

/** Strings that are the name, but stand where nothing shows that they mean the symbol. */
function* untouchedStrings(project: Project, name: string, edits: readonly FileEdit[]): Task<Location[]> {
  const pattern = new RegExp(`(?<=['"])\\\\*${name.replaceAll('\\', '\\\\+')}(?=['"])`, 'g');
  const edited = new Set(edits.map(({ file, start }) => `${start} ${file}`));
  const found: Location[] = [];
  for (const file of project.userFiles()) {
    const text = project.files.read(file) ?? '';
    for (const { 0: written, index: start } of text.includes(shortName(name)) ? text.matchAll(pattern) : [])
      if (!edited.has(`${start} ${file}`)) found.push({ file, start, end: start + written.length });
    yield;
  }
  return found;
}
