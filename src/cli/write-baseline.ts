import type { Finding } from '../base/finding.ts';
import { InputError } from '../base/input-error.ts';
import { plural } from '../base/text.ts';
import { baselineText } from '../rules/adoption/baseline.ts';
import { baselineFile } from '../session/config/resolve.ts';
import { writeWhole } from '../session/disk/write-whole.ts';
import type { OpenProject } from '../session/open-project.ts';
import { EXIT } from './command.ts';
import { displayPath } from './terminal.ts';

export async function writeBaseline(
  { workspace, isSelected }: OpenProject,
  check: () => Promise<Finding[]>,
): Promise<number> {
  if (!workspace.reportedFiles().every(isSelected)) {
    throw new InputError(
      "--write-baseline covers the whole project; with these paths it would drop the other files' entries",
    );
  }
  const findings = await check();
  const file = baselineFile(workspace.config, workspace.root);
  writeWhole(file, baselineText(workspace.project, findings));
  process.stdout.write(`Wrote ${displayPath(file)} from ${plural(findings.length, 'finding')}.\n`);
  return EXIT.clean;
}
