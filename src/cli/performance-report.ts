import type { Finding } from '../base/finding.ts';
import { InputError } from '../base/input-error.ts';
import { relativePath } from '../base/paths.ts';
import { toInternalPath } from '../session/disk/native-path.ts';
import { writeWhole } from '../session/disk/write-whole.ts';
import type { Workspace } from '../session/workspace.ts';

const PREFIX = 'performance/';

/** Writes the findings of the performance inspections in the form of the compiler's `performance_issues.json`. */
export function writePerformanceReport(workspace: Workspace, findings: readonly Finding[], path: string): void {
  const kphp = workspace.kphp();
  if (!kphp) throw new InputError('--performance-report needs a KPHP project; give --entry FILE or --dialect kphp');
  const records = findings
    .filter(({ code }) => code.startsWith(PREFIX))
    .map(({ file, start, code, message }) =>
      JSON.stringify({
        location: `${relativePath(workspace.root, file)}:${workspace.lineMap(file).lineOf(start)}`,
        function: kphp.functionNameAt(file, start) ?? '',
        inspection: code.slice(PREFIX.length),
        description: message,
      }),
    );
  writeWhole(toInternalPath(path), `[${[...new Set(records)].map((record) => `\n${record}`).join(',')}\n]\n`);
}
