import type { Connection } from 'vscode-languageserver';
import type { Finding } from '../../base/finding.ts';
import type { Task } from '../../base/task.ts';
import type { Client } from '../client.ts';
import { Converter } from '../convert/converter.ts';
import type { Documents } from '../projects/documents.ts';
import type { ServedProject } from '../projects/project.ts';
import type { Projects } from '../projects/projects.ts';
import { warn } from '../wire/connection.ts';
import type { Channel } from './channel.ts';
import { toDiagnostic } from './convert.ts';
import { closedFileFindings, configFileOf, fileFindings, refusedFiles } from './findings.ts';

export interface ReporterParts {
  readonly connection: Connection;
  readonly client: Client;
  readonly documents: Documents;
  readonly projects: Projects;
  readonly channel: Channel;
}

/** Decides which files the client hears about, and takes back what no longer holds. */
export class Reporter {
  /** The files that are open or have diagnostics, with the project that said so. */
  private readonly reported = new Map<string, ServedProject>();
  private readonly shownProblems = new WeakMap<ServedProject, readonly string[]>();

  constructor(private readonly parts: ReporterParts) {}

  *openFiles(project: ServedProject): Task<void> {
    const { documents, projects } = this.parts;
    this.showSettingsProblems(project);
    yield* project.prepare('program');
    for (const document of documents.latestFirst()) {
      if (projects.of(document.file) !== project) continue;
      this.report(project, document.file, fileFindings(project.workspace, document.file, document));
      yield;
    }
  }

  *closedFiles(project: ServedProject, onProgress: (done: number, total: number) => void): Task<void> {
    const { documents, projects } = this.parts;
    const { workspace } = project;
    const isWhole = project.settings.editor.diagnostics.scope === 'workspace';
    if (isWhole) yield project.restoreCacheOnce();
    const urgent = [configFileOf(workspace), ...(yield* refusedFiles(workspace))];
    const wanted = new Set([...urgent, ...(isWhole ? workspace.reportedFiles() : [])]);
    const earlier = [...this.reported].filter(([, owner]) => owner === project).map(([file]) => file);
    const files = new Set([...urgent, ...earlier, ...wanted]);
    let done = 0;
    for (const file of files) {
      onProgress(done++, files.size);
      if (documents.get(file)) continue;
      if (wanted.has(file) && projects.reportsOn(project, file)) {
        this.report(project, file, closedFileFindings(project, file));
      } else if (this.reported.get(file) === project) {
        this.withdraw(file);
      }
      yield;
    }
    if (isWhole) project.saveCacheOnce();
  }

  /** Takes back what projects that are gone had reported. */
  withdrawOrphans(): void {
    const { documents, projects } = this.parts;
    const alive = new Set(projects.all());
    for (const [file, project] of this.reported) if (!alive.has(project) && !documents.get(file)) this.withdraw(file);
  }

  private withdraw(file: string): void {
    this.reported.delete(file);
    this.parts.channel.report(file, [], undefined);
  }

  private report(project: ServedProject, file: string, findings: readonly Finding[]): void {
    const { client, documents, channel } = this.parts;
    const document = documents.get(file);
    if (document || findings.length > 0) this.reported.set(file, project);
    else this.reported.delete(file);
    const convert = new Converter(project.workspace, documents, client);
    channel.report(
      file,
      findings.map((finding) => toDiagnostic(convert, finding)),
      document,
    );
  }

  /** A problem in a closed kphp-ls.json is said aloud too, since many editors list only open files' diagnostics. */
  private showSettingsProblems(project: ServedProject): void {
    const { connection, documents } = this.parts;
    const { configProblems } = project.workspace;
    const unseen = configProblems.filter(({ location }) => !location || !documents.get(location.file));
    const ofManifest = project.workspace.analysis.manifestFindings();
    const problems = [...project.settings.problems, ...[...unseen, ...ofManifest].map(({ message }) => message)];
    const shown = this.shownProblems.get(project) ?? [];
    this.shownProblems.set(project, problems);
    const message = problems.filter((problem) => !shown.includes(problem)).join('\n');
    if (message !== '') warn(connection, message);
  }
}
