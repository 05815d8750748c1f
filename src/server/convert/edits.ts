import { RenameFile, ResourceOperationKind, type TextEdit, type WorkspaceEdit } from 'vscode-languageserver';
import type { FileEdit } from '../../base/span.ts';
import type { FileMove } from '../../ide/results.ts';
import type { Client } from '../client.ts';
import type { Converter } from './converter.ts';

export function canMoveFiles({ workspace: { workspaceEdit } }: Client): boolean {
  return Boolean(
    workspaceEdit?.documentChanges && workspaceEdit.resourceOperations?.includes(ResourceOperationKind.Rename),
  );
}

/** The moves come last, since the edits name the old paths. They are left out for a client that cannot make them. */
export function toWorkspaceEdit(
  convert: Converter,
  edits: readonly FileEdit[],
  moves: readonly FileMove[] = [],
): WorkspaceEdit {
  const { client, documents } = convert;
  const byFile = new Map<string, TextEdit[]>();
  for (const edit of edits) {
    const converted = byFile.get(edit.file) ?? [];
    converted.push(convert.positions(edit.file).edit(edit));
    byFile.set(edit.file, converted);
  }
  if (!client.workspace.workspaceEdit?.documentChanges) {
    return { changes: Object.fromEntries([...byFile].map(([file, each]) => [convert.uri(file), each])) };
  }
  const changes = [...byFile].map(([file, each]) => ({
    textDocument: { uri: convert.uri(file), version: documents.get(file)?.version ?? null },
    edits: each,
  }));
  const renames = (canMoveFiles(client) ? moves : []).map(({ from, to }) =>
    RenameFile.create(convert.uri(from), convert.uri(to)),
  );
  return { documentChanges: [...changes, ...renames] };
}
