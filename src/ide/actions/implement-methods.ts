import type { Finding } from '../../base/finding.ts';
import { lineEndOf } from '../../base/text.ts';
import { missingMethods } from '../../rules/classes/unimplemented-method.ts';
import type { Document } from '../core/document.ts';
import { enclosingClass, siteAt } from '../core/site.ts';
import { Importer } from '../editing/imports.ts';
import { indentAt, indentUnitOf, joinLines } from '../editing/layout.ts';
import { methodHead, methodModifiers } from '../editing/write-method.ts';
import type { CodeAction } from '../results.ts';

/** On the head of a class. */
export function implementActions(document: Document, offset: number, findings: readonly Finding[]): CodeAction[] {
  const { project, file, text } = document;
  const node = enclosingClass(siteAt(document.tree, offset));
  const info = node && offset <= node.bodyStart && text[node.end - 1] === '}' && project.classAt(file, node);
  const missing = info ? missingMethods(info) : [];
  if (!node || missing.length === 0) return [];

  const importer = new Importer(document, node.start);
  const unit = indentUnitOf(text);
  const outer = indentAt(text, node.start);
  const lines = missing.flatMap((method) => [
    '',
    `${methodModifiers(method.symbol)} function ${methodHead(project, method, importer)}`,
    '{',
    `${unit}throw new \\${project.settings.dialect === 'kphp' ? '' : 'Logic'}Exception('Not implemented');`,
    '}',
  ]);
  const end = node.end - 1;
  const start = text.slice(0, end).trimEnd().length;
  const body = joinLines(text, outer + unit, start === node.bodyStart + 1 ? lines : ['', ...lines]);
  const edits = [...importer.edits(), { start, end, text: body + lineEndOf(text) + outer }];
  return [
    {
      title: missing.length === 1 ? `Implement ${missing[0]?.symbol.name}()` : `Implement ${missing.length} methods`,
      kind: 'quickfix',
      edits: edits.map((edit) => ({ ...edit, file })),
      finding: findings.find(({ code }) => code === 'php/unimplemented-method'),
      isPreferred: true,
    },
  ];
}
