import { pathToFileURL } from 'node:url';
import type { Severity } from '../../../base/finding.ts';
import { isAbsolute } from '../../../base/paths.ts';
import { matchesCode } from '../../../rules/adoption/code-glob.ts';
import { ALL_RULES, summaryOf } from '../../../rules/catalogue.ts';
import type { Diagnostic } from '../../../session/api/types.ts';
import { buildInfo } from '../../../session/installation.ts';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note', hint: 'note' };

export function sarif(diagnostics: readonly Diagnostic[]): string {
  const codes = [...new Set(diagnostics.map(({ code }) => code))].sort();
  const run = {
    tool: { driver: { name: 'kphp-ls', version: buildInfo().version, rules: codes.map(rule) } },
    originalUriBaseIds: { SRCROOT: { uri: pathToFileURL('./').href } },
    columnKind: 'utf16CodeUnits',
    results: diagnostics.map((diagnostic) => result(diagnostic, codes.indexOf(diagnostic.code))),
  };
  return `${JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs: [run] }, null, 2)}\n`;
}

/** GitHub's code scanning asks for all three texts, and limits the length of the descriptions. */
function rule(id: string): object {
  const entry = ALL_RULES.find(({ code }) => matchesCode(code, id));
  if (!entry) return { id };
  const summary = plainText(summaryOf(entry));
  return { id, shortDescription: summary, fullDescription: summary, help: plainText(entry.explanation) };
}

function result(diagnostic: Diagnostic, ruleIndex: number): object {
  const { file, line, column, endLine, endColumn, severity, code, message, related } = diagnostic;
  return {
    ruleId: code,
    ruleIndex,
    level: LEVELS[severity],
    message: plainText(message),
    locations: [location(file, { startLine: line, startColumn: column, endLine, endColumn })],
    relatedLocations: related.map((step, id) => ({
      id,
      ...location(step.file, { startLine: step.line, startColumn: step.column }),
      message: plainText(step.message),
    })),
  };
}

function location(file: string, region: object): object {
  const isOutside = file.startsWith('../') || isAbsolute(file);
  const artifactLocation = isOutside
    ? { uri: pathToFileURL(file).href }
    : { uri: file.split('/').map(encodeURIComponent).join('/'), uriBaseId: 'SRCROOT' };
  return { physicalLocation: { artifactLocation, region } };
}

/** A single brace marks a placeholder. `[a](b)` is a link, and only a space can undo that: SARIF has no escape for it. */
function plainText(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, '$&$&').replaceAll('](', '] (') };
}
