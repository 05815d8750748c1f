// Rewrites files so that each name in them means, after a relocation, what it meant before.
import type { FileEdit, Span, TextEdit } from '../../base/span.ts';
import type { Task } from '../../base/task.ts';
import { nameKey } from '../../index/builtins.ts';
import type { NameKind } from '../../index/project.ts';
import {
  type Import,
  importKey,
  isRelativeClassName,
  type NameScope,
  resolveClassName,
  resolveValueName,
  shortName,
} from '../../syntax/names.ts';
import type { Namespace, SourceFile, Use, UseItem } from '../../syntax/tree.ts';
import type { IdeContext } from '../context.ts';
import { type Document, openDocument } from '../core/document.ts';
import { symbolOf } from '../core/entity.ts';
import { occurrencesIn } from '../core/find-occurrences.ts';
import { aliasOf, exactly, importKeyOf, isNameKind, wordPattern } from '../core/names.ts';
import type { Occurrence } from '../core/occurrence.ts';
import { canImport, type ImportedName, importEdits, importStatement, knownSpelling } from '../editing/imports.ts';
import { indentAt, joinLines } from '../editing/layout.ts';
import { keepCase } from './keep-case.ts';
import { isWithin, type Relocation } from './relocation.ts';

export function* relocate(context: IdeContext, relocation: Relocation): Task<FileEdit[]> {
  const { project } = context;
  const pattern = wordPattern([...relocation.words]);
  const edits: FileEdit[] = [];
  for (const file of relocation.words.size > 0 ? project.userFiles() : []) {
    const document = (project.files.read(file) ?? '').search(pattern) >= 0 ? openDocument(context, file) : undefined;
    if (document) {
      const namespaces = document.tree.body.filter((statement) => statement.kind === 'namespace');
      for (const block of namespaces.length > 0 ? namespaces : [document.tree])
        for (const edit of new BlockRewriter(document, block, relocation).run()) edits.push({ file, ...edit });
    }
    yield;
  }
  return edits;
}

/** Works on one namespace block, or on a file without any. */
class BlockRewriter {
  private readonly edits: TextEdit[] = [];
  private readonly imports = new Map<string, Import>();
  private readonly added: ImportedName[] = [];
  /** The first words of all relative names, by `importKey`: no new alias may take one over. */
  private readonly taken = new Set<string>();
  /** As it will be. */
  private readonly scope: NameScope;

  constructor(
    private readonly document: Document,
    private readonly block: Namespace | SourceFile,
    private readonly relocation: Relocation,
  ) {
    const declared = block.kind === 'namespace' ? block.name : undefined;
    const namespace = declared ? relocation.newNamespaceIn(document.file, declared.resolved) : '';
    if (declared && namespace !== declared.resolved) this.replace(declared, namespace);
    this.scope = { start: 0, namespace, imports: this.imports };
  }

  run(): TextEdit[] {
    const { document, block } = this;
    // The comment that describes the file stands above its namespace.
    const from = document.tree.body.find(({ kind }) => kind === 'namespace') === block ? 0 : block.start;
    const names = occurrencesIn(document, ({ start, end }) => start < block.end && from < end).filter(
      ({ kind, qualified, site }) => isNameKind(kind) && qualified && site.parent?.node.kind !== 'useItem',
    );
    const uses = block.body.filter((statement) => statement.kind === 'use');
    for (const { kind, start, end, isAbsolute } of names) {
      if (!isAbsolute && isNameKind(kind)) this.taken.add(importKeyOf(kind, document.text.slice(start, end)));
    }
    for (const item of uses.flatMap(({ items }) => items)) this.taken.add(importKey(item.imports, aliasOf(item)));
    for (const use of uses) this.rewriteImports(use);
    for (const name of names) if (isNameKind(name.kind)) this.rewriteName(name, name.kind);
    const firstUse = block.body.find(({ kind }) => kind !== 'use' && kind !== 'declare')?.start ?? block.end;
    return [...importEdits(document.tree, firstUse, this.added), ...this.edits];
  }

  private rewriteImports(use: Use): void {
    const { text } = this.document;
    const items = use.items.map((item) => ({ item, ...this.reimport(item) }));
    const prefix = use.prefix && this.relocation.newNamespace(use.prefix.resolved);
    if (prefix !== undefined && !items.every(({ target }) => isWithin(prefix, target))) {
      const lines = items.map(({ item, target, alias }) =>
        importStatement({ kind: item.imports, name: target }, alias),
      );
      this.replace(use, joinLines(text, indentAt(text, use.start), lines));
      return;
    }
    if (use.prefix && prefix !== use.prefix.resolved) this.replace(use.prefix, prefix ?? '');
    for (const { item, target, alias } of items) {
      if (target === item.name.resolved) continue;
      const lead = item.name.text.startsWith('\\') ? '\\' : '';
      const name = prefix === undefined ? lead + target : target.slice(prefix.length + 1);
      this.replace(item.name, alias === undefined || item.alias ? name : `${name} as ${alias}`);
    }
  }

  /** An import keeps its old word as an alias if the new one means something else here. */
  private reimport(item: UseItem): { target: string; alias: string | undefined } {
    const { imports: kind, name } = item;
    const { relocation, document } = this;
    const namespace = kind === 'class' ? relocation.newNamespace(name.resolved) : name.resolved;
    const isNamespace = namespace !== name.resolved && !document.project.findClass(name.resolved);
    const target = relocation.newName(kind, name.resolved) ?? (isNamespace ? namespace : name.resolved);
    const newKey = importKey(kind, shortName(target));
    const clashes = newKey !== importKey(kind, aliasOf(item)) && this.taken.has(newKey);
    const alias = item.alias?.name ?? (clashes ? aliasOf(item) : undefined);
    this.addImport(kind, target, alias ?? shortName(target));
    return { target, alias };
  }

  private rewriteName(occurrence: Occurrence, kind: NameKind): void {
    const old = this.meaningOf(occurrence, kind);
    if (old === undefined) return;
    const renamed = this.relocation.newName(kind, old);
    const written = this.document.text.slice(occurrence.start, occurrence.end);
    if (occurrence.isAbsolute || written.startsWith('\\')) {
      if (renamed !== undefined) this.replace(occurrence, this.absolute(occurrence, written, renamed));
    } else if (occurrence.access === 'declaration') {
      if (renamed !== undefined) this.replace(occurrence, shortName(renamed));
    } else if (renamed !== undefined || (!this.means(kind, written, old) && occurrence.resolve().length > 0)) {
      this.replace(occurrence, this.respell(kind, written, old, renamed ?? old));
    }
  }

  /** The qualified name that an occurrence stands for now. */
  private meaningOf(occurrence: Occurrence, kind: NameKind): string | undefined {
    const { qualified, medium } = occurrence;
    if (!qualified || (kind === 'class' && isRelativeClassName(qualified.resolved))) return undefined;
    if (kind === 'class') return qualified.resolved;
    // Whether a string is a callback takes inference, so ask only of those that would change.
    if (medium === 'string' && this.relocation.newName(kind, qualified.resolved) === undefined) return undefined;
    return symbolOf(occurrence.resolve()[0])?.name;
  }

  /** Keeps the leading backslash and, in a string, the way backslashes are escaped. */
  private absolute({ medium, start }: Occurrence, written: string, name: string): string {
    const isDoubled = medium === 'string' && (written.includes('\\\\') || this.document.text[start - 1] === '"');
    return (/^\\*/.exec(written)?.[0] ?? '') + (isDoubled ? name.replaceAll('\\', '\\\\') : name);
  }

  /** As close to what was written as can be. */
  private respell(kind: NameKind, written: string, old: string, target: string): string {
    const parts = written.split('\\');
    const isAlias = parts.length === 1 && nameKey(kind, written) !== nameKey(kind, shortName(old));
    const keepsName = isAlias || shortName(old) === shortName(target);
    const candidates = [
      ...(keepsName ? [written] : []),
      [...parts.slice(0, -1), keepCase(shortName(written), shortName(old), shortName(target))].join('\\'),
      target.split('\\').slice(-parts.length).join('\\'),
      knownSpelling(this.scope, kind, target),
    ];
    const fitting = candidates.find((candidate) => candidate !== undefined && this.means(kind, candidate, target));
    if (fitting !== undefined) return fitting;
    const alias = shortName(target);
    const key = importKey(kind, alias);
    const isFree = !this.imports.has(key) && (alias === written || !this.taken.has(key));
    if (!isFree || parts.length > 1 || alias === target || !canImport(this.document, kind)) return `\\${target}`;
    this.addImport(kind, target, alias);
    this.added.push({ kind, name: target });
    return alias;
  }

  /** Whether the text will stand for the name afterwards. */
  private means(kind: NameKind, text: string, name: string): boolean {
    const { resolved, fallback } =
      kind === 'class' ? exactly(resolveClassName(this.scope, text)) : resolveValueName(this.scope, kind, text);
    const meant = fallback === undefined || this.willExist(kind, resolved) ? resolved : fallback;
    return nameKey(kind, meant) === nameKey(kind, name);
  }

  private willExist(kind: NameKind, name: string): boolean {
    const { relocation, document } = this;
    if (relocation.isNewName(kind, name)) return true;
    if (relocation.newName(kind, name) !== undefined) return false;
    const { project } = document;
    return Boolean(kind === 'function' ? project.findFunction(exactly(name)) : project.findConstant(exactly(name)));
  }

  private addImport(kind: NameKind, target: string, alias: string): void {
    this.imports.set(importKey(kind, alias), { kind, target, alias, from: 0 });
  }

  private replace({ start, end }: Span, text: string): void {
    if (text !== this.document.text.slice(start, end)) this.edits.push({ start, end, text });
  }
}
