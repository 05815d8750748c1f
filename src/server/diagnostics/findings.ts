import type { Finding } from '../../base/finding.ts';
import { resolvePath } from '../../base/paths.ts';
import type { Task } from '../../base/task.ts';
import { CONFIG_FILE } from '../../session/config/schema.ts';
import { mayBeSource } from '../../session/discover.ts';
import type { Workspace } from '../../session/workspace.ts';
import type { OpenDocument } from '../projects/documents.ts';
import type { ServedProject } from '../projects/project.ts';

const isError = ({ severity }: Finding): boolean => severity === 'error';

export function configFileOf({ root }: Workspace): string {
  return resolvePath(root, CONFIG_FILE);
}

/** All findings of a file that the user is looking at. */
export function fileFindings(workspace: Workspace, file: string, document?: OpenDocument): readonly Finding[] {
  if (file === configFileOf(workspace)) return configFindings(workspace);
  const isSource = document?.languageId === 'php' || mayBeSource(file, workspace.config);
  // KPHP also reads modulite manifests.
  return isSource || workspace.kphp()?.findings(file).length ? workspace.findings(file) : [];
}

/** The files in which the KPHP compiler would find an error. */
export function* refusedFiles(workspace: Workspace): Task<string[]> {
  const kphp = workspace.kphp();
  if (!kphp) return [];
  const refused: string[] = [];
  for (const file of kphp.filesWithFindings()) {
    if (kphp.findings(file).some(isError)) refused.push(file);
    yield;
  }
  return [...refused, ...[...kphp.compiledFiles()].filter((file) => kphp.hasSyntaxErrors(file))];
}

export function closedFileFindings({ workspace, settings }: ServedProject, file: string): readonly Finding[] {
  const findings = file === configFileOf(workspace) ? configFindings(workspace) : workspace.findings(file);
  // A hint is only a way to draw code that is on the screen.
  return findings.filter(
    settings.editor.diagnostics.scope === 'workspace' ? (each) => each.severity !== 'hint' : isError,
  );
}

function configFindings({ configProblems }: Workspace): Finding[] {
  return configProblems.flatMap(({ message, location }): Finding[] => {
    if (!location) return [];
    const withoutPlace = message.slice(location.file.length).replace(/^:\d+:\d+: /, '');
    return [{ ...location, code: 'syntax/kphp-ls-json', severity: 'error', message: withoutPlace }];
  });
}
