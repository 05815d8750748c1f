import type { Span, TextEdit } from '../../base/span.ts';
import { importKey } from '../../syntax/names.ts';
import type { Statement, Use, UseItem } from '../../syntax/tree.ts';
import type { Document } from '../core/document.ts';
import { holdsTypes, occurrencesIn } from '../core/find-occurrences.ts';
import { aliasOf, importKeyOf, isNameKind } from '../core/names.ts';
import {
  compareImports,
  firstImportOf,
  IMPORT_KEYWORDS,
  type ImportedName,
  importStatement,
} from '../editing/imports.ts';
import { indentAt, joinLines, lineEndAt, lineStartOf } from '../editing/layout.ts';
import type { CodeAction } from '../results.ts';

interface Line extends ImportedName {
  readonly text: string;
}

/** Sorts imports and drops the unused and repeated ones. One with a comment beside it stays where it is. */
export function organizeImportsActions(document: Document): CodeAction[] {
  const { tree, file } = document;
  // A name may be used in the very code that could not be read.
  if (tree.errors.length > 0) return [];
  const blocks = [tree, ...tree.body.filter((statement) => statement.kind === 'namespace')];
  const edits = blocks.flatMap((block) => {
    const runs = runsOf(document, block.body);
    const unclaimed = runs.length > 0 ? usedAliases(document, block) : new Set<string>();
    return runs.flatMap((run) => rewrite(document, run, unclaimed));
  });
  if (edits.length === 0) return [];
  return [{ title: 'Organise imports', kind: 'organizeImports', edits: edits.map((edit) => ({ ...edit, file })) }];
}

/** Imports with nothing but white space between them. */
function runsOf({ text, tree }: Document, body: readonly Statement[]): Use[][] {
  const runs: Use[][] = [];
  for (const use of body.filter((statement) => statement.kind === 'use')) {
    const lineEnd = lineEndAt(text, use.end);
    if (tree.comments.some(({ start }) => use.start < start && start < lineEnd)) continue;
    const run = runs.at(-1);
    if (run && text.slice(run.at(-1)?.end, use.start).trim() === '') run.push(use);
    else runs.push([use]);
  }
  return runs;
}

/** By `importKey`. Any word of a doc comment counts, for annotations name classes in ways of their own. */
function usedAliases(document: Document, block: Span): Set<string> {
  const isInside = ({ start, end }: Span): boolean => start < block.end && block.start < end;
  const used = new Set<string>();
  for (const { kind, start, end, isAbsolute, access, site } of occurrencesIn(document, isInside)) {
    if (!isNameKind(kind) || isAbsolute || access !== 'read' || site.parent?.node.kind === 'useItem') continue;
    used.add(importKeyOf(kind, document.text.slice(start, end)));
  }
  for (const comment of document.tree.comments) {
    if (!isInside(comment) || !holdsTypes(comment)) continue;
    for (const word of comment.text.match(/(?<![$\\\w])[A-Z]\w*/g) ?? []) used.add(importKey('class', word));
  }
  return used;
}

function rewrite({ text }: Document, run: readonly Use[], unclaimed: Set<string>): TextEdit[] {
  const isWanted = (item: UseItem): boolean => unclaimed.delete(importKey(item.imports, aliasOf(item)));
  const lines = run.flatMap((use) => linesOf(text, use, use.items.filter(isWanted))).sort(compareImports);
  const start = run[0]?.start ?? 0;
  const end = run.at(-1)?.end ?? start;
  if (lines.length === 0) {
    const lineStart = lineStartOf(text, start);
    const blank = /^(?:[ \t]*(?:\r\n?|\n))*/.exec(text.slice(end, end + 200))?.[0] ?? '';
    return [
      { start: text.slice(lineStart, start).trim() === '' ? lineStart : start, end: end + blank.length, text: '' },
    ];
  }
  const grouped = lines.flatMap((line, at) =>
    at > 0 && lines[at - 1]?.kind !== line.kind ? ['', line.text] : line.text,
  );
  const organised = joinLines(text, indentAt(text, start), grouped);
  return organised === text.slice(start, end) ? [] : [{ start, end, text: organised }];
}

/** A group stays a group. */
function linesOf(text: string, use: Use, kept: readonly UseItem[]): Line[] {
  if (!use.prefix || kept.length < 2) {
    return kept.map(({ imports: kind, name: { resolved: name }, alias }) => {
      return { kind, name, text: importStatement({ kind, name }, alias?.name) };
    });
  }
  const first = firstImportOf({ ...use, items: kept });
  if (kept.length === use.items.length) return [{ ...first, text: text.slice(use.start, use.end) }];
  const isOneKind = kept.every(({ imports }) => imports === first.kind);
  const items = kept.map(
    ({ imports, name, end }) => (isOneKind ? '' : IMPORT_KEYWORDS[imports]) + text.slice(name.start, end),
  );
  const head = (isOneKind ? IMPORT_KEYWORDS[first.kind] : '') + use.prefix.resolved;
  return [{ ...first, text: `use ${head}\\{${items.join(', ')}};` }];
}
