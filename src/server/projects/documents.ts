import type { Position, TextDocumentContentChangeEvent, TextDocumentItem } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { LineMap } from '../../base/line-map.ts';
import { resolvePath } from '../../base/paths.ts';
import { toInternalPath } from '../../session/disk/native-path.ts';
import { type PositionEncoding, Positions } from '../convert/positions.ts';
import { pathOfUri, uriInFolder, uriOfPath } from '../convert/uris.ts';
import { expectRange, expectString } from '../wire/params.ts';
import type { Folder } from './folders.ts';

/** No such folder exists. Below it, each document that is no file has a folder of its own. */
const VIRTUAL_ROOT = toInternalPath('/kphp-ls-virtual');

/** One version of a document. */
export interface OpenDocument {
  /** As the client spelt it. */
  readonly uri: string;
  readonly file: string;
  readonly languageId: string;
  readonly version: number;
  readonly text: string;
}

/** What the client has open, and its names for things. */
export class Documents {
  folders: readonly Folder[] = [];
  /** The most recently touched comes last. */
  private readonly byFile = new Map<string, OpenDocument>();
  private readonly contents = new Map<string, TextDocument>();
  private readonly virtualFiles = new Map<string, string>();
  private virtualCount = 0;

  constructor(private readonly encoding: PositionEncoding) {}

  get(file: string): OpenDocument | undefined {
    return this.byFile.get(file);
  }

  latestFirst(): OpenDocument[] {
    return [...this.byFile.values()].reverse();
  }

  /** Undefined for what is neither a file nor open. */
  fileOf(uri: string): string | undefined {
    return pathOfUri(uri) ?? this.virtualFiles.get(uri);
  }

  uriOf(file: string): string {
    const spellings = this.folders.map((folder) => uriInFolder(folder, file));
    return this.byFile.get(file)?.uri ?? spellings.find((uri) => uri !== undefined) ?? uriOfPath(file);
  }

  open({ uri, languageId, version, text }: TextDocumentItem): OpenDocument {
    expectString(text, 'text');
    const file = this.fileOf(expectString(uri, 'uri')) ?? this.newVirtualFile(uri);
    this.contents.set(file, TextDocument.create(uri, languageId, version, text));
    return this.keep({ uri, file, languageId, version, text });
  }

  change(uri: string, version: number, changes: readonly TextDocumentContentChangeEvent[]): OpenDocument | undefined {
    const document = this.byFile.get(this.fileOf(uri) ?? '');
    const content = document && this.contents.get(document.file);
    if (!content) return undefined;
    for (const change of changes) TextDocument.update(content, [this.inUtf16(content, change)], version);
    return this.keep({ ...document, version, text: content.getText() });
  }

  close(uri: string): OpenDocument | undefined {
    const document = this.byFile.get(this.fileOf(uri) ?? '');
    if (!document) return undefined;
    this.byFile.delete(document.file);
    this.contents.delete(document.file);
    this.virtualFiles.delete(uri);
    return document;
  }

  private keep(document: OpenDocument): OpenDocument {
    this.byFile.delete(document.file);
    this.byFile.set(document.file, document);
    return document;
  }

  /** Also brings the range inside the text, since one past its end would corrupt the library's table of lines. */
  private inUtf16(content: TextDocument, change: TextDocumentContentChangeEvent): TextDocumentContentChangeEvent {
    const text = expectString(change.text, 'text');
    if (!('range' in change) || !change.range) return { text };
    const { start, end } = expectRange(change.range);
    const bytes = this.encoding === 'utf-8' ? new Positions(new LineMap(content.getText()), 'utf-8') : undefined;
    const convert = (position: Position): Position =>
      content.positionAt(bytes ? bytes.offset(position) : content.offsetAt(position));
    return { text, range: { start: convert(start), end: convert(end) } };
  }

  /** A new buffer sees the first folder's symbols. Other schemes hold copies, such as old versions, and stand alone. */
  private newVirtualFile(uri: string): string {
    const name = `untitled-${++this.virtualCount}`;
    const home = uri.startsWith('untitled:') ? this.folders[0]?.root : undefined;
    const file = home ? resolvePath(home, `<${name}>.php`) : `${VIRTUAL_ROOT}/${name}/${name}.php`;
    this.virtualFiles.set(uri, file);
    return file;
  }
}
