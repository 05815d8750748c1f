/** The analysis layers' only way to the outside. Paths are absolute, with forward slashes. */
export interface Files {
  /** The decoded text, with unsaved edits; undefined if there is no such readable file. */
  read(file: string): string | undefined;
  isFile(file: string): boolean;
  /** The names in a folder, sorted; empty if there is no such folder. */
  list(folder: string): readonly FolderEntry[];
}

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}
