// The formats that CI systems read. Each escapes users' text by its own rules.
import { createHash } from 'node:crypto';
import { pathToFileURL } from 'node:url';
import type { Severity } from '../../base/finding.ts';
import { relativePath, resolvePath } from '../../base/paths.ts';
import type { Diagnostic, Place } from '../../session/api/types.ts';
import { toInternalPath } from '../../session/disk/native-path.ts';
import { buildInfo } from '../../session/installation.ts';
import { printable } from '../terminal.ts';

type Reporter = (diagnostics: readonly Diagnostic[], root: string) => string;

const GITHUB_LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'notice', hint: 'notice' };
const SARIF_LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note', hint: 'note' };
const CHECKSTYLE_LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'info', hint: 'info' };
const GITLAB_LEVELS: Record<Severity, string> = { error: 'major', warning: 'minor', info: 'info', hint: 'info' };

export const MACHINE_FORMATS = {
  json: (diagnostics) => `${JSON.stringify({ diagnostics })}\n`,
  github,
  sarif,
  checkstyle,
  gitlab,
} as const satisfies Record<string, Reporter>;

/** CI runs in the repository's top folder and wants paths from there, even when the project lies deeper. */
function fromCurrentFolder(root: string, file: string): string {
  return relativePath(toInternalPath('.'), resolvePath(root, file));
}

function messageWithChain({ message, related }: Diagnostic, root: string): string {
  return [
    message,
    ...related.map((step) => `${fromCurrentFolder(root, step.file)}:${step.line}: ${step.message}`),
  ].join('\n');
}

function github(diagnostics: readonly Diagnostic[], root: string): string {
  const data = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
  const property = (text: string): string => data(text).replace(/[:,]/g, encodeURIComponent);
  const annotate = (diagnostic: Diagnostic): string => {
    const { file, line, endLine, column, endColumn, severity, code } = diagnostic;
    // GitHub drops an annotation that has columns and spans lines.
    const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
    const place = `file=${property(fromCurrentFolder(root, file))},line=${line},endLine=${endLine}${columns}`;
    return `::${GITHUB_LEVELS[severity]} ${place},title=${property(code)}::${data(messageWithChain(diagnostic, root))}\n`;
  };
  return diagnostics.map(annotate).join('');
}

function sarif(diagnostics: readonly Diagnostic[], root: string): string {
  const codes = [...new Set(diagnostics.map(({ code }) => code))].sort();
  // In SARIF text, brackets make links and braces placeholders.
  const message = (text: string): object => ({
    text: text.replace(/[\\[\]](?=.*\]\()|\](?=\()/gs, '\\$&').replace(/\{\d+\}/g, '{$&}'),
  });
  const location = ({ file, line, column }: Place, end: object = {}): object => ({
    physicalLocation: {
      artifactLocation: {
        uri: fromCurrentFolder(root, file).split('/').map(encodeURIComponent).join('/'),
        uriBaseId: 'SRCROOT',
      },
      region: { startLine: line, startColumn: column, ...end },
    },
  });
  const run = {
    tool: { driver: { name: 'kphp-ls', version: buildInfo().version, rules: codes.map((id) => ({ id })) } },
    originalUriBaseIds: { SRCROOT: { uri: pathToFileURL(`${process.cwd()}/`).href } },
    columnKind: 'utf16CodeUnits',
    results: diagnostics.map((diagnostic) => ({
      ruleId: diagnostic.code,
      ruleIndex: codes.indexOf(diagnostic.code),
      level: SARIF_LEVELS[diagnostic.severity],
      message: message(diagnostic.message),
      locations: [location(diagnostic, { endLine: diagnostic.endLine, endColumn: diagnostic.endColumn })],
      relatedLocations: diagnostic.related.map((step, id) => ({
        id,
        ...location(step),
        message: message(step.message),
      })),
    })),
  };
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, null, 2)}\n`;
}

function checkstyle(diagnostics: readonly Diagnostic[], root: string): string {
  const attribute = (text: string): string =>
    printable(text.replace(/[&<>"\t\r\n]/g, (char) => `&#${char.charCodeAt(0)};`)).replace(
      /[\p{Cs}\ufffe\uffff]/gu,
      '\uFFFD',
    );
  const errorsByFile = new Map<string, string>();
  for (const diagnostic of diagnostics) {
    const { file, line, column, severity, code } = diagnostic;
    const text = `message="${attribute(messageWithChain(diagnostic, root))}" source="${attribute(code)}"`;
    const error = `    <error line="${line}" column="${column}" severity="${CHECKSTYLE_LEVELS[severity]}" ${text}/>\n`;
    errorsByFile.set(file, (errorsByFile.get(file) ?? '') + error);
  }
  const files = [...errorsByFile].map(
    ([file, errors]) => `  <file name="${attribute(fromCurrentFolder(root, file))}">\n${errors}  </file>\n`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<checkstyle version="4.3">\n${files.join('')}</checkstyle>\n`;
}

function gitlab(diagnostics: readonly Diagnostic[], root: string): string {
  const repeats = new Map<string, number>();
  const issues = diagnostics.map(({ file, line, endLine, severity, code, message }) => {
    const path = fromCurrentFolder(root, file);
    // Without the line, so that moving code does not make its findings new.
    const identity = JSON.stringify([path, code, message]);
    repeats.set(identity, (repeats.get(identity) ?? 0) + 1);
    return {
      description: message,
      check_name: code,
      fingerprint: createHash('sha1')
        .update(`${identity}${repeats.get(identity)}`)
        .digest('hex'),
      severity: GITLAB_LEVELS[severity],
      location: { path, lines: { begin: line, end: endLine } },
    };
  });
  return `${JSON.stringify(issues, null, 2)}\n`;
}
