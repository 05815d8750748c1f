import { lineEndOf } from '../../base/text.ts';
import type { Document } from '../core/document.ts';
import { Importer } from '../editing/imports.ts';
import { indentAt, joinLines } from '../editing/layout.ts';
import { docLines, docTagsFor, isDocumentable } from '../editing/write-doc.ts';
import type { CodeAction } from '../results.ts';
import { declarationHeadAt } from './declaration-head.ts';

export function addDocActions(document: Document, offset: number): CodeAction[] {
  const { file, text } = document;
  const site = declarationHeadAt(document, offset);
  if (!site || !isDocumentable(site.node) || ('doc' in site.node && site.node.doc)) return [];
  if (site.node.kind === 'class' && !site.node.name) return [];
  const { start } = site.node;
  const importer = new Importer(document, start);
  const indent = indentAt(text, start);
  const comment = joinLines(text, indent, docLines('', docTagsFor(document, site, importer)));
  const edits = [...importer.edits(), { start, end: start, text: comment + lineEndOf(text) + indent }];
  return [{ title: 'Add PHPDoc', kind: 'refactor', edits: edits.map((edit) => ({ ...edit, file })) }];
}
