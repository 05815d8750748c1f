import {
  PrepareRenameRequest,
  RenameRequest,
  type ServerCapabilities,
  WillRenameFilesRequest,
} from 'vscode-languageserver';
import { InputError } from '../../base/input-error.ts';
import { relativePath } from '../../base/paths.ts';
import { editsForMoves, prepareRename, rename } from '../../ide/features.ts';
import type { FileMove, Renaming } from '../../ide/results.ts';
import type { Converter } from '../convert/converter.ts';
import { canMoveFiles, toWorkspaceEdit } from '../convert/edits.ts';
import { pathOfUri } from '../convert/uris.ts';
import type { Requests } from '../requests.ts';
import { warn } from '../wire/connection.ts';
import { expectList, expectString } from '../wire/params.ts';

const MAX_LISTED = 5;

export function serveRename(requests: Requests): ServerCapabilities {
  requests.onDocument(PrepareRenameRequest.type, 'program', ({ context, file, positions }, { position }) => {
    const found = prepareRename(context, file, positions.offset(position));
    if ('refusal' in found) throw new InputError(found.refusal);
    return { range: positions.range(found), placeholder: found.name };
  });

  requests.onDocument(
    RenameRequest.type,
    'program',
    function* ({ context, file, positions, convert }, { position, newName }) {
      const renaming = yield* rename(context, file, positions.offset(position), expectString(newName, 'newName'));
      if ('refusal' in renaming) throw new InputError(renaming.refusal);
      for (const message of leftToUser(convert, renaming)) warn(requests.connection, message);
      return toWorkspaceEdit(convert, renaming.edits, renaming.moves);
    },
  );

  requests.on(WillRenameFilesRequest.type, ({ files }, token) => {
    const moves = expectList(files, 'files').flatMap(({ oldUri, newUri }): FileMove[] => {
      const [from, to] = [pathOfUri(expectString(oldUri, 'oldUri')), pathOfUri(expectString(newUri, 'newUri'))];
      return from && to ? [{ from, to }] : [];
    });
    if (moves.length === 0) return null;
    return requests.inFile(files[0]?.oldUri, 'index', token, function* ({ context, convert }) {
      const edits = yield* editsForMoves(context, moves);
      return edits.length > 0 ? toWorkspaceEdit(convert, edits) : null;
    });
  });

  const filters = [
    { scheme: 'file', pattern: { glob: '**/*.php', matches: 'file' } },
    { scheme: 'file', pattern: { glob: '**', matches: 'folder' } },
  ] as const;
  return {
    renameProvider: requests.client.textDocument.rename?.prepareSupport ? { prepareProvider: true } : true,
    workspace: { fileOperations: { willRename: { filters: [...filters] } } },
  };
}

function leftToUser(convert: Converter, { moves, doubtful }: Renaming): string[] {
  const path = (file: string): string => relativePath(convert.workspace.root, file);
  const messages: string[] = [];
  if (moves.length > 0 && !canMoveFiles(convert.client)) {
    messages.push(
      `This editor cannot move files, so move ${listed(moves, ({ from, to }) => `${path(from)} to ${path(to)}`)}`,
    );
  }
  if (doubtful.length > 0) {
    const places = listed(doubtful, (place) => `${path(place.file)}:${convert.range(place).start.line + 1}`);
    messages.push(`Rename cannot tell what these places mean, so check them: ${places}`);
  }
  return messages;
}

function listed<T>(items: readonly T[], describe: (item: T) => string): string {
  const more = items.length > MAX_LISTED ? ` and ${items.length - MAX_LISTED} more` : '';
  return items.slice(0, MAX_LISTED).map(describe).join(', ') + more;
}
