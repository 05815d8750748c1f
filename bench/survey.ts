import type { Project } from '../src/index/project.ts';
import { Workspace } from '../src/session/workspace.ts';
import { walk } from '../src/syntax/walk.ts';

/** The length of WordPress 6.1's class-wp-query.php, for which the latency target was set. */
const EDITED_FILE_LINES = 4848;

/** The places in a project at which the benchmark works. */
export interface Survey {
  readonly files: readonly string[];
  readonly lines: number;
  readonly editedFile: string;
  /** Just inside the longest function of that file. */
  readonly bodyOffset: number;
  /** Inside its variables and the names of its calls and members. */
  readonly nameOffsets: readonly number[];
  /** Its call of the function, declared in another file, that the most files mention. */
  readonly call: { readonly offset: number; readonly name: string };
}

export function survey(root: string): Survey {
  const workspace = new Workspace({ root });
  const { project } = workspace;
  const files = project.userFiles();
  const lineCounts = new Map(files.map((file) => [file, workspace.lineMap(file).lineCount - 1]));
  const distance = (file: string): number => Math.abs((lineCounts.get(file) ?? 0) - EDITED_FILE_LINES);
  const lines = [...lineCounts.values()].reduce((sum, count) => sum + count, 0);
  for (const editedFile of files.toSorted((a, b) => distance(a) - distance(b))) {
    const places = placesIn(project, editedFile);
    if (places) return { files, lines, editedFile, ...places };
  }
  throw new Error(`No file in ${root} has a function that uses a function or class of another file`);
}

function placesIn(project: Project, file: string): Pick<Survey, 'bodyOffset' | 'nameOffsets' | 'call'> | undefined {
  const tree = project.tree(file);
  if (!tree) return undefined;
  let longest = { start: 0, end: 0 };
  const nameOffsets: number[] = [];
  const foreign = new Map<string, number>();
  walk(tree, (node) => {
    if (
      (node.kind === 'function' || node.kind === 'method') &&
      node.body &&
      node.body.end - node.body.start > longest.end - longest.start
    ) {
      longest = node.body;
    }
    if (node.kind === 'variable' || node.kind === 'name' || node.kind === 'identifier')
      nameOffsets.push(Math.min(node.start + 2, node.end));
    const name = node.kind === 'call' ? node.callee : node.kind === 'new' ? node.class : undefined;
    if (name?.kind !== 'name') return;
    const symbol =
      node.kind === 'call' ? project.findFunction(name, file) : project.findClass(name.resolved, file)?.symbol;
    if (symbol && !symbol.builtin && symbol.file !== file) foreign.set(name.text, name.start);
  });
  const texts = project.userFiles().map((each) => project.files.read(each) ?? '');
  const ranked = [...foreign].map(([name, offset]) => {
    const mention = new RegExp(`\\b${name.split('\\').at(-1)}\\(`);
    return { name, offset, uses: texts.filter((text) => mention.test(text)).length };
  });
  const [call] = ranked.sort((a, b) => b.uses - a.uses);
  return call && longest.end > 0 ? { bodyOffset: longest.start + 1, nameOffsets, call } : undefined;
}
