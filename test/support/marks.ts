import assert from 'node:assert/strict';
import { toDiagnostic } from '../../src/session/api/convert.ts';
import type { Diagnostic } from '../../src/session/api/types.ts';
import { openFixture } from './workspace.ts';

interface Mark {
  file: string;
  line: number;
  text: string;
  columns?: [number, number];
}

const EXPECTATION = /^(?:(error|warning|info|hint) )?([^\s:]+)(?:: (.*))?$/;
const CARETS = /^(\s*\/\/\s*)(\^+) (.*)$/;

function marksOf(file: string, content: string): Mark[] {
  const marks: Mark[] = [];
  let codeLine = 0;
  for (const [index, source] of content.split(/\r\n?|\n/).entries()) {
    const [, lead, carets, text] = CARETS.exec(source) ?? [];
    if (lead && carets && text) {
      marks.push({
        file,
        line: codeLine,
        text: text.trim(),
        columns: [lead.length + 1, lead.length + carets.length + 1],
      });
      continue;
    }
    codeLine = index + 1;
    for (const [, sign, body = ''] of source.matchAll(/(?:\/\/|#)([!=]) (.*?)(?= \/\/[!=] |\s*(?:\?>|\*\/)?\s*$)/g)) {
      marks.push({ file, line: codeLine, text: sign === '=' ? `= ${body.trim()}` : body.trim() });
    }
  }
  return marks;
}

function meets(diagnostic: Diagnostic, { file, line, text, columns }: Mark): boolean {
  if (diagnostic.file !== file || diagnostic.line !== line) return false;
  if (text.startsWith('= ')) return diagnostic.message === `Dumped type: ${text.slice(2)}`;
  const [, severity = diagnostic.severity, code, part = ''] = EXPECTATION.exec(text) ?? [];
  const hasRange =
    !columns ||
    (diagnostic.column === columns[0] && diagnostic.endColumn === columns[1] && diagnostic.endLine === line);
  return hasRange && diagnostic.severity === severity && diagnostic.code === code && diagnostic.message.includes(part);
}

/** Every diagnostic must be marked, and every mark met. */
export function assertMarks(text: string): void {
  const { workspace, fixture, findings } = openFixture(text);
  const isCompared = ({ code }: Diagnostic) =>
    fixture.only.length === 0 || code === 'internal-error' || fixture.only.some((prefix) => code.startsWith(prefix));
  const diagnostics = findings()
    .map((finding) => toDiagnostic(workspace, finding))
    .filter(isCompared);
  const unmarked = new Set(diagnostics);
  const problems: string[] = [];
  for (const mark of [...fixture.files].flatMap(([file, content]) => marksOf(file, content))) {
    const relatedPart = /^related(?:: (.*))?$/.exec(mark.text);
    const isThere = ({ file, line, message }: Diagnostic['related'][number]) =>
      file === mark.file && line === mark.line && message.includes(relatedPart?.[1] ?? '');
    const met = relatedPart
      ? diagnostics.find(({ related }) => related.some(isThere))
      : [...unmarked].find((each) => meets(each, mark));
    if (!met) problems.push(`${mark.file}:${mark.line}: missing ${mark.text}`);
    else if (!relatedPart) unmarked.delete(met);
  }
  for (const { file, line, column, endColumn, severity, code, message } of unmarked) {
    problems.push(`${file}:${line}: unexpected (columns ${column}-${endColumn}) ${severity} ${code}: ${message}`);
  }
  if (problems.length > 0) assert.fail(`\n${problems.join('\n')}`);
}
