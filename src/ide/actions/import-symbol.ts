import type { Finding } from '../../base/finding.ts';
import type { Span } from '../../base/span.ts';
import { nameKey } from '../../index/builtins.ts';
import type { FileOrigin, NameKind } from '../../index/project.ts';
import { findImport, nameScopeAt, shortName } from '../../syntax/names.ts';
import { distinct } from '../core/distinct.ts';
import type { Document } from '../core/document.ts';
import { occurrencesIn } from '../core/find-occurrences.ts';
import { isNameKind } from '../core/names.ts';
import type { Occurrence } from '../core/occurrence.ts';
import { canImport, IMPORT_KEYWORDS, importEdits } from '../editing/imports.ts';
import type { CodeAction } from '../results.ts';

const MAX_CANDIDATES = 10;
const ORIGIN_ORDER: readonly FileOrigin[] = ['user', 'builtin', 'stub', 'vendor'];

/** For each unknown name in the span, whether or not a finding reports it. */
export function importActions(document: Document, span: Span, findings: readonly Finding[]): CodeAction[] {
  return occurrencesIn(document, ({ start, end }) => start <= span.end && span.start <= end).flatMap((occurrence) => {
    const { kind, name, start, end, isAbsolute, access } = occurrence;
    if (!isNameKind(kind) || isAbsolute || access !== 'read' || end - start !== name.length) return [];
    if (occurrence.resolve().length > 0 || findImport(nameScopeAt(document.tree, start), kind, name)) return [];
    const finding = findings.find((each) => each.start === start && /(?:undefined|unknown)/.test(each.code));
    const candidates = candidatesFor(document, kind, name);
    const isPreferred = candidates.length === 1 || undefined;
    return candidates.map((candidate) => ({ ...action(document, kind, occurrence, candidate), finding, isPreferred }));
  });
}

function candidatesFor({ project }: Document, kind: NameKind, name: string): string[] {
  const key = nameKey(kind, name);
  const named = project
    .names(kind)
    .filter((known) => known.name.length >= key.length && nameKey(kind, shortName(known.name)) === key)
    .sort((a, b) => ORIGIN_ORDER.indexOf(a.origin) - ORIGIN_ORDER.indexOf(b.origin) || a.name.length - b.name.length);
  return distinct(named, (known) => known.name)
    .slice(0, MAX_CANDIDATES)
    .map((known) => known.name);
}

function action(document: Document, kind: NameKind, { start, end }: Occurrence, name: string): CodeAction {
  const { file, tree } = document;
  if (!canImport(document, kind))
    return { title: `Write \\${name}`, kind: 'quickfix', edits: [{ file, start, end, text: `\\${name}` }] };
  const edits = importEdits(tree, start, [{ kind, name }]).map((edit) => ({ ...edit, file }));
  return { title: `Import ${IMPORT_KEYWORDS[kind]}${name}`, kind: 'quickfix', edits };
}
