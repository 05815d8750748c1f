import { relativePath, resolvePath } from '../../base/paths.ts';
import type { FileEdit } from '../../base/span.ts';
import type { Task } from '../../base/task.ts';
import type { NamespaceMapping } from '../../index/composer.ts';
import type { Project } from '../../index/project.ts';
import { namespaceOf, shortName } from '../../syntax/names.ts';
import type { IdeContext } from '../context.ts';
import { NAME_KINDS } from '../core/names.ts';
import type { FileMove, Refusal, Renaming } from '../results.ts';
import { fileForName, isAutoloaded } from './class-files.ts';
import { relocate } from './relocate.ts';
import { isWithin, Relocation } from './relocation.ts';
import { collision, moveCollision } from './rename-top-level.ts';

/** Renames it in all the project's files, with the namespaces below it. */
export function* renameNamespace(context: IdeContext, from: string, to: string): Task<Renaming | Refusal> {
  const { project } = context;
  if (from === to) return { edits: [], moves: [], doubtful: [] };
  const relocation = new Relocation({ from, to });
  relocation.words.add(shortName(from));
  const prefixes = renamedPrefixes(project, from);
  const moves: FileMove[] = [];
  for (const kind of NAME_KINDS) {
    for (const { name, file, origin } of project.names(kind)) {
      if (origin !== 'user' || !isWithin(from, namespaceOf(name))) continue;
      const newName = relocation.newNamespace(name);
      const refusal = collision(project, kind, name, newName);
      if (refusal !== undefined) return { refusal };
      relocation.rename(kind, name, newName);
      const followsPrefix = prefixes.some(({ prefix }) => name.startsWith(prefix));
      if (kind !== 'class' || followsPrefix || !isAutoloaded(project, file, name)) continue;
      const newFile = fileForName(project, file, name, newName);
      if (newFile === undefined) {
        const path = relativePath(project.settings.root, file);
        return { refusal: `No PSR-4 rule in composer.json covers ${newName}, so ${path} has nowhere to go` };
      }
      moves.push({ from: file, to: newFile });
      yield;
    }
  }
  const refusal = moveCollision(project, moves);
  if (refusal !== undefined) return { refusal };
  const edits = yield* relocate(context, relocation);
  return { edits: [...edits, ...prefixEdits(project, prefixes, relocation)], moves, doubtful: [] };
}

interface Prefix extends NamespaceMapping {
  readonly manifest: string;
}

/** The PSR-4 prefixes that hold the old name: their folders stay, and `composer.json` changes instead. */
function renamedPrefixes({ composer }: Project, namespace: string): Prefix[] {
  return composer.packages.flatMap(({ folder, autoload, autoloadDev }) =>
    [...autoload.psr4, ...autoloadDev.psr4]
      .filter(({ prefix }) => isWithin(namespace, prefix))
      .map((mapping) => ({ ...mapping, manifest: resolvePath(folder, 'composer.json') })),
  );
}

function prefixEdits(project: Project, prefixes: readonly Prefix[], relocation: Relocation): FileEdit[] {
  const edits = new Map<string, FileEdit>();
  for (const { prefix, manifest: file } of prefixes) {
    const text = project.files.read(file) ?? '';
    const key = JSON.stringify(prefix);
    const newKey = JSON.stringify(relocation.newNamespace(prefix));
    for (let start = text.indexOf(key); start >= 0; start = text.indexOf(key, start + 1))
      edits.set(`${start} ${file}`, { file, start, end: start + key.length, text: newKey });
  }
  return [...edits.values()];
}
