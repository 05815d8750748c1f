import type { InitializeParams, WorkspaceFoldersChangeEvent } from 'vscode-languageserver';
import { toInternalPath } from '../../session/disk/native-path.ts';
import { pathOfUri, uriOfPath } from '../convert/uris.ts';
import { mayBeProject } from './place.ts';

/** A folder that the client has open. */
export interface Folder {
  readonly uri: string;
  readonly root: string;
}

export function initialFolders({ workspaceFolders, rootUri, rootPath }: InitializeParams): Folder[] {
  if (workspaceFolders?.length) return toFolders(workspaceFolders);
  const uri = rootUri || (rootPath ? uriOfPath(toInternalPath(rootPath)) : undefined);
  return uri ? toFolders([{ uri }]) : [];
}

export function changedFolders(folders: readonly Folder[], { added, removed }: WorkspaceFoldersChangeEvent): Folder[] {
  const gone = new Set([...removed, ...added].map(({ uri }) => pathOfUri(uri)));
  return [...folders.filter(({ root }) => !gone.has(root)), ...toFolders(added)];
}

function toFolders(folders: readonly { readonly uri: string }[]): Folder[] {
  return folders.flatMap(({ uri }) => {
    const root = pathOfUri(uri);
    return root !== undefined && mayBeProject(root) ? [{ uri, root }] : [];
  });
}
