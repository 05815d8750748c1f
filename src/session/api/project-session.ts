import { InputError } from '../../base/input-error.ts';
import { relativePath } from '../../base/paths.ts';
import { applyEdits, type FileEdit, type Location, locate, type Span } from '../../base/span.ts';
import { finish } from '../../base/task.ts';
import type { IdeContext } from '../../ide/context.ts';
import * as ide from '../../ide/features.ts';
import type { CallEdge, Reference as FoundReference, SymbolItem } from '../../ide/results.ts';
import { type DocumentSymbol, documentSymbols } from '../../ide/structure/document-symbols.ts';
import { foldingRanges } from '../../ide/structure/folding.ts';
import { documentLinks } from '../../ide/structure/links.ts';
import { selectionRanges } from '../../ide/structure/selection.ts';
import { search } from '../../search/search.ts';
import { toInternalPath } from '../disk/native-path.ts';
import { requireValidConfig } from '../open-project.ts';
import type { Workspace } from '../workspace.ts';
import { toDiagnostic, toRange } from './convert.ts';
import type { Session } from './session.ts';
import type {
  Call,
  CodeAction,
  Completion,
  Declaration,
  Diagnostic,
  Edit,
  Hover,
  Label,
  Match,
  Place,
  Range,
  Reference,
  Renaming,
  SearchOptions,
  Signature,
  Token,
} from './types.ts';

/** Turns the public API's lines and relative paths into offsets and internal paths, and the answers back. */
export class ProjectSession implements Session {
  readonly #workspace: Workspace;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  setFile(file: string, text: string): void {
    if (typeof text !== 'string') throw new InputError(`The text of ${file} must be a string`);
    this.#workspace.setFile(this.#path(file), text);
  }

  editFiles(edits: readonly Edit[]): void {
    const converted = edits.map((edit): FileEdit => {
      const [, file, start] = this.#at(edit);
      const [, , end] = this.#at({ file, line: edit.endLine, column: edit.endColumn });
      if (end < start) throw new InputError(`An edit of ${edit.file} ends before it starts`);
      return { file, start, end, text: edit.text };
    });
    const files = [...new Set(converted.map(({ file }) => file))];
    const texts = files.map((file) =>
      applyEdits(
        this.text(file) ?? '',
        converted.filter((edit) => edit.file === file),
      ),
    );
    for (const [index, file] of files.entries()) this.setFile(file, texts[index] ?? '');
  }

  removeFile(file: string): void {
    this.#workspace.removeFile(this.#path(file));
  }

  revertFile(file: string): void {
    this.#workspace.revertFile(this.#path(file));
  }

  refresh(): void {
    finish(this.#workspace.store.lookAgain());
  }

  text(file: string): string | undefined {
    return this.#workspace.store.read(this.#path(file));
  }

  diagnostics(file?: string): Diagnostic[] {
    const workspace = this.#workspace;
    requireValidConfig(workspace);
    const files = file === undefined ? workspace.reportedFiles() : [this.#path(file)];
    return files.flatMap((each) => workspace.findings(each).map((finding) => toDiagnostic(workspace, finding)));
  }

  dependents(file: string): string[] {
    return finish(this.#workspace.dependents(this.#path(file))).map((each) => this.#relative(each));
  }

  hover(at: Place): Hover | undefined {
    const found = ide.hover(...this.#at(at));
    return found && { ...this.#rangeIn(at.file, found), markdown: ide.renderMarkdown(found.contents) };
  }

  definition(at: Place): Range[] {
    return ide.definition(...this.#at(at)).map(this.#range);
  }

  declaration(at: Place): Range[] {
    return ide.declaration(...this.#at(at)).map(this.#range);
  }

  typeDefinition(at: Place): Range[] {
    return ide.typeDefinition(...this.#at(at)).map(this.#range);
  }

  implementations(at: Place): Range[] {
    return finish(ide.implementations(...this.#at(at))).map(this.#range);
  }

  references(at: Place): Reference[] {
    return finish(ide.references(...this.#at(at))).map(this.#reference);
  }

  highlights(at: Place): Reference[] {
    return ide.highlights(...this.#at(at)).map(this.#reference);
  }

  supertypes(at: Place): Declaration[] {
    return ide.supertypes(...this.#at(at)).map(this.#declaration);
  }

  subtypes(at: Place): Declaration[] {
    return finish(ide.subtypes(...this.#at(at))).map(this.#declaration);
  }

  incomingCalls(at: Place): Call[] {
    return finish(ide.incomingCalls(...this.#at(at))).map((edge) => this.#call(edge, edge.item.file));
  }

  outgoingCalls(at: Place): Call[] {
    const caller = ide.callHierarchyItems(...this.#at(at))[0];
    return caller
      ? ide.outgoingCalls(this.#workspace, caller.file, caller.start).map((edge) => this.#call(edge, caller.file))
      : [];
  }

  documentSymbols(file: string): Declaration[] {
    const flatten = (symbols: readonly DocumentSymbol[], container: string): Declaration[] =>
      symbols.flatMap(({ name, kind, nameSpan, children }) => [
        { ...this.#rangeIn(file, nameSpan), name, kind, container },
        ...flatten(children, name),
      ]);
    return flatten(documentSymbols(...this.#in(file)), '');
  }

  workspaceSymbols(query: string): Declaration[] {
    return finish(ide.workspaceSymbols(this.#workspace, query)).map(this.#declaration);
  }

  completions(at: Place): Completion[] {
    const { items, start, end } = ide.completions(...this.#at(at));
    const file = this.#path(at.file);
    return items.map(({ label, kind, signature, description, text, edits = [] }) => ({
      label,
      kind,
      detail: [signature, description].filter(Boolean).join(' '),
      edits: [{ start, end, text }, ...edits].map((edit) => this.#edit({ file, ...edit })),
    }));
  }

  signatureHelp(at: Place): Signature[] {
    return (ide.signatureHelp(...this.#at(at))?.signatures ?? []).map(
      ({ label, documentation, parameters, activeParameter }) => ({
        label,
        markdown: ide.renderMarkdown(documentation),
        parameters: parameters.map(({ start, end }) => label.slice(start, end)),
        activeParameter,
      }),
    );
  }

  codeActions(at: Place): CodeAction[] {
    const [context, file, offset] = this.#at(at);
    const actions = ide.codeActions(context, file, { start: offset, end: offset }, [
      'quickfix',
      'refactor',
      'organizeImports',
      'fixAll',
    ]);
    return actions.map(({ title, edits }) => ({ title, edits: edits.map(this.#edit) }));
  }

  rename(at: Place, newName: string): Renaming {
    const result = finish(ide.rename(...this.#at(at), newName));
    if ('refusal' in result) throw new InputError(result.refusal);
    return {
      edits: result.edits.map(this.#edit),
      moves: result.moves.map(({ from, to }) => ({ from: this.#relative(from), to: this.#relative(to) })),
      doubtful: result.doubtful.map(this.#range),
    };
  }

  async format(name: string): Promise<Edit[]> {
    const { formattingEdits } = await import('../../ide/formatting/format.ts');
    const [, file] = this.#in(name);
    const result = formattingEdits(this.text(file) ?? '', this.#workspace.settings);
    if ('refusal' in result) throw new InputError(result.refusal);
    return result.map((edit) => this.#edit({ file, ...edit }));
  }

  inlayHints(file: string): Label[] {
    const whole = { start: 0, end: this.text(file)?.length ?? 0 };
    const hints = ide.inlayHints(...this.#in(file), whole, ['parameterName', 'parameterType', 'returnType']);
    return hints.map(({ offset, label }) => ({ ...this.#rangeIn(file, { start: offset, end: offset }), label }));
  }

  codeLenses(file: string): Label[] {
    const lenses = ide.codeLenses(...this.#in(file), [
      'references',
      'implementations',
      'overrides',
      'parent',
      'traitUses',
    ]);
    return lenses.map((lens) => ({
      ...this.#rangeIn(file, lens),
      label: finish(ide.resolveCodeLens(...this.#in(file), lens)).title,
    }));
  }

  links(file: string): Label[] {
    const links = documentLinks(...this.#in(file), this.#workspace.root);
    return links.map((link) => ({ ...this.#rangeIn(file, link), label: this.#relative(link.target) }));
  }

  semanticTokens(file: string): Token[] {
    return ide
      .semanticTokens(...this.#in(file))
      .map((token) => ({ ...this.#rangeIn(file, token), type: token.type, modifiers: token.modifiers }));
  }

  foldingRanges(file: string): Range[] {
    const lines = this.#workspace.lineMap(this.#path(file));
    return foldingRanges(...this.#in(file)).map(({ firstLine, lastLine }) =>
      this.#rangeIn(file, { start: lines.lineStart(firstLine), end: lines.lineEnd(lastLine) }),
    );
  }

  selectionRanges(at: Place): Range[] {
    return selectionRanges(...this.#at(at)).map((span) => this.#rangeIn(at.file, span));
  }

  search(pattern: string, options: SearchOptions = {}): Match[] {
    const { matches } = finish(search(this.#workspace.project, { ...options, pattern }));
    return matches.map((match) => ({ ...this.#range(match), text: match.text, captures: match.captures }));
  }

  #path(file: string): string {
    return toInternalPath(file, this.#workspace.root);
  }

  #relative(file: string): string {
    return relativePath(this.#workspace.root, file);
  }

  /** The arguments that every feature starts with. */
  #in(name: string): [IdeContext, string] {
    const file = this.#path(name);
    if (this.#workspace.store.read(file) === undefined) throw new InputError(`There is no readable file at ${file}`);
    return [this.#workspace, file];
  }

  #at({ file: name, line, column }: Place): [IdeContext, string, number] {
    if (![line, column].every((count) => Number.isInteger(count) && count >= 1)) {
      throw new InputError(`Lines and columns are whole numbers from 1, unlike ${line}:${column}`);
    }
    const [context, file] = this.#in(name);
    return [context, file, this.#workspace.lineMap(file).offsetAt({ line, column })];
  }

  #rangeIn(file: string, span: Span): Range {
    return this.#range(locate(this.#path(file), span));
  }

  #call({ item, calls }: CallEdge, callerFile: string): Call {
    return { function: this.#declaration(item), sites: calls.map((span) => this.#rangeIn(callerFile, span)) };
  }

  readonly #range = (location: Location): Range => toRange(this.#workspace, location);
  readonly #edit = (edit: FileEdit): Edit => ({ ...this.#range(edit), text: edit.text });
  readonly #reference = (found: FoundReference): Reference => ({ ...this.#range(found), access: found.access });
  readonly #declaration = (item: SymbolItem): Declaration => ({
    ...this.#range(item),
    name: item.name,
    kind: item.kind,
    container: item.container,
  });
}
