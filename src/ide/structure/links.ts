import { folderOf, isAbsolute, resolvePath } from '../../base/paths.ts';
import type { Span } from '../../base/span.ts';
import type { Project } from '../../index/project.ts';
import type { Comment, Expr } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import type { IdeContext } from '../context.ts';
import { PathEvaluator } from './path-evaluator.ts';

export interface FileLink extends Span {
  readonly target: string;
}

/** A word with an extension. Editors link URLs by themselves, and a name such as `Foo::bar()` is no file. */
const SEEN_FILE = /(@(?:see|link|example)[ \t]+)((?!\w+:\/\/)[^\s*{}]+\.\w+)(?=[\s*}]|$)/g;

/** Links to the files that `require`, `include` and `@see` name, where those exist. */
export function documentLinks({ project }: IdeContext, file: string, documentRoot: string): FileLink[] {
  const tree = project.tree(file);
  if (!tree) return [];
  const evaluator = new PathEvaluator(project, resolvePath(project.settings.root, documentRoot));
  const links = tree.comments.flatMap((comment) => (comment.style === 'doc' ? seenFiles(project, file, comment) : []));
  walk(tree, (node) => {
    if (node.kind !== 'include') return;
    const { text, isWhole } = evaluator.ending(node.operand, file);
    // What comes before the known ending is most often the project's root, as in "$root/lib/db.php".
    const target = isWhole ? existing(project, file, text) : existing(project, undefined, text.replace(/^\/+/, ''));
    if (target) links.push({ ...linkSpan(node.operand), target });
  });
  return links.sort((a, b) => a.start - b.start);
}

function seenFiles(project: Project, file: string, comment: Comment): FileLink[] {
  return [...comment.text.matchAll(SEEN_FILE)].flatMap(({ index, 1: tag = '', 2: path = '' }) => {
    const target = existing(project, file, path);
    const start = comment.start + index + tag.length;
    return target ? [{ start, end: start + path.length, target }] : [];
  });
}

function existing({ settings, files }: Project, from: string | undefined, written: string): string | undefined {
  const path = written.replaceAll('\\', '/');
  const folders = [...(from ? [folderOf(from)] : []), ...settings.kphp.includeDirs, settings.root];
  const candidates = (isAbsolute(path) ? ['/'] : folders).map((folder) => resolvePath(folder, path));
  return path === '' ? undefined : candidates.find((candidate) => files.isFile(candidate));
}

/** The last string alone, so that the names before it still lead to their definitions. */
function linkSpan(operand: Expr): Span {
  const last = operand.kind === 'binary' ? operand.right : operand;
  const inset = last.kind === 'string' && (last.quote === 'single' || last.quote === 'double') ? 1 : 0;
  return { start: last.start + inset, end: last.end - inset };
}
