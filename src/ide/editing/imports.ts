// How to name a class, function or constant at a place in a file, importing it if need be.
import type { TextEdit } from '../../base/span.ts';
import { compareText, lineEndOf } from '../../base/text.ts';
import { nameKey } from '../../index/builtins.ts';
import type { NameKind } from '../../index/project.ts';
import {
  findImport,
  type NameScope,
  nameScopeAt,
  namespaceOf,
  qualify,
  resolveClassName,
  resolveValueName,
  shortName,
} from '../../syntax/names.ts';
import type { Namespace, SourceFile, Statement, Use } from '../../syntax/tree.ts';
import type { Document } from '../core/document.ts';
import { NAME_KINDS } from '../core/names.ts';
import { indentAt, indentUnitOf, lineEndAt } from './layout.ts';

export interface ImportedName {
  readonly kind: NameKind;
  readonly name: string;
}

export const IMPORT_KEYWORDS: Readonly<Record<NameKind, string>> = {
  class: '',
  function: 'function ',
  constant: 'const ',
};

/** Spells names for one place, and collects the imports that the spellings need. */
export class Importer {
  private readonly scope: NameScope;
  private readonly added = new Map<string, ImportedName>();

  constructor(
    private readonly document: Document,
    private readonly offset: number,
  ) {
    this.scope = nameScopeAt(document.tree, offset);
  }

  spell(kind: NameKind, name: string): string {
    const known = knownSpelling(this.scope, kind, name);
    if (known !== undefined) return known;
    const alias = shortName(name);
    const slot = `${kind} ${nameKey(kind, alias)}`;
    if (!this.added.has(slot) && this.isFree(kind, alias)) this.added.set(slot, { kind, name });
    return this.added.get(slot)?.name === name ? alias : `\\${name}`;
  }

  edits(): TextEdit[] {
    return importEdits(this.document.tree, this.offset, [...this.added.values()]);
  }

  /** An import must not change what the file already means by the name. */
  private isFree(kind: NameKind, alias: string): boolean {
    const { project, text } = this.document;
    if (findImport(this.scope, kind, alias) || !canImport(this.document, kind)) return false;
    if (!text.includes(alias)) return true;
    if (kind === 'class') return !project.findClass(qualify(this.scope.namespace, alias));
    const name = resolveValueName(this.scope, kind, alias);
    return !(kind === 'function' ? project.findFunction(name) : project.findConstant(name));
  }
}

/** KPHP has no `use function` and no `use const`. */
export function canImport({ project }: Document, kind: NameKind): boolean {
  return kind === 'class' || project.settings.dialect === 'php';
}

/** A single word that means the name as things are: its own, or an alias. */
export function knownSpelling(scope: NameScope, kind: NameKind, name: string): string | undefined {
  const key = nameKey(kind, name);
  const short = shortName(name);
  if (kind === 'class') {
    if (nameKey(kind, resolveClassName(scope, short)) === key) return short;
  } else {
    const { resolved, fallback } = resolveValueName(scope, kind, short);
    if (nameKey(kind, resolved) === key || (fallback !== undefined && namespaceOf(name) === '')) return short;
  }
  for (const each of scope.imports.values())
    if (each.kind === kind && each.from <= scope.start && nameKey(kind, each.target) === key) return each.alias;
  return undefined;
}

/** Each goes in its alphabetical place among the imports above the offset, or else below the file's header. */
export function importEdits(tree: SourceFile, offset: number, names: readonly ImportedName[]): TextEdit[] {
  if (names.length === 0) return [];
  const { text } = tree;
  const eol = lineEndOf(text);
  const namespace = tree.body.findLast((each): each is Namespace => each.kind === 'namespace' && each.start <= offset);
  const body = namespace?.body ?? tree.body;
  const uses = body.filter((each): each is Use => each.kind === 'use' && each.end <= offset);
  const sorted = names.toSorted(compareImports);
  const last = uses.at(-1);
  if (!last) {
    const at = namespace ? namespaceHeadEnd(text, namespace) : fileHeadEnd(tree, body);
    const indent = namespace?.isBraced ? indentUnitOf(text) : '';
    const lines = sorted.map((each) => eol + indent + importStatement(each)).join('');
    const inserted = (namespace?.isBraced ? '' : eol) + lines + (isBeforeBlankLine(text, at) ? '' : eol);
    return [{ start: at, end: at, text: inserted }];
  }
  const insertions = new Map<number, string>();
  for (const name of sorted) {
    const next = uses.find((use) => compareImports(name, firstImportOf(use)) < 0);
    const previous = next ? uses[uses.indexOf(next) - 1] : last;
    // Where kinds stand in groups of their own, it joins its own.
    const before = next && !(previous && firstImportOf(next).kind !== name.kind) ? next : undefined;
    const indent = indentAt(text, (next ?? last).start);
    const at = before ? before.start : endOfLineAfter(text, (previous ?? last).end);
    const line = before ? importStatement(name) + eol + indent : eol + indent + importStatement(name);
    insertions.set(at, (insertions.get(at) ?? '') + line);
  }
  return Array.from(insertions, ([at, inserted]) => ({ start: at, end: at, text: inserted }));
}

export function importStatement({ kind, name }: ImportedName, alias?: string): string {
  return `use ${IMPORT_KEYWORDS[kind]}${name}${alias === undefined ? '' : ` as ${alias}`};`;
}

/** Classes, then functions, then constants; by name within each, a namespace at a time. */
export function compareImports(a: ImportedName, b: ImportedName): number {
  const [left = '', right = ''] = [a, b].map(({ name }) => name.toLowerCase().replaceAll('\\', ' '));
  return NAME_KINDS.indexOf(a.kind) - NAME_KINDS.indexOf(b.kind) || compareText(left, right);
}

export function firstImportOf({ items: [first] }: Use): ImportedName {
  return { kind: first?.imports ?? 'class', name: first?.name.resolved ?? '' };
}

function namespaceHeadEnd(text: string, { name, start }: Namespace): number {
  const from = name?.end ?? start;
  return endOfLineAfter(text, from + text.slice(from, from + 200).search(/[;{]/) + 1);
}

/** After `declare`, or after the opening tag and the comment that describes the file. */
function fileHeadEnd({ text, comments: [comment] }: SourceFile, body: readonly Statement[]): number {
  const first = body.find(({ kind }) => kind !== 'inlineHtml');
  if (first?.kind === 'declare') return endOfLineAfter(text, first.end);
  const tag = /<\?(?:php\b|(?![=\w]))/i.exec(text);
  const tagEnd = tag ? tag.index + tag[0].length : 0;
  const isFirst = comment !== undefined && text.slice(tagEnd, comment.start).trim() === '';
  return isFirst && comment.style !== 'line' && isBeforeBlankLine(text, comment.end) ? comment.end : tagEnd;
}

function isBeforeBlankLine(text: string, offset: number): boolean {
  return /^[ \t]*(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/.test(text.slice(offset, offset + 200));
}

/** Steps over a comment that ends the line, but not over code. */
function endOfLineAfter(text: string, offset: number): number {
  const end = lineEndAt(text, offset);
  const rest = text.slice(offset, end);
  return /^\s*(?:(?:\/\/|#(?!\[)).*)?$/.test(rest) && !rest.includes('?>') ? end : offset;
}
