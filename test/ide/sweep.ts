// Sends every request about a place, and checks that each answer lies inside its document.
import assert from 'node:assert/strict';
import { applyEdits } from '../../src/base/span.ts';
import { finish } from '../../src/base/task.ts';
import * as ide from '../../src/ide/features.ts';

const ALL_LENSES = ['references', 'implementations', 'overrides', 'parent', 'traitUses'];

function checkSpans(workspace, file, value) {
  if (typeof value !== 'object' || value === null) return;
  const own = value.file ?? file;
  const { length } = workspace.store.read(own) ?? '';
  const { start = value.offset, end = value.offset } = value;
  if (start !== undefined) assert.ok(start >= 0 && start <= end && end <= length, `${start}-${end} is outside ${own}`);
  for (const part of Object.values(value)) checkSpans(workspace, own, part);
}

function checkEdits(workspace, edits) {
  for (const file of new Set(edits.map((edit) => edit.file)))
    applyEdits(
      workspace.store.read(file),
      edits.filter((edit) => edit.file === file),
    );
}

/** Those that read only the file and what it uses. */
export function askLocally(workspace, file, offset) {
  const at = [workspace, file, offset] as const;
  const span = { start: offset, end: Math.min(offset + 400, workspace.store.read(file).length) };
  const hover = ide.hover(...at);
  ide.renderMarkdown(hover?.contents ?? []);
  const completions = ide.completions(...at);
  assert.ok(completions.start <= offset && offset <= completions.end, 'the completed word is not at the cursor');
  const key = completions.items[0]?.key;
  if (key) ide.resolveCompletion(workspace, file, key);
  for (const { label, parameters } of ide.signatureHelp(...at)?.signatures ?? [])
    assert.ok(parameters.every(({ end }) => end <= label.length));
  const actions = ide.codeActions(workspace, file, span, ['quickfix', 'refactor', 'organizeImports', 'fixAll']);
  for (const { edits } of actions) checkEdits(workspace, edits);
  checkSpans(workspace, file, [
    hover,
    completions,
    actions,
    ide.whyMixed(...at),
    ide.definition(...at),
    ide.declaration(...at),
    ide.typeDefinition(...at),
    ide.highlights(...at),
    ide.prepareRename(...at),
    ide.typeHierarchyItems(...at),
    ide.supertypes(...at),
    ide.callHierarchyItems(...at),
    ide.outgoingCalls(...at),
    ide.inlayHints(workspace, file, span, ['parameterName', 'parameterType', 'returnType']),
    ide.semanticTokens(workspace, file, span),
  ]);
}

export function askWorkspace(workspace, file, offset) {
  const at = [workspace, file, offset] as const;
  const renaming = finish(ide.rename(...at, 'Renamed'));
  checkEdits(workspace, renaming.edits ?? []);
  const lens = ide.codeLenses(workspace, file, ALL_LENSES).find(({ end }) => end >= offset);
  checkSpans(workspace, file, [
    renaming,
    lens && [lens, finish(ide.resolveCodeLens(workspace, file, lens))],
    finish(ide.references(...at)),
    finish(ide.implementations(...at)),
    finish(ide.subtypes(...at)),
    finish(ide.incomingCalls(...at)).map(({ item, calls }) => ({ ...item, calls })),
  ]);
}

export function askAboutFile(workspace, file) {
  const text = workspace.store.read(file);
  let end = 0;
  for (const token of ide.semanticTokens(workspace, file)) {
    assert.ok(end <= token.start && token.start < token.end && token.end <= text.length, 'tokens overlap');
    assert.doesNotMatch(text.slice(token.start, token.end), /[\r\n]/);
    end = token.end;
  }
}
