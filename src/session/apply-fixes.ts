import type { Finding, Fix } from '../base/finding.ts';
import { applyEdits, type FileEdit } from '../base/span.ts';
import { lineEndOf } from '../base/text.ts';
import { parse } from '../syntax/parse.ts';
import type { OpenProject } from './open-project.ts';

/** One fix can uncover another finding, or wait for an overlapping one; two that undo each other must still end. */
const MAX_ROUNDS = 10;

export interface FixedFile {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

export interface FixOutcome {
  readonly files: readonly FixedFile[];
  readonly fixCount: number;
}

/** Applies the fixes that keep behaviour, as unsaved edits. `findings` gives the current ones, once for each round. */
export async function applySafeFixes(
  project: OpenProject,
  findings: () => Promise<readonly Finding[]>,
): Promise<FixOutcome> {
  const { workspace } = project;
  const originals = new Map<string, string>();
  let fixCount = 0;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const fixes = compatibleFixes(project, await findings());
    const texts = editedTexts(project, fixes);
    const applied = fixes.filter(({ edits }) => edits.every(({ file }) => texts.has(file)));
    if (applied.length === 0) break;
    fixCount += applied.length;
    for (const [file, text] of applied.length === fixes.length ? texts : editedTexts(project, applied)) {
      if (!originals.has(file)) originals.set(file, workspace.store.read(file) ?? '');
      workspace.setFile(file, text);
    }
  }
  const files = [...originals].map(([file, before]) => ({ file, before, after: workspace.store.read(file) ?? '' }));
  return { files: files.filter(({ before, after }) => before !== after), fixCount };
}

/** The first safe fix of each finding, apart from those that touch an earlier one or a file that was not asked for. */
function compatibleFixes({ workspace, isSelected }: OpenProject, findings: readonly Finding[]): Fix[] {
  const taken = new Map<string, FileEdit[]>();
  const isFree = ({ file, start, end }: FileEdit): boolean =>
    isSelected(file) &&
    workspace.project.originOf(file) === 'user' &&
    !taken.get(file)?.some((other) => other.start <= end && start <= other.end);
  return findings.flatMap(({ fixes }) => {
    const fix = fixes?.find(({ keepsBehaviour }) => keepsBehaviour);
    if (!fix?.edits.every(isFree)) return [];
    for (const edit of fix.edits) taken.set(edit.file, [...(taken.get(edit.file) ?? []), edit]);
    return [fix];
  });
}

/** Leaves out a file that does not parse, before or after: a tree with errors is no ground for an unattended edit. */
function editedTexts({ workspace }: OpenProject, fixes: readonly Fix[]): Map<string, string> {
  const edits = fixes.flatMap((fix) => fix.edits);
  const texts = new Map<string, string>();
  for (const file of new Set(edits.map((edit) => edit.file))) {
    const tree = workspace.project.tree(file);
    if (!tree || tree.errors.length > 0) continue;
    const lineEnd = lineEndOf(tree.text);
    const own = edits.filter((edit) => edit.file === file);
    const after = applyEdits(
      tree.text,
      own.map((edit) => ({ ...edit, text: withLineEnds(edit.text, lineEnd) })),
    );
    if (parse(after).errors.length === 0) texts.set(file, after);
  }
  return texts;
}

function withLineEnds(text: string, lineEnd: string): string {
  return text.replace(/(?<!\r)\n/g, lineEnd);
}
