import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from 'vscode-languageserver';
import type { Finding, RelatedLocation, Severity } from '../../base/finding.ts';
import { relativePath } from '../../base/paths.ts';
import type { Converter } from '../convert/converter.ts';

const SEVERITIES: Readonly<Record<Severity, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};
const TAGS = { unnecessary: DiagnosticTag.Unnecessary, deprecated: DiagnosticTag.Deprecated } as const;

export function toDiagnostic(convert: Converter, finding: Finding): Diagnostic {
  const { publishDiagnostics, diagnostic: pulled } = convert.client.textDocument;
  const support = convert.client.pullsDiagnostics ? { ...publishDiagnostics, ...pulled } : publishDiagnostics;
  const { code, related = [], tag } = finding;
  const asText = support?.relatedInformation ? [] : related.map((each) => describeRelated(convert, each));
  const diagnostic: Diagnostic = {
    range: convert.range(finding),
    severity: SEVERITIES[finding.severity],
    code,
    source: 'kphp-ls',
    message: [finding.message, ...asText].join('\n'),
  };
  if (related.length > 0 && support?.relatedInformation) {
    diagnostic.relatedInformation = related.map((each) => ({
      location: convert.location(each),
      message: each.message,
    }));
  }
  if (tag && support?.tagSupport) diagnostic.tags = [TAGS[tag]];
  return diagnostic;
}

function describeRelated(convert: Converter, location: RelatedLocation): string {
  const line = convert.range(location).start.line + 1;
  return `  ${relativePath(convert.workspace.root, location.file)}:${line}: ${location.message}`;
}
