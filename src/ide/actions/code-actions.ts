import type { Finding } from '../../base/finding.ts';
import type { FileEdit, Span } from '../../base/span.ts';
import { suppressionEdit } from '../../rules/adoption/suppress-edit.ts';
import type { IdeContext } from '../context.ts';
import { distinct } from '../core/distinct.ts';
import { type Document, openDocument } from '../core/document.ts';
import type { CodeAction } from '../results.ts';
import { addDocActions } from './add-doc.ts';
import { addTypeActions } from './add-type.ts';
import { implementActions } from './implement-methods.ts';
import { importActions } from './import-symbol.ts';
import { organizeImportsActions } from './organize-imports.ts';

/** Actions on the whole file are given only when asked for, or they would light up on every line. */
export function codeActions(
  context: IdeContext,
  file: string,
  span: Span,
  kinds: readonly CodeAction['kind'][] = ['quickfix', 'refactor'],
): CodeAction[] {
  const document = openDocument(context, file);
  if (!document || context.project.originOf(file) === 'builtin') return [];
  return kinds.flatMap((kind) => actionsOfKind(document, span, kind));
}

function actionsOfKind(document: Document, span: Span, kind: CodeAction['kind']): CodeAction[] {
  switch (kind) {
    case 'quickfix':
      return quickFixes(document, span);
    case 'refactor':
      return [...addTypeActions(document, span.start), ...addDocActions(document, span.start)];
    case 'organizeImports':
      return organizeImportsActions(document);
    case 'fixAll':
      return fixAllActions(document);
  }
}

function quickFixes(document: Document, span: Span): CodeAction[] {
  const findings = document.context.findings(document.file).filter((finding) => overlap(finding, span));
  const actions = [
    ...importActions(document, span, findings),
    ...implementActions(document, span.start, findings),
    ...findings.flatMap(ownFixes),
    ...findings.flatMap((finding) => suppressions(document, finding)),
  ];
  return distinct(actions, ({ title, edits }) => JSON.stringify([title, edits]));
}

function ownFixes(finding: Finding): CodeAction[] {
  const fixes = finding.fixes ?? [];
  const isPreferred = fixes.length === 1 || undefined;
  return fixes.map(({ title, edits }) => ({ title, kind: 'quickfix', edits, finding, isPreferred }));
}

function suppressions({ tree }: Document, finding: Finding): CodeAction[] {
  return (['line', 'file'] as const).flatMap((scope): CodeAction[] => {
    const edit = suppressionEdit(tree, finding, scope);
    const title = `Suppress ${finding.code} ${scope === 'line' ? 'on this line' : 'in this file'}`;
    return edit ? [{ title, kind: 'quickfix', edits: [edit], finding }] : [];
  });
}

/** Editors run it on saving, and a tree with errors is no ground for an unattended edit. */
function fixAllActions({ context, file, tree }: Document): CodeAction[] {
  if (tree.errors.length > 0) return [];
  const edits: FileEdit[] = [];
  for (const finding of context.findings(file)) {
    const own = finding.fixes?.find((fix) => fix.keepsBehaviour)?.edits ?? [];
    const isFree = (edit: FileEdit): boolean =>
      edits.every(({ start, end }) => start !== edit.start && (end <= edit.start || edit.end <= start));
    if (own.every((edit) => edit.file === file && isFree(edit))) edits.push(...own);
  }
  return edits.length > 0 ? [{ title: 'Apply all safe fixes', kind: 'fixAll', edits }] : [];
}

function overlap(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}
